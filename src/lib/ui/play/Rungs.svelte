<script lang="ts">
  import type { Maths as Formula } from '$lib/engine/notation/print';
  import type { Rung } from '$lib/engine/regularity/ladder';
  import { presentation } from '../present/presentation.svelte';
  import Maths from '../shared/Maths.svelte';

  /** `won` is the round that was played, and `rungs` are the adversaries met since. */
  const { won, rungs }: { won: { title: Formula; move: Formula }; rungs: readonly Rung[] } =
    $props();

  const AHEAD = ['Another adversary', 'One too large to spell out', 'Every adversary: the proof'];
  const MARKS = {
    current: ['→', 'Now', ''],
    won: ['✓', 'Beaten', 'text-good'],
    lost: ['✗', 'Not beaten', 'text-bad'],
    bounded: ['?', 'Not settled', 'text-open']
  };
</script>

{#snippet mark([sign, label]: readonly string[])}
  <span class="inline-block w-5" role="img" aria-label={label}>{sign}</span>
{/snippet}

<section
  class="card max-lg:order-first max-lg:py-2.5 present:order-none"
  aria-label="The adversaries"
>
  <ol class="lg:space-y-1.5" data-testid="rungs">
    <li class="text-good">
      {@render mark(MARKS.won)}<Maths of={won.title} />
      <span class="ml-3 text-sm present:hidden"><Maths of={won.move} /></span>
    </li>
    {#each rungs as { title, status }, at (at)}
      <!-- In a lecture the result waits to be revealed. -->
      {@const shown = MARKS[presentation.isOn && at === rungs.length - 1 ? 'current' : status]}
      <li class={shown[2]}>{@render mark(shown)}<Maths of={title} /></li>
    {/each}
    {#each AHEAD.slice(rungs.length) as title (title)}
      <li class="text-sm leading-6 text-muted">{@render mark(['○', 'To come'])}{title}</li>
    {/each}
  </ol>
</section>

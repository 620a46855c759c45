<!-- What is still to show, and what is known. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { engine } from '$lib/worker/client';
  import type { Marked } from '$lib/worker/proof';
  import type { Setting } from '$lib/worker/setting';
  import Phrase from '../../shared/Phrase.svelte';
  import { query } from '../../shared/task.svelte';

  interface Props {
    setting: Setting;
    marked: Marked;
  }

  const { setting, marked }: Props = $props();

  const SIGNS = {
    met: ['✓', 'Shown', 'text-good'],
    stated: ['?', 'Stated, but not checked', 'text-open'],
    next: ['→', 'Next', 'font-semibold'],
    open: ['○', 'Still to show', 'text-muted']
  };
  const OWNERS = { adversary: 'the adversary’s', player: 'yours' };
  const OUTLOOKS = { wins: 'text-muted', loses: 'text-bad', unknown: 'text-open' };

  const next = $derived(marked.tasks.find(({ progress }) => progress === 'open'));
  /** The outlook is slow, and only a new choice can change it. */
  const choices = $derived(
    marked.method === 'pumping' &&
      marked.verdict !== 'proved' &&
      JSON.stringify([
        marked.known.filter(({ owner }) => owner === 'player'),
        marked.tasks.map(({ title }) => title)
      ])
  );
  const outlook = query(
    () =>
      !!choices &&
      engine('proof').outlook(
        setting,
        untrack(() => marked.text)
      )
  );
</script>

<section class="card" aria-label="Still to show">
  <h2 class="heading">{marked.verdict === 'proved' ? 'All shown' : 'Still to show'}</h2>
  {#if marked.tasks.length}
    <ul class="space-y-1 present:space-y-0">
      {#each marked.tasks as task, at (at)}
        {@const [sign, label, style] = SIGNS[task === next ? 'next' : task.progress]}
        <li class="flex gap-1.5 {style}">
          <span class="w-4 shrink-0 text-center" aria-hidden="true">{sign}</span>
          <span><span class="sr-only">{label}:</span> <Phrase of={task.title} /></span>
        </li>
      {/each}
    </ul>
  {:else}
    <p class="text-sm leading-relaxed text-muted">
      Use the pumping lemma{marked.goal === 'regular' ? ', a distinguishing set' : ''} or closure properties.
      What your method has to show will be listed here.
    </p>
  {/if}
  {#if outlook.value && !outlook.busy}
    <p class="mt-3 text-sm {OUTLOOKS[outlook.value.status]}" data-testid="outlook">
      <Phrase of={outlook.value.text} />
    </p>
  {/if}
</section>
{#if marked.known.length}
  <section class="card" aria-label="What you know">
    <h2 class="heading">What you know</h2>
    <ul class="space-y-1 present:space-y-0">
      {#each marked.known as { fact, owner }, at (at)}
        <li class="flex flex-wrap items-baseline gap-x-3">
          <span class="max-w-full min-w-0"><Phrase of={fact} /></span>
          {#if owner}<span class="text-sm text-muted">{OWNERS[owner]}</span>{/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}

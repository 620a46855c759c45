<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Phrase as Text } from '$lib/engine/notation/print';
  import Reveal from '../present/Reveal.svelte';
  import { inheritFocus } from '../shared/focus';
  import { comeIntoView } from '../shared/in-view';
  import Phrase from '../shared/Phrase.svelte';

  interface Props {
    headline: string;
    lines: readonly Text[];
    tone: 'good' | 'bad' | 'open';
    /** What can be done next. */
    children: Snippet;
  }

  const { headline, lines, tone, children }: Props = $props();
</script>

<div {@attach comeIntoView}>
  <Reveal what="the result">
    <div
      class={[
        'verdict mt-3 outline-none present:mt-1',
        { good: 'tone-good', bad: 'tone-bad', open: 'tone-open' }[tone]
      ]}
      data-testid="result"
      tabindex="-1"
      {@attach inheritFocus}
    >
      {#each lines as line, at (at)}
        <p class={[at > 1 && 'present:hidden']}>
          {#if at === 0}<strong>{headline}</strong>{/if}
          <Phrase of={line} />
        </p>
      {/each}
    </div>
  </Reveal>
  <div class="mt-3 flex flex-wrap items-center gap-2 present:hidden">{@render children()}</div>
</div>

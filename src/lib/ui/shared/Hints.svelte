<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Phrase as Text } from '$lib/engine/notation/print';
  import type { Job } from '$lib/worker/client';
  import { inheritFocus } from './focus';
  import { helpListener } from './help';
  import Phrase from './Phrase.svelte';
  import Status from './Status.svelte';
  import { query } from './task.svelte';

  interface Props {
    /** Gives the hints, from a nudge onwards. */
    request: () => Job<Text[]> | Text[];
    endsInAnswer?: boolean;
    label?: string;
    /** Other controls for the same row. */
    children?: Snippet;
  }

  const { request, endsInAnswer = true, label = 'Hint', children }: Props = $props();

  let shown = $state(0);
  const wanted = $derived(shown > 0);
  const hints = query(() => {
    const given = wanted && request();
    return Array.isArray(given) ? { reply: Promise.resolve({ value: given }), cancel() {} } : given;
  });
  const left = $derived((hints.value?.length ?? Infinity) - shown);
  const isAnswerNext = $derived(left === 1 && endsInAnswer);
  const onhelp = helpListener();

  function showNext(): void {
    onhelp?.(isAnswerNext ? 'shown' : 'hinted');
    shown++;
  }
</script>

<ol aria-live="polite" class="space-y-2 not-empty:mt-3">
  {#each hints.value?.slice(0, shown) ?? [] as hint, at (at)}
    <li class="note outline-none" tabindex="-1" {@attach inheritFocus}><Phrase of={hint} /></li>
  {/each}
</ol>
<Status task={hints} doing="Looking for a hint" />
<div class="mt-2 flex flex-wrap gap-x-5">
  {#if left > 0}
    <button type="button" class="link" onclick={showNext}>
      {shown === 0 ? label : isAnswerNext ? 'Show the answer' : 'Another hint'}
    </button>
  {/if}
  {@render children?.()}
</div>

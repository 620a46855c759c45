<!-- Plays a picture step by step: by itself, or by the clicker in a lecture. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { type Phrase as Text, plainText } from '$lib/engine/notation/print';
  import { clicker, presentation } from '../present/presentation.svelte';
  import Phrase from '../shared/Phrase.svelte';

  interface Props {
    /** One for each step. */
    captions: readonly Text[];
    /** Once the challenger has answered, the whole picture is shown. */
    isPlayed: boolean;
    footnote?: string;
    /** In milliseconds. */
    pause?: number;
    children: Snippet<[number]>;
  }

  const { captions, isPlayed, footnote, pause = 650, children }: Props = $props();

  const last = $derived(captions.length - 1);
  const longest = $derived(
    captions.reduce((a, b) => (plainText(b).length < plainText(a).length ? a : b))
  );
  let step = $state(
    untrack(() => (isPlayed || (prefersReducedMotion.current && !presentation.isOn) ? last : 0))
  );

  $effect(() => {
    if (isPlayed) step = last;
  });

  $effect(() => {
    if (step === last || presentation.isOn) return;
    const timer = setTimeout(() => step++, step === last - 1 ? 2 * pause : pause);
    return () => clearTimeout(timer);
  });

  function go(to: number): boolean {
    const isAllowed = to >= 0 && to <= last;
    if (isAllowed) step = to;
    return isAllowed;
  }
</script>

<figure
  data-testid="picture"
  {@attach clicker({ forward: () => go(step + 1), back: () => !isPlayed && go(step - 1) })}
>
  {@render children(step)}
  <figcaption class="text-sm leading-snug">
    <!-- The longest caption holds the room, so that the move below does not shift. -->
    <p class={['grid *:col-start-1 *:row-start-1', isPlayed && 'present:hidden']}>
      <span data-testid="caption"><Phrase of={captions[step]} /></span>
      <span class="invisible" aria-hidden="true"><Phrase of={longest} /></span>
    </p>
    <p class="flex items-baseline justify-between gap-3 text-xs text-muted">
      <span>{footnote}</span>
      <button
        type="button"
        class="link text-xs present:hidden"
        onclick={() => (step = step === last ? 0 : last)}
      >
        {step === last ? 'Replay' : 'Skip'}
      </button>
    </p>
  </figcaption>
</figure>

<!-- Plays the adversary's claim step by step: by itself, or by the clicker in a lecture. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import type { Pigeonholes } from '$lib/engine/pumping/pigeonholes';
  import { clicker, presentation } from '../present/presentation.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import ClaimedMachine from './ClaimedMachine.svelte';

  interface Props {
    machine: Pigeonholes;
    /** Once the challenger has answered, the whole picture is shown. */
    isPlayed: boolean;
    /** How often the loop is then taken. */
    times?: bigint;
    /** Goes above it, and is told how many symbols have been read, until the loop is known. */
    children?: Snippet<[number | undefined]>;
  }

  const { machine, isPlayed, times, children }: Props = $props();

  const STEP_MS = 650;

  const last = $derived(machine.captions.length - 1);
  let step = $state(
    untrack(() => (isPlayed || (prefersReducedMotion.current && !presentation.isOn) ? last : 0))
  );
  const read = $derived.by(() => {
    if (step === last) return undefined;
    const { state } = machine.holes[Math.min(step, last - 2)];
    return step === last - 1 ? state : state - 1;
  });

  $effect(() => {
    if (isPlayed) step = last;
  });

  $effect(() => {
    if (step === last || presentation.isOn) return;
    const timer = setTimeout(() => step++, step === last - 1 ? 2 * STEP_MS : STEP_MS);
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
  <!-- A projector needs the room for the result. -->
  <div class={[isPlayed && 'present:hidden']}>{@render children?.(read)}</div>
  <ClaimedMachine {machine} {step} {times} />
  <figcaption class="text-sm leading-snug">
    <!-- The last caption holds the room, so that the move below does not shift. -->
    <p class={['grid *:col-start-1 *:row-start-1', isPlayed && 'present:hidden']}>
      <span data-testid="caption"><Phrase of={machine.captions[step]} /></span>
      <span class="invisible" aria-hidden="true"><Phrase of={machine.captions[last]} /></span>
    </p>
    <p class="flex items-baseline justify-between gap-3 text-xs text-muted">
      This is only the adversary’s claim, and only a part of its machine.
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

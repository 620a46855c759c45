<!-- The adversary's claimed machine, as words drop into its states. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Pigeonholes } from '$lib/engine/pumping/pigeonholes';
  import ClaimedMachine from './ClaimedMachine.svelte';
  import Slideshow from './Slideshow.svelte';

  interface Props {
    machine: Pigeonholes;
    isPlayed: boolean;
    /** How often the loop is taken, once the challenger has answered. */
    times?: bigint;
    /** Goes above it, and is told how many symbols have been read, until the loop is known. */
    children?: Snippet<[number | undefined]>;
  }

  const { machine, isPlayed, times, children: above }: Props = $props();

  function readAt(step: number): number | undefined {
    const last = machine.captions.length - 1;
    if (step === last) return undefined;
    const { state } = machine.holes[Math.min(step, last - 2)];
    return step === last - 1 ? state : state - 1;
  }
</script>

<Slideshow
  captions={machine.captions}
  {isPlayed}
  footnote="This is only the adversary’s claim, and only a part of its machine."
>
  {#snippet children(step)}
    <!-- A projector needs the room for the result. -->
    <div class={[isPlayed && 'present:hidden']}>{@render above?.(readAt(step))}</div>
    <ClaimedMachine {machine} {step} {times} />
  {/snippet}
</Slideshow>

<script lang="ts">
  import type { Side } from '$lib/engine/pumping/round';

  interface Props {
    side: Side;
    /** Whether the challenger won. */
    won: boolean;
    isRepeatable?: boolean;
    onclimb: () => void;
    onagain: (side: Side) => void;
  }

  const { side, won, isRepeatable = true, onclimb, onagain }: Props = $props();

  const canClimb = $derived(won && side !== 'adversary');
</script>

{#if canClimb}
  <button type="button" class="button primary" onclick={onclimb}>Face another adversary →</button>
{/if}
{#if isRepeatable}
  <button type="button" class={['button', !canClimb && 'primary']} onclick={() => onagain(side)}>
    Play again
  </button>
{/if}
<button
  type="button"
  class="button"
  onclick={() => onagain(side === 'challenger' ? 'adversary' : 'challenger')}
>
  Swap roles
</button>

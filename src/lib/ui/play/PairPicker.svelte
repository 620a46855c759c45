<script lang="ts">
  import type { Maths as Formula } from '$lib/engine/notation/print';
  import { inheritFocus } from '../shared/focus';
  import Maths from '../shared/Maths.svelte';

  interface Props {
    /** A family's first members, of which the first has the index `from`. */
    members: readonly Formula[];
    from: number;
    onpick: (indices: [number, number]) => void;
  }

  const { members, from, onpick }: Props = $props();

  let first: number | undefined = $state();

  function pick(index: number): void {
    if (first === undefined || first === index) first = first === index ? undefined : index;
    else onpick([Math.min(first, index), Math.max(first, index)]);
  }
</script>

<p class="mb-2">Pick two that your machine sends to the same state.</p>
<div class="flex flex-wrap gap-2" role="group" aria-label="Members of the family">
  {#each members as member, at (at)}
    <button
      type="button"
      class="button aria-pressed:bg-ink aria-pressed:text-paper"
      aria-pressed={first === from + at}
      onclick={() => pick(from + at)}
      {@attach at === 0 && inheritFocus}
    >
      <Maths of={member} />
    </button>
  {/each}
</div>

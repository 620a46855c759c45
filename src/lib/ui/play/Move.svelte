<script lang="ts">
  import type { Snippet } from 'svelte';
  import Maths from '../shared/Maths.svelte';

  /** One line of the transcript: who moves, under which quantifier. */
  const {
    quantifier,
    player,
    children
  }: { quantifier: string; player: string; children: Snippet } = $props();
</script>

<li
  class="grid grid-cols-1 gap-x-2 border-line py-3 not-first:border-t first:pt-0 last:pb-0 sm:grid-cols-[8.2rem_minmax(0,1fr)] present:grid-cols-[8.2rem_minmax(0,1fr)] present:py-1"
>
  <div class="flex flex-wrap content-start items-baseline gap-x-2 text-muted">
    <span class="sm:min-w-11"><Maths of={quantifier} /></span>
    <span class="text-[0.7rem] tracking-wider uppercase">{player}</span>
  </div>
  <div class="min-w-0">{@render children()}</div>
</li>

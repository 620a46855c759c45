<script lang="ts">
  import type { Letters } from '$lib/engine/pumping/lemma';
  import type { Split } from '$lib/engine/pumping/split';
  import type { RoundView } from '$lib/worker/play';
  import Reveal from '../present/Reveal.svelte';
  import Deferred from '../shared/Deferred.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import SplitTriangle from './SplitTriangle.svelte';

  const {
    round,
    letters,
    onpick
  }: { round: RoundView; letters: Letters; onpick: (split: Split) => void } = $props();

  const { debrief, loop, repetition, word = [], split } = $derived(round);
</script>

<Reveal what="every split">
  <div class="space-y-5 present:space-y-2">
    <Deferred>
      {#if loop}<OnDemand load={() => import('./LoopDiagram.svelte')}>
          {#snippet children(LoopDiagram)}<LoopDiagram {loop} {letters} />{/snippet}
        </OnDemand>{/if}
      {#if repetition}<OnDemand load={() => import('./ParseTree.svelte')}>
          {#snippet children(ParseTree)}{#if repetition}<ParseTree
                {repetition}
                {letters}
              />{/if}{/snippet}
        </OnDemand>{/if}
      {#if debrief?.table && split?.u !== undefined}<OnDemand
          load={() => import('./SplitGroups.svelte')}
        >
          {#snippet children(SplitGroups)}<SplitGroups
              {word}
              table={debrief?.table ?? []}
              {letters}
              {onpick}
            />{/snippet}
        </OnDemand>
      {:else if debrief?.table}<SplitTriangle
          table={debrief.table}
          played={split}
          {letters}
          {onpick}
        />{/if}
    </Deferred>
  </div>
</Reveal>

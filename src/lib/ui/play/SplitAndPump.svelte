<!-- The last two moves of a pumping round. -->
<script lang="ts">
  import { maths, printNumber } from '$lib/engine/notation/print';
  import { isContextFree, type Lemma, lettersOf, reach } from '$lib/engine/pumping/lemma';
  import type { Split } from '$lib/engine/pumping/split';
  import { runOn } from '$lib/engine/pumping/pigeonholes';
  import type { Position } from '$lib/engine/pumping/round';
  import type { RoundView } from '$lib/worker/play';
  import type { Problem } from '$lib/worker/protocol';
  import Deferred from '../shared/Deferred.svelte';
  import Maths from '../shared/Maths.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import type { Draft } from '../shell/drafts.svelte';
  import Move from './Move.svelte';
  import Picture from './Picture.svelte';
  import PumpPicker from './PumpPicker.svelte';
  import SplitPicker from './SplitPicker.svelte';
  import Tiles from './Tiles.svelte';
  import { playersOf } from './turns.svelte';

  interface Props {
    round: RoundView;
    lemma: Lemma;
    problem?: Problem;
    wantedSplit: Draft<Split | undefined>;
    typedI: Draft<string>;
    onmove: (move: Partial<Position>) => void;
  }

  const { round, lemma, problem, wantedSplit, typedI, onmove }: Props = $props();

  const letters = $derived(lettersOf(lemma));
  const { n = 1, word = [], split, parts, i, position } = $derived(round);
  const [adversary, challenger] = $derived(playersOf(position.side));
</script>

<Move quantifier="∀{lemma.parts}" player={adversary}>
  {#if parts && split && isContextFree(lemma)}
    <OnDemand load={() => import('./SlidingWindow.svelte')}>
      {#snippet children(SlidingWindow)}
        {#key `${n} ${JSON.stringify(split)} ${position.word}`}
          {#if parts && split}<SlidingWindow
              {word}
              reach={reach(n, lemma)}
              {split}
              {parts}
              {letters}
              isPlayed={i !== undefined}
            />{/if}
        {/key}
      {/snippet}
    </OnDemand>
  {:else if parts}
    {#key `${n} ${parts.x} ${parts.y} ${position.word}`}
      <Picture
        machine={runOn(reach(n, lemma), parts, letters)}
        isPlayed={i !== undefined}
        times={i}
      >
        {#snippet children(read)}<Tiles {parts} {letters} {read} />{/snippet}
      </Picture>
    {/key}
  {:else}
    <SplitPicker
      {word}
      reach={reach(n, lemma)}
      {letters}
      given={wantedSplit.value}
      onedit={(split) => (wantedSplit.value = split)}
      onpick={(split) => onmove({ split })}
    />
  {/if}
</Move>

{#if parts}
  <Deferred>
    <Move quantifier="∃{letters.i.text}" player={challenger}>
      {#if i === undefined}
        <PumpPicker
          bind:typed={() => typedI.value, (typed) => (typedI.value = typed)}
          {parts}
          {letters}
          {problem}
          onpick={(typed) => onmove({ i: typed })}
        />
      {:else}
        <div class="flex flex-wrap items-baseline gap-x-5">
          <p class="whitespace-nowrap"><Maths of={maths`${letters.i} = ${printNumber(i)}`} /></p>
          <Tiles {parts} {letters} {i} />
        </div>
      {/if}
    </Move>
  </Deferred>
{/if}

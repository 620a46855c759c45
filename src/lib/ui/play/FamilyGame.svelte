<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FamilyPosition } from '$lib/engine/nerode/round';
  import { type Phrase, printWord, say } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import type { FamilyView } from '$lib/worker/distinguishing';
  import type { Setting } from '$lib/worker/setting';
  import Board from './Board.svelte';
  import FamilyTranscript from './FamilyTranscript.svelte';
  import { toneOf, Turns } from './turns.svelte';

  interface Props {
    setting: Setting;
    position: FamilyPosition;
    onposition: (position: FamilyPosition) => void;
    onwon?: () => void;
    /** What can be done once the round is over. It is told whether the challenger won. */
    actions: Snippet<[boolean]>;
    aside: Snippet;
  }

  const { setting, position, onposition, onwon, actions: next, aside }: Props = $props();

  function undone({
    side,
    deal,
    family,
    indices,
    pair,
    suffix
  }: FamilyPosition): FamilyPosition | undefined {
    if (suffix !== undefined) return { side, deal, family, indices, pair };
    if (indices) return { side, deal, family };
    return family === undefined ? undefined : { side, deal };
  }

  function narration({ stage, pair, debrief }: FamilyView): Phrase {
    if (debrief) return say`${debrief.headline} ${debrief.lines.flatMap((line) => say`${line} `)}`;
    if (pair)
      return say`The pair is ${printWord(pair.first)} and ${printWord(pair.second)}. Choose a suffix.`;
    return say`Choose a ${stage}.`;
  }

  const turns = new Turns<FamilyPosition, FamilyView>({
    position: () => position,
    onposition: (moved) => onposition(moved),
    view: (of) => engine('distinguishing').round(setting, of),
    suggest: (of) => engine('distinguishing').suggest(setting, of),
    undone,
    narration
  });
  const view = $derived(turns.round.value);
</script>

<Board
  {turns}
  tone={({ debrief }) => toneOf(debrief!, position.side)}
  hints={() => engine('distinguishing').hints(setting, view!.position)}
  hasField={view?.stage !== 'pair'}
  onrestart={() => onposition({ side: position.side })}
  {onwon}
  {aside}
>
  {#snippet moves(round)}
    <FamilyTranscript
      {round}
      indices={setting.lemma.indices ?? 'ij'}
      problem={turns.attempt.problem}
      onmove={turns.move}
    />
  {/snippet}
  {#snippet actions({ debrief })}{@render next(!!debrief?.challengerWon)}{/snippet}
</Board>

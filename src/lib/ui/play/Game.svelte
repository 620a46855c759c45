<script lang="ts">
  import type { Snippet } from 'svelte';
  import { lettersOf } from '$lib/engine/pumping/lemma';
  import type { Position, Stage } from '$lib/engine/pumping/round';
  import { engine } from '$lib/worker/client';
  import type { RoundView } from '$lib/worker/play';
  import type { Setting } from '$lib/worker/setting';
  import OnDemand from '../shared/OnDemand.svelte';
  import Board from './Board.svelte';
  import { narration, undone } from './moves';
  import Transcript from './Transcript.svelte';
  import { toneOf, Turns } from './turns.svelte';

  interface Props {
    setting: Setting;
    position: Position;
    onposition: (position: Position) => void;
    onwon?: () => void;
    /** What can be done once the round is over. */
    actions?: Snippet<[RoundView]>;
    /** Stands beside the transcript. */
    aside?: Snippet;
    /** What to tell a newcomer at this stage. */
    guide?: Snippet<[Stage]>;
  }

  const { setting, position, onposition, onwon, actions, aside: own, guide }: Props = $props();

  const letters = $derived(lettersOf(setting.lemma));
  const turns = new Turns<Position, RoundView>({
    position: () => position,
    onposition: (next) => onposition(next),
    view: (of) => engine('play').round(setting, of),
    suggest: (of) => engine('coach').suggest(setting, of),
    undone,
    narration: (of) => narration(of, letters)
  });
  const view = $derived(turns.round.value);
</script>

<Board
  {turns}
  tone={({ word, debrief }) => (word ? toneOf(debrief!, position.side) : 'open')}
  hints={() => engine('coach').hints(setting, view!.position)}
  hasField={view?.stage === 'word' || view?.stage === 'pump'}
  onrestart={() => onposition({ side: position.side })}
  {onwon}
  {actions}
>
  {#snippet moves(round)}
    <Transcript {round} lemma={setting.lemma} problem={turns.attempt.problem} onmove={turns.move} />
    {@render guide?.(round.stage)}
  {/snippet}
  {#snippet aside()}
    {#if view?.debrief && (view.debrief.table || view.loop || view.repetition)}
      <OnDemand load={() => import('./EverySplit.svelte')}>
        {#snippet children(EverySplit)}
          {#if view}<EverySplit
              round={view}
              {letters}
              onpick={(split) => onposition({ ...position, split, i: undefined })}
            />{/if}
        {/snippet}
      </OnDemand>
    {/if}
    {@render own?.()}
  {/snippet}
</Board>

<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { prose } from '$lib/course/prose';
  import { lettersOf, type Split } from '$lib/engine/pumping/lemma';
  import type { Position, Stage } from '$lib/engine/pumping/round';
  import { engine } from '$lib/worker/client';
  import type { RoundView } from '$lib/worker/play';
  import type { Setting } from '$lib/worker/setting';
  import { clicker, presentation } from '../present/presentation.svelte';
  import Reveal from '../present/Reveal.svelte';
  import { announce } from '../shared/announcer.svelte';
  import { inheritFocus } from '../shared/focus';
  import Deferred from '../shared/Deferred.svelte';
  import Hints from '../shared/Hints.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import { query, task } from '../shared/task.svelte';
  import { narration, undone } from './moves';
  import Transcript from './Transcript.svelte';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    position: Position;
    onposition: (position: Position) => void;
    /** What can be done once the round is over. */
    actions?: Snippet<[RoundView]>;
    /** Stands beside the transcript until there is a table of splits. */
    aside?: Snippet;
    /** What to tell a newcomer at each stage. */
    guide?: Partial<Record<Stage, string>>;
  }

  const { setting, alphabet, position, onposition, actions, aside, guide }: Props = $props();

  const letters = $derived(lettersOf(setting.lemma));
  const round = query(() => engine('play').round(setting, position));
  const attempt = task<RoundView>();
  const previous = $derived(undone(position));

  async function move(made: Partial<Position>): Promise<void> {
    const next = { ...position, ...made };
    if (await attempt.run(engine('play').round(setting, next))) onposition(next);
  }

  const suggestion = task<Position>();

  function forward(): boolean {
    if (round.busy || suggestion.busy) return true;
    if (round.value?.stage === 'over') return false;
    void suggestion
      .run(engine('play').suggest(setting, position))
      .then((next) => next && onposition(next));
    return true;
  }

  function back(): boolean {
    if (previous) onposition(previous);
    return !!previous;
  }

  const replay = (split: Split): void => onposition({ ...position, split, i: undefined });

  $effect(() => {
    if (!round.value) return;
    attempt.reset();
    // In a lecture the result waits to be revealed.
    if (!round.value.debrief || !untrack(() => presentation.isOn))
      announce(narration(round.value, letters));
  });
</script>

{#snippet undo()}
  {#if previous}<button type="button" class="link" onclick={() => onposition(previous)}>
      Undo
    </button>{/if}
{/snippet}

<div class="columns">
  <section class="card" aria-label="The round" {@attach clicker({ forward, back })}>
    {#if round.value}
      {@const view = round.value}
      <Transcript
        round={view}
        lemma={setting.lemma}
        {alphabet}
        problem={attempt.problem}
        onmove={move}
      >
        {#if guide?.[view.stage]}<p class="note part-x mt-3 bg-x-wash" data-testid="guide">
            <Phrase of={prose(guide[view.stage]!)} />
          </p>{/if}
        {#if view.debrief}
          {@const { headline, lines, challengerWon } = view.debrief}
          {@const won =
            view.position.side === 'both' ||
            challengerWon === (view.position.side === 'challenger')}
          <Reveal what="the result">
            <div
              class={[
                'verdict mt-3 outline-none present:mt-1 present:-ml-[10.4rem]',
                !view.word ? 'tone-open' : won ? 'tone-good' : 'tone-bad'
              ]}
              data-testid="result"
              tabindex="-1"
              {@attach inheritFocus}
            >
              {#each lines as line, at (at)}
                <p class={[at > 1 && 'present:hidden']}>
                  {#if at === 0}<strong>{headline}</strong>{/if}
                  <Phrase of={line} />
                </p>
              {/each}
            </div>
          </Reveal>
          <div class="mt-3 flex flex-wrap items-center gap-2 present:hidden">
            {@render actions?.(view)}
            <span class="ml-2">{@render undo()}</span>
          </div>
        {:else}
          <Status
            task={attempt}
            doing="Checking the move"
            quiet={view.stage === 'word' || view.stage === 'pump'}
          />
          {#key view}
            <div class="present:hidden">
              <Hints request={() => engine('play').hints(setting, view.position)}>
                {@render undo()}
              </Hints>
            </div>
          {/key}
        {/if}
      </Transcript>
    {/if}
    <Status task={round} doing="Thinking" />
    {#if round.problem}
      <button type="button" class="button" onclick={() => onposition({ side: position.side })}>
        Start a new round
      </button>
    {/if}
  </section>

  <div class="min-w-0 space-y-5 present:space-y-2">
    {#if round.value?.debrief?.table || round.value?.loop}
      {@const { debrief, loop, split } = round.value}
      <Reveal what="every split">
        <div class="space-y-5 present:space-y-2">
          <Deferred>
            {#if loop}<OnDemand load={() => import('./LoopDiagram.svelte')}>
                {#snippet children(LoopDiagram)}<LoopDiagram {loop} {letters} />{/snippet}
              </OnDemand>{/if}
            {#if debrief?.table}{@const table = debrief.table}<OnDemand
                load={() => import('./SplitTriangle.svelte')}
              >
                {#snippet children(SplitTriangle)}<SplitTriangle
                    {table}
                    played={split}
                    {letters}
                    onpick={replay}
                  />{/snippet}
              </OnDemand>{/if}
          </Deferred>
        </div>
      </Reveal>
    {/if}
    {@render aside?.()}
  </div>
</div>

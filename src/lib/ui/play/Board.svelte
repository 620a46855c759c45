<!-- The frame of a round in either game: its moves, and then hints or the result. -->
<script
  lang="ts"
  generics="P extends { side: Side }, V extends { stage: string; debrief?: Debrief }"
>
  import type { Snippet } from 'svelte';
  import type { Phrase } from '$lib/engine/notation/print';
  import type { Debrief } from '$lib/engine/pumping/debrief';
  import type { Side } from '$lib/engine/pumping/round';
  import type { Job } from '$lib/worker/client';
  import { clicker } from '../present/presentation.svelte';
  import Hints from '../shared/Hints.svelte';
  import Status from '../shared/Status.svelte';
  import Result from './Result.svelte';
  import type { Turns } from './turns.svelte';

  interface Props {
    turns: Turns<P, V>;
    tone: (view: V) => 'good' | 'bad' | 'open';
    hints: () => Job<Phrase[]>;
    /** Whether a field shows why a move was illegal. */
    hasField: boolean;
    onrestart: () => void;
    /** Where the clicker goes on to after a win. */
    onwon?: () => void;
    moves: Snippet<[V]>;
    /** What can be done once the round is over. */
    actions?: Snippet<[V]>;
    aside?: Snippet;
  }

  const { turns, tone, hints, hasField, onrestart, onwon, moves, actions, aside }: Props = $props();

  const { round, attempt } = $derived(turns);
  const isOver = $derived(round.value?.stage === 'over');
  const never = (): boolean => false;

  let card: HTMLElement;

  /** A move that has been typed is played, never replaced by the computer's. */
  function forward(): boolean {
    const typed = [...card.querySelectorAll<HTMLInputElement>('form input')].find((input) =>
      input.inputMode === 'numeric'
        ? input.form!.contains(document.activeElement)
        : input.value.trim()
    );
    typed?.form!.requestSubmit();
    return !!typed || turns.forward();
  }

  function goOn(): boolean {
    const isWon = !!onwon && !!round.value?.debrief?.challengerWon;
    if (isWon) onwon();
    return isWon;
  }
</script>

{#snippet undo()}
  {#if turns.canUndo}<button type="button" class="link" onclick={turns.back}>Undo</button>{/if}
{/snippet}

<div class="columns">
  <!-- The clicker steps through the picture between the moves that come before it and the one after. -->
  <section
    class="card"
    aria-label="The round"
    bind:this={card}
    {@attach clicker({ forward: never, back: turns.back })}
  >
    {#if round.value}
      {@const view = round.value}
      {@render moves(view)}
      <div {@attach clicker({ forward, back: () => isOver && turns.back() })}>
        {#if view.debrief}
          <Result headline={view.debrief.headline} lines={view.debrief.lines} tone={tone(view)}>
            {@render actions?.(view)}
            <span class="ml-2">{@render undo()}</span>
          </Result>
        {:else}
          <div class="sm:ml-[8.7rem]">
            <Status task={attempt} doing="Checking the move" quiet={hasField} />
            {#key view}
              <div class="present:hidden"><Hints request={hints}>{@render undo()}</Hints></div>
            {/key}
          </div>
        {/if}
      </div>
    {/if}
    <Status task={round} doing="Thinking" />
    {#if round.problem}
      <button type="button" class="button" onclick={onrestart}>Start a new round</button>
    {/if}
  </section>

  <div class="min-w-0 space-y-5 present:space-y-2">{@render aside?.()}</div>
</div>
<div {@attach clicker({ forward: goOn, back: never })}></div>

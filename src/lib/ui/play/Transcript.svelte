<script lang="ts">
  import { Count, PositionSchema } from '$lib/course/schemas';
  import { maths, printWord } from '$lib/engine/notation/print';
  import {
    isContextFree,
    type Lemma,
    lettersOf,
    longestSearched,
    nameOf,
    shortestWord
  } from '$lib/engine/pumping/lemma';
  import type { Position } from '$lib/engine/pumping/round';
  import type { RoundView } from '$lib/worker/play';
  import type { Problem } from '$lib/worker/protocol';
  import Field from '../shared/Field.svelte';
  import { inheritFocus } from '../shared/focus';
  import Maths from '../shared/Maths.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import Stepper from '../shared/Stepper.svelte';
  import { draft, textDraft } from '../shell/drafts.svelte';
  import Move from './Move.svelte';
  import { playersOf } from './turns.svelte';

  interface Props {
    round: RoundView;
    lemma: Lemma;
    /** Why the move just tried was illegal. */
    problem?: Problem;
    onmove: (move: Partial<Position>) => void;
  }

  const { round, lemma, problem, onmove }: Props = $props();

  const letters = $derived(lettersOf(lemma));
  const { stage, n, word, position } = $derived(round);
  const [adversary, challenger] = $derived(playersOf(position.side));

  const wantedLength = draft('n', Count, () => 4);
  // Kept across Undo, so that a word can be corrected instead of retyped.
  const typedWord = textDraft('word');
  const wantedSplit = draft('split', PositionSchema.entries.split, () => undefined);
  const typedI = textDraft('i');
  $effect(() => {
    if (position.word !== undefined) typedWord.value = position.word;
    if (stage !== 'split') wantedSplit.discard();
    if (position.i !== undefined) typedI.value = position.i;
    else if (stage !== 'pump') typedI.discard();
  });

  /** Fetched while the word is being typed, so that the first move does not wait for it. */
  const loadRest = (): Promise<typeof import('./SplitAndPump.svelte')> =>
    import('./SplitAndPump.svelte');
</script>

<ol>
  <Move quantifier="∀{lemma.length}" player={adversary}>
    {#if n === undefined}
      <form
        class="flex flex-wrap items-center gap-x-5 gap-y-2"
        onsubmit={(event) => (event.preventDefault(), onmove({ n: wantedLength.value }))}
      >
        <p class="basis-full present:hidden">
          Claim that <Maths of="L" /> is {nameOf(lemma)}. {isContextFree(lemma)
            ? 'What is your pumping length?'
            : 'How many states does your machine have?'}
        </p>
        <Stepper
          bind:value={wantedLength.value}
          min={lemma.strict ? 2 : 1}
          max={longestSearched(lemma)}
          label={lemma.length}
        >
          <Maths of={letters.n} />
        </Stepper>
        <button class="button primary" {@attach inheritFocus}>Play this {lemma.length}</button>
      </form>
    {:else if isContextFree(lemma)}
      <p>
        “<Maths of="L" /> is context-free. My pumping length is <Maths
          of={maths`${letters.n} = ${n}`}
        />.”
      </p>
    {:else}
      <p>
        “<Maths of="L" /> is regular. My machine has {lemma.strict ? 'fewer than' : ''}
        <Maths of={maths`${letters.n} = ${n}`} />
        {n === 1 ? 'state' : 'states'}.”
      </p>
    {/if}
  </Move>

  {#if n !== undefined && (word || stage === 'word')}
    <Move quantifier="∃{letters.w.text}" player={challenger}>
      {#if word}
        <p class="flex flex-wrap items-baseline gap-x-4">
          <span><Maths of={maths`${letters.w} = ${printWord(word)}`} /></span>
          <span class="text-sm text-good">✓ in <Maths of="L" /></span>
          <span class="text-sm text-good">✓ at least {shortestWord(n, lemma)} long</span>
        </p>
      {:else}
        <form
          oninput={() => loadRest().catch(() => {})}
          onsubmit={(event) => (event.preventDefault(), onmove({ word: typedWord.value }))}
        >
          <p class="mb-2">
            Choose a word in <Maths of="L" /> with <Maths of={letters.longEnough} />.
          </p>
          <Field
            bind:value={typedWord.value}
            label="Your word"
            placeholder="type ^ for an exponent"
            {problem}
            focus
          >
            {#snippet lead()}<Maths of={maths`${letters.w} =`} />{/snippet}
            <button class="button primary">Play this word</button>
          </Field>
        </form>
      {/if}
    </Move>
  {/if}

  {#if n !== undefined && word}
    <OnDemand load={loadRest}>
      {#snippet children(SplitAndPump)}
        <SplitAndPump {round} {lemma} {problem} {wantedSplit} {typedI} {onmove} />
      {/snippet}
    </OnDemand>
  {/if}
</ol>

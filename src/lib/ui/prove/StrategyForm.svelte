<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import { type Lemma, lettersOf } from '$lib/engine/pumping/lemma';
  import type { TypedStrategy } from '$lib/engine/pumping/strategy';
  import type { Overview } from '$lib/worker/language';
  import type { Problem } from '$lib/worker/protocol';
  import Field from '../shared/Field.svelte';
  import Maths from '../shared/Maths.svelte';
  import { textDraft } from '../shell/drafts.svelte';
  import CasesNote from './CasesNote.svelte';
  import PrimeNote from './PrimeNote.svelte';

  interface Props {
    lemma: Lemma;
    overview: Overview;
    /** In an exercise, finding i is part of the task. */
    needsCount?: boolean;
    action?: string;
    /** The strategy to show. */
    given?: TypedStrategy;
    problem?: Problem;
    onedit: (strategy: TypedStrategy) => void;
    oncheck: (strategy: TypedStrategy) => void;
  }

  const { lemma, overview, needsCount, action, given, problem, onedit, oncheck }: Props = $props();

  const { n, w, loops, i: count } = $derived(lettersOf(lemma));
  /** Comes back when "it depends on the split" is unticked. */
  const hiddenI = textDraft('hidden i');
  const word = $derived(given?.word ?? '');
  const i = $derived(given?.i ?? '');
  const depends = $derived(!needsCount && !!given && given.i === undefined);
  const from = $derived(given?.from ?? 1);
  const typed = $derived({ word, i: depends ? undefined : i, from });

  function setDepends(isOn: boolean): void {
    if (isOn) hiddenI.value = i;
    onedit({ ...typed, i: isOn ? undefined : hiddenI.value });
  }
</script>

<form
  class="space-y-4 present:space-y-1"
  onsubmit={(event) => (event.preventDefault(), oncheck(typed))}
>
  <div>
    <p class="mb-2">
      Given any pumping length <Maths of={from > 1 ? maths`${n} ≥ ${from}` : n} />, I choose
      {#if from > 1}<button
          type="button"
          class="link ml-2"
          onclick={() => onedit({ ...typed, from: 1 })}
        >
          Allow every {n.text}
        </button>{/if}
    </p>
    <Field
      bind:value={() => word, (text) => onedit({ ...typed, word: text })}
      label="Your word"
      placeholder="with {n.text} in an exponent"
      problem={problem?.field === 'word' ? problem : undefined}
    >
      {#snippet lead()}<Maths of={maths`${w} =`} />{/snippet}
    </Field>
    {#if overview.isAboutPrimes}<PrimeNote length={n.text} />{/if}
  </div>
  <div>
    <p class="mb-2">Given any split, I choose</p>
    {#if !depends}
      <Field
        bind:value={() => i, (text) => onedit({ ...typed, i: text })}
        label={count.text}
        placeholder="it may use {n.text} and |{loops.text}|"
        problem={problem?.field === 'i' ? problem : undefined}
      >
        {#snippet lead()}<Maths of={maths`${count} =`} />{/snippet}
      </Field>
      <CasesNote {lemma} alphabet={overview.alphabet} />
    {/if}
    {#if !needsCount}<label class="mt-1 flex min-h-8 items-center gap-2 text-sm">
        <input type="checkbox" class="size-4 accent-ink" bind:checked={() => depends, setDepends} /> It
        depends on the split
      </label>{/if}
  </div>
  <button class="button primary">{action ?? `Check for every ${n.text}`}</button>
</form>

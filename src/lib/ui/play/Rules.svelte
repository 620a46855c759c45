<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import {
    isContextFree,
    type Lemma,
    lettersOf,
    longestSearched,
    nameOf
  } from '$lib/engine/pumping/lemma';
  import Choice from '../shared/Choice.svelte';
  import Maths from '../shared/Maths.svelte';
  import Stepper from '../shared/Stepper.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import type { PlayState } from './state';

  interface Props {
    lemma: Lemma;
    current: PlayState;
    /** Starts a round, with these changes. */
    onstart: (changed: Partial<PlayState>) => void;
  }

  const { lemma, current, onstart }: Props = $props();

  const { n, w, loops, whole, i, pumped, longEnough, narrow } = $derived(lettersOf(lemma));
  let choosingForm = $state(false);
  let wasAsked = $state(false);
  let length = $state(6);
</script>

<section class="card text-sm present:hidden" aria-labelledby="rules-title">
  {#if current.game}
    <h2 id="rules-title" class="heading">Distinguishing sets</h2>
    <p class="mb-2 leading-relaxed text-muted">
      Two words are distinguishable if some suffix puts exactly one of them in <Maths of="L" />. A
      DFA must send such words to different states. Name infinitely many, and no number of states is
      enough. The adversary picks the two that its machine confuses, and you have to tell them
      apart.
    </p>
  {:else}
    <h2 id="rules-title" class="heading">The pumping lemma</h2>
    <p class="leading-relaxed text-muted">
      If <Maths of="L" /> is {nameOf(lemma)}, there is a number <Maths of={n} /> such that every <Maths
        of={maths`${w} ∈ L`}
      /> with <Maths of={longEnough} /> splits as
      <Maths of={whole} />, with <Maths of={narrow} /> and <Maths of={maths`|${loops}| ≥ 1`} />, so
      that <Maths of={maths`${pumped} ∈ L`} /> for every <Maths of={maths`${i} ≥ 0`} />.
    </p>
    <p class="mt-2 leading-relaxed text-muted">
      The lemma does not say which <Maths of={n} />, or which split. To show that none works you
      must beat them all, so its “there is” becomes your “for every”, and the adversary gets to
      pick.
    </p>
    <div class="mb-2 flex flex-wrap gap-x-4">
      {#each ['My course states it differently', isContextFree(lemma) ? 'Regular…' : 'Context-free…'] as text (text)}
        <button type="button" class="link" onclick={() => (choosingForm = wasAsked = true)}>
          {text}
        </button>
      {/each}
    </div>
  {/if}
  <Choice
    legend="I play"
    bind:value={() => current.side, (side) => onstart({ side })}
    options={[
      ['challenger', 'Challenger'],
      ['adversary', 'Adversary'],
      ['both', 'Both']
    ]}
  />
  {#if current.side === 'challenger' && !current.game}
    <details class="mt-2">
      <summary class="link">Play against another {lemma.length}</summary>
      <form
        class="mt-1 flex flex-wrap gap-2"
        onsubmit={(event) => (event.preventDefault(), onstart({ n: length }))}
      >
        <Stepper
          bind:value={length}
          min={lemma.strict ? 2 : 1}
          max={longestSearched(lemma)}
          label="other {lemma.length}"
        >
          <Maths of={n} />
        </Stepper>
        <button class="button">Start</button>
      </form>
    </details>
  {/if}
</section>

{#if wasAsked}
  <OnDemand load={() => import('../shell/LemmaDialog.svelte')}>
    {#snippet children(LemmaDialog)}<LemmaDialog bind:open={choosingForm} />{/snippet}
  </OnDemand>
{/if}

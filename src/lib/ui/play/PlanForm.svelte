<!-- The move that won a round, as it was typed, for its player to make general. -->
<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import { isContextFree, type Lemma, lettersOf } from '$lib/engine/pumping/lemma';
  import type { TypedPlan } from '$lib/engine/regularity/plan-report';
  import type { Overview } from '$lib/worker/language';
  import type { Problem } from '$lib/worker/protocol';
  import CasesNote from '../prove/CasesNote.svelte';
  import PrimeNote from '../prove/PrimeNote.svelte';
  import Field from '../shared/Field.svelte';
  import Maths from '../shared/Maths.svelte';

  interface Props {
    plan: TypedPlan;
    lemma: Lemma;
    overview: Overview;
    problem?: Problem;
    /** Whether trying it is the next thing to do. */
    isDue: boolean;
    onedit: (plan: TypedPlan) => void;
    ontry: () => void;
  }

  const { plan, lemma, overview, problem, isDue, onedit, ontry }: Props = $props();

  const { n, w, loops, i } = $derived(lettersOf(lemma));
  const [earlier, later] = $derived(lemma.indices ?? 'ij');
  const fields = $derived(
    'word' in plan
      ? [
          { name: 'word', label: 'Your word', letter: w, text: plan.word },
          { name: 'i', label: i.text, letter: i, text: plan.i ?? '' }
        ]
      : [
          { name: 'family', label: 'Your family', letter: maths`s_n`, text: plan.family },
          { name: 'suffix', label: 'Your suffix', letter: maths`z`, text: plan.suffix }
        ]
  );
</script>

<form onsubmit={(event) => (event.preventDefault(), ontry())}>
  <p class="mb-2 text-sm text-muted present:hidden">
    A proof needs one move that beats them all.
    {#if 'word' in plan}
      You may write <Maths of={w} /> in terms of <Maths of={n} />, and <Maths of={i} /> in terms of
      <Maths of={n} /> and <Maths of={maths`|${loops}|`} />.
    {:else}
      For the pair <Maths of="s_{earlier}" /> and <Maths of="s_{later}" />, you may write <Maths
        of="z"
      /> in terms of
      <Maths of={earlier} /> and <Maths of={later} />, where <Maths of="{earlier} < {later}" />.
    {/if}
  </p>
  <div class="flex flex-wrap items-start gap-x-4 gap-y-2">
    {#each fields as { name, label, letter, text }, at (name)}
      <div class={['min-w-0', at ? 'flex-1 basis-44' : 'flex-2 basis-52']}>
        <Field
          bind:value={() => text, (typed) => onedit({ ...plan, [name]: typed })}
          {label}
          problem={problem?.field === name ? problem : undefined}
        >
          {#snippet lead()}<Maths of={maths`${letter} =`} />{/snippet}
        </Field>
      </div>
    {/each}
    <button class={['button', isDue && 'primary']}>Try it</button>
  </div>
  {#if isContextFree(lemma) && 'word' in plan}<CasesNote
      {lemma}
      alphabet={overview.alphabet}
    />{/if}
  {#if overview.isAboutPrimes && 'word' in plan}<PrimeNote length={n.text} />{/if}
</form>

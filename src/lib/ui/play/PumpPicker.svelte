<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import type { Letters } from '$lib/engine/pumping/lemma';
  import type { Parts } from '$lib/engine/pumping/split';
  import type { Problem } from '$lib/worker/protocol';
  import Field from '../shared/Field.svelte';
  import { comeIntoView } from '../shared/in-view';
  import Maths from '../shared/Maths.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Tiles from './Tiles.svelte';

  interface Props {
    typed: string;
    parts: Parts;
    letters: Letters;
    problem?: Problem;
    onpick: (i: string) => void;
  }

  let { typed = $bindable(), parts, letters, problem, onpick }: Props = $props();

  /** An expression such as n!/k + 1 is only worked out when it is played. */
  const i = $derived(/^\s*\d{1,30}\s*$/.test(typed) ? BigInt(typed) : undefined);
  // One copy is the word as it stands, so the buttons count from there.
  const current = $derived(typed.trim() ? i : 1n);
</script>

<form
  class="scroll-mb-32"
  {@attach comeIntoView}
  onsubmit={(event) => (event.preventDefault(), onpick(typed))}
>
  <p class="mb-2 present:hidden">
    How many {letters.v.text ? 'copies of' : 'times round'}
    <Phrase of={letters.eachLoop} /> will take <Maths of={letters.pumped} /> out of <Maths
      of="L"
    />?
  </p>
  <Field bind:value={typed} label={letters.i.text} {problem} narrow focus>
    {#snippet lead()}<Maths of={maths`${letters.i} =`} />{/snippet}
    <button
      type="button"
      class="button square"
      aria-label="Decrease {letters.i.text}"
      aria-disabled={!current}
      onclick={() => current && (typed = `${current - 1n}`)}
    >
      −
    </button>
    <button
      type="button"
      class="button square"
      aria-label="Increase {letters.i.text}"
      disabled={current === undefined}
      onclick={() => (typed = `${current! + 1n}`)}
    >
      +
    </button>
    <button class="button primary">Pump</button>
  </Field>
  {#if i !== undefined}<div class="mt-2 present:mt-1"><Tiles {parts} {letters} {i} /></div>{/if}
</form>

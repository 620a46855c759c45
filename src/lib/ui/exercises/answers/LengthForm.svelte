<script lang="ts">
  import { LIMITS } from '$lib/engine/limits';
  import { maths } from '$lib/engine/notation/print';
  import { type Lemma, lettersOf } from '$lib/engine/pumping/lemma';
  import Field from '../../shared/Field.svelte';
  import Maths from '../../shared/Maths.svelte';
  import Stepper from '../../shared/Stepper.svelte';

  interface Answer {
    least: number;
    witness: string;
  }

  interface Props {
    lemma: Lemma;
    given?: Answer;
    action?: string;
    ondraft: (answer: Answer) => void;
    onanswer: (answer: Answer) => void;
  }

  const {
    lemma,
    given = { least: 1, witness: '' },
    action = 'Check',
    ondraft,
    onanswer
  }: Props = $props();

  const { n } = $derived(lettersOf(lemma));
</script>

<form class="space-y-3" onsubmit={(event) => (event.preventDefault(), onanswer(given))}>
  <Stepper
    bind:value={() => given.least, (least) => ondraft({ ...given, least })}
    min={1}
    max={LIMITS.pumpingLength}
    label="the pumping length"
  >
    <Maths of={maths`${n} =`} />
  </Stepper>
  {#if given.least > 1}
    <Field
      bind:value={() => given.witness, (witness) => ondraft({ ...given, witness })}
      label="A word that shows that {given.least - 1} is too small"
    />
  {/if}
  <div><button class="button primary">{action}</button></div>
</form>

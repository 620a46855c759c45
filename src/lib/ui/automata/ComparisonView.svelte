<script lang="ts">
  import { plural, printSpelled } from '$lib/engine/notation/print';
  import type { ComparisonView } from '$lib/worker/automata';
  import Maths from '../shared/Maths.svelte';
  import Phrase from '../shared/Phrase.svelte';

  const { view }: { view: ComparisonView } = $props();

  const { comparison, reason, confused, isProvedIrregular } = $derived(view);
  const isWrong = $derived(comparison.status === 'different' || !!confused || isProvedIrregular);
</script>

<div
  class={[
    'verdict mt-3',
    isWrong ? 'tone-bad' : comparison.status === 'equal' ? 'tone-good' : 'tone-open'
  ]}
  data-testid="result"
  role="status"
>
  {#if comparison.status === 'equal'}
    <p>
      <strong>Proved equal.</strong> Your machine accepts exactly <Maths of="L" />, so <Maths
        of="L"
      /> is regular.
    </p>
  {:else if comparison.status === 'different'}
    <p>
      <strong>Not equal.</strong>
      {comparison.isShortest ? 'The shortest word on which they differ is' : 'They differ on'}
      <Maths of={printSpelled(comparison.word)} />. Your machine {comparison.accepts
        ? 'accepts'
        : 'rejects'} it, but it is {comparison.accepts ? 'not' : ''} in <Maths of="L" />: <Phrase
        of={reason ?? []}
      />.
    </p>
  {:else}
    <p>
      <strong>{isWrong ? 'Not equal.' : 'Bounded.'}</strong> They agree on every word of up to {plural(
        comparison.length,
        'symbol'
      )}{isWrong ? ', but not on all longer ones.' : '. That is not a proof.'}
    </p>
  {/if}
  {#if isProvedIrregular}<p>
      No machine can be right, because <Maths of="L" /> is not regular.
    </p>{/if}
</div>

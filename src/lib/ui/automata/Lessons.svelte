<!-- What a comparison shows about the student's own states. -->
<script lang="ts">
  import type { Graph } from '$lib/engine/formats/graph';
  import { listed, plainText, printSpelled } from '$lib/engine/notation/print';
  import type { ComparisonView } from '$lib/worker/automata';
  import ConfusionText from '../diagram/ConfusionText.svelte';
  import Maths from '../shared/Maths.svelte';

  const {
    view,
    graph,
    ontrace
  }: { view: ComparisonView; graph: Graph; ontrace: (word: string) => void } = $props();

  const { comparison, confused, surplus } = $derived(view);
  const namesOf = (states: readonly number[]): string[] =>
    states.map((state) => graph.nodes[state]?.label);
  const inWords = (states: readonly number[]): string =>
    plainText(listed(namesOf(states).map((name) => [name])));
</script>

<div class="space-y-2 not-empty:mt-2">
  {#if confused}<ConfusionText
      confusion={confused.confusion}
      names={namesOf(confused.runs[0].steps.at(-1)!)}
    />{/if}
  {#if comparison.status === 'different'}
    {@const { word } = comparison}
    <button type="button" class="button" onclick={() => ontrace(word)}>
      <span>Trace <Maths of={printSpelled(word)} /> on your machine</span>
    </button>
  {/if}
  {#if surplus?.mergeable.length || surplus?.unreachable.length}
    <p class="note" data-testid="surplus">
      It is larger than it needs to be.
      {surplus.mergeable
        .map((group) => `${inWords(group)} accept the same suffixes, so they can merge.`)
        .join(' ')}
      {#if surplus.unreachable.length}No word reaches {inWords(surplus.unreachable)}.{/if}
    </p>
  {/if}
</div>

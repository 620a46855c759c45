<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Graph } from '$lib/engine/formats/graph';
  import type { Job } from '$lib/worker/client';
  import type { Run } from '$lib/worker/explore';
  import Field from '../shared/Field.svelte';
  import StepControls from '../shared/StepControls.svelte';
  import { query } from '../shared/task.svelte';
  import Diagram from './Diagram.svelte';
  import { type Marks, stepMarks } from './marks';

  interface Props {
    /** Missing when the machine is too large to show. */
    graph?: Graph;
    label: string;
    request: (typed: string) => Job<Run>;
    /** The word being run. */
    typed: string;
    /** Draws the machine in place of a plain diagram. */
    drawing?: Snippet<[Marks | undefined]>;
  }

  let { graph, label, request, typed = $bindable(), drawing }: Props = $props();

  const run = query(() => typed !== '' && request(typed));
  let step = $derived(run.value ? 0 : -1);
  const active = $derived(run.value?.steps[step] ?? []);
  const names = $derived(active.map((state) => graph?.nodes[state]?.label ?? `q${state}`));
  const marks = $derived(
    graph &&
      run.value &&
      stepMarks(graph, run.value.steps[step - 1] ?? [], run.value.word[step - 1], active)
  );
</script>

{#if drawing}{@render drawing(marks)}{:else if graph}<Diagram {graph} {label} {marks} />{/if}
<Field
  bind:value={typed}
  label="Run a word"
  placeholder="ε for the empty word"
  problem={run.problem}
/>
{#if run.value}
  {@const { word, accepted } = run.value}
  <p class="mt-3 flex flex-wrap gap-0.5" aria-hidden="true">
    {#each word as symbol, at (at)}<span
        class={['tile', at === step - 1 ? 'part-y' : at < step ? 'part-x' : 'part-z']}
      >
        {symbol}
      </span>{/each}
  </p>
  <StepControls bind:step last={word.length}>
    {step ? `After ${step} of ${word.length}` : 'At the start'}:
    {names.length === 1
      ? `in ${names[0]}`
      : names.length
        ? `in {${names.join(', ')}}`
        : 'no state is active'}.
    {#if step === word.length}<strong class={accepted ? 'text-good' : 'text-bad'}>
        {accepted ? 'Accepted.' : 'Rejected.'}
      </strong>{/if}
  </StepControls>
{/if}

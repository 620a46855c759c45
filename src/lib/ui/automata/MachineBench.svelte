<!-- Wherever a machine is asked for: its editor, words run on it, and what a comparison shows on it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MachineSource } from '$lib/engine/language';
  import { plural, typeWord } from '$lib/engine/notation/print';
  import { plain } from '$lib/engine/words/word';
  import type { ComparisonView } from '$lib/worker/automata';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import Diagram from '../diagram/Diagram.svelte';
  import { edgesOfRun, type Marks, pathMarks, type Tone } from '../diagram/marks';
  import Runner from '../diagram/Runner.svelte';
  import { stable } from '../shared/stable.svelte';
  import { query } from '../shared/task.svelte';
  import { withoutPositions } from './editing';
  import ExportButtons from './ExportButtons.svelte';
  import Lessons from './Lessons.svelte';
  import MachineEditor from './MachineEditor.svelte';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    source: MachineSource;
    /** The word being run. */
    running: string;
    compared?: ComparisonView;
    onchange: (source: MachineSource) => void;
    /** The action and its verdict. They are told whether the machine can be read. */
    children: Snippet<[boolean]>;
  }

  let {
    setting,
    alphabet,
    source,
    running = $bindable(),
    compared,
    onchange,
    children
  }: Props = $props();

  const NAME = 'Your machine';
  const TONES: Tone[] = ['x', 'y', 'z'];

  const machine = stable(() => withoutPositions(source));
  const described = query(() => engine('automata').describe(setting, machine()));
  let runner: HTMLElement;

  // The last good diagram stays up while an expression is half typed.
  let shown: typeof described.value = $state.raw();
  $effect(() => {
    if (described.value) shown = described.value;
  });

  const graph = $derived(shown?.graph);
  const drawn = $derived(
    graph && {
      ...graph,
      nodes: graph.nodes.map((node, at) => ({
        ...node,
        position: 'table' in source ? source.table.rows[at]?.position : undefined
      }))
    }
  );

  const lessonMarks: Marks | undefined = $derived.by(() => {
    const { confused, surplus } = compared ?? {};
    if (surplus)
      return {
        nodes: new Map(
          surplus.mergeable.flatMap((group, at) =>
            group.map((state) => [state, TONES[at % TONES.length]])
          )
        )
      };
    if (!confused || !graph) return undefined;
    const paths = confused.runs.map((run, at) => ({
      tone: TONES[0],
      tag: 'uv'[at],
      edges: edgesOfRun(graph, run)
    }));
    return pathMarks(
      paths,
      confused.runs[0].steps.at(-1)!.map((state) => [state, TONES[0]])
    );
  });

  const SPELLED_TRACE = 40;

  function trace(word: string): void {
    running = word && word.length <= SPELLED_TRACE ? word : typeWord(plain(word));
    runner.scrollIntoView({ block: 'nearest' });
  }
</script>

<div bind:this={runner}>
  <Runner
    bind:typed={running}
    {graph}
    label={NAME}
    request={(typed) => engine('automata').runWord(setting, machine(), typed)}
  >
    {#snippet drawing(steps)}
      {@const marks = steps ?? lessonMarks}
      <MachineEditor
        name={NAME}
        {source}
        {alphabet}
        {marks}
        problem={described.problem}
        {onchange}
      />
      {#if 'regex' in source && graph}<Diagram {graph} label={NAME} {marks} />{/if}
      <div class="h-2"></div>
    {/snippet}
  </Runner>
</div>
<div class="mt-4 present:mt-1">
  {@render children(!!described.value)}
  {#if compared && graph}<Lessons view={compared} {graph} ontrace={trace} />{/if}
</div>
{#if shown}
  <div class="mt-3 flex flex-wrap items-baseline gap-x-6 text-sm text-muted present:hidden">
    <p data-testid="kind">
      {shown.kind === 'NFA' ? 'An' : 'A'}
      {shown.kind} with {plural(shown.size, 'state')}.
    </p>
    {#if described.value && drawn}<ExportButtons graph={drawn} />{/if}
  </div>
{/if}

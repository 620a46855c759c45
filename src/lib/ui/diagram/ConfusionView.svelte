<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Graph } from '$lib/engine/formats/graph';
  import type { Confusion } from '$lib/engine/nerode/pigeonhole';
  import { maths, printSpelled } from '$lib/engine/notation/print';
  import Maths from '../shared/Maths.svelte';
  import Diagram from './Diagram.svelte';
  import { edgesAlong, pathMarks } from './marks';

  interface Props {
    /** It is deterministic, and starts in its first node. */
    graph: Graph;
    confusion: Confusion;
    label: string;
    /** Stands beside the diagram. */
    children?: Snippet;
  }

  const { graph, confusion, label, children }: Props = $props();

  const { first, second, suffix, state, firstIsIn, accepts } = $derived(confusion);
  const [u, v, s] = $derived([first, second, suffix].map(printSpelled));
  const marks = $derived(
    pathMarks(
      [
        { tone: 'x', tag: 'u', edges: edgesAlong(graph, first) },
        { tone: 'x', tag: 'v', edges: edgesAlong(graph, second) },
        { tone: 'y', tag: 's', edges: edgesAlong(graph, suffix, state) }
      ],
      [[state, 'x']]
    )
  );
</script>

<div class="flex flex-wrap items-center gap-x-4">
  {@render children?.()}
  <div class="min-w-0 flex-1 basis-72"><Diagram {graph} {marks} {label} /></div>
</div>
<div class="note space-y-1" data-testid="confusion">
  <p>
    The prefixes <span class="text-x"><Maths of={maths`u = ${u}`} /></span> and
    <span class="text-x"><Maths of={maths`v = ${v}`} /></span>
    both lead to {graph.nodes[state].label}. From there the machine cannot tell them apart, so after
    the suffix <span class="text-y"><Maths of={maths`s = ${s}`} /></span> it {accepts
      ? 'accepts'
      : 'rejects'} both.
  </p>
  <p>
    But <Maths of={maths`${u}·${s} ${firstIsIn ? '∈' : '∉'} L`} /> and <Maths
      of={maths`${v}·${s} ${firstIsIn ? '∉' : '∈'} L`}
    />.
    <strong>
      It is wrong about <Maths
        of={printSpelled((firstIsIn === accepts ? second : first) + suffix)}
      />.
    </strong>
  </p>
</div>

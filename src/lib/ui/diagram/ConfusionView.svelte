<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Graph } from '$lib/engine/formats/graph';
  import type { Confusion } from '$lib/engine/nerode/pigeonhole';
  import ConfusionText from './ConfusionText.svelte';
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

  const { first, second, suffix, state } = $derived(confusion);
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
<ConfusionText {confusion} names={[graph.nodes[state].label]} />

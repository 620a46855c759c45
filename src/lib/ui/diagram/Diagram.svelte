<script lang="ts">
  import { type Graph, isDrawable } from '$lib/engine/formats/graph';
  import { plural } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import Scroller from '../shared/Scroller.svelte';
  import { stable } from '../shared/stable.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import Drawing from './Drawing.svelte';
  import { type Marks, paddingFor } from './marks';
  import MovesTable from './MovesTable.svelte';

  interface Props {
    graph: Graph;
    /** A graph that contains this one, and decides where things go. */
    frame?: Graph;
    label: string;
    marks?: Marks;
  }

  const { graph, frame, label, marks = {} }: Props = $props();

  /** Rems to a point at the natural size, so that a diagram grows with the text. */
  const SCALE = 0.075;
  const ZOOM_STEP = 1.4;
  /** So few fit any screen, and need no zoom. */
  const FEW_STATES = 3;

  let zoom = $state(1);
  let asTable = $state(false);
  // New marks on an equal graph need no new layout.
  const shape = stable(() => frame ?? graph);
  const padding = $derived(paddingFor(marks));
  const drawable = $derived(isDrawable(shape()));
  const placed = query(() => drawable && engine('diagram').layout(shape(), padding));
  const description = $derived(`${label}, with ${plural(graph.nodes.length, 'state')}`);
</script>

<div class="my-2 present:my-0">
  {#if asTable || !drawable}
    {#if !drawable}<p class="text-sm text-muted">
        Too large to draw clearly, so here is its table.
      </p>{/if}
    <MovesTable {graph} {marks} label={description} />
  {:else if placed.value}
    {@const { layout } = placed.value}
    {@const isCurrent = JSON.stringify(placed.value.graph) === JSON.stringify(shape())}
    {@const [width, height] = [layout.width * SCALE, layout.height * SCALE]}
    <Scroller label="{label}: drawing" class="max-h-[36rem]">
      <div
        class="mx-auto"
        style:width="calc(max({width}rem * var(--smallest-scale, 0.4), min(100%, {width}rem,
        var(--diagram-height, 34rem) * {width / height})) * {zoom})"
        style:aspect-ratio={width / height}
      >
        <Drawing
          graph={isCurrent ? graph : placed.value.graph}
          frame={placed.value.graph}
          {layout}
          marks={isCurrent ? marks : {}}
          label={description}
        />
      </div>
    </Scroller>
  {/if}
  <Status task={placed} doing="Drawing" />
  {#if drawable}
    <div class="flex justify-end gap-4 present:hidden">
      {#if !asTable && shape().nodes.length > FEW_STATES}
        <button type="button" class="link" onclick={() => (zoom = Math.min(zoom * ZOOM_STEP, 8))}>
          Zoom in
        </button>
        <button
          type="button"
          class="link"
          onclick={() => (zoom = Math.max(zoom / ZOOM_STEP, 0.25))}
        >
          Zoom out
        </button>
      {/if}
      <button type="button" class="link" onclick={() => (asTable = !asTable)}>
        {asTable ? 'As a diagram' : 'As a table'}
      </button>
    </div>
  {/if}
</div>

<script lang="ts">
  import {
    arrowPath,
    curvePath,
    edgeKey,
    type Graph,
    type Layout,
    splitLabel,
    startArrow
  } from '$lib/engine/formats/graph';
  import { bringIntoView } from '../shared/in-view';
  import { inCourseLetters } from '../shell/preferences';
  import type { Marks } from './marks';

  /** `layout` is of `frame`, which contains `graph`. With `follows`, its box scrolls to the state in play. */
  const {
    graph,
    frame,
    layout,
    marks,
    label,
    follows = true
  }: {
    graph: Graph;
    frame: Graph;
    layout: Layout;
    marks: Marks;
    label: string;
    follows?: boolean;
  } = $props();

  const places = $derived(
    new Map(frame.edges.map(({ from, to }, at) => [edgeKey(from, to), layout.edges[at]]))
  );
  /** The state to keep on screen when the drawing is larger than its box. */
  const watched = $derived(
    marks.nodes?.keys().next().value ?? graph.nodes.findIndex(({ start }) => start)
  );
</script>

<svg
  viewBox="0 0 {layout.width} {layout.height}"
  role="img"
  aria-label={label}
  class="block size-full overflow-visible"
  fill="currentColor"
  text-anchor="middle"
>
  {#each graph.edges as { from, to, label: text }, at (at)}
    {@const {
      curve,
      tip,
      label: [x, y]
    } = places.get(edgeKey(from, to))!}
    {@const mark = marks.edges?.get(edgeKey(from, to))}
    <g
      class={mark ? `part-${mark.tone} text-(--part)` : marks.edges?.size ? 'text-muted' : ''}
      data-marked={mark?.tone}
    >
      <path
        d={curvePath(curve)}
        fill="none"
        stroke="currentColor"
        stroke-width={mark ? 2.6 : 1.1}
      />
      <path d={arrowPath(curve.at(-1)!, tip)} stroke="currentColor" stroke-width={mark ? 1.6 : 0} />
      <text
        {x}
        y={y + 5}
        font-size="14"
        class="stroke-card font-mono [paint-order:stroke]"
        stroke-width="3"
      >
        {inCourseLetters(text)}{#if mark?.tag}<tspan
            dx="4"
            font-size="13"
            class="font-serif italic"
          >
            ({mark.tag})
          </tspan>{/if}
      </text>
    </g>
  {/each}
  {#each graph.nodes as { label: text, start, accepting }, at (at)}
    {@const {
      centre: [cx, cy],
      radius
    } = layout.nodes[at]}
    {@const tone = marks.nodes?.get(at)}
    {@const [base, subscript] = splitLabel(text)}
    <g
      class={tone && `part-${tone} text-(--part)`}
      data-marked={tone}
      {@attach follows && at === watched && bringIntoView}
    >
      {#if start}
        {@const { line, head } = startArrow(layout.nodes[at])}
        <path d={line} stroke="currentColor" stroke-width="1.1" /><path d={head} />
      {/if}
      <circle
        {cx}
        {cy}
        r={radius}
        class={tone ? 'fill-(--part-wash)' : 'fill-card'}
        stroke="currentColor"
        stroke-width={tone ? 2.6 : 1.2}
      />
      {#if accepting}<circle
          {cx}
          {cy}
          r={radius - 3.8}
          fill="none"
          stroke="currentColor"
          stroke-width="1.1"
        />{/if}
      <text x={cx} y={cy + 4.5} font-size="16" class="font-serif">
        <tspan class={[subscript && 'italic']}>
          {base.length > 24 ? `${base.slice(0, 23)}…` : base}
        </tspan><tspan dy="4" font-size="11">{subscript}</tspan>
      </text>
    </g>
  {/each}
</svg>

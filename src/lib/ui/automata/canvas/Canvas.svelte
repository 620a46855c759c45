<!-- A drawing with a button over each state and each label. Being real buttons, they serve mouse, touch and keyboard alike. -->
<script lang="ts">
  import { edgeKey, type Graph, type Point } from '$lib/engine/formats/graph';
  import { layoutAt } from '$lib/engine/formats/routing';
  import { plural } from '$lib/engine/notation/print';
  import Drawing from '../../diagram/Drawing.svelte';
  import { type Marks, paddingFor } from '../../diagram/marks';
  import { presentation } from '../../present/presentation.svelte';
  import Scroller from '../../shared/Scroller.svelte';
  import { settled } from './placing';
  import type { Selection } from './selection';

  interface Props {
    graph: Graph;
    centres: readonly Point[];
    label: string;
    marks?: Marks;
    selection?: Selection;
    /** The width of the box, in pixels. */
    room: number;
    onpick: (state: number) => void;
    onarrow: (from: number, to: number) => void;
    onmove: (state: number, to: Point) => void;
    onadd: (at: Point) => void;
    onclear: () => void;
  }

  const {
    graph,
    centres,
    label,
    marks = {},
    selection,
    room,
    onpick,
    onarrow,
    onmove,
    onadd,
    onclear
  }: Props = $props();

  const KEY_STEPS: Record<string, Point> = {
    ArrowLeft: [-12, 0],
    ArrowRight: [12, 0],
    ArrowUp: [0, -12],
    ArrowDown: [0, 12]
  };
  /** A press that travels less than this, in pixels, is a tap. */
  const SLOP = 6;
  const SMALLEST_SCALE = 0.8;
  const SPARE_HEIGHT = 50;

  let sheet: HTMLElement;
  let drag: { kind: 'move' | 'connect'; state: number; grip: Point; at?: Point } | undefined =
    $state.raw();
  /** The click that ends a drag picks nothing. */
  let hasDragged = false;

  const shown: Graph = $derived.by(() => {
    if (selection?.kind !== 'arrow') return graph;
    const { from, to } = selection;
    const exists = graph.edges.some((edge) => edge.from === from && edge.to === to);
    return exists
      ? graph
      : { ...graph, edges: [...graph.edges, { from, to, label: '?', symbols: [] }] };
  });
  const resting = $derived(layoutAt(shown, centres, paddingFor(marks)));
  const layout = $derived(
    drag?.kind === 'move' && drag.at
      ? layoutAt(shown, centres.with(drag.state, drag.at), paddingFor(marks))
      : resting
  );
  // From the layout at rest, so that the sheet does not shift under a drag.
  const scale = $derived.by(() => {
    const largest = presentation.isOn ? Math.min(2.2, (innerHeight * 0.45) / resting.height) : 1.2;
    return Math.max(Math.min(largest, room / resting.width), SMALLEST_SCALE);
  });
  const width = $derived(Math.max(layout.width, Math.floor(room / scale)));
  const height = $derived(
    presentation.isOn ? layout.height : Math.max(layout.height + SPARE_HEIGHT, 250)
  );

  const placeAt = ([x, y]: Point, across: number, down = across): string =>
    `left:${x * scale - across / 2}px;top:${y * scale - down / 2}px;width:${across}px;height:${down}px`;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = sheet.getBoundingClientRect();
    return [(clientX - left) / scale, (clientY - top) / scale];
  }

  function grab(event: PointerEvent, kind: 'move' | 'connect', state: number): void {
    if (event.button) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag = { kind, state, grip: pointOf(event) };
    hasDragged = false;
  }

  function pull(event: PointerEvent): void {
    if (!drag) return;
    const [x, y] = pointOf(event);
    const [dx, dy] = [x - drag.grip[0], y - drag.grip[1]];
    if (!drag.at && Math.hypot(dx, dy) * scale < SLOP) return;
    const [fromX, fromY] = centres[drag.state];
    const at: Point =
      drag.kind === 'move'
        ? settled([fromX + dx, fromY + dy], centres.toSpliced(drag.state, 1))
        : [x, y];
    drag = { ...drag, at };
  }

  function drop(): void {
    const { kind, state = 0, at } = drag ?? {};
    drag = undefined;
    if (!at) return;
    hasDragged = true;
    if (kind === 'move') return onmove(state, at);
    const target = layout.nodes.findIndex(
      ({ centre: [x, y], radius }) => Math.hypot(at[0] - x, at[1] - y) < radius + SLOP
    );
    if (target >= 0) onarrow(state, target);
  }

  function tap(event: MouseEvent, state: number): void {
    // A click from the keyboard has no detail, and follows no drag.
    if (!hasDragged || !event.detail) onpick(state);
  }

  function nudge(event: KeyboardEvent, state: number): void {
    if (!Object.hasOwn(KEY_STEPS, event.key) || presentation.isOn) return;
    event.preventDefault();
    const [[x, y], [dx, dy]] = [centres[state], KEY_STEPS[event.key]];
    onmove(state, settled([x + dx, y + dy]));
  }
</script>

<Scroller label="{label}: drawing" class="max-h-[34rem] rounded-lg border border-line">
  <!-- svelte-ignore a11y_no_static_element_interactions, a11y_click_events_have_key_events -->
  <div
    class="relative touch-manipulation overflow-hidden select-none"
    style:width="{width * scale}px"
    style:height="{height * scale}px"
    data-testid="canvas"
    bind:this={sheet}
    onpointermove={pull}
    onpointerup={drop}
    onpointercancel={() => (drag = undefined)}
    onclick={({ target }) => target === sheet && onclear()}
    ondblclick={(event) => event.target === sheet && onadd(settled(pointOf(event), centres))}
  >
    <div class="pointer-events-none absolute inset-0">
      <Drawing
        graph={shown}
        frame={shown}
        layout={{ ...layout, width, height }}
        {marks}
        label="{label}, with {plural(graph.nodes.length, 'state')}"
        follows={!!marks.nodes?.size}
      />
      {#if drag?.kind === 'connect' && drag.at}
        <svg
          class="absolute inset-0 size-full text-x"
          viewBox="0 0 {width} {height}"
          aria-hidden="true"
        >
          <path
            d="M{centres[drag.state].join()}L{drag.at.join()}"
            stroke="currentColor"
            stroke-width="2"
            stroke-dasharray="5 4"
          />
        </svg>
      {/if}
    </div>
    {#each shown.nodes as { label: name, start, accepting }, state (state)}
      {@const { centre, radius } = layout.nodes[state]}
      {@const isSelected = selection?.kind !== 'arrow' && selection?.from === state}
      <div class="group">
        <button
          type="button"
          class={[
            'absolute touch-none rounded-full hover:bg-x/10',
            selection?.kind === 'aiming' ? 'cursor-crosshair' : 'cursor-grab',
            isSelected && 'ring-3 ring-x'
          ]}
          style={placeAt(centre, 2 * radius * scale + 6)}
          aria-label="State {name}{start ? ', start' : ''}{accepting ? ', accepting' : ''}"
          aria-pressed={isSelected}
          data-state={state}
          onpointerdown={(event) => grab(event, 'move', state)}
          onclick={(event) => tap(event, state)}
          onkeydown={(event) => nudge(event, state)}
        ></button>
        <!-- A short cut for pointers. The panel below does the same. -->
        <span
          class={[
            'absolute flex cursor-crosshair touch-none items-center justify-center rounded-full bg-x text-sm text-card present:hidden',
            !isSelected && drag?.state !== state && 'invisible pointer-fine:group-hover:visible'
          ]}
          style={placeAt([centre[0] + radius + 2, centre[1] + radius - 2], 26)}
          title="Drag to a state to draw an arrow"
          aria-hidden="true"
          data-handle={name}
          onpointerdown={(event) => grab(event, 'connect', state)}
        >
          →
        </span>
      </div>
    {/each}
    {#each shown.edges as { from, to, label: text }, at (edgeKey(from, to))}
      {@const isSelected =
        selection?.kind === 'arrow' && selection.from === from && selection.to === to}
      <button
        type="button"
        class={['absolute cursor-pointer rounded-md hover:bg-x/10', isSelected && 'ring-2 ring-x']}
        style={placeAt(layout.edges[at].label, Math.max(text.length * 8.4 * scale + 8, 26), 26)}
        aria-label="Arrow from {shown.nodes[from].label} to {shown.nodes[to].label} on {text}"
        aria-pressed={isSelected}
        data-from={from}
        data-to={to}
        onclick={() => onarrow(from, to)}
      ></button>
    {/each}
  </div>
</Scroller>

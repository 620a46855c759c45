<!-- A machine drawn by hand, with its table as another view of it. -->
<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import * as v from 'valibot';
  import type { StateRows } from '$lib/engine/formats/state-rows';
  import { columnsWithin, tidied } from '$lib/engine/formats/tidy';
  import type { Marks } from '../diagram/marks';
  import { stable } from '../shared/stable.svelte';
  import { draft } from '../shell/drafts.svelte';
  import Canvas from './canvas/Canvas.svelte';
  import Inspector from './canvas/Inspector.svelte';
  import { centresOf, drawnGraph, freeSpot, withCentres } from './canvas/placing';
  import type { Selection } from './canvas/selection';
  import { MAX_ROWS, withArrow, withNewState, withoutState, withSymbols } from './editing';
  import TableEditor from './TableEditor.svelte';

  interface Props {
    table: StateRows;
    label: string;
    marks?: Marks;
    onchange: (table: StateRows) => void;
    /** More controls for the row above the drawing. */
    children: Snippet;
  }

  const { table, label, marks, onchange, children }: Props = $props();

  const showsTable = draft('machine as a table', v.boolean(), () => false);
  let root: HTMLElement;
  let room = $state(0);
  let picked: Selection | undefined = $state.raw();

  const columns = $derived(columnsWithin(room / 1.1));
  const shape = stable(() => drawnGraph(table));
  const isUnplaced = $derived(
    table.rows.length > 1 && table.rows.every(({ position }) => !position)
  );
  const suggested = $derived(isUnplaced ? tidied(shape(), columns) : []);
  const centres = $derived(
    centresOf(
      table.rows.map(({ position }, at) => position ?? suggested[at]),
      columns
    )
  );
  /** What an edit of the drawing starts from, so that nothing else moves. */
  const placed = $derived(withCentres(table, centres));
  // Undo, or the table, may have taken the selected state away.
  const selection = $derived(
    picked && Math.max(picked.from, 'to' in picked ? picked.to : 0) < table.rows.length
      ? picked
      : undefined
  );

  // What was picked means nothing in a machine that an import or an undo has put in its place.
  let own: string | undefined;
  function change(changed: StateRows): void {
    own = JSON.stringify(drawnGraph(changed));
    onchange(changed);
  }
  $effect(() => {
    if (JSON.stringify(shape()) !== own) picked = undefined;
  });

  async function select(next: Selection | undefined, focus?: string): Promise<void> {
    picked = next;
    await tick();
    if (focus) root.querySelector<HTMLElement>(focus)?.focus();
  }

  const FIRST_CONTROL = '[data-inspector] :is(button, input)';
  const stateButton = (state: number): string => `[data-state="${state}"]`;
  const editArrow = (from: number, to: number): void =>
    void select({ kind: 'arrow', from, to }, FIRST_CONTROL);

  function pick(state: number): void {
    if (selection?.kind === 'aiming') editArrow(selection.from, state);
    else void select({ kind: 'state', from: state }, FIRST_CONTROL);
  }

  function add(position = freeSpot(centres, columns)): void {
    if (table.rows.length >= MAX_ROWS) return;
    const from = table.rows.length;
    change(withNewState(placed, { position }));
    picked = { kind: 'state', from };
  }

  function remove(removed = selection): void {
    if (!removed) return;
    const { from } = removed;
    const isArrow = removed.kind === 'arrow';
    change(isArrow ? withArrow(placed, from, removed.to, []) : withoutState(placed, from));
    void select(undefined, isArrow ? stateButton(from) : '[data-add]');
  }

  const done = (): void => void select(undefined, selection && stateButton(selection.from));

  const tidy = (): void => onchange(withCentres(table, tidied(shape(), columns)));

  /** The state or the arrow whose button this is. */
  function standsFor({ dataset: { state, from, to } }: HTMLElement): Selection | undefined {
    if (state) return { kind: 'state', from: Number(state) };
    return from ? { kind: 'arrow', from: Number(from), to: Number(to) } : undefined;
  }

  function press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const meant = standsFor(target) ?? selection;
    if (event.key === 'Escape' && selection) done();
    else if (event.key === 'Delete' && meant && !target.matches('.input')) remove(meant);
    else return;
    event.stopPropagation();
  }

  /** Names count once their field is left, which a reload does not do by itself. */
  function leaveField(): void {
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  }
</script>

<svelte:window onbeforeunload={leaveField} />

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div bind:this={root} bind:clientWidth={room} onkeydown={press}>
  <div class="mb-2 flex flex-wrap items-center gap-x-4 gap-y-1 present:hidden">
    <button
      type="button"
      class="button"
      data-add
      disabled={table.rows.length >= MAX_ROWS}
      onclick={() => add()}
    >
      Add a state
    </button>
    {@render children()}
    <button type="button" class="link" disabled={!table.rows.length} onclick={tidy}>Tidy</button>
    <button
      type="button"
      class="link"
      aria-expanded={showsTable.value}
      onclick={() => (showsTable.value = !showsTable.value)}
    >
      {showsTable.value ? 'Hide the table' : 'Show the table'}
    </button>
    <label class="flex items-center gap-2 text-sm text-muted sm:ml-auto">
      Symbols
      <input
        class="input h-8! w-24"
        value={table.columns.filter(Boolean).join(' ')}
        autocapitalize="off"
        onchange={({ currentTarget }) => onchange(withSymbols(table, currentTarget.value))}
      />
    </label>
  </div>
  <Canvas
    graph={shape()}
    {centres}
    {label}
    {marks}
    {selection}
    room={room - 2}
    onpick={pick}
    onarrow={editArrow}
    onmove={(state, to) => onchange(withCentres(table, centres.with(state, to)))}
    onadd={add}
    onclear={() => (picked = undefined)}
  />
  <Inspector
    table={placed}
    graph={shape()}
    {selection}
    onchange={change}
    onaim={() => select({ kind: 'aiming', from: selection!.from }, stateButton(selection!.from))}
    onremove={() => remove()}
    ondone={done}
  />
</div>
{#if showsTable.value}<div class="mt-2"><TableEditor {table} {onchange} /></div>{/if}

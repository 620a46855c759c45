<!-- What can be done with the state or the arrow that is selected. -->
<script lang="ts">
  import type { Graph } from '$lib/engine/formats/graph';
  import type { StateRows } from '$lib/engine/formats/state-rows';
  import Spelled from '../../shared/Spelled.svelte';
  import { withArrow, withName, withRow } from '../editing';
  import type { Selection } from './selection';

  interface Props {
    table: StateRows;
    graph: Graph;
    selection?: Selection;
    onchange: (table: StateRows) => void;
    onaim: () => void;
    onremove: () => void;
    ondone: () => void;
  }

  const { table, graph, selection, onchange, onaim, onremove, ondone }: Props = $props();

  const FLAGS = [
    ['start', 'Start'],
    ['accepting', 'Accepting']
  ] as const;

  function rename(state: number, input: HTMLInputElement): void {
    const name = input.value.trim();
    const isTaken = table.rows.some((row, at) => at !== state && row.name === name);
    const isUnfit = !/^[^\s,;{}]+$/.test(name);
    input.setCustomValidity(
      isTaken
        ? 'Another state has this name.'
        : isUnfit
          ? 'A name needs a character, and has no spaces, commas or braces.'
          : ''
    );
    if (input.reportValidity()) onchange(withName(table, state, name));
  }
</script>

<div
  class="mt-2 flex min-h-10 flex-wrap items-center gap-x-4 gap-y-2 text-sm"
  role="group"
  aria-label="Selection"
  data-inspector
>
  {#if !selection}
    <p class="text-muted present:hidden">
      Pick a state or a label to change it. Drag a state, or use the arrow keys, to move it.
    </p>
  {:else if selection.kind === 'aiming'}
    <p role="status">
      Pick the state that the arrow goes to, or {table.rows[selection.from].name} again for a loop.
    </p>
    <button type="button" class="link" onclick={ondone}>Cancel</button>
  {:else if selection.kind === 'state'}
    {@const { from } = selection}
    {@const row = table.rows[from]}
    <button type="button" class="button" onclick={onaim}>Draw an arrow</button>
    {#each FLAGS as [flag, text] (flag)}
      <label class="flex min-h-8 items-center gap-1.5">
        <input
          type="checkbox"
          class="size-5 accent-ink"
          bind:checked={() => row[flag], (on) => onchange(withRow(table, from, { [flag]: on }))}
        />
        {text}
      </label>
    {/each}
    {#key from}
      <label class="flex items-center gap-2">
        Name
        <input
          class="input w-24 px-2"
          value={row.name}
          maxlength="30"
          autocapitalize="off"
          spellcheck="false"
          onchange={({ currentTarget }) => rename(from, currentTarget)}
        />
      </label>
    {/key}
    <button type="button" class="link" onclick={onremove}>Remove the state</button>
  {:else}
    {@const { from, to } = selection}
    {@const symbols =
      graph.edges.find((edge) => edge.from === from && edge.to === to)?.symbols ?? []}
    <fieldset class="flex min-w-0 flex-wrap items-center gap-1.5">
      <legend class="float-left mr-1">{table.rows[from].name} → {table.rows[to].name} on</legend>
      {#each table.columns as symbol (symbol)}
        <label class="choice min-w-10 justify-center">
          <input
            type="checkbox"
            class="absolute inset-0 cursor-pointer appearance-none rounded-lg"
            bind:checked={
              () => symbols.includes(symbol),
              (on) =>
                onchange(
                  withArrow(
                    table,
                    from,
                    to,
                    on ? [...symbols, symbol] : symbols.filter((other) => other !== symbol)
                  )
                )
            }
          />
          <span class="pointer-events-none"><Spelled word={symbol} /></span>
        </label>
      {/each}
    </fieldset>
    <button type="button" class="link" onclick={ondone}>Done</button>
    {#if symbols.length}<button type="button" class="link" onclick={onremove}>
        Remove the arrow
      </button>{/if}
  {/if}
</div>

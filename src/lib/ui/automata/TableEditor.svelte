<script lang="ts">
  import type { StateRows } from '$lib/engine/formats/state-rows';
  import Scroller from '../shared/Scroller.svelte';
  import Spelled from '../shared/Spelled.svelte';
  import { withName, withNamedStates, withoutState, withRow } from './editing';

  const { table, onchange }: { table: StateRows; onchange: (table: StateRows) => void } = $props();

  function addNamed(): void {
    const grown = withNamedStates(table);
    if (grown !== table) onchange(grown);
  }
</script>

<Scroller label="Transition table" class="p-1">
  <table class="text-sm [&_td]:p-0.5">
    <thead class="text-muted [&_th]:px-1 [&_th]:font-normal">
      <tr>
        <th scope="col">State</th><th scope="col">Start</th><th scope="col">Accept</th>
        {#each table.columns as symbol (symbol)}<th scope="col">
            <Spelled word={symbol} />
          </th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each table.rows as { name, start, accepting, moves }, at (at)}
        <tr>
          <td>
            <input
              class="input w-16 px-2"
              aria-label="Name of state {at + 1}"
              value={name}
              autocapitalize="off"
              onchange={({ currentTarget }) =>
                onchange(withName(table, at, currentTarget.value.trim()))}
            />
          </td>
          <td class="text-center">
            <input
              type="checkbox"
              class="size-6 align-middle accent-ink"
              aria-label="{name} is a start state"
              checked={start}
              onchange={() => onchange(withRow(table, at, { start: !start }))}
            />
          </td>
          <td class="text-center">
            <input
              type="checkbox"
              class="size-6 align-middle accent-ink"
              aria-label="{name} accepts"
              checked={accepting}
              onchange={() => onchange(withRow(table, at, { accepting: !accepting }))}
            />
          </td>
          {#each table.columns as symbol, column (symbol)}
            <td>
              <input
                class="input w-18 px-2"
                aria-label="From {name} on {symbol || 'ε'}"
                value={moves[column] ?? ''}
                autocapitalize="off"
                spellcheck="false"
                onchange={addNamed}
                oninput={({ currentTarget }) =>
                  onchange(
                    withRow(table, at, {
                      moves: table.columns.map((_, other) =>
                        other === column ? currentTarget.value : (moves[other] ?? '')
                      )
                    })
                  )}
              />
            </td>
          {/each}
          <td>
            <button
              type="button"
              class="size-8 cursor-pointer rounded-lg text-muted hover:bg-wash"
              aria-label="Remove {name}"
              onclick={() => onchange(withoutState(table, at))}
            >
              ✕
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>
<p class="mt-2 text-sm text-muted present:hidden">
  A cell holds no state, one, or several separated by commas. A new name adds a state.
</p>

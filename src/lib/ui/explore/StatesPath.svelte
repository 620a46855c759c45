<!-- Why is no number of states enough? Each machine confuses two rows of the table, until one has a state for every class. -->
<script lang="ts">
  import { plural } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import type { Crowding } from '$lib/worker/explore';
  import type { Setting } from '$lib/worker/setting';
  import ConfusionView from '../diagram/ConfusionView.svelte';
  import { clicker } from '../present/presentation.svelte';
  import Maths from '../shared/Maths.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';
  import MachineView from './MachineView.svelte';
  import ObservationTable from './ObservationTable.svelte';
  import { type Change, MAX_GUESS_STATES } from './state';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    states: number;
    change: Change;
  }

  const { setting, alphabet, states, change }: Props = $props();

  /** By now the failure has been seen to come back. */
  const REPEATED = 4;
  /** About what a projector holds. Past this the clicker moves on to the verdict. */
  const PROJECTED = 5;

  const crowding = query(() => engine('explore').crowding(setting, states));
  const { rows = [], suffixes = [], guess }: Partial<Crowding> = $derived(crowding.value ?? {});
  const hasEnded = $derived(!!crowding.value && !guess);

  function resize(wanted: number, most = MAX_GUESS_STATES): boolean {
    const isAllowed = wanted >= 1 && (wanted < states || (!hasEnded && wanted <= most));
    if (isAllowed) change({ states: wanted });
    return isAllowed;
  }
</script>

<div
  class="flex flex-wrap items-center gap-2"
  {@attach clicker({
    forward: () => resize(states + 1, PROJECTED),
    back: () => resize(states - 1)
  })}
>
  <h2 class="heading mr-auto mb-0 max-sm:basis-full" aria-live="polite">
    {states === 1 ? 'Is' : 'Are'}
    {plural(states, 'state')} enough?
  </h2>
  <!-- Never disabled: a button that has focus would lose it at the last step. -->
  <button
    type="button"
    class="button present:hidden"
    aria-disabled={states === 1}
    onclick={() => resize(states - 1)}
  >
    One fewer
  </button>
  <button
    type="button"
    class="button primary present:hidden"
    aria-disabled={hasEnded || states === MAX_GUESS_STATES}
    onclick={() => resize(states + 1)}
  >
    One more state
  </button>
</div>
<Status task={crowding} doing="Looking for classes" />
{#if guess}
  {@const { graph, confusion } = guess}
  <p class="mt-2 text-sm text-muted present:hidden">
    A row is a prefix, a column a suffix, and ✓ means that together they make a word of <Maths
      of="L"
    />. These {rows.length} rows all differ, but any machine this small puts two of them in one state.
    Here is a good try.
  </p>
  <ConfusionView {graph} {confusion} label="The guessed machine">
    <ObservationTable
      {rows}
      {suffixes}
      picked={[confusion.first, confusion.second]}
      separating={confusion.suffix}
    />
  </ConfusionView>
  <p class="mt-2 flex flex-wrap items-baseline gap-x-5 text-sm present:hidden">
    {#if states >= REPEATED}
      <span>
        If the rows never run out, no number of states is enough.
        <a
          class="link text-ink"
          href={address.href('/', { game: 'distinguishing' }, setting, address.lemmaFor('regular'))}
        >
          Can you name infinitely many?
        </a>
      </span>
    {/if}
    <button type="button" class="link" onclick={() => change({ view: 'machine' })}>
      Skip to the end
    </button>
  </p>
{:else if hasEnded}
  <p class="mt-2 mb-3 text-sm text-muted" data-testid="no-more-rows">
    Only {plural(rows.length, 'different row was', 'different rows were')} found, so each can have a state.
  </p>
  <MachineView {setting} {alphabet} {change} />
{/if}

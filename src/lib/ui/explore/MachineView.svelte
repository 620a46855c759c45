<script lang="ts">
  import { plural } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import Runner from '../diagram/Runner.svelte';
  import Maths from '../shared/Maths.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Scroller from '../shared/Scroller.svelte';
  import Spelled from '../shared/Spelled.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { textDraft } from '../shell/drafts.svelte';
  import type { Change } from './state';

  const {
    setting,
    alphabet,
    change
  }: { setting: Setting; alphabet: readonly string[]; change: Change } = $props();

  const machine = query(() => engine('explore').machine(setting));
  const running = textDraft('word to run');
</script>

<h2 class="heading">The minimal DFA</h2>
<Status task={machine} doing="Building the DFA" />
{#if machine.value}
  {@const { size, dead, testedLength, rows, graph } = machine.value}
  {@const hasMeanings = rows.some(({ meaning }) => meaning)}
  <p
    class={['verdict', testedLength === undefined ? 'tone-good' : 'tone-open']}
    data-testid="result"
  >
    <strong>
      {testedLength === undefined ? 'Proved' : 'Bounded'}: {plural(size, 'state')}
    </strong>{dead === undefined
      ? ', none of them dead.'
      : size === 1
        ? ', which is dead.'
        : `, counting the dead state q${dead}. Books that leave it out count ${size - 1}.`}
    {#if testedLength !== undefined}
      This DFA was learned from examples. It agrees with <Maths of="L" /> on every word of up to {plural(
        testedLength,
        'symbol'
      )}, and may be wrong beyond.
    {/if}
  </p>
  <Runner
    bind:typed={running.value}
    {graph}
    label="The minimal DFA"
    request={(typed) => engine('explore').runWord(setting, typed)}
  />
  <div class="present:hidden">
    <h3 class="heading mt-5">Each state is a class of prefixes</h3>
    <p class="text-sm text-muted">
      Some suffix separates any two of the shortest words, so no DFA has fewer states.
      {#if testedLength === undefined}They are a largest distinguishing set.{/if}
      {#if size <= 20}<button
          type="button"
          class="link"
          onclick={() =>
            change({ view: 'set', set: rows.map(({ shortest }) => shortest || 'ε').join(', ') })}
        >
          Show the suffixes
        </button>{/if}
      {#if rows.length < size}These are the first {rows.length}.{/if}
    </p>
    <Scroller label="States" class="mt-2 max-h-96">
      <table class="grid-table w-full text-sm sm:whitespace-nowrap">
        <thead>
          <tr>
            <th scope="col">State</th>{#if hasMeanings}<th scope="col">The word so far…</th>{/if}<th
              scope="col"
            >
              Shortest word
            </th><th scope="col" class="max-sm:hidden">
              Others
            </th>{#each alphabet as symbol (symbol)}<th scope="col">
                on <Spelled word={symbol} />
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as { shortest, samples, meaning, accepting, moves }, state (state)}
            <tr>
              <th scope="row">
                q<sub>{state}</sub>
                <span class="font-normal text-muted max-sm:block max-sm:text-[0.7rem]">
                  {accepting ? 'accepting' : state === dead ? 'dead' : ''}
                </span>
              </th>
              {#if hasMeanings}<td class="min-w-24 text-left sm:min-w-48 whitespace-normal">
                  <Phrase of={meaning ?? []} />
                </td>{/if}
              <td><Spelled word={shortest} /></td>
              <td class="space-x-2 text-muted max-sm:hidden">
                {#each samples as word (word)}<span><Spelled {word} /></span>{/each}
              </td>
              {#each moves as target, at (at)}<td>q<sub>{target}</sub></td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  </div>
{:else if !machine.busy && !machine.problem}
  <p class="note" data-testid="result">No DFA was found for <Maths of="L" />.</p>
  <div class="mt-3 flex flex-wrap gap-2">
    <button type="button" class="button primary" onclick={() => change({ view: 'guess' })}>
      See how a machine fails
    </button><button type="button" class="button" onclick={() => change({ verdict: true })}>
      Why not?
    </button>
  </div>
{/if}

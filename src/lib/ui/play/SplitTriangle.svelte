<script lang="ts">
  import { range } from '$lib/engine/collections';
  import { maths, type Maths as Formula, plural } from '$lib/engine/notation/print';
  import type { Letters } from '$lib/engine/pumping/lemma';
  import type { Split } from '$lib/engine/pumping/split';
  import type { CheckedSplit } from '$lib/engine/pumping/splits';
  import Maths from '../shared/Maths.svelte';
  import Stepper from '../shared/Stepper.svelte';

  interface Props {
    table: readonly CheckedSplit[];
    played?: Split;
    letters: Letters;
    onpick: (split: Split) => void;
  }

  const { table, played, letters, onpick }: Props = $props();

  /** Rows and columns shown at a time. */
  const PAGE = 12;
  let firstX = $state(0);
  let firstY = $state(1);

  const reach = $derived(table.at(-1)!.x + 1);
  const cell = (x: number, y: number): CheckedSplit | undefined =>
    x + y <= reach ? table[x * reach - (x * (x - 1)) / 2 + y - 1] : undefined;
  const columns = $derived(range(Math.min(PAGE, reach - firstY + 1), firstY));
  const rows = $derived(range(Math.min(PAGE, reach - firstY - firstX + 1), firstX));

  const surviving = $derived(table.filter(({ status }) => status === 'survives').length);
  const bounds = $derived(table.flatMap((split) => (split.status === 'open' ? split.upTo : [])));

  function describe(split: CheckedSplit): string {
    if (split.status === 'beaten') return `beaten by ${letters.i.text} = ${split.i}`;
    return split.status === 'survives'
      ? `survives every ${letters.i.text}`
      : `open up to ${letters.i.text} = ${split.upTo}`;
  }

  function label(split: CheckedSplit): string {
    if (split.status !== 'beaten') return split.status === 'survives' ? '∞' : '?';
    return split.i < 100_000n ? `${split.i}` : Number(split.i).toExponential(0).replace('+', '');
  }

  const heading = ({ text, tex }: Formula, size: number): Formula => ({
    text: `|${text}| = ${size}`,
    tex: `|${tex}|{=}${size}`
  });

  const TONES = { beaten: 'tone-good', survives: 'tone-bad text-xl', open: 'tone-open' };
</script>

<section class="card" aria-labelledby="splits-title">
  <h2 id="splits-title" class="heading">Every split of this word</h2>
  <p class="text-sm text-muted present:hidden">
    {#if surviving}{surviving} of {plural(table.length, 'split')}
      {surviving === 1 ? 'survives' : 'survive'}.
    {:else if bounds.length}{bounds.length} of {plural(table.length, 'split')} could not be settled.
    {:else}{table.length === 1 ? 'The only split' : `All ${table.length}`} can be beaten.{/if}
    A number is the smallest <Maths of={letters.i} /> that leaves <Maths of="L" />. Pick a cell to
    play it.
  </p>
  {#if reach > PAGE}
    <div class="mt-2 flex flex-wrap gap-2">
      <Stepper bind:value={firstX} min={0} max={reach - firstY} label="first row">
        <Maths of={maths`|${letters.x}| ≥`} />
      </Stepper>
      <Stepper bind:value={firstY} min={1} max={reach - firstX} label="first column">
        <Maths of={maths`|${letters.y}| ≥`} />
      </Stepper>
    </div>
  {/if}
  <div class="scroller mt-2 overflow-x-auto p-0.5">
    <table class="border-separate border-spacing-1 text-sm">
      <thead class="text-muted">
        <tr>
          <td></td>
          {#each columns as y (y)}<th scope="col" class="font-normal whitespace-nowrap">
              {#if y === firstY}<Maths of={heading(letters.y, y)} />{:else}{y}{/if}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as x (x)}
          <tr>
            <th scope="row" class="pr-1 text-right font-normal whitespace-nowrap text-muted">
              {#if x === firstX}<Maths of={heading(letters.x, x)} />{:else}{x}{/if}
            </th>
            {#each columns as y (y)}
              {@const split = cell(x, y)}
              <td class="p-0">
                {#if split}
                  <button
                    type="button"
                    class={['cell w-full cursor-pointer', TONES[split.status]]}
                    aria-current={played?.x === x && played.y === y}
                    aria-label="|{letters.x.text}| = {x}, |{letters.y.text}| = {y}: {describe(
                      split
                    )}"
                    title={describe(split)}
                    onclick={() => onpick({ x, y })}
                  >
                    {label(split)}
                  </button>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <p class="mt-2 flex flex-wrap gap-x-4 gap-y-1 text-sm text-muted present:mt-0 present:text-xs">
    <span><span class="badge tone-good">0</span> beaten by that <Maths of={letters.i} /></span>
    <span><span class="badge tone-bad">∞</span> survives every <Maths of={letters.i} /></span>
    {#if bounds.length}<span>
        <span class="badge tone-open">?</span> open up to <Maths
          of="{letters.i.text} = {bounds.reduce((a, b) => Math.min(a, b))}"
        />
      </span>{/if}
  </p>
</section>

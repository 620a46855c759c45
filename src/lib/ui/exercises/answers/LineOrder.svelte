<script lang="ts">
  import { tick } from 'svelte';
  import { type Phrase as Text, plainText, say } from '$lib/engine/notation/print';
  import { announce } from '../../shared/announcer.svelte';
  import Phrase from '../../shared/Phrase.svelte';

  /** `proof` holds the placed lines as text, one to a line. */
  const {
    lines,
    proof,
    onchange
  }: { lines: readonly Text[]; proof: string; onchange: (proof: string) => void } = $props();

  const texts = $derived(lines.map(plainText));
  const order = $derived(
    proof
      .split('\n')
      .map((text) => texts.indexOf(text))
      .filter((line) => line >= 0)
  );
  const left = $derived([...lines.keys()].filter((line) => !order.includes(line)));
  let root: HTMLElement;

  /** The button that was pressed may have gone or moved, so focus goes to the first of `selectors` there is. */
  async function arrange(
    next: readonly number[],
    news: Text,
    ...selectors: string[]
  ): Promise<void> {
    onchange(next.map((line) => texts[line]).join('\n'));
    announce(news);
    await tick();
    const targets = selectors.map((selector) =>
      root.closest('form')!.querySelector<HTMLElement>(selector)
    );
    targets.find(Boolean)?.focus({ preventScroll: true });
  }

  const place = (line: number): Promise<void> =>
    arrange([...order, line], say`Placed as line ${order.length + 1}.`, '[data-left]', '.primary');

  const takeBack = (at: number): Promise<void> =>
    arrange(order.toSpliced(at, 1), say`Taken back.`, `[data-left="${order[at]}"]`);

  function move(at: number, by: number): void {
    if (order[at + by] === undefined) return;
    const next = order.with(at, order[at + by]).with(at + by, order[at]);
    void arrange(next, say`Now line ${at + by + 1}.`, `[data-move="${order[at]} ${by}"]`);
  }
</script>

<div class="grid grid-cols-1 items-start gap-x-6 gap-y-4 lg:grid-cols-[3fr_2fr]" bind:this={root}>
  <div class="min-w-0">
    <h2 class="text-sm text-muted">Your proof</h2>
    <ol aria-label="Your proof">
      {#each order as line, at (line)}
        <li class="flex flex-wrap items-baseline justify-end gap-x-2 border-b border-line py-1">
          <span class="w-4 text-xs text-muted">{at + 1}</span>
          <span class="min-w-0 flex-1 basis-56 font-serif text-[1.05rem] leading-relaxed">
            <Phrase of={lines[line]} />
          </span>
          <span
            class="flex *:h-8 *:w-8 *:cursor-pointer *:rounded-lg *:text-muted *:hover:bg-wash *:aria-disabled:opacity-30"
          >
            {#each [[-1, 'up', '↑'], [1, 'down', '↓']] as const as [by, way, sign] (way)}
              <button
                type="button"
                aria-label="Move line {at + 1} {way}"
                aria-disabled={order[at + by] === undefined}
                data-move="{line} {by}"
                onclick={() => move(at, by)}
              >
                {sign}
              </button>
            {/each}
            <button type="button" aria-label="Take line {at + 1} back" onclick={() => takeBack(at)}>
              ×
            </button>
          </span>
        </li>
      {/each}
    </ol>
    {#if left.length}<p
        class="mt-2 rounded-lg border border-dashed border-edge px-3 py-2 text-sm text-muted"
      >
        Pick the line that comes {order.length ? 'next' : 'first'}.
      </p>{/if}
  </div>
  {#if left.length}
    <div role="group" aria-label="Lines to place" class="grid min-w-0 grid-cols-1 gap-1.5">
      {#each left as line (line)}
        <button
          type="button"
          class="button justify-start! px-3! text-left font-serif font-normal! leading-relaxed"
          data-left={line}
          onclick={() => place(line)}
        >
          <span class="min-w-0"><Phrase of={lines[line]} /></span>
        </button>
      {/each}
    </div>
  {/if}
</div>

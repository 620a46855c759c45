<!-- The word's parse tree, with the variable that repeats on a path. -->
<script lang="ts">
  import type { Letters, Role } from '$lib/engine/pumping/lemma';
  import type { ParseNode, Repetition } from '$lib/engine/pumping/parse-tree';
  import Maths from '../shared/Maths.svelte';
  import Scroller from '../shared/Scroller.svelte';
  import { preferences } from '../shell/preferences';
  import { toneOfPart } from './tiles';

  const { repetition, letters }: { repetition: Repetition; letters: Letters } = $props();

  const COLUMN = 26;
  const ROW = 34;
  const PAD = 16;

  interface Placed {
    readonly node?: ParseNode;
    readonly x: number;
    readonly depth: number;
    readonly children: readonly Placed[];
  }

  const { root, upper, lower } = $derived(repetition);
  const nodes = $derived.by(() => {
    const all: Placed[] = [];
    let leaves = 0;
    // A rule with nothing on its right gets a leaf for the empty word.
    function place(node: ParseNode | undefined, depth: number): Placed {
      const below = node?.children?.length === 0 ? [undefined] : (node?.children ?? []);
      const children = below.map((child) => place(child, depth + 1));
      const x = children.length
        ? (children[0].x + children.at(-1)!.x) / 2
        : PAD + COLUMN * leaves++;
      all.push({ node, x, depth, children });
      return all.at(-1)!;
    }
    place(root, 0);
    return all;
  });
  const bottom = $derived(Math.max(...nodes.map(({ depth }) => depth)));
  const width = $derived(Math.max(...nodes.map(({ x }) => x)) + PAD);
  const height = $derived(bottom * ROW + 2 * PAD);
  const yOf = ({ depth, children }: Placed): number =>
    PAD + ROW * (children.length ? depth : bottom);

  function roleAt(at: number): Role {
    const ends = [upper.from, lower.from, lower.to, upper.to, Infinity];
    return letters.roles[ends.findIndex((end) => at < end)];
  }
</script>

<section class="card" aria-labelledby="tree-title" data-testid="parse-tree">
  <h2 id="tree-title" class="heading">Why the adversary cannot lose</h2>
  <p class="mb-2 text-sm text-muted present:hidden">
    {upper.label} repeats on a path. The upper one derives <Maths of={letters.window} /> and the lower
    one
    <Maths of={letters.x} />, so either can take the other’s place, any number of times.
  </p>
  <Scroller label="Parse tree" class="max-h-96">
    <svg
      viewBox="0 0 {width} {height}"
      class="mx-auto present:max-h-64"
      style:width="min({width * 1.15}px, max(100%, {width * 0.6}px))"
      role="img"
      aria-label="A parse tree in which {upper.label} has another {upper.label} below it"
      text-anchor="middle"
      font-size="15"
    >
      {#each nodes as parent, at (at)}
        {#each parent.children as child, index (index)}
          <path
            d="M{parent.x} {yOf(parent) + 9}L{child.x} {yOf(parent) + ROW - 10}V{yOf(child) - 10}"
            class="fill-none stroke-edge"
          />
        {/each}
      {/each}
      {#each nodes as placed, at (at)}
        {@const { node, x, children } = placed}
        {@const y = yOf(placed)}
        {#if children.length}
          {#if node === upper || node === lower}<circle
              cx={x}
              cy={y}
              r="12"
              class="fill-y-wash stroke-y stroke-2"
            />{/if}
          <text {x} y={y + 5} class="fill-ink font-serif italic">{node?.label}</text>
        {:else if node}
          <g class={toneOfPart(roleAt(node.from))}>
            <rect x={x - 11} y={y - 11} width="22" height="24" rx="4" class="fill-(--part-wash)" />
            <text {x} y={y + 6} class="fill-(--part) font-mono">{node.label}</text>
          </g>
        {:else}<text {x} y={y + 6} class="fill-muted">{preferences.value.emptyWord}</text>{/if}
      {/each}
    </svg>
  </Scroller>
</section>

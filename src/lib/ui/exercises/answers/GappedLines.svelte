<script lang="ts">
  import type { ProofAnswer } from '$lib/course/exercise';
  import { filledIn, type Segment } from '$lib/engine/proof/puzzles';
  import Phrase from '../../shared/Phrase.svelte';

  interface Props {
    lines: readonly (readonly Segment[])[];
    fills: readonly string[];
    onchange: (answer: ProofAnswer) => void;
  }

  const { lines, fills, onchange }: Props = $props();

  const gaps = $derived(lines.flat().filter(({ gap }) => gap));

  function fill(gap: number, text: string): void {
    const all = gaps.map((_, at) => (at === gap ? text : (fills[at] ?? '')));
    onchange({ proof: filledIn(lines, all), fills: all });
  }
</script>

<ol class="space-y-1">
  {#each lines as line, index (index)}
    <li class="flex items-baseline gap-2">
      <span class="w-4 shrink-0 text-xs text-muted">{index + 1}</span>
      <span class="min-w-0 font-serif text-[1.1rem] leading-loose">
        {#each line as segment, part (part)}<Phrase of={segment.phrase} />{#if segment.gap}
            {@const at = gaps.indexOf(segment)}<input
              class="input mx-0.5 h-9! w-48 max-w-full"
              aria-label="Gap {at + 1}: {segment.gap.name}"
              autocomplete="off"
              autocapitalize="off"
              spellcheck="false"
              required
              bind:value={() => fills[at] ?? '', (text) => fill(at, text)}
            />{/if}{/each}
      </span>
    </li>
  {/each}
</ol>
<p class="mt-2 text-sm text-muted present:hidden">
  Write exponents as <span class="font-mono">x^(m+1)</span>.
</p>

<!-- Every context-free split of a word, by the blocks that its loops touch. These are the cases of a proof. -->
<script lang="ts">
  import { patternOf, plural, printFamily, printNumber } from '$lib/engine/notation/print';
  import type { Letters } from '$lib/engine/pumping/lemma';
  import { lengthsOf, type Split } from '$lib/engine/pumping/split';
  import type { CheckedSplit } from '$lib/engine/pumping/splits';
  import { blocksOf, groupsOf, type SplitGroup } from '$lib/engine/pumping/windows';
  import { symbolic } from '$lib/engine/words/symbolic';
  import type { Word } from '$lib/engine/words/word';
  import Maths from '../shared/Maths.svelte';
  import Phrase from '../shared/Phrase.svelte';

  interface Props {
    word: Word;
    table: readonly CheckedSplit[];
    letters: Letters;
    onpick: (split: Split) => void;
  }

  const { word, table, letters, onpick }: Props = $props();

  const MAX_GROUPS = 6;
  const MAX_COUNTS = 3;
  const TONES = { beaten: 'tone-good', survives: 'tone-bad', open: 'tone-open' };

  const blocks = $derived(
    blocksOf(word).map(({ block }) => printFamily(patternOf(symbolic(block))))
  );
  const groups = $derived(groupsOf(word, table));
  const isBeaten = ({ hardest }: SplitGroup): boolean => hardest.status === 'beaten';
  const shown = $derived(
    groups.length > MAX_GROUPS
      ? [...groups.filter((group) => !isBeaten(group)), ...groups.filter(isBeaten)].slice(
          0,
          MAX_GROUPS
        )
      : groups
  );

  function outcome({ hardest, counts }: SplitGroup): string {
    const i = letters.i.text;
    if (hardest.status === 'survives') return 'one survives';
    if (hardest.status === 'open') return `open up to ${i} = ${hardest.upTo}`;
    const [least, most] = [counts[0], counts.at(-1)!].map((count) => printNumber(count).text);
    const values = counts.length > MAX_COUNTS ? `${least} to ${most}` : counts.join(', ');
    return `beaten by ${i} = ${values}`;
  }
</script>

<section class="card" aria-labelledby="splits-title">
  <h2 id="splits-title" class="heading">Every split of this word</h2>
  <p class="text-sm text-muted present:hidden">
    By the blocks that <Phrase of={letters.eachLoop} /> touch, with the smallest <Maths
      of={letters.i}
    /> of each split. Pick a row to play its hardest split.
  </p>
  <ul class="mt-2 present:mt-0" data-testid="groups">
    {#each shown as group (group.blocks.join())}
      <li>
        <button
          type="button"
          class="flex w-full cursor-pointer flex-wrap items-center justify-between gap-x-3 rounded-lg px-1 py-1 text-left hover:bg-wash present:flex-nowrap present:gap-x-2 present:py-0.5 present:text-sm"
          aria-label="{group.blocks.length > 1 ? 'Blocks' : 'Block'} {group.blocks
            .map((at) => at + 1)
            .join(' and ')}: {outcome(group)}"
          onclick={() => onpick(lengthsOf(group.hardest))}
        >
          <span class="flex flex-wrap gap-0.5">
            {#each blocks as block, at (at)}
              <span
                class={[
                  'rounded px-1',
                  group.blocks.includes(at)
                    ? 'bg-y-wash text-y shadow-[inset_0_-2px_0]'
                    : 'text-muted'
                ]}
              >
                <Maths of={block} />
              </span>
            {/each}
          </span>
          <span
            class={['badge text-sm whitespace-nowrap present:text-xs', TONES[group.hardest.status]]}
          >
            {outcome(group)}
          </span>
        </button>
      </li>
    {/each}
  </ul>
  {#if groups.length > shown.length}<p class="mt-1 text-sm text-muted">
      And {plural(groups.length - shown.length, 'more group')}{shown.some(isBeaten)
        ? ', all beaten'
        : ''}.
    </p>{/if}
</section>

<!-- The window vxy slides over the word, and comes to rest where the adversary puts it. -->
<script lang="ts">
  import { range } from '$lib/engine/collections';
  import { say } from '$lib/engine/notation/print';
  import type { Letters } from '$lib/engine/pumping/lemma';
  import type { Parts, Split } from '$lib/engine/pumping/split';
  import { blocksOf, slidesOf } from '$lib/engine/pumping/windows';
  import { spell, type Word } from '$lib/engine/words/word';
  import Maths from '../shared/Maths.svelte';
  import Slideshow from './Slideshow.svelte';
  import Tiles from './Tiles.svelte';

  interface Props {
    word: Word;
    /** The greatest |vxy|. */
    reach: number;
    split: Split;
    parts: Parts;
    letters: Letters;
    isPlayed: boolean;
  }

  const { word, reach, split, parts, letters, isPlayed }: Props = $props();

  const MAX_CELLS = 56;

  const slides = $derived(slidesOf(word, reach, split, letters));
  const text = $derived(spell(word));
  /** The places that are drawn. A long block keeps its ends, and what a window comes to rest on. */
  const drawn = $derived.by(() => {
    const all = range(text.length);
    if (all.length <= MAX_CELLS / 2) return all;
    const ends = blocksOf(word).flatMap(({ from, to }) => [from, to - 1]);
    return all.filter(
      (at) => slides.some(({ from, to }) => from <= at && at < to) || ends.includes(at)
    );
  });
  /** Each is a place, or undefined where some are left out. */
  const cells = $derived(
    drawn.flatMap((at, index) => (index && drawn[index - 1] < at - 1 ? [undefined, at] : [at]))
  );
  const share = (count: number): string => `${(100 * count) / cells.length}%`;
</script>

{#if cells.length > MAX_CELLS}<Tiles {parts} {letters} />{:else}
  <Slideshow
    captions={[
      ...slides.map(({ caption }) => caption),
      say`${letters.eachLoop} are pumped together, and all else stays.`
    ]}
    {isPlayed}
    pause={900}
  >
    {#snippet children(step)}
      {@const { from, to } = slides[Math.min(step, slides.length - 1)]}
      {@const isAtRest = step === slides.length}
      <div class="grid items-center *:col-start-1 *:row-start-1">
        <div
          class={['@container mb-2', isAtRest && 'invisible', isPlayed && 'hidden']}
          style:max-width="{cells.length * 2}rem"
          aria-hidden="true"
        >
          <div
            class="relative flex pt-6 font-mono leading-8 text-muted"
            style:font-size="min(1.1rem, {140 / cells.length}cqw)"
          >
            {#each cells as at, index (index)}
              <span
                class={[
                  'flex-1 basis-0 overflow-hidden text-center',
                  at !== undefined && from <= at && at < to && 'text-ink'
                ]}
              >
                {at === undefined ? '⋯' : text[at]}
              </span>
            {/each}
            <span
              class="absolute bottom-0 h-8 rounded-md border-2 bg-y/10 duration-500 motion-safe:transition-[left,width]"
              style:border-color="var(--color-y)"
              style:left={share(cells.indexOf(from))}
              style:width={share(Math.min(to, text.length) - from)}
              data-testid="window"
            >
              <span class="absolute -top-7 left-1/2 -translate-x-1/2 text-sm leading-6 text-y">
                <Maths of={letters.window} />
              </span>
            </span>
          </div>
        </div>
        <div class={[!isAtRest && 'invisible']}><Tiles {parts} {letters} /></div>
      </div>
    {/snippet}
  </Slideshow>
{/if}

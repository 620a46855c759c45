<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import type { Letters, Split } from '$lib/engine/pumping/lemma';
  import { slice, spell, type Word } from '$lib/engine/words/word';
  import { inheritFocus } from '../shared/focus';
  import Maths from '../shared/Maths.svelte';
  import Stepper from '../shared/Stepper.svelte';
  import Tiles from './Tiles.svelte';

  interface Props {
    word: Word;
    /** The greatest |xy|. */
    reach: number;
    letters: Letters;
    given?: Split;
    onedit?: (split: Split) => void;
    onpick: (split: Split) => void;
  }

  const { word, reach, letters, given, onedit, onpick }: Props = $props();

  let x = $derived(Math.min(given?.x ?? 0, reach - 1));
  let wantedY = $derived(given?.y || 1);
  const y = $derived(Math.min(wantedY, reach - x));
  const parts = $derived({
    x: spell(slice(word, 0n, BigInt(x))),
    y: spell(slice(word, BigInt(x), BigInt(x + y))),
    z: slice(word, BigInt(x + y))
  });
</script>

<form onsubmit={(event) => (event.preventDefault(), onpick({ x, y }))}>
  <p class="present:hidden">
    Split the word, with <Maths of={letters.nearStart} /> and <Maths
      of={maths`|${letters.y}| ≥ 1`}
    />.
  </p>
  <div class="mt-2 present:mt-0"><Tiles {parts} {letters} /></div>
  <div class="mt-2 flex flex-wrap items-center gap-x-5 gap-y-2">
    <Stepper
      bind:value={() => x, (value) => ((x = value), onedit?.({ x, y }))}
      min={0}
      max={reach - 1}
      label="length of {letters.x.text}"
    >
      <Maths of={maths`|${letters.x}|`} />
    </Stepper>
    <Stepper
      bind:value={() => y, (value) => ((wantedY = value), onedit?.({ x, y }))}
      min={1}
      max={reach - x}
      label="length of {letters.y.text}"
    >
      <Maths of={maths`|${letters.y}|`} />
    </Stepper>
    <button class="button primary" {@attach inheritFocus}>Play this split</button>
  </div>
</form>

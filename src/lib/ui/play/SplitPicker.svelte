<script lang="ts">
  import { maths } from '$lib/engine/notation/print';
  import type { Letters, Role } from '$lib/engine/pumping/lemma';
  import { partsOf, type Split } from '$lib/engine/pumping/split';
  import { lengthOf, type Word } from '$lib/engine/words/word';
  import { inheritFocus } from '../shared/focus';
  import Maths from '../shared/Maths.svelte';
  import Stepper from '../shared/Stepper.svelte';
  import Tiles from './Tiles.svelte';

  interface Props {
    word: Word;
    /** The greatest |vxy|. */
    reach: number;
    letters: Letters;
    given?: Split;
    onedit?: (split: Split) => void;
    onpick: (split: Split) => void;
  }

  type Chosen = Exclude<Role, 'z'>;

  const { word, reach, letters, given, onedit, onpick }: Props = $props();

  const roles = $derived(letters.roles.filter((role) => role !== 'z'));
  const slides = $derived(roles.includes('u'));
  let wanted: Split = $derived(given ?? { x: 0, y: 1 });

  /** Each length in turn gives way to those before it, and room is left for something to pump. */
  const bounded = $derived.by(() => {
    const within = (role: Chosen, min: number, max: number) => ({
      min,
      max,
      value: Math.max(Math.min(wanted[role] ?? 0, max), min)
    });
    const size = slides ? Number(lengthOf(word)) : reach;
    const u = within('u', 0, slides ? size - 1 : 0);
    const room = Math.min(reach, size - u.value);
    const v = within('v', 0, slides ? room : 0);
    const least = v.value ? 0 : 1;
    const x = within('x', 0, room - v.value - least);
    return { u, v, x, y: within('y', least, room - v.value - x.value) };
  });
  const split: Split = $derived.by(() => {
    const { u, v, x, y } = bounded;
    return { ...(slides && { u: u.value, v: v.value }), x: x.value, y: y.value };
  });

  function set(role: Chosen, value: number): void {
    wanted = { ...wanted, [role]: value };
    onedit?.(split);
  }
</script>

<form onsubmit={(event) => (event.preventDefault(), onpick(split))}>
  <p class="present:hidden">
    Split the word, with <Maths of={letters.narrow} /> and <Maths
      of={maths`|${letters.loops}| ≥ 1`}
    />.
  </p>
  <div class="mt-2 present:mt-0"><Tiles parts={partsOf(word, split)} {letters} /></div>
  <div class="mt-2 flex flex-wrap items-center gap-x-5 gap-y-2">
    {#each roles as role (role)}
      <Stepper
        bind:value={() => bounded[role].value, (value) => set(role, value)}
        min={bounded[role].min}
        max={bounded[role].max}
        label="length of {letters[role].text}"
      >
        <Maths of={maths`|${letters[role]}|`} />
      </Stepper>
    {/each}
    <button class="button primary" {@attach inheritFocus}>Play this split</button>
  </div>
</form>

<script lang="ts">
  import { prefersReducedMotion } from 'svelte/motion';
  import { slide } from 'svelte/transition';
  import { printNumber, printWord, superscript } from '$lib/engine/notation/print';
  import type { Letters, Role } from '$lib/engine/pumping/lemma';
  import type { Parts } from '$lib/engine/pumping/split';
  import Maths from '../shared/Maths.svelte';
  import { preferences } from '../shell/preferences';
  import { isLoop, pumpedGroups, toneOfPart } from './tiles';

  interface Props {
    parts: Parts;
    letters: Pick<Letters, Role | 'roles'>;
    i?: bigint;
    /** While the word is being read, how many symbols have been. The split is not shown yet. */
    read?: number;
  }

  const { parts, letters, i = 1n, read }: Props = $props();

  const groups = $derived(pumpedGroups(parts, letters.roles, i));
  const description = $derived(
    letters.roles
      .map((role) => {
        const times = isLoop(role) && i !== 1n ? ` taken ${printNumber(i).text} times` : '';
        return `${letters[role].text} = ${printWord(parts[role]).text}${times}`;
      })
      .join(', ')
  );
</script>

<div
  class={['flex flex-wrap gap-y-1', read === undefined ? 'gap-x-2.5' : 'gap-x-0.5']}
  role="img"
  aria-label={description}
>
  {#each groups as { part, copy, start, tiles, copies } (`${part} ${copy}`)}
    <div
      class="{toneOfPart(read === undefined ? part : 'z')} min-w-0 text-center"
      hidden={read !== undefined && !tiles.length}
      transition:slide={{ axis: 'x', duration: prefersReducedMotion.current ? 0 : 160 }}
    >
      <div class={['flex gap-0.5', !isLoop(part) || tiles.length > 6 ? 'flex-wrap' : '']}>
        {#each tiles as { text, exponent, offset }, index (index)}
          <span
            class={['tile', read !== undefined && start + offset < read && 'bg-ink! text-paper!']}
          >
            {text}{#if exponent}<sup>{printNumber(exponent).text}</sup>{/if}
          </span>
        {:else}
          <span class="tile border border-dashed border-current bg-transparent!">
            {preferences.value.emptyWord}
          </span>
        {/each}
      </div>
      <span class={['block text-sm leading-5 text-(--part)', read !== undefined && 'invisible']}>
        <Maths of={copies ? superscript(letters[part], printNumber(copies)) : letters[part]} />
      </span>
    </div>
  {/each}
</div>

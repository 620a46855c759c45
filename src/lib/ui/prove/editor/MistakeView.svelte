<script lang="ts">
  import type { Mistake } from '$lib/engine/proof';
  import { labelled } from '$lib/engine/pumping/diagnosis';
  import { lettersOf, STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
  import { lengthOf, spell } from '$lib/engine/words/word';
  import type { Marked, Replay } from '$lib/worker/proof';
  import Tiles from '../../play/Tiles.svelte';
  import { inheritFocus } from '../../shared/focus';
  import Phrase from '../../shared/Phrase.svelte';
  import { address } from '../../shell/address.svelte';
  import { inserted } from './edits';

  interface Props {
    mistake: Mistake;
    marked: Marked;
    onchange: (text: string) => void;
    onedit: () => void;
  }

  const { mistake, marked, onchange, onedit }: Props = $props();

  const MAX_SPELLED = 2000n;

  const { repair, replay } = $derived(marked);
  const tiles = $derived.by(() => {
    const { split = [] } = mistake;
    const spelled = split.slice(0, -1).map(({ word }) => word);
    if (!split.length || lengthOf(spelled.flat()) > MAX_SPELLED) return undefined;
    const [y, x, v = '', u = ''] = spelled.map(spell).reverse();
    const parts = split.map(({ letter }) => letter).join('');
    return {
      parts: { u, v, x, y, z: split.at(-1)!.word },
      letters: lettersOf({ ...STANDARD_LEMMA, parts })
    };
  });

  function hrefOf({ round, source, family }: Replay): string {
    if (round.game === 'distinguishing')
      return address.href(
        '/',
        { game: 'distinguishing', family, pair: [round.first, round.second] },
        source,
        address.lemmaFor('regular')
      );
    const { n, word, split, i } = round;
    // The counterexample was found under |xy| ≤ p, whichever form of the lemma the course uses.
    const lemma = { ...address.lemmaFor(marked.goal), strict: false };
    return address.href('/', { side: 'challenger', n, word, split, i }, source, lemma);
  }
</script>

<div
  class="verdict tone-bad my-1 px-3! outline-none sm:px-4!"
  data-testid="mistake"
  tabindex="-1"
  {@attach inheritFocus}
>
  <p><strong>{labelled(mistake.name)}</strong> <Phrase of={mistake.evidence} /></p>
  {#if tiles}<div class="w-fit max-w-full rounded-lg bg-card px-2 pt-2">
      <Tiles {...tiles} />
    </div>{/if}
  <p><Phrase of={mistake.advice} /></p>
  <div class="flex flex-wrap gap-2 pt-1 text-ink max-sm:*:px-3!">
    {#if repair}
      <button
        type="button"
        class="button primary"
        onclick={() => onchange(inserted(marked.text, repair.at, repair.sentence))}
      >
        <span>Add “<Phrase of={repair.shown} />”</span>
      </button>
    {/if}
    <button type="button" class="button" onclick={onedit}>Edit this line</button>
    {#if replay}<a class="button" href={hrefOf(replay)}>Play this round</a>{/if}
  </div>
</div>

<script lang="ts">
  import type { FamilyPosition } from '$lib/engine/nerode/round';
  import { joinMaths, maths, plural, printWord } from '$lib/engine/notation/print';
  import type { FamilyView } from '$lib/worker/distinguishing';
  import type { Problem } from '$lib/worker/protocol';
  import Field from '../shared/Field.svelte';
  import { comeIntoView } from '../shared/in-view';
  import Maths from '../shared/Maths.svelte';
  import { textDraft } from '../shell/drafts.svelte';
  import Move from './Move.svelte';
  import PairPicker from './PairPicker.svelte';
  import Picture from './Picture.svelte';
  import { playersOf } from './turns.svelte';

  interface Props {
    round: FamilyView;
    /** The two letters for a pair. */
    indices: string;
    /** Why the move just tried was illegal. */
    problem?: Problem;
    onmove: (move: Partial<FamilyPosition>) => void;
  }

  const { round, indices, problem, onmove }: Props = $props();

  const SHOWN = 4;

  const { family, pair, suffix, picture, position } = $derived(round);
  const [adversary, challenger] = $derived(playersOf(position.side));
  const [i, j] = $derived(indices);

  // Kept across Undo, so that a move can be corrected instead of retyped.
  const typedFamily = textDraft('family');
  const typedSuffix = textDraft('suffix');
  $effect(() => {
    if (position.family !== undefined) typedFamily.value = position.family;
    if (position.suffix !== undefined) typedSuffix.value = position.suffix;
  });
</script>

<ol>
  <Move quantifier="∃s_n" player={challenger}>
    {#if family}
      <p class="flex flex-wrap items-baseline gap-x-5">
        <Maths of={maths`s_n = ${family.member}`} />
        <span class="text-muted">
          <Maths of={maths`${joinMaths(family.first.slice(0, SHOWN), ', ')}, …`} />
        </span>
      </p>
    {:else}
      <form onsubmit={(event) => (event.preventDefault(), onmove({ family: typedFamily.value }))}>
        <p class="mb-2">
          Name infinitely many words that all need different states. They need not be in <Maths
            of="L"
          />.
        </p>
        <Field
          bind:value={typedFamily.value}
          label="Your family"
          placeholder="a word with ^n in it"
          {problem}
          focus
        >
          {#snippet lead()}<Maths of="s_n =" />{/snippet}
          <button class="button primary">Play this family</button>
        </Field>
      </form>
    {/if}
  </Move>

  {#if family}
    <Move quantifier="∀{i},{j}" player={adversary}>
      {#if pair && picture}
        <p>
          “My machine has {plural(picture.states, 'state')}. It confuses
          <Maths of={printWord(pair.first)} /> and <Maths of={printWord(pair.second)} />.”
          <span class="ml-2 text-sm whitespace-nowrap text-muted">
            <Maths of="{i} = {pair.i}" />, <Maths of="{j} = {pair.j}" />
          </span>
        </p>
        {#key `${family.member.text} ${pair.i} ${pair.j}`}
          <Picture machine={picture} isPlayed={!!suffix} />
        {/key}
      {:else}
        <PairPicker
          members={family.first}
          from={family.from}
          onpick={(picked) => onmove({ indices: picked })}
        />
      {/if}
    </Move>
  {/if}

  {#if pair}
    <Move quantifier="∃z" player={challenger}>
      {#if suffix}
        <p><Maths of={maths`z = ${printWord(suffix)}`} /></p>
      {:else}
        <form
          {@attach comeIntoView}
          onsubmit={(event) => (event.preventDefault(), onmove({ suffix: typedSuffix.value }))}
        >
          <p class="mb-2 present:hidden">
            Which suffix puts exactly one of the two in <Maths of="L" />?
          </p>
          <Field
            bind:value={typedSuffix.value}
            label="Your suffix"
            placeholder="ε is the empty word"
            {problem}
            focus
          >
            {#snippet lead()}<Maths of="z =" />{/snippet}
            <button class="button primary">Play this suffix</button>
          </Field>
        </form>
      {/if}
    </Move>
  {/if}
</ol>

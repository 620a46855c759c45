<script lang="ts">
  import * as v from 'valibot';
  import { type ExerciseSet, MAX_ITEMS, type SetItem } from '$lib/course/assignment';
  import { ALL_WORDS, CLAIM_NAMES } from '$lib/course/claims';
  import { isContextFree } from '$lib/engine/pumping/lemma';
  import LanguageEditor from '../../language/LanguageEditor.svelte';
  import { address, type Source, SourceSchema } from '../../shell/address.svelte';
  import { draft } from '../../shell/drafts.svelte';
  import HandOut from './HandOut.svelte';
  import OpenSet from './OpenSet.svelte';
  import SetItemRow from './SetItemRow.svelte';

  const {
    set,
    onchange,
    ongrade
  }: {
    set: ExerciseSet;
    onchange: (set: ExerciseSet, isEdit?: boolean) => void;
    ongrade: () => void;
  } = $props();

  const isAdding = draft('editor is open', v.boolean(), () => false);
  const typed = draft('language', SourceSchema, () => ({ text: '', alphabet: '' }));

  const withItems = (items: SetItem[]): void => onchange({ ...set, items });

  function add({ text, alphabet }: Source): void {
    withItems([
      ...set.items,
      {
        language: text,
        alphabet,
        task: set.items.findLast(({ claim }) => !claim)?.task ?? 'decide'
      }
    ]);
    isAdding.discard();
    typed.discard();
  }

  function addClaim(): void {
    const claim = CLAIM_NAMES.find((name) => !set.items.some((item) => item.claim === name));
    withItems([
      ...set.items,
      { language: ALL_WORDS, alphabet: '', task: 'claim', claim: claim ?? CLAIM_NAMES[0] }
    ]);
  }
</script>

<h1 class="mb-4 font-serif text-3xl">Build a set</h1>
{#if isContextFree(address.lemma)}<p class="note mb-4">
    A set asks about regular languages, whichever lemma you have chosen. To set a context-free round
    or proof, share its link.
  </p>{/if}
{#if isAdding.value}
  <LanguageEditor
    bind:text={() => typed.value.text, (text) => (typed.value = { ...typed.value, text })}
    bind:alphabet={
      () => typed.value.alphabet, (alphabet) => (typed.value = { ...typed.value, alphabet })
    }
    onuse={add}
    oncancel={() => (isAdding.value = false)}
  />
{:else}
  <div class="columns">
    <section class="card" aria-label="Questions">
      <label class="block text-sm text-muted">
        Title <input
          class="input mt-1 w-full font-sans"
          bind:value={() => set.title, (title) => onchange({ ...set, title }, true)}
        />
      </label>
      <ol class="my-3">
        {#each set.items as item, at (at)}
          <SetItemRow
            {item}
            number={at + 1}
            onchange={(changed) => withItems(set.items.with(at, changed))}
            onraise={at
              ? () => withItems(set.items.toSpliced(at - 1, 2, item, set.items[at - 1]))
              : undefined}
            onremove={() => withItems(set.items.toSpliced(at, 1))}
          />
        {/each}
      </ol>
      <div class="flex flex-wrap items-center gap-x-5">
        <button
          type="button"
          class={['button', !set.items.length && 'primary']}
          disabled={set.items.length >= MAX_ITEMS}
          onclick={() => (isAdding.value = true)}
        >
          Add a language
        </button>
        <button
          type="button"
          class="link"
          disabled={set.items.length >= MAX_ITEMS}
          onclick={addClaim}
        >
          Add a true-or-false claim
        </button>
        <OpenSet onset={onchange} />
      </div>
    </section>
    <HandOut {set} {onchange} {ongrade} />
  </div>
{/if}

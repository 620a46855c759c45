<script lang="ts">
  import {
    answersTo,
    type ExerciseSet,
    hasVariants,
    itemsFor,
    questionOf
  } from '$lib/course/assignment';
  import { writeDocument } from '$lib/course/documents';
  import { download } from '../../shared/download';
  import { address } from '../../shell/address.svelte';
  import { textDraft } from '../../shell/drafts.svelte';
  import ExerciseList from '../ExerciseList.svelte';
  import { progress } from '../progress';
  import ItemFormula from './ItemFormula.svelte';

  const { set }: { set: ExerciseSet } = $props();

  const { name } = $derived(progress.value);
  const items = $derived(itemsFor(set, name));
  const typed = textDraft('name', () => name);
  let isRenaming = $state(false);

  const rename = (name: string): void => progress.update((stored) => ({ ...stored, name }));

  function takeName(event: SubmitEvent): void {
    event.preventDefault();
    rename(typed.value.trim());
    isRenaming = false;
  }

  function exportAnswers(event: SubmitEvent): void {
    event.preventDefault();
    const safe = name.replace(/[^\p{L}\d]+/gu, '-').slice(0, 60);
    download(`answers-${safe}.json`, writeDocument(answersTo(set, progress.value)));
  }
</script>

{#snippet nameField(value: string, onchange: (name: string) => void)}
  <label class="block text-sm text-muted">
    Your name <input
      class="input mt-1 w-full font-sans"
      required
      autocomplete="name"
      bind:value={() => value, onchange}
    />
  </label>
{/snippet}

<h1 class="mb-4 font-serif text-3xl wrap-anywhere">{set.title || 'Exercise set'}</h1>
{#if hasVariants(set) && (!name || isRenaming)}
  <form class="card max-w-md" onsubmit={takeName}>
    <p class="mb-3 text-sm">
      Each student has their own variant of this set, which their name chooses. Write yours as it is
      on the class list.
    </p>
    {#if name}<p class="note mb-3 text-sm">
        Another name gets other questions. Answers that you have given are still handed in, but your
        instructor must then mark them by hand.
      </p>{/if}
    {@render nameField(typed.value, (text) => (typed.value = text))}
    <button class="button primary mt-3">Get my questions</button>
  </form>
{:else}
  <div class="columns">
    <section class="card" aria-label="Questions">
      <ExerciseList
        questions={items.map(questionOf)}
        href={(_, at) => address.href('/exercises', { set, open: at })}
      >
        {#snippet detail(at)}<ItemFormula item={items[at]} />{/snippet}
      </ExerciseList>
    </section>
    <form class="card" onsubmit={exportAnswers}>
      <h2 class="heading">Hand in</h2>
      <p class="mb-3 text-sm text-muted">
        Export your answers and send the file to your instructor. This is for practice: the app can
        also show solutions.
      </p>
      {#if hasVariants(set)}
        <p class="wrap-anywhere">
          These are the questions for {name}.
          <button type="button" class="link" onclick={() => (isRenaming = true)}>
            Change the name
          </button>
        </p>
      {:else}{@render nameField(name, rename)}{/if}
      <button class="button primary mt-3">Export my answers</button>
    </form>
  </div>
{/if}

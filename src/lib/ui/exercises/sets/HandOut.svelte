<script lang="ts">
  import {
    type ExerciseSet,
    hasVariants,
    itemId,
    type Variant,
    versionsOf
  } from '$lib/course/assignment';
  import { writeDocument } from '$lib/course/documents';
  import Dialog from '../../shared/Dialog.svelte';
  import { download } from '../../shared/download';
  import Status from '../../shared/Status.svelte';
  import { task } from '../../shared/task.svelte';
  import { address } from '../../shell/address.svelte';
  import { textDraft } from '../../shell/drafts.svelte';
  import ShareLink from '../../shell/ShareLink.svelte';
  import { newVariants, saveAutograder, savePaper } from './handouts';

  const {
    set,
    onchange,
    ongrade
  }: { set: ExerciseSet; onchange: (set: ExerciseSet) => void; ongrade: () => void } = $props();

  let isSharing = $state(false);
  let isPrinting = $state(false);
  const classList = textDraft('class list');
  const names = $derived(
    classList.value
      .split('\n')
      .map((name) => name.trim())
      .filter(Boolean)
  );
  const varying = task<Map<string, Variant[]>>();
  const saving = task<void>();

  async function vary(): Promise<void> {
    const made = await varying.run(newVariants(set));
    if (!made) return;
    const items = set.items.map((item) => ({
      ...item,
      variants: item.variants ?? made.get(itemId(item))
    }));
    onchange({ ...set, items });
  }

  const unvary = (): void =>
    onchange({ ...set, items: set.items.map((item) => versionsOf(item)[0]) });
</script>

<section class="card" aria-label="Hand out and grade">
  <h2 class="heading">Hand it out</h2>
  <p class="mb-3 text-sm text-muted">
    There is no server: the link or file holds the whole set, so keep a copy. Use sets for practice,
    not for exams, because the app can also show solutions.
  </p>
  <fieldset disabled={!set.items.length}>
    <div class="flex flex-wrap gap-2">
      <button type="button" class="button primary" onclick={() => (isSharing = true)}>
        Link for students
      </button>
      <button
        type="button"
        class="button"
        onclick={() => download('pigeonhole-set.json', writeDocument(set))}
      >
        Save as a file
      </button>
      <button type="button" class="button" onclick={ongrade}>Grade answers</button>
    </div>
    <div class="mt-3 flex flex-col items-start *:text-left" hidden={!set.items.length}>
      {#if set.items.some(({ variants }) => !variants)}
        <button type="button" class="link" onclick={vary}>
          Give each student their own variant
        </button>
      {/if}
      {#if hasVariants(set)}<button type="button" class="link" onclick={unvary}>
          Give everyone the same questions
        </button>{/if}
      <button type="button" class="link" onclick={() => (isPrinting = true)}>
        Print a sheet and a key…
      </button>
      <button type="button" class="link" onclick={() => saving.run(saveAutograder(set))}>
        Export for Gradescope
      </button>
    </div>
  </fieldset>
  <Status task={varying} doing="Making variants" />
  {#if !isPrinting}<Status task={saving} doing="Exporting" />{/if}
</section>

<Dialog bind:open={isSharing} title="Link for students">
  <ShareLink link={location.origin + address.href('/exercises', { set })} />
</Dialog>
<Dialog bind:open={isPrinting} title="Print in LaTeX">
  <label class="block text-sm text-muted">
    Class list, a name to a line. Each gets a sheet{hasVariants(set)
      ? ' with their own variant'
      : ''}. Leave it empty for one sheet.
    <textarea class="input mt-1 h-40! w-full py-2 font-sans" bind:value={classList.value}
    ></textarea>
  </label>
  <div class="mt-3 flex flex-wrap gap-2">
    <button
      type="button"
      class="button primary"
      onclick={() => saving.run(savePaper('sheet', set, names))}
    >
      Save the sheet
    </button>
    <button type="button" class="button" onclick={() => saving.run(savePaper('key', set, names))}>
      Save the key
    </button>
  </div>
  <Status task={saving} doing="Typesetting" />
</Dialog>

<script lang="ts">
  import type { MachineSource } from '$lib/engine/language';
  import { engine } from '$lib/worker/client';
  import { series, valueOf } from '$lib/worker/series';
  import Dialog from '../shared/Dialog.svelte';
  import FileButton from '../shared/FileButton.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { task } from '../shared/task.svelte';
  import { textDraft } from '../shell/drafts.svelte';

  interface Imported {
    source: MachineSource;
    notes: readonly string[];
  }

  let { open = $bindable(), onimport }: { open: boolean; onimport: (imported: Imported) => void } =
    $props();

  const pasted = textDraft('pasted machine');
  const reading = task<Imported>();

  async function read(from: string | File): Promise<void> {
    const imported = await reading.run(
      series(async () => {
        const text = typeof from === 'string' ? from : await valueOf(engine('files').text(from));
        return valueOf(engine('automata').imported(text));
      })
    );
    if (!imported) return;
    open = false;
    onimport(imported);
  }
</script>

<Dialog bind:open title="Import a machine">
  <label class="block text-sm text-muted">
    Paste a table, a 5-tuple, Graphviz DOT, TikZ or JFLAP
    <textarea
      class="input mt-1 h-48! w-full py-2 text-sm!"
      autocapitalize="off"
      spellcheck="false"
      wrap="off"
      bind:value={pasted.value}></textarea>
  </label>
  {#if reading.problem}<p role="alert" class="mt-1 text-sm text-bad">
      <Phrase of={reading.problem.phrase} />
    </p>{/if}
  <div class="mt-3 flex flex-wrap gap-2">
    <button
      type="button"
      class="button primary"
      disabled={!pasted.value.trim()}
      onclick={() => read(pasted.value)}
    >
      Import
    </button>
    <FileButton label="Choose a file…" onfiles={([file]) => read(file)} />
  </div>
</Dialog>

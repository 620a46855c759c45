<script lang="ts">
  import { untrack } from 'svelte';
  import * as v from 'valibot';
  import { MachineSchema } from '$lib/course/schemas';
  import type { MachineSource } from '$lib/engine/language';
  import type { Problem } from '$lib/worker/protocol';
  import type { Marks } from '../diagram/marks';
  import Choice from '../shared/Choice.svelte';
  import Field from '../shared/Field.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { draft } from '../shell/drafts.svelte';
  import DiagramEditor from './DiagramEditor.svelte';
  import { blankTable, withNamedStates } from './editing';
  import { History } from './history.svelte';
  import ImportDialog from './ImportDialog.svelte';

  interface Props {
    /** Also tells the drafts of two editors on one page apart. */
    name: string;
    source: MachineSource;
    alphabet: readonly string[];
    problem?: Problem;
    marks?: Marks;
    onchange: (source: MachineSource) => void;
  }

  const { name, source, alphabet, problem, marks, onchange }: Props = $props();

  // Switching between the two forms loses neither.
  const otherForm = draft(
    untrack(() => name),
    v.optional(MachineSchema),
    () => undefined
  );

  function switchTo(wantsTable: boolean): void {
    const blank = wantsTable ? { table: blankTable(alphabet) } : { regex: '' };
    const other = otherForm.value ?? blank;
    otherForm.value = source;
    // Back or a link may have changed the form since the last switch.
    onchange('table' in other === wantsTable ? other : blank);
  }

  const history = new History(
    () => source,
    (restored) => onchange(restored)
  );
  let root: HTMLElement;
  let isImporting = $state(false);
  let notes: readonly string[] = $state.raw([]);

  function change(changed: MachineSource, said: readonly string[] = []): void {
    notes = said;
    onchange(changed);
  }

  /** A field keeps these keys for its own undo. */
  function press(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const target = event.target as Element;
    const isOwn = !!root.closest('section')?.contains(target) && !target.matches('.input');
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || !isOwn) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) history.redo();
    else history.undo();
  }
</script>

<svelte:window onkeydown={press} />

{#snippet undoing()}
  <span
    class="flex gap-x-4 *:aria-disabled:cursor-default *:aria-disabled:no-underline *:aria-disabled:opacity-50"
  >
    <button type="button" class="link" aria-disabled={!history.canUndo} onclick={history.undo}>
      Undo
    </button>
    <button type="button" class="link" aria-disabled={!history.canRedo} onclick={history.redo}>
      Redo
    </button>
  </span>
{/snippet}

<div bind:this={root}>
  <div class="mb-3 flex flex-wrap items-center justify-between gap-x-4 present:hidden">
    <Choice
      legend="Form"
      hideLegend
      bind:value={() => 'table' in source, switchTo}
      options={[
        [true, 'DFA or NFA'],
        [false, 'Regular expression']
      ]}
    />
    <button type="button" class="link" onclick={() => (isImporting = true)}>
      Import a machine…
    </button>
  </div>
  {#if 'table' in source}
    <DiagramEditor
      table={source.table}
      label={name}
      {marks}
      onchange={(table) => change({ table })}
    >
      {@render undoing()}
    </DiagramEditor>
    <!-- A name that is being typed gets its row once its cell is left. -->
    {#if problem && withNamedStates(source.table) === source.table}
      <p role="alert" class="mt-2 text-sm text-bad"><Phrase of={problem.phrase} /></p>
    {/if}
  {:else}
    {@const { regex } = source}
    <Field
      bind:value={() => regex, (text) => change({ regex: text })}
      label="Expression"
      placeholder="({alphabet.slice(0, 2).join(' + ')})* {alphabet[0]}"
      problem={regex ? problem : undefined}
    />
    <div class="present:hidden">{@render undoing()}</div>
  {/if}
  {#each notes as note (note)}<p class="note mt-2 text-sm">{note}</p>{/each}
</div>
<ImportDialog
  bind:open={isImporting}
  onimport={(imported) => change(imported.source, imported.notes)}
/>

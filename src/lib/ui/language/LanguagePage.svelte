<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import * as v from 'valibot';
  import type { OpenedFile } from '$lib/engine/formats/recognise';
  import { MAX_PARAMETER, type Parameter, withParameter } from '$lib/engine/notation/text';
  import Maths from '../shared/Maths.svelte';
  import Stepper from '../shared/Stepper.svelte';
  import FileButton from '../shared/FileButton.svelte';
  import { inheritFocus } from '../shared/focus';
  import OnDemand from '../shared/OnDemand.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { engine } from '$lib/worker/client';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import Shortcut from '../present/Shortcut.svelte';
  import Status from '../shared/Status.svelte';
  import { query, task } from '../shared/task.svelte';
  import { address, type Source, SourceSchema } from '../shell/address.svelte';
  import { draft } from '../shell/drafts.svelte';
  import LanguageSummary from './LanguageSummary.svelte';

  interface Props {
    title: string;
    /** The part of the page's state that outlives a change of language. */
    kept?: () => unknown;
    /** Shown once the language in the address has been read. */
    children: Snippet<[Setting, Overview]>;
  }

  const { title, kept, children }: Props = $props();

  const setting = $derived(address.setting);
  const overview = query(() => engine('language').overview(setting));
  /** The overview lags the address while the engine works. */
  const isCurrent = $derived(
    overview.value && JSON.stringify(overview.value.setting) === JSON.stringify(setting)
  );

  const lettered = $derived({ ...setting, lemma: overview.value?.lemma ?? setting.lemma });

  const editing = draft('editor is open', v.boolean(), () => false);
  // The text outlives a closed editor, and follows the language from page to page.
  const typed = draft(
    'language',
    SourceSchema,
    () => ({ text: setting.text, alphabet: setting.alphabet }),
    () => 'every page'
  );

  const opening = task<OpenedFile>();

  async function open([file]: File[]): Promise<void> {
    const opened = await opening.run(engine('files').open(file));
    if (opened) typed.value = { text: opened.text, alphabet: '' };
    editing.value = true;
  }

  let opener: HTMLElement | undefined = $state();

  async function cancel(): Promise<void> {
    editing.value = false;
    await tick();
    if (opener) inheritFocus(opener);
  }

  async function use(source: Source): Promise<void> {
    editing.discard();
    typed.discard();
    await address.go(kept?.(), { source });
    opening.reset();
    overview.attempts++;
  }

  const setParameter = (parameter: Parameter): Promise<void> =>
    address.go(kept?.(), {
      source: { text: withParameter(setting.text, parameter), alphabet: setting.alphabet },
      replace: true
    });
</script>

<svelte:head><title>{title} · Pigeonhole</title></svelte:head>

<Shortcut key="l" onpress={() => (editing.value = true)} />
<h1 class="sr-only">{title}</h1>
{#if editing.value || overview.problem}
  <OnDemand load={() => import('./LanguageEditor.svelte')}>
    {#snippet children(LanguageEditor)}
      <LanguageEditor
        bind:text={() => typed.value.text, (text) => (typed.value = { ...typed.value, text })}
        bind:alphabet={
          () => typed.value.alphabet, (alphabet) => (typed.value = { ...typed.value, alphabet })
        }
        onuse={use}
        oncancel={overview.problem ? undefined : cancel}
      >
        <div class="mt-2">
          <FileButton label="Open a machine or a table…" class="link" takesDrops onfiles={open} />
          {#if opening.problem}<p role="alert" class="text-bad">
              <Phrase of={opening.problem.phrase} />
            </p>{/if}
          {#each opening.value?.notes ?? [] as note (note)}<p class="note mt-1 text-sm">
              {note}
            </p>{/each}
        </div>
      </LanguageEditor>{/snippet}
  </OnDemand>
{:else if !isCurrent && !overview.value?.parameter}
  <Status task={overview} doing="Reading the language" />
{/if}
<!-- Outside the part that each value rebuilds, so that it keeps the focus. -->
{#if overview.value?.parameter && !editing.value}
  {@const { name, value } = overview.value.parameter}
  <div class="mb-1">
    <Stepper
      label={name}
      min={1}
      max={MAX_PARAMETER}
      bind:value={() => value, (wanted) => setParameter({ name, value: wanted })}
    >
      <Maths of="{name} =" />
    </Stepper>
  </div>
{/if}
{#if overview.value && isCurrent}
  {#key setting}
    <div hidden={editing.value}>
      <LanguageSummary {setting} overview={overview.value}>
        <span class="flex gap-5 present:hidden">
          <button
            type="button"
            class="link"
            bind:this={opener}
            onclick={() => (editing.value = true)}
          >
            Change language
          </button><FileButton
            label="Open a file…"
            class="link"
            takesDrops={!editing.value}
            onfiles={open}
          />
        </span>
      </LanguageSummary>
      {@render children(lettered, overview.value)}
    </div>
  {/key}
{/if}

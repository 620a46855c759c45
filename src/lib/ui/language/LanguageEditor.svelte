<script lang="ts">
  import type { Snippet } from 'svelte';
  import { engine } from '$lib/worker/client';
  import type { Source } from '../shell/address.svelte';
  import StorageNotice from '../shell/StorageNotice.svelte';
  import AdviceView from './AdviceView.svelte';
  import Catalogue from './Catalogue.svelte';
  import { macros } from './macros';
  import { NOTATION_EXAMPLES } from './notation-examples';
  import { Reading } from './reading.svelte';
  import ReadingView from './ReadingView.svelte';
  import SourceInput from './SourceInput.svelte';

  interface Props {
    text: string;
    alphabet: string;
    onuse: (source: Source) => void;
    oncancel?: () => void;
    /** Other ways to fill in the text. */
    children?: Snippet;
  }

  let { text = $bindable(), alphabet = $bindable(), onuse, oncancel, children }: Props = $props();
  const id = $props.id();

  const reading = new Reading(() => ({ text, alphabet }));
  const { preview } = reading;

  /** Offers that were taken, latest last. The browser's own undo does not cover them. */
  let changes: readonly { before: Source; after: string }[] = $state.raw([]);
  /** Once the user has typed on, undoing would lose that. */
  const canUndo = $derived(changes.at(-1)?.after === text);
  let useButton: HTMLElement;

  function show(source: Source): void {
    text = source.text;
    alphabet = source.alphabet;
    // The control that was pressed is about to go.
    useButton.focus();
  }

  function adopt(offer: Source): void {
    const after = reading.withoutPreamble(offer.text);
    changes = [...changes, { before: { text, alphabet }, after }];
    show({ text: after, alphabet: offer.alphabet });
  }

  function undo(): void {
    show(changes.at(-1)!.before);
    changes = changes.slice(0, -1);
  }

  async function use(): Promise<void> {
    const { draft } = reading;
    if (await preview.run(engine('language').preview(draft.text, draft.alphabet))) onuse(draft);
  }
</script>

<section class="card" aria-labelledby="{id}-title">
  <h2 id="{id}-title" class="heading">Type a language as your course writes it</h2>
  <p class="mb-3 text-sm text-muted">
    A set, a regular expression, a grammar, a machine or a whole exercise, as text, LaTeX or Typst.
  </p>
  <SourceInput bind:value={text} fault={reading.fault} describedBy="{id}-reading" onsubmit={use} />
  {@render children?.()}

  <div class="mt-3 mb-4 min-h-20">
    <div id="{id}-reading" aria-live="polite"><ReadingView {reading} /></div>
    {#if reading.advice}
      <AdviceView
        advice={reading.advice}
        draft={reading.draft}
        onchange={adopt}
        onexplain={() => useButton.focus()}
      />
    {/if}
  </div>
  {#if reading.recalled.length}<StorageNotice what="macros" trouble={macros.trouble} />{/if}

  <div class="flex flex-wrap items-center gap-2">
    <button type="button" class="button primary" bind:this={useButton} onclick={use}>
      Use this language
    </button>
    {#if oncancel}<button type="button" class="button" onclick={oncancel}>Cancel</button>{/if}
    {#if canUndo}<button type="button" class="link ml-2" onclick={undo}>
        Undo the replacement
      </button>{/if}
    <label class="flex items-center gap-2 text-sm text-muted sm:ml-auto">
      Alphabet
      <input
        class="input w-44"
        bind:value={alphabet}
        placeholder={preview.value ? `${preview.value.alphabet.join(', ')} (inferred)` : 'inferred'}
        autocapitalize="off"
        spellcheck="false"
      />
    </label>
  </div>

  <details class="mt-4 border-t border-line pt-3">
    <summary class="link">Examples of the notation</summary>
    <dl class="mt-2 grid items-baseline gap-x-4 text-sm sm:grid-cols-[auto_1fr]">
      {#each NOTATION_EXAMPLES as [kind, example] (kind)}
        <dt class="text-muted">{kind}</dt>
        <dd>
          <button
            type="button"
            class="cursor-pointer py-1 text-left font-mono whitespace-pre-wrap hover:underline"
            onclick={() => adopt({ text: example, alphabet: '' })}
          >
            {example}
          </button>
        </dd>
      {/each}
    </dl>
  </details>
  <h3 class="heading mt-3 mb-1 border-t border-line pt-3">Or pick one</h3>
  <Catalogue onpick={(picked) => onuse({ text: picked, alphabet: '' })} />
</section>

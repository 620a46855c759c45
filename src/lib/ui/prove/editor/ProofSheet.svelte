<!-- A proof that is checked as it is written, beside what is still to show. -->
<script lang="ts">
  import { type Snippet, tick, untrack } from 'svelte';
  import * as v from 'valibot';
  import { plainText, say } from '$lib/engine/notation/print';
  import { labelled } from '$lib/engine/pumping/diagnosis';
  import { engine } from '$lib/worker/client';
  import type { Marked } from '$lib/worker/proof';
  import type { Setting } from '$lib/worker/setting';
  import { presentation, showing } from '../../present/presentation.svelte';
  import { announce } from '../../shared/announcer.svelte';
  import Phrase from '../../shared/Phrase.svelte';
  import Status from '../../shared/Status.svelte';
  import { query } from '../../shared/task.svelte';
  import { draft, textDraft } from '../../shell/drafts.svelte';
  import { appended } from './edits';
  import Lines from './Lines.svelte';
  import Offers from './Offers.svelte';
  import type { ProofText } from './proof-text.svelte';
  import SentenceField from './SentenceField.svelte';
  import Standing from './Standing.svelte';
  import Toolbar from './Toolbar.svelte';
  import { verdictOf } from './verdict';

  interface Props {
    setting: Setting;
    proof: ProofText;
    /** Above the lines, where no exercise has set the task. */
    lead?: Snippet;
    /** After the verdict. */
    help: Snippet<[Marked | undefined]>;
    below?: Snippet<[Marked | undefined]>;
    beside?: Snippet<[Marked | undefined]>;
    onmarked?: (marked: Marked) => void;
  }

  const { setting, proof, lead, help, below, beside, onmarked }: Props = $props();

  const TYPING_PAUSE_MS = 400;
  const TONES = {
    proved: 'tone-good',
    refuted: 'tone-bad',
    bounded: 'tone-open',
    incomplete: 'bg-wash'
  };

  const text = $derived(proof.text);
  const next = textDraft('next sentence');
  const asText = draft('proof as text', v.boolean(), () => false);

  /** The text to mark. It waits for a pause while the whole text is being typed in. */
  let settled = $state(untrack(() => text));
  $effect(() => {
    const latest = text;
    if (!asText.value) return void (settled = latest);
    const timer = setTimeout(() => (settled = latest), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  const marking = query(() => engine('proof').mark(setting, settled));
  const marked = $derived(marking.value);
  const isStale = $derived(marked?.text !== text);
  const verdict = $derived(marked?.lines.length ? verdictOf(marked) : undefined);

  let card: HTMLElement | undefined = $state();
  let foot: HTMLElement | undefined = $state();
  let isRevealed = $state(false);
  const hidesMarks = $derived(presentation.isOn && !isRevealed && !!verdict);

  // A text that cannot be marked can only be mended as text, which must then stay open.
  $effect(() => {
    if (marking.problem) asText.value = true;
  });

  $effect(() => {
    if (marked && !isStale) untrack(() => onmarked?.(marked));
  });

  const mistake = $derived(marked?.lines.find((line) => line.mistake)?.mistake);
  const news = $derived(
    mistake ? plainText(say`${labelled(mistake.name)} ${mistake.evidence}`) : ''
  );

  $effect(() => {
    if (verdict && !hidesMarks) announce(say`${verdict.headline}. ${verdict.detail} ${news}`);
  });

  /** A mistake comes into view, and so does the verdict on what has just been added. */
  let hasAdded = false;
  let lastNews = '';
  $effect(() => {
    if (!marked || untrack(() => asText.value)) return;
    void tick().then(() => {
      const target = card?.querySelector('[data-mark=refuted]') ?? (hasAdded ? foot : undefined);
      const isElsewhere = !hasAdded && news === lastNews;
      if (!isElsewhere) target?.scrollIntoView({ block: 'nearest' });
      [hasAdded, lastNews] = [false, news];
    });
  });

  function add(sentence: string): void {
    hasAdded = true;
    // Nothing before a whole document would be read, so it becomes a draft of its own.
    if (sentence.includes('\\begin{document}')) proof.replace(sentence);
    else proof.change(appended(text, sentence));
  }
</script>

<div
  class="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_20rem] present:grid-cols-[minmax(0,1fr)_15rem] present:gap-2"
>
  <div class="min-w-0">
    <section class="card" aria-label="Your proof" bind:this={card}>
      <Toolbar {proof} bind:asText={asText.value} />
      {@render lead?.()}
      {#if asText.value}
        <textarea
          aria-label="The whole proof"
          class="input mb-2 h-64! w-full py-2"
          autocapitalize="off"
          spellcheck="false"
          bind:value={() => text, (typed) => proof.change(typed, true)}></textarea>
      {/if}
      {#if marked?.lines.length}
        <Lines
          {setting}
          {marked}
          {isStale}
          {hidesMarks}
          onchange={(changed) => proof.change(changed)}
        />
      {:else if marked && !asText.value}
        <p class="mb-1 leading-relaxed text-muted">
          {#if lead}Show that the language is not {marked.goal}.{/if} Start from a sentence below, write
          your own, or paste your homework as LaTeX, Markdown or text. Each line is checked as you go.
        </p>
      {/if}
      <Status task={marking} doing="Checking" />
      {#if !asText.value}
        <div class="mt-3">
          <SentenceField
            bind:value={next.value}
            label="Next sentence"
            placeholder={text ? 'Type the next sentence' : 'Type or paste a proof'}
            action="Add"
            onenter={(sentence) => (add(sentence), next.discard())}
          />
          {#if marked && marked.verdict !== 'refuted' && !hidesMarks}
            <Offers
              name="the end"
              offers={marked.offers}
              action="Add this sentence"
              {isStale}
              onsentence={add}
            />
          {/if}
        </div>
      {/if}
      <div
        class="scroll-my-4"
        bind:this={foot}
        {@attach !!verdict &&
          showing(
            () => isRevealed,
            (wanted) => (isRevealed = wanted)
          )}
      >
        {#if hidesMarks}
          <button
            type="button"
            class="button mt-2 border-dashed"
            onclick={() => (isRevealed = true)}
          >
            Reveal the marks
          </button>
        {:else if marked && verdict}
          <p class="verdict mt-4 present:mt-2 {TONES[marked.verdict]}" data-testid="verdict">
            <strong>{verdict.headline}.</strong>
            <Phrase of={verdict.detail} />
          </p>
        {/if}
      </div>
      {@render help(marked)}
    </section>
    {@render below?.(marked)}
  </div>

  <div class="min-w-0 space-y-4 lg:sticky lg:top-4 present:space-y-2">
    {#if marked && !hidesMarks}<Standing {setting} {marked} />{/if}
    {@render beside?.(marked)}
  </div>
</div>

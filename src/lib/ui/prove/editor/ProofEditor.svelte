<script lang="ts">
  import { tick, untrack } from 'svelte';
  import * as v from 'valibot';
  import { plainText, say } from '$lib/engine/notation/print';
  import { labelled } from '$lib/engine/pumping/diagnosis';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { presentation, showing } from '../../present/presentation.svelte';
  import { announce } from '../../shared/announcer.svelte';
  import Hints from '../../shared/Hints.svelte';
  import Phrase from '../../shared/Phrase.svelte';
  import Status from '../../shared/Status.svelte';
  import { query } from '../../shared/task.svelte';
  import { address } from '../../shell/address.svelte';
  import { draft, textDraft } from '../../shell/drafts.svelte';
  import { sharing } from '../../shell/sharing.svelte';
  import StorageNotice from '../../shell/StorageNotice.svelte';
  import ModelSolution from '../ModelSolution.svelte';
  import type { ProveState } from '../state';
  import Arrival from './Arrival.svelte';
  import DraftActions from './DraftActions.svelte';
  import { appended } from './edits';
  import Lines from './Lines.svelte';
  import Offers from './Offers.svelte';
  import { withProof } from './proof-link';
  import { proofTextOf } from './proof-text.svelte';
  import { proofs } from './saved-proofs';
  import SentenceField from './SentenceField.svelte';
  import Standing from './Standing.svelte';
  import Toolbar from './Toolbar.svelte';
  import { verdictOf } from './verdict';

  const { setting, current }: { setting: Setting; current: ProveState } = $props();

  const TYPING_PAUSE_MS = 400;
  const TONES = {
    proved: 'tone-good',
    refuted: 'tone-bad',
    bounded: 'tone-open',
    incomplete: 'bg-wash'
  };

  // svelte-ignore state_referenced_locally
  const proof = proofTextOf(setting);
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
  const method = $derived(marked?.method === 'distinguishing' ? 'distinguishing' : 'pumping');
  const showSolution = (solution: boolean): void => void address.go({ solution });

  let card: HTMLElement | undefined = $state();
  let foot: HTMLElement | undefined = $state();
  let isRevealed = $state(false);
  const hidesMarks = $derived(presentation.isOn && !isRevealed && !!verdict);

  // A text that cannot be marked can only be mended as text, which must then stay open.
  $effect(() => {
    if (marking.problem) asText.value = true;
  });

  $effect(() => {
    sharing.withWork = (link) => withProof(link.replace(/&proof=[^&]*/, ''), text);
    return () => (sharing.withWork = undefined);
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

<StorageNotice what="proof" trouble={proofs.trouble} advice="Export it to keep it." />
<div
  class="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_20rem] present:grid-cols-[minmax(0,1fr)_15rem] present:gap-2"
>
  <div class="min-w-0">
    <section class="card" aria-label="Your proof" bind:this={card}>
      <Toolbar {proof} bind:asText={asText.value} />
      <Arrival {setting} {proof} start={current.start} />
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
          Show that the language is not regular. Start from a sentence below, write your own, or
          paste your homework as LaTeX, Markdown or text. Each line is checked as you go.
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
      <div class="present:hidden">
        {#if marked?.verdict === 'incomplete' || marked?.verdict === 'refuted'}
          {#key marked.text}
            <Hints
              request={() => engine('proof').hints(setting, marked.text)}
              endsInAnswer={false}
            />
          {/key}
        {/if}
      </div>
    </section>
    <DraftActions {proof} {marked} />
    <div class="*:mt-4" {@attach showing(() => current.solution, showSolution)}>
      {#if current.solution}<ModelSolution
          {setting}
          game={marked?.method === 'closure' ? undefined : marked?.method}
        />{/if}
    </div>
  </div>

  <div class="min-w-0 space-y-4 lg:sticky lg:top-4 present:space-y-2">
    {#if marked && !hidesMarks}<Standing {setting} {marked} />{/if}
    <div class="flex flex-wrap gap-x-5 px-1 present:hidden">
      <a class="link" href={address.href('/prove', { method })}>Check a plan first</a>
      <button type="button" class="link" onclick={() => showSolution(!current.solution)}>
        {current.solution ? 'Hide the model solution' : 'Show a model solution'}
      </button>
    </div>
  </div>
</div>

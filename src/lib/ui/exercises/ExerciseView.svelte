<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Answer, Exercise, Question } from '$lib/course/exercise';
  import type { Mark } from '$lib/course/marking';
  import { entryOf } from '$lib/course/progress';
  import { instructionFor, prose } from '$lib/course/prose';
  import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
  import type { Position } from '$lib/engine/pumping/round';
  import { engine } from '$lib/worker/client';
  import LanguageSummary from '../language/LanguageSummary.svelte';
  import Game from '../play/Game.svelte';
  import { showing } from '../present/presentation.svelte';
  import Reveal from '../present/Reveal.svelte';
  import Hints from '../shared/Hints.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import { query, task } from '../shared/task.svelte';
  import { placeDrafts } from '../shell/drafts.svelte';
  import AnswerForm from './AnswerForm.svelte';
  import MarkView from './MarkView.svelte';
  import { progress, save } from './progress';
  import SolutionView from './SolutionView.svelte';

  /** `children` lead on to the next exercise. */
  const { question, children }: { question: Question & Partial<Exercise>; children: Snippet } =
    $props();

  placeDrafts(() => ['exercise', question.id]);
  const source = $derived({
    text: question.language,
    alphabet: question.alphabet ?? '',
    lemma: STANDARD_LEMMA
  });
  const overview = query(() => engine('language').overview(source));
  const setting = $derived({ ...source, lemma: overview.value?.lemma ?? source.lemma });
  const marking = task<Mark>();
  const isSolved = $derived(!!entryOf(progress.value, question.id)?.solved);

  // Read once, so that another tab cannot change what is being typed here.
  let draft: Answer | undefined = $state.raw(
    untrack(() => entryOf(progress.value, question.id)?.draft)
  );
  let showsSolution = $state(false);
  const position: Position = $derived(
    draft && 'position' in draft ? draft.position : { side: 'challenger' }
  );

  $effect(() => untrack(() => save(question.id, {})));

  function ondraft(answer: Answer): void {
    marking.reset();
    save(question.id, { draft: (draft = answer) });
  }

  async function onanswer(answer: Answer): Promise<void> {
    ondraft(answer);
    const mark = await marking.run(engine('course').mark(question, answer));
    if (mark?.status === 'right') save(question.id, { solved: answer });
  }

  const onposition = (next: Position): void =>
    void (next.i === undefined ? ondraft : onanswer)({ position: next });
</script>

{#snippet help()}
  <Hints
    request={() => question.hints?.map(prose) ?? engine('course').hints(question)}
    endsInAnswer={!question.hints}
    label={question.task.kind === 'round' ? 'A plan for the round' : 'Hint'}
  >
    <button type="button" class="link" onclick={() => (showsSolution = !showsSolution)}>
      {showsSolution ? 'Hide the solution' : 'Show a solution'}
    </button>
  </Hints>
{/snippet}

<h1 class="flex flex-wrap items-baseline gap-x-3 text-xl font-semibold present:hidden">
  {question.title}{#if isSolved}<span class="badge tone-good text-sm font-normal">
      ✓ Solved
    </span>{/if}
</h1>
<Status task={overview} doing="Reading the language" />
{#if overview.value}
  {@const { alphabet, isAboutPrimes } = overview.value}
  <LanguageSummary {setting} overview={overview.value} />
  <div class="space-y-5 present:space-y-2">
    {#if question.task.kind === 'round'}
      <Game {setting} {position} {onposition}>
        {#snippet guide(stage)}
          {@const told = question.task.kind === 'round' && question.task.guide?.[stage]}
          {#if told}<p class="note part-x mt-3 bg-x-wash" data-testid="guide">
              <Phrase of={prose(told)} />
            </p>{/if}
        {/snippet}
        {#snippet actions()}
          {#if isSolved}{@render children()}{/if}
          <button
            type="button"
            class={['button', !isSolved && 'primary']}
            onclick={() => onposition({ side: 'challenger' })}
          >
            Play again
          </button>
        {/snippet}
        {#snippet aside()}
          <section class="card present:hidden" aria-label="The task">
            <p><Phrase of={instructionFor(question.task, setting.lemma)} /></p>
            {@render help()}
          </section>
        {/snippet}
      </Game>
    {:else}
      <section class="card" aria-label="Your answer">
        <p class="mb-4 font-medium present:mb-1">
          <Phrase of={instructionFor(question.task, setting.lemma)} />
        </p>
        <AnswerForm
          task={question.task}
          {setting}
          {alphabet}
          {isAboutPrimes}
          {draft}
          onedit={() => marking.reset()}
          {ondraft}
          {onanswer}
        />
        <Status task={marking} doing="Marking" />
        <div aria-live="polite" class="not-empty:mt-3">
          {#if marking.value}{@const mark = marking.value}<Reveal what="the mark">
              <MarkView {mark} />
            </Reveal>{/if}
        </div>
        {#if marking.value?.status === 'right'}
          {#if question.explanation}<p class="mt-3 present:hidden">
              <Phrase of={prose(question.explanation)} />
            </p>{/if}
          <div class="mt-3">{@render children()}</div>
        {:else}{@render help()}{/if}
      </section>
    {/if}
    <div
      class="space-y-5 present:space-y-2"
      {@attach showing(
        () => showsSolution,
        (wanted) => (showsSolution = wanted)
      )}
    >
      {#if showsSolution}<SolutionView {question} lemma={setting.lemma} />{/if}
    </div>
  </div>
{/if}

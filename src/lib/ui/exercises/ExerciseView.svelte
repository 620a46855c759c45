<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Exercise, Question } from '$lib/course/exercise';
  import type { Drill } from '$lib/course/practice/drill';
  import { entryOf } from '$lib/course/progress';
  import { instructionFor, prose } from '$lib/course/prose';
  import { engine } from '$lib/worker/client';
  import { showing } from '../present/presentation.svelte';
  import { listenForHelp } from '../shared/help';
  import Hints from '../shared/Hints.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { placeDrafts } from '../shell/drafts.svelte';
  import AnswerForm from './answers/AnswerForm.svelte';
  import RoundAnswer from './answers/RoundAnswer.svelte';
  import WrittenAnswer from './answers/WrittenAnswer.svelte';
  import { Attempt } from './attempt.svelte';
  import { AID_LABELS } from './labels';
  import Outcome from './Outcome.svelte';
  import OwnProof from './OwnProof.svelte';
  import { progress, save } from './progress';
  import SolutionView from './SolutionView.svelte';
  import Subject from './Subject.svelte';

  interface Props {
    question: Question & Partial<Exercise>;
    drill?: Drill;
    /** These lead on to the next exercise. */
    children: Snippet;
  }

  const { question, drill, children: next }: Props = $props();

  placeDrafts(() => ['exercise', question.id]);
  const onhelp = listenForHelp((help) => save(question.id, { help }));
  const attempt = untrack(() => new Attempt(question));
  const { task } = $derived(question);
  const entry = $derived(entryOf(progress.value, question.id));
  const status = $derived(attempt.marking.value?.status);
  let showsSolution = $state(false);
  /** The faulty line has been found, so the editor may show where it is. */
  let isMending = $state(false);

  $effect(() =>
    untrack(() => {
      save(question.id, { drill });
      if (task.kind === 'repair' && attempt.draft) void attempt.submit(attempt.draft);
    })
  );

  $effect(() => {
    const { proof } = attempt.marking.value ?? {};
    if (task.kind === 'repair' && (status === 'partial' || proof)) isMending = true;
  });

  function showSolution(wanted: boolean): void {
    if (wanted) onhelp('shown');
    showsSolution = wanted;
  }
</script>

{#snippet help()}
  <Hints
    request={() =>
      question.hints?.map(prose) ?? engine('course').hints(question, question.solution)}
    endsInAnswer={false}
    label={task.kind === 'round' ? 'A plan for the round' : 'Hint'}
  >
    <button type="button" class="link" onclick={() => showSolution(!showsSolution)}>
      {showsSolution ? 'Hide the solution' : 'Show a solution'}
    </button>
  </Hints>
{/snippet}

{#snippet onward()}
  {#if status === 'right'}
    {#if task.kind === 'flaw'}<p class="mt-3 present:hidden">
        <Phrase of={prose(question.explanation ?? '')} />
      </p>{/if}
    <div class="mt-3">{@render next()}</div>
  {:else}{@render help()}{/if}
{/snippet}

<h1 class="flex flex-wrap items-baseline gap-x-3 text-xl font-semibold present:hidden">
  {question.title}{#if entry?.solved}
    {@const { sign, label, tone } = AID_LABELS[entry.aid ?? 'unaided']}
    <span class="badge {tone} text-sm font-normal">{sign} {label}</span>
  {/if}
</h1>
<Subject {question}>
  {#snippet children(setting, overview)}
    {@const instruction = instructionFor(task, setting.lemma)}
    <div class="space-y-5 present:space-y-2">
      {#if task.kind === 'round'}
        <RoundAnswer {task} {setting} {attempt} {instruction} {help} next={entry?.solved && next} />
      {:else if task.kind === 'written' || isMending}
        <p class="font-medium">
          {#if isMending}That is where it goes wrong. Now mend the proof: pick a line to change it.{:else}<Phrase
              of={instruction}
            />{/if}
        </p>
        <WrittenAnswer {setting} {attempt}>{@render onward()}</WrittenAnswer>
      {:else}
        <section class="card" aria-label="Your answer">
          <p class="mb-4 font-medium present:mb-1"><Phrase of={instruction} /></p>
          <AnswerForm
            {question}
            {setting}
            {overview}
            draft={attempt.draft}
            onedit={() => attempt.marking.reset()}
            ondraft={attempt.edit}
            onanswer={attempt.submit}
            isMarked={!!status}
          >
            {#snippet outcome()}<Outcome marking={attempt.marking} />{/snippet}
          </AnswerForm>
          {@render onward()}
        </section>
        {#if status === 'right' && attempt.draft}<OwnProof {setting} answer={attempt.draft} />{/if}
      {/if}
      <div class="space-y-5 present:space-y-2" {@attach showing(() => showsSolution, showSolution)}>
        {#if showsSolution}<SolutionView
            {question}
            lemma={setting.lemma}
          />{#if drill && status !== 'right'}<div>{@render next()}</div>{/if}{/if}
      </div>
    </div>
  {/snippet}
</Subject>

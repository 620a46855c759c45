<script lang="ts">
  import { isEmpty } from '$lib/course/exercise';
  import { rounded } from '$lib/course/gradebook';
  import { EXAM_LENGTH } from '$lib/course/practice/exam';
  import { series } from '$lib/worker/series';
  import Status from '../../shared/Status.svelte';
  import { task } from '../../shared/task.svelte';
  import { address } from '../../shell/address.svelte';
  import { progress } from '../progress';
  import { handIn, setExam } from './exam';
  import ExamQuestion from './ExamQuestion.svelte';
  import ExamReview from './ExamReview.svelte';
  import PractiseButton from './PractiseButton.svelte';

  /** One past the last question is the place to hand in. */
  const { at }: { at: number } = $props();

  const { exam } = $derived(progress.value);
  const working = task<void>();
  const stateAt = (open: number): object => ({ view: 'exam', open });

  async function start(): Promise<void> {
    await working.run(series(setExam));
    await address.go(stateAt(0));
    scrollTo(0, 0);
  }
</script>

<h1 class="mb-3 font-serif text-3xl">Mock exam{exam?.isHandedIn ? ': review' : ''}</h1>
{#if !exam}
  <p class="mb-4 max-w-prose leading-relaxed">
    {EXAM_LENGTH} mixed questions, with no hints and no marks until you hand in. Then each is reviewed.
    You can stop and come back.
  </p>
  <button type="button" class="button primary" onclick={start}>Start</button>
{:else if exam.isHandedIn}
  {@const total = exam.questions.reduce((sum, { credit = 0 }) => sum + credit, 0)}
  <p class="mb-4">{rounded(total)} of {exam.questions.length} was proved right.</p>
  <ol class="mb-5 space-y-6">
    {#each exam.questions as { drill, answer }, index (index)}<ExamReview
        {drill}
        {answer}
        number={index + 1}
      />{/each}
  </ol>
  <div class="flex flex-wrap gap-2">
    <PractiseButton class="button primary">Practise what you need →</PractiseButton>
    <button type="button" class="button" onclick={start}>Another exam</button>
  </div>
{:else}
  {@const answered = exam.questions.map(({ answer }) => !!answer && !isEmpty(answer))}
  {@const open = answered.filter((is) => !is).length}
  <nav
    aria-label="Questions"
    class="mb-4 flex flex-wrap gap-1.5 *:aria-[current=step]:bg-ink *:aria-[current=step]:text-paper"
  >
    {#each answered as isAnswered, index (index)}
      <a
        class="button square"
        aria-label="Question {index + 1}{isAnswered ? ', answered' : ''}"
        aria-current={index === at && 'step'}
        href={address.href('/exercises', stateAt(index))}
      >
        {index + 1}{isAnswered ? '•' : ''}
      </a>
    {/each}
    <a
      class="button px-3!"
      aria-current={!exam.questions[at] && 'step'}
      href={address.href('/exercises', stateAt(EXAM_LENGTH))}
    >
      End
    </a>
  </nav>
  {#if exam.questions[at]}
    {#key at}<ExamQuestion
        {...exam.questions[at]}
        {at}
        onnext={() => address.go(stateAt(at + 1))}
      />{/key}
    <p class="mt-3">
      <a class="link" href={address.href('/exercises', stateAt(at + 1))}>Leave this for now</a>
    </p>
  {:else}
    <p class="mb-3">
      {open ? `${open} of ${exam.questions.length} not answered.` : 'Every question has an answer.'}
    </p>
    <button
      type="button"
      class="button primary"
      onclick={() => working.run(series(() => handIn(exam)))}
    >
      Hand in
    </button>
  {/if}
{/if}
<Status task={working} />

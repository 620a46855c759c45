<script lang="ts">
  import { untrack } from 'svelte';
  import type { Answer } from '$lib/course/exercise';
  import { type Drill, questionIn } from '$lib/course/practice/drill';
  import { instructionFor } from '$lib/course/prose';
  import Phrase from '../../shared/Phrase.svelte';
  import { placeDrafts } from '../../shell/drafts.svelte';
  import AnswerForm from '../answers/AnswerForm.svelte';
  import Subject from '../Subject.svelte';
  import { answerExam } from './exam';

  const {
    drill,
    answer,
    at,
    onnext
  }: { drill: Drill; answer?: Answer; at: number; onnext: () => void } = $props();

  const question = untrack(() => questionIn(drill));
  placeDrafts(() => ['exam', question.id]);
</script>

<Subject {question} isBare>
  {#snippet children(setting, overview)}
    <section class="card" aria-label="Your answer">
      <p class="mb-4 font-medium"><Phrase of={instructionFor(question.task, setting.lemma)} /></p>
      <AnswerForm
        {question}
        {setting}
        {overview}
        draft={answer}
        action="Next →"
        onedit={() => {}}
        ondraft={(draft) => answerExam(at, draft)}
        onanswer={(final) => (answerExam(at, final), onnext())}
      />
    </section>
  {/snippet}
</Subject>

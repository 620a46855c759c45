<script lang="ts">
  import { describeAnswer } from '$lib/course/describe-answer';
  import type { Exercise, Question } from '$lib/course/exercise';
  import { prose } from '$lib/course/prose';
  import type { Lemma } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import Diagram from '../diagram/Diagram.svelte';
  import WrittenProof from '../prove/WrittenProof.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';

  const { question, lemma }: { question: Question & Partial<Exercise>; lemma: Lemma } = $props();

  const worked = query(() => engine('course').solution(question, question.solution));
</script>

<section class="card" aria-label="Solution" data-testid="solution">
  <h2 class="heading">A solution</h2>
  <Status task={worked} doing="Working it out" />
  {#if worked.value}
    {#if worked.value.graph}<Diagram graph={worked.value.graph} label="The solution" />{:else}<p
        class={['wrap-anywhere', question.task.kind !== 'flaw' && 'font-mono']}
      >
        {describeAnswer(worked.value.answer, lemma)}
      </p>{/if}
    <p class="mt-2 leading-relaxed">
      {#if !worked.value.proof && question.task.kind !== 'flaw'}<Phrase
          of={worked.value.feedback}
        />{/if}
      <Phrase of={prose(question.explanation ?? '')} />
    </p>
  {:else if !worked.busy && !worked.problem}
    <p>The search found no solution to this one.</p>
  {/if}
</section>
{#if worked.value?.proof}<WrittenProof title="In full" proof={worked.value.proof} />{/if}

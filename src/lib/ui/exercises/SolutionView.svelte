<script lang="ts">
  import { describeAnswer } from '$lib/course/describe-answer';
  import type { Exercise, Question } from '$lib/course/exercise';
  import { prose } from '$lib/course/prose';
  import type { Worked } from '$lib/course/worked';
  import type { Lemma } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import Diagram from '../diagram/Diagram.svelte';
  import WrittenProof from '../prove/WrittenProof.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';

  const { question, lemma }: { question: Question & Partial<Exercise>; lemma: Lemma } = $props();

  const worked = query(() => engine('course').solution(question, question.solution));
  const { answer, proof, graph, reasons = [] }: Partial<Worked> = $derived(worked.value ?? {});
</script>

<div class="space-y-5 present:space-y-2" data-testid="solution">
  {#if answer && 'proof' in answer && proof}
    <WrittenProof title="A solution" {proof}>
      {#if answer.faulty !== undefined}<p class="mb-2">
          The first faulty line is number {answer.faulty + 1}. Mended:
        </p>{/if}
    </WrittenProof>
  {:else}
    <section class="card" aria-label="Solution">
      <h2 class="heading">A solution</h2>
      <Status task={worked} doing="Working it out" />
      {#if answer}
        {#if graph}<Diagram {graph} label="The solution" />{:else}
          <p class={['wrap-anywhere', question.task.kind !== 'flaw' && 'font-mono']}>
            {describeAnswer(answer, lemma)}
          </p>
        {/if}
        {#each question.explanation ? [...reasons, prose(question.explanation)] : reasons as reason, at (at)}
          <p class="mt-2 leading-relaxed"><Phrase of={reason} /></p>
        {/each}
      {:else if !worked.busy && !worked.problem}
        <p>The search found no solution to this one.</p>
      {/if}
    </section>
    {#if proof}<WrittenProof title="In full" {proof} />{/if}
  {/if}
</div>

<script lang="ts">
  import { describeAnswer } from '$lib/course/describe-answer';
  import type { Answer } from '$lib/course/exercise';
  import { type Drill, questionIn } from '$lib/course/practice/drill';
  import { SKILLS } from '$lib/course/practice/skills';
  import { instructionFor } from '$lib/course/prose';
  import { engine } from '$lib/worker/client';
  import Phrase from '../../shared/Phrase.svelte';
  import { stable } from '../../shared/stable.svelte';
  import Status from '../../shared/Status.svelte';
  import { query } from '../../shared/task.svelte';
  import MarkedAnswer from '../MarkedAnswer.svelte';
  import SolutionView from '../SolutionView.svelte';
  import Subject from '../Subject.svelte';

  const { drill, answer, number }: { drill: Drill; answer?: Answer; number: number } = $props();

  const question = stable(() => questionIn(drill));
  const marking = query(() => engine('course').mark(question(), answer));
  let showsSolution = $state(false);
</script>

<li>
  <h2 class="text-sm text-muted">Question {number} · {SKILLS[drill.skill]}</h2>
  <Subject question={question()} isBare>
    {#snippet children({ lemma })}
      <div class="card -mt-2 space-y-2">
        <p class="font-medium"><Phrase of={instructionFor(drill.task, lemma)} /></p>
        <Status task={marking} doing="Marking" />
        {#if marking.value}<MarkedAnswer
            mark={{ ...marking.value, answer: answer ? describeAnswer(answer, lemma) : '' }}
          />{/if}
        <button type="button" class="link" onclick={() => (showsSolution = !showsSolution)}>
          {showsSolution ? 'Hide the solution' : 'Show a solution'}
        </button>
      </div>
      {#if showsSolution}<div class="mt-3"><SolutionView question={question()} {lemma} /></div>{/if}
    {/snippet}
  </Subject>
</li>

<!-- A proof that is handed out, to be ordered, filled in or searched for its mistake. -->
<script lang="ts">
  import * as v from 'valibot';
  import type { ProofAnswer, PuzzleTask, Question } from '$lib/course/exercise';
  import { Count } from '$lib/course/schemas';
  import { plainText } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import Status from '../../shared/Status.svelte';
  import { query } from '../../shared/task.svelte';
  import { draft } from '../../shell/drafts.svelte';
  import GappedLines from './GappedLines.svelte';
  import LineOrder from './LineOrder.svelte';
  import LinePicker from './LinePicker.svelte';

  interface Props {
    question: Question;
    task: PuzzleTask;
    given?: ProofAnswer;
    onedit: () => void;
    ondraft: (answer: ProofAnswer) => void;
    onanswer: (answer: ProofAnswer) => void;
  }

  const { question, task, given, onedit, ondraft, onanswer }: Props = $props();

  const puzzle = query(() => engine('course').puzzle(question, task));
  const lines = $derived(puzzle.value?.map(([{ phrase }]) => phrase) ?? []);
  const picked = draft('line', v.optional(Count), () => given?.faulty);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (task.kind === 'repair')
      onanswer({ proof: lines.map(plainText).join('\n'), faulty: picked.value });
    else onanswer(given ?? { proof: '' });
  }
</script>

<Status task={puzzle} doing="Writing the proof" />
{#if puzzle.value}
  <form onsubmit={submit}>
    {#if task.kind === 'order'}
      <LineOrder {lines} proof={given?.proof ?? ''} onchange={(proof) => ondraft({ proof })} />
    {:else if task.kind === 'gaps'}
      <GappedLines lines={puzzle.value} fills={given?.fills ?? []} onchange={ondraft} />
    {:else}
      <LinePicker
        {lines}
        bind:picked={() => picked.value, (line) => ((picked.value = line), onedit())}
      />
    {/if}
    <button class="button primary mt-4">Check</button>
  </form>
{/if}

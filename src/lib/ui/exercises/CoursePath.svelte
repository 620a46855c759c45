<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { EXERCISES, UNITS } from '$lib/course/course';
  import { writeDocument } from '$lib/course/documents';
  import type { Exercise } from '$lib/course/exercise';
  import { entryOf, type Progress, resumeAt, withEntries } from '$lib/course/progress';
  import { engine } from '$lib/worker/client';
  import { download } from '../shared/download';
  import FileButton from '../shared/FileButton.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { task } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';
  import ExerciseList from './ExerciseList.svelte';
  import OpenSet from './sets/OpenSet.svelte';
  import MasteryView from './practice/MasteryView.svelte';
  import PractiseButton from './practice/PractiseButton.svelte';
  import { progress } from './progress';

  const href = ({ id }: Exercise): string => address.href('/exercises', { open: id });
  const solvedAmong = (exercises: readonly Exercise[]): number =>
    exercises.filter(({ id }) => entryOf(progress.value, id)?.solved).length;
  const next = $derived(resumeAt(progress.value, EXERCISES));
  const hasStarted = $derived(EXERCISES.some(({ id }) => entryOf(progress.value, id)));
  // In one column the whole course is many screens long.
  const hasColumns = new MediaQuery('min-width: 40rem');
  const imported = task<Progress>();

  async function importProgress([file]: File[]): Promise<void> {
    const other = await imported.run(engine('course').openProgress(file));
    if (other)
      progress.update((own) =>
        withEntries(
          { ...own, name: own.name || other.name, exam: own.exam ?? other.exam },
          other.entries
        )
      );
  }
</script>

<h1 class="font-serif text-3xl">Exercises</h1>
<div class="mt-3 mb-6 flex flex-wrap items-center gap-x-5 gap-y-2">
  {#if next}<a class="button primary" href={href(next)}>
      {hasStarted ? 'Continue where you left off' : 'Start with a guided round'} →
    </a>{/if}
  <PractiseButton class={next ? 'button' : 'button primary'}>Practise</PractiseButton>
  <a class="link" href={address.href('/exercises', { view: 'exam' })}>Mock exam</a>
  <a class="link" href={address.href('/exercises', { view: 'theory' })}>
    The lemma and the theorem
  </a>
  <span class="text-sm text-muted" data-testid="total">
    {solvedAmong(EXERCISES)} of {EXERCISES.length} solved
  </span>
</div>

<MasteryView />
<div class="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
  {#each UNITS as { title, summary, exercises }, at (title)}
    <section class="card" aria-label={title}>
      <details class="group" open={hasColumns.current || exercises.some((each) => each === next)}>
        <summary class="cursor-pointer list-none">
          <h2 class="heading flex items-baseline justify-between gap-3">
            <span>{at ? `${at}. ` : ''}{title}</span>
            <span
              class={[
                'text-sm font-normal whitespace-nowrap',
                solvedAmong(exercises) === exercises.length ? 'text-good' : 'text-muted'
              ]}
            >
              {solvedAmong(exercises)}/{exercises.length}
              <span class="ml-1 group-open:hidden" aria-hidden="true">▸</span>
            </span>
          </h2>
          <span class="block text-sm text-muted">{summary}</span>
        </summary>
        <ExerciseList questions={exercises} {href} />
      </details>
    </section>
  {/each}
  <section class="card bg-transparent" aria-label="Progress and assignments">
    <h2 class="heading">Your progress</h2>
    <p class="text-sm text-muted">It is saved in this browser only. Importing adds to it.</p>
    <div class="flex flex-wrap gap-x-5">
      <button
        type="button"
        class="link"
        onclick={() => download('pigeonhole-progress.json', writeDocument(progress.value))}
      >
        Export progress
      </button>
      <FileButton label="Import progress…" class="link" onfiles={importProgress} />
    </div>
    <p role="status" class={['text-sm', imported.problem ? 'text-bad' : 'text-good']}>
      <Phrase of={imported.problem?.phrase ?? (imported.value ? ['Imported.'] : [])} />
    </p>
    <h2 class="heading mt-4">Assignments</h2>
    <div class="flex flex-wrap gap-x-5">
      <OpenSet onset={(set) => address.go({ set })} />
      <a class="link" href={address.href('/exercises', { view: 'build' })}>Build or grade a set</a>
    </div>
  </section>
</div>

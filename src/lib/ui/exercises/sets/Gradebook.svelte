<script lang="ts">
  import * as v from 'valibot';
  import { type ExerciseSet, itemId, itemsFor } from '$lib/course/assignment';
  import { seedOf } from '$lib/course/dice';
  import { type Grade, unreadable } from '$lib/course/gradebook';
  import { uniqueBy } from '$lib/engine/collections';
  import { plainText } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import { presentation } from '../../present/presentation.svelte';
  import Dialog from '../../shared/Dialog.svelte';
  import { download } from '../../shared/download';
  import FileButton from '../../shared/FileButton.svelte';
  import { draft } from '../../shell/drafts.svelte';
  import MarkedAnswer from '../MarkedAnswer.svelte';
  import CommonMistakes from './CommonMistakes.svelte';
  import GradeTable from './GradeTable.svelte';
  import ItemFormula from './ItemFormula.svelte';
  import Script from './Script.svelte';

  const { set }: { set: ExerciseSet } = $props();

  /** The table is redrawn after this many files. */
  const BATCH = 20;

  let marked: Grade[] = $state.raw([]);
  let waiting = $state(0);
  let reading: string | undefined = $state();
  let slide: { grade: Grade; question: number } | undefined = $state.raw();
  /** Under the answer itself, so that credit is found again when the files are dropped again. */
  const awards = draft('awards', v.record(v.string(), v.number()), () => ({}));

  const keyOf = ({ file, name, problem, marks }: Grade): string =>
    JSON.stringify([file, name, problem, marks.map(({ answer }) => answer)]);
  const awardKey = ({ name, marks }: Grade, at: number): string =>
    `${name} ${seedOf(itemId(set.items[at]))} ${seedOf(marks[at].answer)}`;
  const grades = $derived(
    marked.map((grade) => ({
      ...grade,
      marks: grade.marks.map((mark, at) => ({
        ...mark,
        awarded: awards.value[awardKey(grade, at)]
      }))
    }))
  );
  const opened = $derived(reading ? grades.find((grade) => keyOf(grade) === reading) : undefined);

  function award(grade: Grade, at: number, credit: number | undefined): void {
    const key = awardKey(grade, at);
    const others = Object.entries(awards.value).filter(([other]) => other !== key);
    awards.value = Object.fromEntries(credit === undefined ? others : [...others, [key, credit]]);
  }

  /** One request a file, so that a file which overruns loses only itself. */
  async function add(files: File[]): Promise<void> {
    const done: Grade[] = [];
    waiting += files.length;
    for (const file of files) {
      const reply = await engine('sets').grade(set, file).reply;
      done.push(
        'value' in reply ? reply.value : unreadable(file.name, plainText(reply.problem.phrase))
      );
      // A folder dropped again, with late answers in it, must not list anyone twice.
      if (done.length === BATCH || file === files.at(-1))
        marked = uniqueBy([...marked, ...done.splice(0)], keyOf).sort(
          (a, b) => Number(!!a.problem) - Number(!!b.problem) || a.name.localeCompare(b.name)
        );
      waiting--;
    }
  }

  async function saveCsv(): Promise<void> {
    const reply = await engine('sets').csv(set, grades).reply;
    if ('value' in reply) download('grades.csv', reply.value);
  }

  function present(grade: Grade, question: number): void {
    slide = { grade, question };
    presentation.isOn = true;
  }

  $effect(() => {
    if (!presentation.isOn) slide = undefined;
  });
</script>

{#if slide}
  <!-- No name is shown. -->
  <h1 class="sr-only">An answer to question {slide.question + 1}</h1>
  <div class="mb-2 text-xl">
    <ItemFormula item={itemsFor(set, slide.grade.name)[slide.question]} />
  </div>
  <section class="card" aria-label="An answer">
    <MarkedAnswer mark={slide.grade.marks[slide.question]} />
  </section>
{:else}
  <h1 class="mb-4 font-serif text-3xl wrap-anywhere">Grade: {set.title || 'exercise set'}</h1>
  <section class="card" aria-label="Grades">
    <p class="mb-3 text-sm text-muted">
      Drop the class's answer files anywhere on this page. Every answer is marked afresh, and
      nothing leaves this browser.
    </p>
    <div class="flex flex-wrap items-center gap-2">
      <FileButton
        label="Choose answer files…"
        class={grades.length ? 'button' : 'button primary'}
        multiple
        takesDrops
        onfiles={add}
      />
      {#if grades.length}<button
          type="button"
          class="button primary"
          disabled={waiting > 0}
          onclick={saveCsv}
        >
          Download CSV
        </button>{/if}
      <span role="status" class="text-sm text-muted">
        {waiting ? `Marking: ${waiting} to go…` : ''}
      </span>
    </div>
    {#if grades.length}<GradeTable
        questions={set.items.length}
        {grades}
        onopen={(grade) => (reading = keyOf(grade))}
      />{/if}
  </section>
  <CommonMistakes {set} {grades} onpresent={present} />
{/if}

<Dialog bind:open={() => !!opened, () => (reading = undefined)} title={opened?.name || 'Answers'}>
  {#if opened}<Script
      {set}
      grade={opened}
      onaward={(at, credit) => award(opened, at, credit)}
    />{/if}
</Dialog>

<script lang="ts">
  import {
    creditOf,
    type Grade,
    type GradedAnswer,
    pendingOf,
    scoreOf,
    toRead
  } from '$lib/course/gradebook';
  import { range } from '$lib/engine/collections';
  import Scroller from '../../shared/Scroller.svelte';

  const {
    questions,
    grades,
    onopen
  }: { questions: number; grades: readonly Grade[]; onopen: (grade: Grade) => void } = $props();

  const SIGNS = { right: '✓', partial: '', wrong: '✗', bounded: '', blank: '–' };
  const COLOURS = {
    right: 'text-good',
    partial: '',
    wrong: 'text-bad',
    bounded: 'text-open',
    blank: 'text-muted'
  };

  const isReadingDue = $derived(grades.some((grade) => toRead(grade).length));

  function cellOf(mark: GradedAnswer): string {
    if (mark.awarded !== undefined) return `${creditOf(mark)}`;
    return `${SIGNS[mark.status] || creditOf(mark) || ''}${pendingOf(mark) ? '?' : ''}`;
  }
</script>

<Scroller label="Table of grades" class="mt-3">
  <table class="grid-table w-full text-sm">
    <thead>
      <tr>
        <th scope="col">Name</th><th scope="col">Score</th>
        {#each range(questions) as at (at)}<th scope="col">Q{at + 1}</th>{/each}
        {#if isReadingDue}<th scope="col">To read</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each grades as grade, row (row)}
        <tr>
          {#if grade.problem}
            <th scope="row" class="wrap-anywhere">{grade.file}</th>
            <td colspan={questions + (isReadingDue ? 2 : 1)} class="text-bad">{grade.problem}</td>
          {:else}
            <th scope="row">
              <button
                type="button"
                class="link min-w-20 text-left wrap-anywhere text-ink"
                onclick={() => onopen(grade)}
              >
                {grade.name || grade.file}
              </button>
            </th>
            <td>{scoreOf(grade)}/{questions}</td>
            {#each grade.marks as mark, at (at)}<td
                class={[mark.awarded === undefined && COLOURS[mark.status]]}
              >
                <span role="img" aria-label="{mark.status}, {creditOf(mark)}">{cellOf(mark)}</span>
              </td>{/each}
            {#if isReadingDue}<td class="min-w-32 text-open">{toRead(grade).join('; ')}</td>{/if}
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>
<p class="mt-2 text-sm text-muted">
  Each question is worth 1. A score counts only what was proved: ? means that some of the answer
  could not be checked, and may be worth more. Pick a name to read the answers and give credit.
</p>

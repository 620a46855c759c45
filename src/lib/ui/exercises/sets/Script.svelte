<!-- One student's answers, each with its marks and its credit. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type ExerciseSet, itemsFor, questionOf } from '$lib/course/assignment';
  import { type Grade, pendingOf, rounded } from '$lib/course/gradebook';
  import MarkedAnswer from '../MarkedAnswer.svelte';
  import ItemFormula from './ItemFormula.svelte';

  const {
    set,
    grade,
    onaward
  }: { set: ExerciseSet; grade: Grade; onaward: (question: number, credit?: number) => void } =
    $props();

  const items = $derived(itemsFor(set, grade.name));

  const firstDue = untrack(() => grade.marks.findIndex(pendingOf));
  const reach = (item: Element): void =>
    void setTimeout(() => item.scrollIntoView({ block: 'nearest' }));

  function enter(at: number, input: HTMLInputElement): void {
    if (input.reportValidity()) onaward(at, input.value ? input.valueAsNumber : undefined);
  }
</script>

<ol class="space-y-6 text-sm">
  {#each grade.marks as mark, at (at)}
    <li class="space-y-2" {@attach at === firstDue && reach}>
      <p class="font-medium">Q{at + 1}. {questionOf(items[at]).title}</p>
      <ItemFormula item={items[at]} />
      <MarkedAnswer {mark} />
      <label class="flex flex-wrap items-center gap-x-2">
        <span>
          The marker gives {rounded(mark.credit)}{pendingOf(mark)
            ? `, and up to ${pendingOf(mark)} more needs your reading`
            : ''}. Your credit for Q{at + 1}:
        </span>
        <input
          type="number"
          class="input w-24"
          min="0"
          max="1"
          step="any"
          value={mark.awarded}
          oninput={({ currentTarget }) => enter(at, currentTarget)}
        />
      </label>
    </li>
  {/each}
</ol>

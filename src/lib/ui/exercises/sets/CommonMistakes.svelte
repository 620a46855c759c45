<script lang="ts">
  import type { ExerciseSet } from '$lib/course/assignment';
  import { type Grade, mistakesOn } from '$lib/course/gradebook';
  import { plural } from '$lib/engine/notation/print';
  import ItemFormula from './ItemFormula.svelte';

  const {
    set,
    grades,
    onpresent
  }: {
    set: ExerciseSet;
    grades: readonly Grade[];
    onpresent: (example: Grade, question: number) => void;
  } = $props();

  const MAX_SHOWN = 4;

  const byQuestion = $derived(
    set.items
      .map((item, at) => ({ item, at, mistakes: mistakesOn(at, grades).slice(0, MAX_SHOWN) }))
      .filter(({ mistakes }) => mistakes.length)
  );
</script>

{#if byQuestion.length}
  <section class="card mt-5" aria-label="Commonest mistakes">
    <h2 class="heading">Commonest mistakes</h2>
    {#each byQuestion as { item, at, mistakes } (at)}
      <h3 class="mt-3 flex items-baseline gap-2">
        Q{at + 1}. <span class="min-w-0"><ItemFormula {item} /></span>
      </h3>
      <ul class="text-sm">
        {#each mistakes as { name, grades: made } (name)}
          <li class="flex items-baseline gap-3">
            <span class="w-24 shrink-0 text-muted">{plural(made.length, 'student')}</span>
            <span>{name}</span>
            <button type="button" class="link" onclick={() => onpresent(made[0], at)}>
              Present<span class="sr-only">: {name}</span>
            </button>
          </li>
        {/each}
      </ul>
    {/each}
  </section>
{/if}

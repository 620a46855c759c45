<script lang="ts">
  import { type Item, questionOf } from '$lib/course/assignment';
  import { CLAIMS } from '$lib/course/claims';
  import { prose } from '$lib/course/prose';
  import { engine } from '$lib/worker/client';
  import Maths from '../../shared/Maths.svelte';
  import Phrase from '../../shared/Phrase.svelte';
  import { stable } from '../../shared/stable.svelte';
  import { query } from '../../shared/task.svelte';

  /** With `vets`, also warns when the task has no known answer. */
  const { item, vets = false }: { item: Item; vets?: boolean } = $props();

  const same = stable(() => item);
  const { task } = $derived(questionOf(item));
  const formula = query(() => engine('sets').formula(same()));
  const solvable = query(() => vets && engine('sets').isSolvable(same()));
</script>

<span class="block">
  {#if task.kind === 'claim'}<Phrase
      of={prose(CLAIMS[task.claim].text)}
    />{:else if formula.value}<Maths of={formula.value} />{:else if formula.problem}<span
      class="text-sm text-bad"
    >
      <Phrase of={formula.problem.phrase} />
    </span>{/if}
</span>
{#if solvable.value === false}<span class="block text-sm text-bad">
    Pigeonhole knows no answer to this task that it would mark right. Check that the task suits the
    language.
  </span>{/if}

<script lang="ts">
  import type { ExerciseSet } from '$lib/course/assignment';
  import { engine } from '$lib/worker/client';
  import FileButton from '../../shared/FileButton.svelte';
  import Phrase from '../../shared/Phrase.svelte';
  import { task } from '../../shared/task.svelte';

  const { onset }: { onset: (set: ExerciseSet) => void } = $props();

  const opened = task<ExerciseSet>();

  async function open([file]: File[]): Promise<void> {
    const set = await opened.run(engine('sets').open(file));
    if (set) onset(set);
  }
</script>

<FileButton label="Open a set…" class="link" takesDrops onfiles={open} />
{#if opened.problem}<p role="alert" class="basis-full text-sm text-bad">
    <Phrase of={opened.problem.phrase} />
  </p>{/if}

<script lang="ts">
  import type { Graph } from '$lib/engine/formats/graph';
  import { engine } from '$lib/worker/client';
  import { download } from '../shared/download';
  import Phrase from '../shared/Phrase.svelte';
  import { task } from '../shared/task.svelte';

  const { graph }: { graph: Graph } = $props();

  const FORMATS = [
    ['jff', 'JFLAP'],
    ['svg', 'SVG'],
    ['tex', 'TikZ'],
    ['dot', 'DOT']
  ] as const;
  const file = task<{ text: string; warnings: string[] }>();

  async function save(format: (typeof FORMATS)[number][0]): Promise<void> {
    const saved = await file.run(engine('diagram').exported(graph, format));
    if (saved) download(`machine.${format}`, saved.text);
  }
</script>

<p class="flex flex-wrap items-baseline gap-x-4">
  Export as
  {#each FORMATS as [format, name] (format)}<button
      type="button"
      class="link"
      onclick={() => save(format)}
    >
      {name}
    </button>{/each}
</p>
{#each file.value?.warnings ?? [] as warning (warning)}<p
    role="status"
    class="basis-full text-open"
  >
    {warning}
  </p>{/each}
{#if file.problem}<p role="alert" class="basis-full text-bad">
    <Phrase of={file.problem.phrase} />
  </p>{/if}

<script lang="ts">
  import type { Mark } from '$lib/course/marking';
  import Reveal from '../present/Reveal.svelte';
  import { comeIntoView } from '../shared/in-view';
  import Status from '../shared/Status.svelte';
  import type { Task } from '../shared/task.svelte';
  import MarkView from './MarkView.svelte';

  const { marking }: { marking: Task<Mark> } = $props();
</script>

<Status task={marking} doing="Marking" />
<div aria-live="polite" class="not-empty:mt-3">
  {#if marking.value}{@const mark = marking.value}
    <div {@attach comeIntoView}>
      <Reveal what="the mark"><MarkView {mark} /></Reveal>
    </div>{/if}
</div>

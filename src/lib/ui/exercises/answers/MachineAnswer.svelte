<script lang="ts">
  import type { MachineSource } from '$lib/engine/language';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { blankTable } from '../../automata/editing';
  import MachineEditor from '../../automata/MachineEditor.svelte';
  import Diagram from '../../diagram/Diagram.svelte';
  import { query } from '../../shared/task.svelte';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    given?: MachineSource;
    action?: string;
    ondraft: (machine: MachineSource) => void;
    onanswer: (machine: MachineSource) => void;
  }

  const { setting, alphabet, given, action = 'Check', ondraft, onanswer }: Props = $props();

  const source = $derived(given ?? { table: blankTable(alphabet) });
  const described = query(() => engine('automata').describe(setting, source));
</script>

<div class="grid grid-cols-1 items-start gap-x-6 lg:grid-cols-2">
  <div>
    <MachineEditor
      name="machine"
      {source}
      {alphabet}
      problem={described.problem}
      onchange={ondraft}
    />
    <button type="button" class="button primary mt-3" onclick={() => onanswer(source)}>
      {action}
    </button>
  </div>
  {#if described.value?.graph && 'table' in source}<Diagram
      graph={described.value.graph}
      label="Your machine"
    />{/if}
</div>

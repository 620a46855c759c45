<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MachineSource } from '$lib/engine/language';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { blankTable } from '../../automata/editing';
  import MachineBench from '../../automata/MachineBench.svelte';
  import { presentation } from '../../present/presentation.svelte';
  import { query } from '../../shared/task.svelte';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    given?: MachineSource;
    action?: string;
    /** Whether `given` has been marked, so that what is wrong with it may be shown. */
    isMarked: boolean;
    ondraft: (machine: MachineSource) => void;
    onanswer: (machine: MachineSource) => void;
    /** The mark. */
    children?: Snippet;
  }

  const {
    setting,
    alphabet,
    given,
    action = 'Check',
    isMarked,
    ondraft,
    onanswer,
    children: outcome
  }: Props = $props();

  const source = $derived(given ?? { table: blankTable(alphabet) });
  const compared = query(
    () => isMarked && !presentation.isOn && engine('automata').compare(setting, source)
  );
  let running = $state('');
</script>

<MachineBench
  {setting}
  {alphabet}
  {source}
  bind:running
  compared={compared.value}
  onchange={ondraft}
>
  <button type="button" class="button primary" onclick={() => ((running = ''), onanswer(source))}>
    {action}
  </button>
  {@render outcome?.()}
</MachineBench>

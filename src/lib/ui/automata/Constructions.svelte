<script lang="ts">
  import type { MachineSource } from '$lib/engine/language';
  import type { ConstructionName } from '$lib/worker/automata';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { presentation } from '../present/presentation.svelte';
  import Choice from '../shared/Choice.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import StepControls from '../shared/StepControls.svelte';
  import { query } from '../shared/task.svelte';
  import MachineEditor from './MachineEditor.svelte';
  import { type AutomataState, CONSTRUCTION_TITLES, needsSecondMachine } from './state';
  import StepView from './StepView.svelte';

  interface Props {
    setting: Setting;
    alphabet: readonly string[];
    machine: MachineSource;
    second: MachineSource;
    name?: ConstructionName;
    step: number;
    change: (change: Partial<AutomataState>, isEdit?: boolean) => void;
  }

  const { setting, alphabet, machine, second, name, step, change }: Props = $props();

  const chosen = $derived(name);
  const construction = query(
    () => chosen && engine('automata').construct(setting, chosen, machine, second)
  );
  const OPTIONS = Object.entries(CONSTRUCTION_TITLES) as [ConstructionName | undefined, string][];
</script>

<section class="card" aria-labelledby="constructions-title">
  <div class={[name && 'present:hidden']}>
    <h2 id="constructions-title" class="heading mb-2 present:sr-only">
      Watch a construction on your machine
    </h2>
    <Choice
      legend="Construction"
      hideLegend
      bind:value={() => name, (picked) => change({ construction: picked, step: 0 })}
      options={OPTIONS}
    />
    {#if name && needsSecondMachine(name)}
      <section class="mt-4 border-t border-line pt-3" aria-label="Machine B">
        <h3 class="heading mb-2">The second machine, B</h3>
        <MachineEditor
          name="Machine B"
          source={second}
          {alphabet}
          onchange={(source) => change({ second: source, step: 0 }, true)}
        />
      </section>
    {/if}
  </div>
  <Status task={construction} quiet />
  {#if construction.problem}<p class="note mt-3">
      <Phrase of={construction.problem.phrase} />
    </p>{/if}
  {#if construction.value && name}
    {@const { steps, result } = construction.value}
    {@const at = Math.min(step, steps.length - 1)}
    <StepControls bind:step={() => at, (to) => change({ step: to }, true)} last={steps.length - 1}>
      <span class="mr-1 text-sm text-muted">{at + 1}/{steps.length}</span>
      <span class="wrap-anywhere">{steps[at].sentence}</span>
    </StepControls>
    {#if presentation.isOn}<button
        type="button"
        class="link"
        onclick={() => change({ construction: undefined })}
      >
        Back to the machine
      </button>{/if}
    <StepView step={steps[at]} label={CONSTRUCTION_TITLES[name]} />
    {#if at === steps.length - 1}
      <button
        type="button"
        class="button present:hidden"
        onclick={() => change({ machine: result, construction: undefined, compared: false })}
      >
        Make this my machine
      </button>
    {/if}
  {/if}
</section>

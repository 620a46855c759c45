<script lang="ts">
  import type { Game, Method } from '$lib/engine/regularity/solution';
  import type { TypedPlan } from '$lib/engine/regularity/plan-report';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import Diagram from '../diagram/Diagram.svelte';
  import Choice from '../shared/Choice.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import WrittenProof from './WrittenProof.svelte';

  interface Props {
    setting: Setting;
    /** The game that the student is playing, whose solution is shown first. */
    game?: Game;
    /** A proved plan of the student's, whose proof is shown if it can be written out. */
    plan?: TypedPlan;
  }

  const { setting, game, plan }: Props = $props();

  const NAMES = { pumping: 'Pumping', distinguishing: 'Distinguishing set', closure: 'Closure' };

  const own = query(() => plan && engine('solution').ofPlan(setting, plan));
  const isGeneral = $derived(!plan || (!own.busy && !own.value));
  const solutions = query(() => isGeneral && engine('solution').solutions(setting, game));

  let chosen: Method | undefined = $state();
  const found = $derived(solutions.value?.found ?? []);
  const methods = $derived(found.flatMap(({ method }) => method ?? []));
  const shown = $derived(
    isGeneral ? (found.find(({ method }) => method === (chosen ?? game)) ?? found[0]) : own.value
  );
</script>

<Status task={isGeneral ? solutions : own} doing="Looking for a proof" />
{#if isGeneral && solutions.value?.remark}
  <p class="note mb-3" data-testid="no-solution"><Phrase of={solutions.value.remark} /></p>
{/if}
{#if shown}
  <WrittenProof
    title={isGeneral ? 'A model solution' : 'A model solution for this plan'}
    proof={shown.paragraphs}
  >
    {#if isGeneral && methods.length > 1}
      <div class="mb-3">
        <Choice
          legend="Method of the model solution"
          hideLegend
          bind:value={() => shown.method!, (method) => (chosen = method)}
          options={methods.map((method) => [method, NAMES[method]])}
        />
      </div>
    {/if}
    {#if isGeneral && solutions.value?.graph}<Diagram
        graph={solutions.value.graph}
        label="The minimal DFA"
      />{/if}
    {#if shown.hasLeap}
      <p class="note mb-3 text-sm">
        Every line is proved, but one is given without its reason. A marker would ask for it.
      </p>
    {/if}
  </WrittenProof>
{/if}

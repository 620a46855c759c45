<script lang="ts">
  import { goto } from '$app/navigation';
  import Reveal from '../present/Reveal.svelte';
  import * as v from 'valibot';
  import type { Parameter } from '$lib/engine/notation/text';
  import type { Setting } from '$lib/worker/setting';
  import Choice from '../shared/Choice.svelte';
  import { address } from '../shell/address.svelte';
  import ClassChart from './ClassChart.svelte';
  import GrowthCard from './GrowthCard.svelte';
  import MachineView from './MachineView.svelte';
  import SetView from './SetView.svelte';
  import { type Change, ExploreSchema } from './state';
  import StatesPath from './StatesPath.svelte';
  import TableView from './TableView.svelte';
  import VerdictCard from './VerdictCard.svelte';

  const {
    setting,
    alphabet,
    parameter
  }: { setting: Setting; alphabet: readonly string[]; parameter?: Parameter } = $props();

  const current = $derived(address.state(ExploreSchema) ?? v.parse(ExploreSchema, {}));
  const { view, set, states, family, pair, suffix } = $derived(current);
  const change: Change = (changed) => void address.go({ ...current, ...changed });

  $effect(() => {
    if (view !== 'game') return;
    const round = { game: 'distinguishing', family, pair, suffix };
    void goto(address.href('/', round), { replaceState: true });
  });
</script>

<div class="mb-4 present:mb-1.5">
  <Choice
    legend="Tool"
    hideLegend
    bind:value={() => (view === 'machine' ? 'guess' : view), (chosen) => change({ view: chosen })}
    options={[
      ['guess', 'How many states?'],
      ['table', 'My own table'],
      ['set', 'Check my set']
    ]}
  />
</div>
<div class="columns">
  <section class="card">
    {#if view === 'table'}<TableView {setting} {alphabet} {current} {change} />
    {:else if view === 'set'}<SetView {setting} {alphabet} {set} {change} />
    {:else if view === 'machine'}<Reveal what="the DFA">
        <MachineView {setting} {alphabet} {change} />
      </Reveal>
    {:else if view === 'guess'}<StatesPath {setting} {alphabet} {states} {change} />{/if}
  </section>
  <div class="min-w-0 space-y-5 present:space-y-2">
    <Reveal what="the chart">
      {#if parameter}<GrowthCard {setting} {parameter} />{:else}<ClassChart {setting} />{/if}
    </Reveal>
    <VerdictCard {setting} asked={current.verdict} {change} />
  </div>
</div>

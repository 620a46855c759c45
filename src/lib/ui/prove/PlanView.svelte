<script lang="ts">
  import { showing } from '../present/presentation.svelte';
  import Reveal from '../present/Reveal.svelte';
  import { say } from '$lib/engine/notation/print';
  import { isContextFree } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import { announce } from '../shared/announcer.svelte';
  import Choice from '../shared/Choice.svelte';
  import Hints from '../shared/Hints.svelte';
  import { stable } from '../shared/stable.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';
  import { draft } from '../shell/drafts.svelte';
  import FamilyForm from './FamilyForm.svelte';
  import ModelSolution from './ModelSolution.svelte';
  import ReportView from './ReportView.svelte';
  import { ProveSchema, type ProveState } from './state';
  import StrategyForm from './StrategyForm.svelte';

  interface Props {
    setting: Setting;
    overview: Overview;
    current: ProveState;
  }

  const { setting, overview, current }: Props = $props();

  const hasChoice = $derived(!isContextFree(setting.lemma));
  const method = $derived((hasChoice && current.method) || 'pumping');
  const wantsSolution = $derived(current.solution);
  const [stablePumping, stableFamily] = [
    stable(() => current.pumping),
    stable(() => current.distinguishing)
  ];
  const [pumping, distinguishing] = $derived([stablePumping(), stableFamily()]);
  const attempt = $derived(method === 'pumping' ? pumping : distinguishing);
  const change = (changed: Partial<ProveState>): void =>
    void address.go({ ...current, ...changed });

  /** The plans in the forms, which may have moved on from those that were checked. */
  const typed = {
    pumping: draft('pumping', ProveSchema.entries.pumping, () => pumping),
    distinguishing: draft(
      'distinguishing',
      ProveSchema.entries.distinguishing,
      () => distinguishing
    )
  };
  const isOutdated = $derived(typed[method].isEdited);

  const report = query(() => attempt && engine('prove').check(setting, attempt));

  $effect(() => {
    if (report.value)
      announce(
        say`${report.value.verdict}. ${report.value.diagnosis?.evidence ?? report.value.bound ?? ''}`
      );
  });
</script>

<div
  class="grid grid-cols-1 items-start gap-5 lg:grid-cols-[25rem_minmax(0,1fr)] lg:gap-7 present:grid-cols-[17rem_minmax(0,1fr)] present:gap-3"
>
  <section class="card" aria-label="Your plan">
    <div class="mb-2 flex items-baseline justify-between gap-3 present:hidden">
      <h2 class="heading">Your plan</h2>
      <a class="link" href={address.href('/prove', {})}>Back to your proof</a>
    </div>
    <div class="mb-4 present:mb-1" hidden={!hasChoice}>
      <Choice
        legend="Show that L is not regular by"
        bind:value={() => method, (chosen) => change({ method: chosen, solution: false })}
        options={[
          ['pumping', 'Pumping'],
          ['distinguishing', 'Distinguishing set']
        ]}
      />
    </div>
    <div hidden={method !== 'pumping'}>
      <StrategyForm
        lemma={setting.lemma}
        {overview}
        given={typed.pumping.value}
        problem={report.problem}
        onedit={(plan) => (typed.pumping.value = plan)}
        oncheck={(plan) => change({ pumping: plan, solution: false })}
      />
    </div>
    <div hidden={method !== 'distinguishing'}>
      <FamilyForm
        {setting}
        given={typed.distinguishing.value}
        problem={report.problem}
        onedit={(plan) => (typed.distinguishing.value = plan)}
        oncheck={(plan) => change({ distinguishing: plan, solution: false })}
      />
    </div>
    {#key method}
      <Hints request={() => engine('solution').hints(setting, method)}>
        <button type="button" class="link" onclick={() => change({ solution: !wantsSolution })}>
          {wantsSolution ? 'Hide the model solution' : 'Show a model solution'}
        </button>
      </Hints>
    {/key}
  </section>

  <div class="min-w-0 space-y-5 present:space-y-2">
    <Status task={report} doing="Checking" quiet={!!report.problem?.field} />
    {#if report.value}
      {#if isOutdated}<p class="note text-sm">
          This check is of your plan before you changed it.
        </p>{/if}
      <Reveal what="the check" of={report.value}>
        <ReportView
          report={report.value}
          roundHref={(round) => address.href('/', round)}
          onassume={(from) => change({ [method]: { ...attempt, from } })}
        />
      </Reveal>
      {#if attempt && report.value.verdict !== 'refuted'}
        <a class="button primary present:hidden" href={address.href('/prove', { start: attempt })}>
          Write the proof →
        </a>
      {/if}
    {:else if !attempt && !wantsSolution}
      <p class="max-w-prose px-1 leading-relaxed text-muted lg:pt-4">
        Winning a round beats one move of the adversary. A plan has to beat them all. Give yours,
        and Pigeonhole will say whether it does, or show you the case where it fails. Then write the
        proof.
      </p>
    {/if}
    <div
      {@attach showing(
        () => wantsSolution,
        (wanted) => change({ solution: wanted })
      )}
    >
      {#if wantsSolution && !report.busy}
        <ModelSolution
          {setting}
          game={method}
          plan={report.value?.verdict === 'proved' ? attempt : undefined}
        />
      {/if}
    </div>
  </div>
</div>

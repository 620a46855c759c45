<!-- One plan, every adversary: from a won round to the start of a proof. The plan is never changed but by its player. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { say } from '$lib/engine/notation/print';
  import type { TypedPlan } from '$lib/engine/regularity/plan-report';
  import { engine } from '$lib/worker/client';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import { clicker, presentation } from '../present/presentation.svelte';
  import { announce } from '../shared/announcer.svelte';
  import Maths from '../shared/Maths.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';
  import { draft } from '../shell/drafts.svelte';
  import ClaimedMachine from './ClaimedMachine.svelte';
  import PlanForm from './PlanForm.svelte';
  import Result from './Result.svelte';
  import Rungs from './Rungs.svelte';
  import { PlaySchema, type PlayState } from './state';

  interface Props {
    setting: Setting;
    overview: Overview;
    current: PlayState;
    plan: TypedPlan;
    onchange: (state: PlayState) => void;
  }

  const { setting, overview, current, plan, onchange }: Props = $props();

  const TONES = { won: 'good', lost: 'bad', bounded: 'open' } as const;

  const typed = draft('plan', PlaySchema.entries.plan, () => plan);
  const won = query(() => engine('ladder').won(setting, current));
  const rungs = query(() => engine('ladder').climb(setting, current, plan, !!current.facesHuge));

  const rung = $derived(rungs.value?.at(-1));
  const hasPassed = $derived(!!rung && rung.status !== 'lost' && !typed.isEdited);
  const isAtTop = $derived(rungs.value?.length === 2);
  const proofHref = $derived(
    address.href(
      '/prove',
      { start: plan },
      setting,
      'word' in plan ? address.lemma : address.lemmaFor('regular')
    )
  );

  let card: HTMLElement;

  const tryPlan = (): void => onchange({ ...current, plan: typed.value });
  const leave = (): void => onchange({ ...current, plan: undefined, facesHuge: undefined });

  function forward(): boolean {
    if (rungs.busy) return true;
    if (typed.isEdited) tryPlan();
    // Only the class can mend a plan that lost.
    else if (!hasPassed) card.querySelector('input')!.select();
    else if (isAtTop) void goto(proofHref);
    else onchange({ ...current, facesHuge: true });
    return true;
  }

  function back(): boolean {
    if (current.facesHuge) onchange({ ...current, facesHuge: undefined });
    else leave();
    return true;
  }

  $effect(() => {
    if (rung && !presentation.isOn) announce(say`${rung.title}. ${rung.headline} ${rung.lines[0]}`);
  });
</script>

<div class="columns max-lg:gap-3">
  <section
    class="card"
    aria-labelledby="ladder-title"
    bind:this={card}
    {@attach clicker({ forward: () => false, back })}
  >
    <div class="flex flex-wrap items-baseline justify-between gap-x-3">
      <h2 id="ladder-title" class="heading">One plan, every adversary</h2>
      <button type="button" class="link present:hidden" onclick={leave}>Back to the round</button>
    </div>
    <PlanForm
      plan={typed.value ?? plan}
      lemma={setting.lemma}
      {overview}
      problem={rungs.problem}
      isDue={!hasPassed}
      onedit={(edited) => (typed.value = edited)}
      ontry={tryPlan}
    />
    <Status task={rungs} doing="The adversary is searching" quiet={!!rungs.problem?.field} />
    {#if rung}
      {#key rung}
        {@const { title, picture, times, status, headline, lines } = rung}
        <div class="mt-4 border-t border-line pt-3 present:mt-2 present:pt-1">
          <p>
            The adversary plays <Maths of={title} />{picture
              ? ', and claims this part of a machine.'
              : '.'}
          </p>
          {#if picture}<ClaimedMachine
              machine={picture}
              step={picture.captions.length - 1}
              {times}
            />{/if}
          <Result {headline} {lines} tone={TONES[status]}>
            {#if hasPassed && isAtTop}
              <a class="button primary" href={proofHref}>Write the proof →</a>
            {:else if hasPassed}
              <button type="button" class="button primary" onclick={forward}>
                Face a huge adversary →
              </button>
            {/if}
          </Result>
        </div>
      {/key}
    {/if}
  </section>
  {#if won.value}<Rungs won={won.value} rungs={rungs.value ?? []} />{/if}
</div>
<div {@attach clicker({ forward, back: () => false })}></div>

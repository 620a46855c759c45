<script lang="ts">
  import * as v from 'valibot';
  import type { FamilyPosition } from '$lib/engine/nerode/round';
  import { isContextFree } from '$lib/engine/pumping/lemma';
  import type { Position, Side } from '$lib/engine/pumping/round';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import Shortcut from '../present/Shortcut.svelte';
  import Choice from '../shared/Choice.svelte';
  import OnDemand from '../shared/OnDemand.svelte';
  import { address } from '../shell/address.svelte';
  import { draft } from '../shell/drafts.svelte';
  import Game from './Game.svelte';
  import NewcomerOffer from './NewcomerOffer.svelte';
  import NextSteps from './NextSteps.svelte';
  import Rules from './Rules.svelte';
  import { firstDeal, PlaySchema, type PlayState } from './state';

  const { setting, overview }: { setting: Setting; overview: Overview } = $props();

  const linked = $derived(address.state(PlaySchema));
  const current = $derived(linked ?? v.parse(PlaySchema, { deal: firstDeal(setting.text) }));
  const { game, side, deal = 0 } = $derived(current);

  const go = (next: PlayState): void => void address.go(next);
  const onposition = (next: Position | FamilyPosition): void => void address.go({ ...next, game });
  const start = (changed: Partial<PlayState>): void => go({ game, side, deal, ...changed });
  const again = (chosen: Side): void => start({ side: chosen, deal: deal + 1 });

  // It starts as the move that won, exactly as typed, and outlives a look back at the round.
  const plan = draft('ladder', PlaySchema.entries.plan, () => {
    const { word = '', i, family = '', suffix = '' } = current;
    return game ? { family, suffix } : { word, i };
  });
  $effect(() => {
    if (current.plan) plan.value = current.plan;
  });
  const climb = (): void => go({ ...current, plan: plan.value });

  const NEXT_SIDE = { challenger: 'both', both: 'adversary', adversary: 'challenger' } as const;
</script>

<Shortcut key="s" onpress={() => start({ side: NEXT_SIDE[side] })} />
{#if !isContextFree(setting.lemma)}<Shortcut
    key="g"
    onpress={() => start({ game: game ? undefined : 'distinguishing' })}
  />{/if}
<div class="-mt-1 mb-3 flex flex-wrap items-center gap-x-6 gap-y-1 present:hidden">
  {#if isContextFree(setting.lemma) && !game}<p class="text-sm text-muted">
      The pumping game for context-free languages
    </p>{:else}<Choice
      legend="Game"
      hideLegend
      bind:value={() => game, (chosen) => start({ game: chosen })}
      options={[
        [undefined, 'Pumping'],
        ['distinguishing', 'Distinguishing set']
      ]}
    />{/if}
  {#if !linked && !isContextFree(setting.lemma)}<NewcomerOffer />{/if}
</div>

{#snippet aside()}<Rules lemma={setting.lemma} {current} onstart={start} />{/snippet}

{#if current.plan}
  <OnDemand load={() => import('./Ladder.svelte')}>
    {#snippet children(Ladder)}
      {#if current.plan}<Ladder
          {setting}
          {overview}
          {current}
          plan={current.plan}
          onchange={go}
        />{/if}
    {/snippet}
  </OnDemand>
{:else if game}
  <OnDemand load={() => import('./FamilyGame.svelte')}>
    {#snippet children(FamilyGame)}
      <FamilyGame
        {setting}
        position={current}
        {onposition}
        {aside}
        onwon={side === 'adversary' ? undefined : climb}
      >
        {#snippet actions(won)}<NextSteps {side} {won} onclimb={climb} onagain={again} />{/snippet}
      </FamilyGame>
    {/snippet}
  </OnDemand>
{:else}
  <Game
    {setting}
    position={current}
    {onposition}
    {aside}
    onwon={side === 'adversary' ? undefined : climb}
  >
    {#snippet actions(round)}
      {#if round.isOutOfWords}
        <p class="note basis-full" data-testid="out-of-words">
          Pumping is not the only way. If a language is not regular, a distinguishing set always
          shows it.
        </p>
        <button type="button" class="button" onclick={() => start({ game: 'distinguishing' })}>
          Find a distinguishing set
        </button>
      {/if}
      <!-- A round with no move in it, as on a finite language, would only come back the same. -->
      <NextSteps
        {side}
        won={!!round.debrief?.challengerWon}
        isRepeatable={!!round.word || current.n !== undefined}
        onclimb={climb}
        onagain={again}
      />
    {/snippet}
  </Game>
{/if}

<script lang="ts">
  import { showing } from '../present/presentation.svelte';
  import Reveal from '../present/Reveal.svelte';
  import type { MachineSource } from '$lib/engine/language';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { comeIntoView } from '../shared/in-view';
  import Maths from '../shared/Maths.svelte';
  import { stable } from '../shared/stable.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { textDraft } from '../shell/drafts.svelte';
  import { EditedState } from '../shell/edited-state.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import Constructions from './Constructions.svelte';
  import { blankTable, withoutPositions } from './editing';
  import MachineBench from './MachineBench.svelte';
  import { AutomataSchema } from './state';

  const { setting, alphabet }: { setting: Setting; alphabet: readonly string[] } = $props();

  const edited = new EditedState(AutomataSchema);
  const { compared, construction, step } = $derived(edited.current);
  const machine = stable(
    (): MachineSource => edited.current.machine ?? { table: blankTable(alphabet) }
  );
  const second = stable((): MachineSource => edited.current.second ?? { regex: `${alphabet[0]}*` });

  const own = query(() => engine('automata').definition(setting));
  const bare = stable(() => withoutPositions(machine()));
  const comparison = query(() => compared && engine('automata').compare(setting, bare()));

  /** While a word is being run, the clicker steps it instead of comparing. */
  const running = textDraft('word to run');

  /** In a lecture, the diagram must not show the result before it is revealed. */
  let isRevealed = $state(false);

  function change(source: MachineSource): void {
    const isSame = JSON.stringify(withoutPositions(source)) === JSON.stringify(bare());
    edited.change(
      isSame ? { machine: source } : { machine: source, compared: false, step: 0 },
      true
    );
  }

  function watchReveal(): () => void {
    isRevealed = true;
    return () => (isRevealed = false);
  }
</script>

<div class="space-y-5 present:space-y-2">
  <section class={['card', construction && 'present:hidden']} aria-label="Your machine">
    <h2 class="heading mb-2 present:sr-only">Build a machine for <Maths of="L" /></h2>
    <MachineBench
      {setting}
      {alphabet}
      source={machine()}
      bind:running={running.value}
      compared={isRevealed ? comparison.value : undefined}
      onchange={change}
    >
      {#snippet children(isReadable)}
        <div class="flex flex-wrap items-center gap-x-4 gap-y-2">
          <button
            type="button"
            class="button primary"
            disabled={!isReadable}
            {@attach isReadable &&
              !running.value &&
              showing(
                () => compared,
                (wanted) => edited.change({ compared: wanted })
              )}
            onclick={() => ((running.value = ''), edited.change({ compared: true }))}
          >
            Compare with L
          </button>
          {#if own.value}<button
              type="button"
              class="link"
              onclick={() => edited.change({ machine: own.value, compared: false, step: 0 })}
            >
              Start from L’s own definition
            </button>{/if}
        </div>
        <Status task={comparison} doing="Comparing" />
        {#if comparison.value}<Reveal what="the result">
            <div {@attach watchReveal} {@attach comeIntoView}>
              <ComparisonView view={comparison.value} />
            </div>
          </Reveal>{/if}
      {/snippet}
    </MachineBench>
  </section>
  {#if edited.current.machine || construction}<Constructions
      {setting}
      {alphabet}
      machine={bare()}
      second={second()}
      name={construction}
      {step}
      change={edited.change}
    />{:else}<p class="text-sm text-muted present:hidden">
      Once you have a machine, you can watch it be determinised, minimised or combined with another.
    </p>{/if}
</div>

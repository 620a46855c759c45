<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import * as v from 'valibot';
  import type { Answer, Question } from '$lib/course/exercise';
  import { FamilyClaimSchema, MachineSchema, StrategySchema } from '$lib/course/schemas';
  import { lettersOf } from '$lib/engine/pumping/lemma';
  import { plain } from '$lib/engine/words/word';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import SplitPicker from '../../play/SplitPicker.svelte';
  import FamilyForm from '../../prove/FamilyForm.svelte';
  import StrategyForm from '../../prove/StrategyForm.svelte';
  import Choice from '../../shared/Choice.svelte';
  import Field from '../../shared/Field.svelte';
  import OnDemand from '../../shared/OnDemand.svelte';
  import { draft as tabDraft } from '../../shell/drafts.svelte';
  import ClaimForm from './ClaimForm.svelte';
  import FlawForm from './FlawForm.svelte';
  import LengthForm from './LengthForm.svelte';
  import PuzzleForm from './PuzzleForm.svelte';

  interface Props {
    question: Question;
    setting: Setting;
    overview: Overview;
    draft?: Answer;
    /** What the button says, if it does not check the answer. */
    action?: string;
    /** The answer on screen is no longer the one that was marked. */
    onedit: () => void;
    ondraft: (answer: Answer) => void;
    onanswer: (answer: Answer) => void;
    isMarked?: boolean;
    /** The mark, which stands by the button. */
    outcome?: Snippet;
  }

  const {
    question,
    setting,
    overview,
    draft,
    action,
    onedit,
    ondraft,
    onanswer,
    isMarked = false,
    outcome
  }: Props = $props();

  const { task } = $derived(question);

  const ROUTES = [
    ['machine', 'Regular: a machine'],
    ['pumping', 'Not regular: pumping'],
    ['distinguishing', 'Not regular: distinguishing set']
  ] as const;
  const routes = $derived(
    ROUTES.filter(
      ([name]) =>
        task.kind === 'decide' ||
        (task.kind === 'proof'
          ? name !== 'machine' && (task.method ?? name) === name
          : task.kind === name)
    )
  );
  // "Regular or not?" starts with no route chosen, so that the form suggests no answer.
  let route = $state(
    untrack(
      () =>
        routes.find(([name]) => draft && name in draft)?.[0] ??
        (task.kind === 'decide' ? undefined : routes[0]?.[0])
    )
  );

  const saved = untrack(() => draft);
  // Progress holds only the latest draft, so this keeps what was typed under the other routes.
  const ByRoute = v.partial(
    v.object({ pumping: StrategySchema, distinguishing: FamilyClaimSchema, machine: MachineSchema })
  );
  const earlier = tabDraft('routes', ByRoute, () => ({}));
  const kept = $derived({ ...earlier.value, ...draft });

  function edit(answer: Answer): void {
    earlier.value = kept;
    ondraft(answer);
  }

  function check(answer: Answer): void {
    earlier.value = kept;
    onanswer(answer);
  }

  const text = $derived(draft && 'text' in draft ? draft.text : '');
  const given = $derived(draft && 'proof' in draft ? draft : undefined);
</script>

{#if routes.length > 1}<div class="mb-4">
    <Choice
      legend="My answer"
      bind:value={() => route, (chosen) => ((route = chosen), onedit())}
      options={routes}
    />
  </div>{/if}

{#if task.kind === 'flaw'}
  <FlawForm
    lines={task.lines}
    given={draft && 'line' in draft ? draft : undefined}
    {onedit}
    {onanswer}
  />
{:else if task.kind === 'order' || task.kind === 'gaps' || task.kind === 'repair'}
  <PuzzleForm {question} {task} {given} {onedit} {ondraft} {onanswer} />
{:else if task.kind === 'written'}
  <textarea
    aria-label="Your proof"
    class="input h-56! w-full py-2"
    autocapitalize="off"
    spellcheck="false"
    bind:value={() => given?.proof ?? '', (proof) => ondraft({ proof })}></textarea>
  <button
    type="button"
    class="button primary mt-3"
    onclick={() => onanswer(given ?? { proof: '' })}
  >
    {action}
  </button>
{:else if task.kind === 'claim'}
  <ClaimForm
    claim={task.claim}
    given={draft && 'holds' in draft ? draft : undefined}
    {action}
    {ondraft}
    {onanswer}
  />
{:else if task.kind === 'length'}
  <LengthForm
    lemma={setting.lemma}
    {action}
    given={draft && 'witness' in draft ? draft : undefined}
    {ondraft}
    {onanswer}
  />
{:else if task.kind === 'split'}
  <SplitPicker
    word={plain(task.word)}
    reach={task.n}
    letters={lettersOf(setting.lemma)}
    given={saved && 'split' in saved ? saved.split : undefined}
    onedit={(split) => ondraft({ split })}
    onpick={(split) => onanswer({ split })}
  />
{:else if route === 'machine'}
  <OnDemand load={() => import('./MachineAnswer.svelte')}>
    {#snippet children(MachineAnswer)}
      <MachineAnswer
        {setting}
        alphabet={overview.alphabet}
        {action}
        {isMarked}
        given={kept.machine}
        ondraft={(source) => edit({ machine: source })}
        onanswer={(source) => check({ machine: source })}
      >
        {@render outcome?.()}
      </MachineAnswer>
    {/snippet}
  </OnDemand>
{:else if route === 'pumping'}
  <StrategyForm
    lemma={setting.lemma}
    {overview}
    needsCount
    {action}
    given={kept.pumping}
    onedit={(typed) => edit({ pumping: typed })}
    oncheck={(typed) => check({ pumping: typed })}
  />
{:else if route === 'distinguishing'}
  <FamilyForm
    {setting}
    {action}
    given={kept.distinguishing}
    onedit={(typed) => edit({ distinguishing: typed })}
    oncheck={(typed) => check({ distinguishing: typed })}
  />
{:else if task.kind !== 'decide'}
  <form onsubmit={(event) => (event.preventDefault(), onanswer({ text }))}>
    <Field
      bind:value={() => text, (typed) => ondraft({ text: typed })}
      label={task.kind === 'set' ? 'Your set' : 'Your word'}
      placeholder={task.kind === 'set' ? 'separated by commas' : 'type ^ for an exponent'}
      focus
    >
      <button class="button primary">{action ?? 'Check'}</button>
    </Field>
  </form>
{/if}
{#if route !== 'machine'}{@render outcome?.()}{/if}

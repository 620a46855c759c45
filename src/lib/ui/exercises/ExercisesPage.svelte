<script lang="ts">
  import { EMPTY_SET, hasVariants, itemsFor, questionOf } from '$lib/course/assignment';
  import { EXERCISES, UNITS } from '$lib/course/course';
  import { questionIn } from '$lib/course/practice/drill';
  import { SKILLS } from '$lib/course/practice/skills';
  import { entryOf } from '$lib/course/progress';
  import { stable } from '../shared/stable.svelte';
  import { address } from '../shell/address.svelte';
  import { placeDrafts } from '../shell/drafts.svelte';
  import { EditedState } from '../shell/edited-state.svelte';
  import StorageNotice from '../shell/StorageNotice.svelte';
  import CoursePath from './CoursePath.svelte';
  import ExerciseView from './ExerciseView.svelte';
  import ExamPage from './practice/ExamPage.svelte';
  import PractiseButton from './practice/PractiseButton.svelte';
  import { progress } from './progress';
  import Gradebook from './sets/Gradebook.svelte';
  import SetBuilder from './sets/SetBuilder.svelte';
  import SetPath from './sets/SetPath.svelte';
  import { ExercisesSchema } from './state';
  import Theory from './Theory.svelte';

  placeDrafts(() => 'exercises');
  const edited = new EditedState(ExercisesSchema);
  const { view, open } = $derived(edited.current);
  const currentSet = stable(() => edited.current.set);
  const set = $derived(currentSet());

  const drill = stable(() => {
    const linked = edited.current.drill;
    return (
      linked && {
        ...linked,
        solution: entryOf(progress.value, questionIn(linked).id)?.drill?.solution
      }
    );
  });
  const generated = $derived(drill());

  const questions = stable(() => {
    if (!set) return undefined;
    const { name } = progress.value;
    return hasVariants(set) && !name ? [] : itemsFor(set, name).map(questionOf);
  });
  const path = $derived(questions() ?? EXERCISES);
  const at = $derived(typeof open === 'number' ? open : path.findIndex(({ id }) => id === open));
  const question = $derived(view === 'path' ? path[at] : undefined);
  const unit = $derived(UNITS.find(({ exercises }) => exercises.some(({ id }) => id === open)));
  const nextHref = $derived(
    address.href('/exercises', {
      set,
      open: set && at + 1 < path.length ? at + 1 : path[at + 1]?.id
    })
  );

  const back = $derived.by((): [string, unknown] | undefined => {
    if (view === 'grade') return ['The set', { view: 'build', set }];
    if (question && set) return [set.title || 'The set', { set }];
    return question || set || generated || view !== 'path' ? ['All exercises', {}] : undefined;
  });
</script>

<svelte:head><title>{question?.title ?? 'Exercises'} · Pigeonhole</title></svelte:head>

<StorageNotice what="progress" trouble={progress.trouble} advice="Export it to keep it." />
{#if back}
  <nav
    aria-label="Exercises"
    class="mb-2 flex flex-wrap items-baseline gap-x-5 text-sm text-muted present:hidden"
  >
    <a class="link wrap-anywhere" href={address.href('/exercises', back[1])}>← {back[0]}</a>
    {#if question}
      <span>{unit ? `${unit.title} · ` : ''}{at + 1} of {path.length}</span>
      {#if at + 1 < path.length}<a class="link" href={nextHref}>Skip</a>{/if}
    {:else if generated}
      <PractiseButton class="link">Skip</PractiseButton>
    {/if}
  </nav>
{/if}

{#if view === 'theory'}
  <Theory />
{:else if view === 'build'}
  <SetBuilder
    set={set ?? EMPTY_SET}
    onchange={(changed, isEdit) => edited.change({ set: changed }, isEdit)}
    ongrade={() => edited.change({ view: 'grade' })}
  />
{:else if view === 'grade' && set}
  {#key set}<Gradebook {set} />{/key}
{:else if view === 'exam'}
  <ExamPage at={typeof open === 'number' ? open : 0} />
{:else if generated}
  {#key generated}
    <ExerciseView question={questionIn(generated)} drill={generated}>
      <PractiseButton class="button primary">Next exercise →</PractiseButton>
      <span class="ml-3 text-sm text-muted">
        That was: {SKILLS[generated.skill]}, level {generated.level}
      </span>
    </ExerciseView>
  {/key}
{:else if question}
  {#key question.id}
    <ExerciseView {question}>
      <a class="button primary" href={nextHref}>
        {at + 1 < path.length ? 'Next exercise' : 'Finish'} →
      </a>
    </ExerciseView>
  {/key}
{:else if set}
  <SetPath {set} />
{:else}
  <CoursePath />
{/if}

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type Drill, questionIn } from '$lib/course/practice/drill';
  import { nextNeed } from '$lib/course/practice/mastery';
  import type { Skill } from '$lib/course/practice/skills';
  import { engine } from '$lib/worker/client';
  import Phrase from '../../shared/Phrase.svelte';
  import { task } from '../../shared/task.svelte';
  import { address } from '../../shell/address.svelte';
  import { progress, save } from '../progress';
  import { freshSeed } from './seed';

  /** With no `skill`, it is the one that this student needs next. */
  const {
    skill,
    class: look,
    children
  }: { skill?: Skill; class: string; children: Snippet } = $props();

  const making = task<Drill>();

  async function practise(): Promise<void> {
    const drill = await making.run(
      engine('course').drill(nextNeed(progress.value, skill), freshSeed())
    );
    if (!drill) return;
    save(questionIn(drill).id, { drill });
    await address.go({ drill: { ...drill, solution: undefined } });
    scrollTo(0, 0);
  }
</script>

<button type="button" class={look} aria-disabled={making.busy} onclick={practise}>
  {@render children()}
</button>
{#if making.problem}<span role="alert" class="text-sm text-bad">
    <Phrase of={making.problem.phrase} />
  </span>{/if}

<script lang="ts">
  import { range } from '$lib/engine/collections';
  import { MASTERED, masteryOf } from '$lib/course/practice/mastery';
  import { SKILLS } from '$lib/course/practice/skills';
  import { AIDS } from '$lib/course/progress';
  import { progress } from '../progress';
  import PractiseButton from './PractiseButton.svelte';

  const mastery = $derived(masteryOf(progress.value));
</script>

{#if mastery.some(({ last, owed }) => last >= 0 || owed)}
  <section class="card mb-4" aria-label="Your skills">
    <h2 class="heading">Your skills</h2>
    <ul class="grid grid-cols-1 gap-x-10 gap-y-1.5 sm:grid-cols-2 lg:grid-cols-3">
      {#each mastery as { skill, strength, solved, owed } (skill)}
        {@const counts = AIDS.filter((aid) => solved[aid]).map((aid) => `${solved[aid]} ${aid}`)}
        <li>
          <div class="flex items-center justify-between gap-3">
            <PractiseButton {skill} class="link text-left text-[0.95rem]! text-ink!">
              <span class="sr-only">Practise:</span>
              {SKILLS[skill]}
            </PractiseButton>
            <span role="img" aria-label="{strength} of {MASTERED}" class="flex gap-0.5">
              {#each range(MASTERED) as step (step)}
                <span
                  class={[
                    'h-2 w-3 rounded-xs border',
                    step < strength ? 'border-good bg-good' : 'border-edge'
                  ]}
                ></span>
              {/each}
            </span>
          </div>
          <p class="text-xs text-muted">
            {counts.join(', ')}{#if owed}<span class="block">
                To come back to: {owed[0].toLowerCase()}{owed.slice(1)}
              </span>{/if}
          </p>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<script lang="ts" generics="T extends Question">
  import type { Snippet } from 'svelte';
  import type { Question } from '$lib/course/exercise';
  import { entryOf } from '$lib/course/progress';
  import { AID_LABELS } from './labels';
  import { progress } from './progress';

  /** `detail` follows each title. */
  const {
    questions,
    href,
    detail
  }: {
    questions: readonly T[];
    href: (question: T, at: number) => string;
    detail?: Snippet<[number]>;
  } = $props();
</script>

<ol class="mt-2">
  {#each questions as question, at (at)}
    {@const entry = entryOf(progress.value, question.id)}
    {@const solved = entry?.solved && AID_LABELS[entry.aid ?? 'unaided']}
    <li>
      <a
        href={href(question, at)}
        class="-mx-2 flex items-baseline gap-1.5 rounded-lg px-2 py-1.5 hover:bg-wash"
      >
        <span
          class={['w-6 shrink-0 text-center', solved?.colour ?? 'text-muted']}
          role="img"
          aria-label="{solved?.label ?? (entry?.draft ? 'Started' : 'New')}:"
          title={solved?.label}
        >
          {solved?.sign ?? (entry?.draft ? '◐' : '○')}
        </span>
        <span class="min-w-0">{question.title} {@render detail?.(at)}</span>
      </a>
    </li>
  {/each}
</ol>

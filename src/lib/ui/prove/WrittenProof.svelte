<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatsOf, type Paragraph } from '$lib/engine/notation/print';
  import CopyButton from '../shared/CopyButton.svelte';
  import Phrase from '../shared/Phrase.svelte';
  import { inCourseLetters } from '../shell/preferences';

  /** `children` stand between the title and the proof. */
  const {
    title,
    proof,
    children
  }: { title: string; proof: readonly Paragraph[]; children?: Snippet } = $props();

  const formats = $derived(formatsOf(proof));
</script>

<section class="card" aria-label={title} data-testid="proof">
  <h2 class="heading">{title}</h2>
  {@render children?.()}
  <div
    class="max-w-[44rem] space-y-2.5 font-serif text-[1.1rem] leading-relaxed present:max-w-none present:space-y-1"
  >
    {#each proof as { lead, body }, at (at)}
      <p>
        {#if lead}<strong class="mr-1">{lead}</strong>{/if}
        <Phrase of={body} />{#if at === proof.length - 1}<span
            class="float-right"
            aria-hidden="true"
          >
            ∎
          </span>{/if}
      </p>
    {/each}
  </div>
  <div class="mt-4 flex flex-wrap gap-2 present:hidden">
    <CopyButton label="Copy as text" text={inCourseLetters(formats.text)} />
    <CopyButton label="Copy as Markdown" text={inCourseLetters(formats.markdown)} />
    <CopyButton label="Copy as LaTeX" text={inCourseLetters(formats.latex)} />
  </div>
</section>

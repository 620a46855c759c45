<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '$lib/worker/protocol';
  import { takeFreeFocus } from './focus';
  import MarkedText from './MarkedText.svelte';
  import Phrase from './Phrase.svelte';

  interface Props {
    value: string;
    label: string;
    /** Shown in place of the label, which screen readers still get. */
    lead?: Snippet;
    placeholder?: string;
    problem?: Problem;
    focus?: boolean;
    narrow?: boolean;
    /** Controls beside the field. */
    children?: Snippet;
  }

  let {
    value = $bindable(),
    label,
    lead,
    placeholder,
    problem,
    focus = false,
    narrow = false,
    children
  }: Props = $props();
  const id = $props.id();

  /** The text that the problem is about, so that its mark is not moved onto later typing. */
  let faulty = $state('');
  let seen: Problem | undefined;
  $effect(() => {
    if (problem !== seen) [seen, faulty] = [problem, value];
  });

  function takeFocus(input: HTMLInputElement): void {
    // Never where it would raise a phone's keyboard.
    if (focus && matchMedia('(pointer: fine)').matches) takeFreeFocus(input);
  }
</script>

<div>
  <div class="flex flex-wrap items-center gap-2">
    {#if lead}<span class="text-lg" aria-hidden="true">{@render lead()}</span>{/if}
    <label for={id} class={lead ? 'sr-only' : 'text-sm text-muted'}>{label}</label>
    <input
      {id}
      bind:value
      {placeholder}
      class={['input', narrow ? 'w-24' : 'min-w-32 flex-1 basis-32']}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-invalid={!!problem}
      aria-describedby={problem && `${id}-problem`}
      {@attach takeFocus}
    />
    {@render children?.()}
  </div>
  {#if problem}
    <p id="{id}-problem" role="alert" class="mt-2 text-sm text-bad">
      {#if problem.span && faulty.length < 200}
        <span class="mr-1 font-mono whitespace-pre-wrap text-ink">
          <MarkedText text={faulty} span={problem.span} />
        </span>
      {/if}
      <Phrase of={problem.phrase} />
    </p>
  {/if}
</div>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import Maths from '../shared/Maths.svelte';
  import { textDraft } from '../shell/drafts.svelte';
  import Definition from './Definition.svelte';
  import ExampleWords from './ExampleWords.svelte';
  import WordTester from './WordTester.svelte';

  /** `children` stand beside the formula. With `givesAway`, no word is shown or tested. */
  const {
    setting,
    overview,
    givesAway = false,
    children
  }: { setting: Setting; overview: Overview; givesAway?: boolean; children?: Snippet } = $props();

  const tested = textDraft('word to test');
  let testing = $state(tested.isEdited);
  const isLong = $derived(overview.formula.text.length > 48);
</script>

<div class="mb-5 present:mb-2">
  <div class="flex flex-wrap items-baseline gap-x-5">
    <p
      class={[
        'max-w-full min-w-0 py-1 leading-snug',
        isLong ? 'text-base sm:text-xl' : 'text-xl sm:text-[1.7rem]'
      ]}
      data-testid="language"
    >
      <Maths of={overview.formula} />
    </p>
    {@render children?.()}
  </div>
  <div class="present:hidden">
    <p class="flex flex-wrap items-baseline gap-x-6 text-sm">
      <span class="text-muted">
        Σ = {'{'}<span class="font-mono text-ink">{overview.alphabet.join(', ')}</span>}
      </span>
      {#if !givesAway}
        <ExampleWords label="In:" examples={overview.members} />
        <ExampleWords label="Not in:" examples={overview.others} />
        {#if !testing}<button type="button" class="link" onclick={() => (testing = true)}>
            Test a word…
          </button>{/if}{/if}
    </p>
    <Definition {overview} />
    {#if testing}<WordTester
        bind:typed={tested.value}
        {setting}
        example={overview.alphabet
          .slice(0, 2)
          .map((symbol) => `${symbol}^3`)
          .join(' ')}
      />{/if}
  </div>
</div>

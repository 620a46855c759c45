<script lang="ts">
  import type { Phrase as Text } from '$lib/engine/notation/print';
  import Phrase from '../../shared/Phrase.svelte';

  let { lines, picked = $bindable() }: { lines: readonly Text[]; picked?: number } = $props();
</script>

<fieldset>
  <legend class="text-sm text-muted">The first faulty line</legend>
  {#each lines as line, at (at)}
    <label class="option">
      <input type="radio" name="line" required class="accent-ink" value={at} bind:group={picked} />
      <span class="min-w-0 leading-relaxed">{at + 1}. <Phrase of={line} /></span>
    </label>
  {/each}
</fieldset>

<script lang="ts">
  import type { Line } from '$lib/engine/proof';
  import Phrase from '../../shared/Phrase.svelte';

  const { line }: { line: Line } = $props();
</script>

<span
  class={[
    'font-serif text-[1.1rem] leading-relaxed wrap-anywhere',
    line.mark === 'waiting' && 'text-muted'
  ]}
>
  {#each line.stretches as { phrase, isUnread }, at (at)}<span
      class={[
        '*:has-[.mtable]:my-1 *:has-[.mtable]:block',
        isUnread && 'border-b-2 border-dotted border-open'
      ]}
      data-testid={isUnread ? 'unread' : undefined}
    >
      <Phrase of={phrase} />
    </span>{/each}
</span>

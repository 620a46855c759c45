<script lang="ts">
  import type { Mark } from '$lib/course/marking';
  import Phrase from '../shared/Phrase.svelte';

  const { mark }: { mark: Mark } = $props();

  const LOOKS = {
    right: ['tone-good', 'Right.'],
    partial: ['tone-open', 'Partly right.'],
    wrong: ['tone-bad', 'Not right.'],
    bounded: ['tone-open', 'Not settled.'],
    blank: ['bg-wash', '']
  };
  const [tone, headline] = $derived(LOOKS[mark.status]);
</script>

<p class="verdict {tone}" data-testid="mark">
  <strong>{headline}</strong>
  <Phrase of={mark.feedback} />
</p>

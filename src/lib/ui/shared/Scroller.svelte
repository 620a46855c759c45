<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Content that may be wider than the page. It takes focus so that the keyboard can scroll it. */
  const {
    label,
    class: extra,
    children
  }: { label: string; class?: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  role="group"
  aria-label={label}
  tabindex="0"
  data-scroller
  class={['scroller relative overflow-auto', extra]}
>
  {@render children()}
</div>

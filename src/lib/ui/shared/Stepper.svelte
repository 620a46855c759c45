<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    value: number;
    min: number;
    max: number;
    label: string;
    /** Shown before the number. */
    children: Snippet;
  }

  let { value = $bindable(), min, max, label, children }: Props = $props();

  /** What is in the box. It may not be allowed, and then its form cannot be sent. */
  let typed = $derived(String(value));
  const isAllowed = $derived(/^\s*\d+\s*$/.test(typed) && +typed >= min && +typed <= max);
  const complaint = $derived(isAllowed ? '' : `Give a whole number from ${min} to ${max}.`);

  function enter(text: string): void {
    typed = text;
    if (isAllowed) value = +text;
  }
</script>

<span class="inline-flex items-center gap-1.5 whitespace-nowrap">
  <span class="mr-1 text-lg" aria-hidden="true">{@render children()}</span>
  <button
    type="button"
    class="button square"
    aria-label="Decrease {label}"
    aria-disabled={value <= min}
    onclick={() => value > min && enter(`${value - 1}`)}
  >
    −
  </button>
  <input
    class="input w-16 text-center"
    inputmode="numeric"
    aria-label={label}
    aria-invalid={!isAllowed}
    title={complaint || undefined}
    bind:value={() => typed, enter}
    {@attach (input) => input.setCustomValidity(complaint)}
  />
  <button
    type="button"
    class="button square"
    aria-label="Increase {label}"
    aria-disabled={value >= max}
    onclick={() => value < max && enter(`${value + 1}`)}
  >
    +
  </button>
</span>

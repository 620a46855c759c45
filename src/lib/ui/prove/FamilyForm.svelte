<script lang="ts">
  import type { TypedFamilyClaim } from '$lib/engine/nerode/family';
  import { engine } from '$lib/worker/client';
  import type { Problem } from '$lib/worker/protocol';
  import type { Setting } from '$lib/worker/setting';
  import Field from '../shared/Field.svelte';
  import Maths from '../shared/Maths.svelte';
  import { query } from '../shared/task.svelte';

  interface Props {
    setting: Setting;
    /** The claim to show. */
    given?: TypedFamilyClaim;
    problem?: Problem;
    action?: string;
    onedit: (claim: TypedFamilyClaim) => void;
    oncheck: (claim: TypedFamilyClaim) => void;
  }

  const {
    setting,
    given,
    problem,
    action = 'Check for every pair',
    onedit,
    oncheck
  }: Props = $props();

  const { family = '', suffix = '', from = 0 }: Partial<TypedFamilyClaim> = $derived(given ?? {});
  const typed = $derived({ family, suffix, from });
  const ownStart = query(() => !!family && engine('prove').firstIndex(setting, family));
  const least = $derived(ownStart.value ?? 0);
</script>

<form
  class="space-y-4 present:space-y-1"
  onsubmit={(event) => (event.preventDefault(), oncheck(typed))}
>
  <div>
    <p class="mb-2">I choose the prefixes</p>
    <Field
      bind:value={() => family, (text) => onedit({ ...typed, family: text })}
      label="Your family"
      placeholder="a word with n in an exponent"
      problem={problem?.field === 'family' ? problem : undefined}
    >
      {#snippet lead()}<Maths of="s_n =" />{/snippet}
    </Field>
  </div>
  <div>
    <p class="mb-2">
      Given any <Maths of="s_i" /> and <Maths of="s_j" /> with <Maths
        of="{Math.max(from, least)} ≤ i < j"
      />, I choose the suffix
      {#if from > least}<button
          type="button"
          class="link ml-2"
          onclick={() => onedit({ ...typed, from: 0 })}
        >
          Start from {least}
        </button>{/if}
    </p>
    <Field
      bind:value={() => suffix, (text) => onedit({ ...typed, suffix: text })}
      label="Your suffix"
      placeholder="it may use i and j"
      problem={problem?.field === 'suffix' ? problem : undefined}
    >
      {#snippet lead()}<Maths of="z =" />{/snippet}
    </Field>
  </div>
  <button class="button primary">{action}</button>
</form>

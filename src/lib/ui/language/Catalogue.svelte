<script lang="ts">
  import { CATALOGUE, CONTEXT_FREE_CATALOGUE } from '$lib/course/catalogue';
  import { isContextFree } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import Maths from '../shared/Maths.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';

  const { onpick }: { onpick: (text: string) => void } = $props();

  const entries = $derived(
    isContextFree(address.setting.lemma) ? CONTEXT_FREE_CATALOGUE : CATALOGUE
  );
  const formulas = query(() => engine('language').typeset(entries.map(({ text }) => text)));
</script>

<ul class="grid gap-1 sm:grid-cols-2 lg:grid-cols-3">
  {#each entries as { title, text }, at (text)}
    <li class="min-w-0">
      <button
        type="button"
        class="size-full cursor-pointer rounded-lg px-2 py-1.5 text-left hover:bg-wash"
        onclick={() => onpick(text)}
      >
        <span class="block text-xs text-muted">{title}</span>
        <span class="block min-h-6 text-sm">
          {#if formulas.value?.[at]}<Maths of={formulas.value[at]} />{/if}
        </span>
      </button>
    </li>
  {/each}
</ul>

<script lang="ts">
  import { ASSIGNABLE, type SetItem, versionsOf } from '$lib/course/assignment';
  import { CLAIM_NAMES, CLAIMS } from '$lib/course/claims';
  import { prose } from '$lib/course/prose';
  import { plainText, plural } from '$lib/engine/notation/print';
  import ItemFormula from './ItemFormula.svelte';

  interface Props {
    item: SetItem;
    number: number;
    onchange: (item: SetItem) => void;
    onraise?: () => void;
    onremove: () => void;
  }

  const { item, number, onchange, onraise, onremove }: Props = $props();

  const [own, ...variants] = $derived(versionsOf(item));
</script>

<li class="space-y-2 border-b border-line py-3">
  <ItemFormula item={own} vets />
  <div class="flex flex-wrap items-center gap-x-4 gap-y-1">
    {#if item.task === 'claim'}
      <select
        class="input w-72 max-w-full font-sans text-sm"
        aria-label="Claim {number}"
        bind:value={() => item.claim, (claim) => onchange({ ...item, claim })}
      >
        {#each CLAIM_NAMES as claim (claim)}<option value={claim}>
            {plainText(prose(CLAIMS[claim].text))}
          </option>{/each}
      </select>
    {:else}
      <!-- Variants were vetted for one task, so they go with it. -->
      <select
        class="input max-w-full font-sans text-sm"
        aria-label="Task {number}"
        bind:value={() => item.task, (task) => onchange({ ...own, task })}
      >
        {#each Object.entries(ASSIGNABLE) as [task, { title }] (task)}<option value={task}>
            {title}
          </option>{/each}
      </select>
    {/if}
    {#if onraise}<button type="button" class="link" onclick={onraise}>Move up</button>{/if}
    <button type="button" class="link" onclick={onremove}>Remove</button>
  </div>
  {#if variants.length}
    <details class="text-sm">
      <summary class="link w-fit">{plural(variants.length, 'other variant')}</summary>
      {#each variants as variant, at (at)}<div class="py-1">
          <ItemFormula item={variant} />
        </div>{/each}
    </details>
  {:else if item.variants}
    <p class="text-sm text-muted">No variant was found, so everyone gets this one.</p>
  {/if}
</li>

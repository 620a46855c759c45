<script lang="ts">
  import type { Observation } from '$lib/engine/nerode/table';
  import Scroller from '../shared/Scroller.svelte';
  import Spelled from '../shared/Spelled.svelte';

  interface Props {
    rows: readonly Observation[];
    suffixes: readonly string[];
    picked: readonly string[];
    /** The column that separates the picked rows. */
    separating?: string;
    /** Without it the table is only to be looked at, and its rows all differ. */
    onpick?: (prefix: string) => void;
  }

  const { rows, suffixes, picked, separating, onpick }: Props = $props();

  const grouped = $derived(rows.toSorted((a, b) => a.group - b.group));
</script>

<Scroller label="Prefixes against suffixes" class="my-3 max-w-full p-0.5 present:my-0">
  <table class="text-sm">
    <thead class="text-muted">
      <tr>
        <td></td>
        {#each suffixes as suffix (suffix)}
          <th
            scope="col"
            class={['px-0.5 pb-1 sm:px-1.5', suffix === separating ? 'text-y' : 'font-normal']}
          >
            <Spelled word={suffix} limit={onpick ? 6 : 3} />
          </th>
        {/each}
        {#if onpick}<th scope="col" class="px-2 pb-1 font-normal">class</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each grouped as { prefix, cells, group }, at (prefix)}
        {@const isFirst = grouped[at - 1]?.group !== group}
        {@const isPicked = picked.includes(prefix)}
        <tr class={[onpick && isFirst && at > 0 && '*:pt-2 present:*:pt-1']}>
          <th scope="row" class="p-0.5 text-right">
            {#if onpick}<button
                type="button"
                class="cell w-full cursor-pointer justify-end border border-line px-2 font-normal hover:bg-wash aria-pressed:border-ink aria-pressed:bg-ink aria-pressed:text-paper"
                aria-pressed={isPicked}
                onclick={() => onpick(prefix)}
              >
                <Spelled word={prefix} />
              </button>{:else}<span
                class={[
                  'cell justify-end px-2 font-normal',
                  isPicked && 'bg-x-wash font-bold text-x ring-1 ring-x'
                ]}
              >
                <Spelled word={prefix} limit={5} />
              </span>{/if}
          </th>
          {#each cells as isMember, column (column)}
            <td class="p-0.5">
              <span
                class={[
                  'cell',
                  isMember ? 'tone-good' : 'bg-wash text-muted',
                  isPicked && suffixes[column] === separating && 'ring-2 ring-ink'
                ]}
                role="img"
                aria-label={isMember ? 'in' : 'out'}
              >
                {isMember ? '✓' : '·'}
              </span>
            </td>
          {/each}
          {#if isFirst && onpick}
            <td
              rowspan={grouped.filter((row) => row.group === group).length}
              class="relative px-2 text-center before:absolute before:inset-y-2 before:left-1 before:w-1.5 before:rounded-r before:border before:border-l-0 before:border-edge"
            >
              {group}
            </td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<script lang="ts">
  import { type Parameter, withParameter } from '$lib/engine/notation/text';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import Maths from '../shared/Maths.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';

  const { setting, parameter }: { setting: Setting; parameter: Parameter } = $props();

  const growth = query(() => engine('explore').growth(setting));
  const most = $derived(
    Math.max(...(growth.value ?? []).map(({ states }) => states).filter(Number.isFinite))
  );

  const setHref = (value: number, words: readonly string[]): string =>
    address.href(
      '/explore',
      { view: 'set', set: words.map((word) => word || 'ε').join(', ') },
      { text: withParameter(setting.text, { ...parameter, value }), alphabet: setting.alphabet }
    );
</script>

<section class="card" aria-label="States as the parameter grows" data-testid="growth">
  <h2 class="heading">States as <Maths of={parameter.name} /> grows</h2>
  <Status task={growth} doing="Building the DFAs" />
  {#if growth.value?.length}
    <table class="w-full text-sm">
      <thead class="text-left text-muted">
        <tr>
          <th scope="col" class="font-normal"><Maths of={parameter.name} /></th>
          <th scope="col" class="w-full px-3 font-normal">Fewest states</th>
          <th scope="col" class="font-normal">Why</th>
        </tr>
      </thead>
      <tbody>
        {#each growth.value as { value, states, distinguishing } (value)}
          <tr class={[value === parameter.value && 'font-semibold']}>
            <th scope="row" class="py-1 text-left">{value}</th>
            <td class="px-3">
              {#if Number.isFinite(states)}
                <span
                  class="mr-2 inline-block h-2.5 min-w-0.5 rounded-sm bg-x"
                  style:width="{(65 * states) / most}%"
                ></span>{states.toLocaleString('en')}
              {:else}not regular{/if}
            </td>
            <td class="whitespace-nowrap">
              {#if distinguishing}<a
                  class="link"
                  href={setHref(value, distinguishing)}
                  aria-label="A distinguishing set for {parameter.name} = {value}"
                >
                  its set
                </a>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="mt-2 text-sm text-muted">
      Each row is proved for that <Maths of={parameter.name} /> alone. Can you give a distinguishing set
      for every <Maths of={parameter.name} />?
    </p>
  {:else if growth.value}<p class="text-sm text-muted">
      Not even the first of these languages could be settled.
    </p>{/if}
</section>

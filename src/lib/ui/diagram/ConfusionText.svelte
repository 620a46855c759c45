<script lang="ts">
  import type { Confusion } from '$lib/engine/nerode/pigeonhole';
  import { maths, printSpelled } from '$lib/engine/notation/print';
  import Maths from '../shared/Maths.svelte';

  /** `names` are of the states that both prefixes end in. */
  const { confusion, names }: { confusion: Confusion; names: readonly string[] } = $props();

  const { first, second, suffix, firstIsIn, accepts } = $derived(confusion);
  const [u, v, s] = $derived([first, second, suffix].map(printSpelled));
  const place = $derived(names.length > 1 ? `{${names.join(', ')}}` : names[0]);
</script>

<div class="note space-y-1" data-testid="confusion">
  <p>
    The prefixes <span class="text-x"><Maths of={maths`u = ${u}`} /></span> and
    <span class="text-x"><Maths of={maths`v = ${v}`} /></span>
    both {place ? `lead to ${place}` : 'leave it stuck, with no move to take'}. From there the
    machine cannot tell them apart, so after the suffix
    <span class="text-y"><Maths of={maths`s = ${s}`} /></span>
    it {accepts ? 'accepts' : 'rejects'} both.
  </p>
  <p>
    But <Maths of={maths`${u}·${s} ${firstIsIn ? '∈' : '∉'} L`} /> and <Maths
      of={maths`${v}·${s} ${firstIsIn ? '∉' : '∈'} L`}
    />.
    <strong>
      It is wrong about <Maths
        of={printSpelled((firstIsIn === accepts ? second : first) + suffix)}
      />.
    </strong>
  </p>
</div>

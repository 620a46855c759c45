<script lang="ts">
  import type { Letters } from '$lib/engine/pumping/lemma';
  import type { RoundView } from '$lib/worker/play';
  import Diagram from '../diagram/Diagram.svelte';
  import { pathMarks } from '../diagram/marks';
  import Maths from '../shared/Maths.svelte';

  const { loop, letters }: { loop: NonNullable<RoundView['loop']>; letters: Letters } = $props();

  const marks = $derived(
    pathMarks(
      (['z', 'x', 'y'] as const).map((tone) => ({
        tone,
        tag: letters[tone].text,
        edges: loop.edges[tone]
      })),
      [[loop.state, 'y']]
    )
  );
</script>

<section class="card present:[--diagram-height:7rem]" aria-labelledby="loop-title">
  <h2 id="loop-title" class="heading">The adversary really had a machine</h2>
  <p class="text-sm text-muted present:hidden">
    This DFA accepts <Maths of="L" />, and that is what shows it to be regular.
    <span class="text-x"><Maths of={letters.x} /></span>
    leads to {loop.graph.nodes[loop.state].label},
    <span class="text-y"><Maths of={letters.y} /></span> is a loop there, and <Maths
      of={letters.z}
    /> goes on to accept, however often the loop is taken.
    {#if loop.hasDeadState}No accepted word visits the dead state, so it need not be counted.{/if}
  </p>
  <Diagram graph={loop.graph} {marks} label="The DFA with the split marked on it" />
</section>

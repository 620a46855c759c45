<!-- The proof that a student's winning plan amounts to, and the way to write it themselves. -->
<script lang="ts">
  import { type Answer, planIn } from '$lib/course/exercise';
  import { isContextFree, nameOf } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import WrittenProof from '../prove/WrittenProof.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';

  const { setting, answer }: { setting: Setting; answer: Answer } = $props();

  const plan = $derived(planIn(answer));
  // With two loops, the write-up takes whichever i needs the fewest cases.
  const title = $derived(
    isContextFree(setting.lemma) ? 'A proof with your word' : 'Pigeonhole’s write-up of your plan'
  );
  const written = query(() => plan && engine('solution').ofPlan(setting, plan));
</script>

{#if written.value}
  <WrittenProof {title} proof={written.value.paragraphs}>
    <p class="mb-2 present:hidden">
      <a
        class="link"
        href={address.href(
          '/prove',
          { start: plan },
          setting,
          address.lemmaFor(nameOf(setting.lemma))
        )}
      >
        Write it in your own words
      </a>
    </p>
  </WrittenProof>
{/if}

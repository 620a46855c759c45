<!-- Takes in a proof that a link carries, or the start of one from a plan. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { page } from '$app/state';
  import type { TypedPlan } from '$lib/engine/regularity/plan-report';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import Status from '../../shared/Status.svelte';
  import { query } from '../../shared/task.svelte';
  import { address } from '../../shell/address.svelte';
  import { PARAMETER, unpacked } from './proof-link';
  import type { ProofText } from './proof-text.svelte';

  interface Props {
    setting: Setting;
    proof: ProofText;
    start?: TypedPlan;
  }

  const { setting, proof, start }: Props = $props();

  /** It goes once the text is no longer the one it is about. */
  let notice: { text: string; message: string } | undefined = $state();
  const opening = query(() => start && engine('proof').opening(setting, start));
  const carried = $derived(page.url.searchParams.get(PARAMETER));

  function takeIn(text: string, message: string): void {
    const wasKept = proof.replace(text);
    notice = {
      text,
      message: wasKept ? `${message} What you had is under Earlier drafts.` : message
    };
    // Otherwise a reload would bring it in again, over what has been written since.
    void address.go({}, { replace: true });
  }

  function begin(text: string): void {
    // The proof of this very plan may be under way.
    if (proof.text.startsWith(text)) void address.go({}, { replace: true });
    else takeIn(text, 'These are your choices. Now show that they work.');
  }

  $effect(() => {
    const text = opening.value;
    if (text) untrack(() => begin(text));
  });

  $effect(() => {
    if (carried === null) return;
    void unpacked(carried).then((found) => {
      if ('text' in found) takeIn(found.text, 'This proof came with the link.');
      else notice = { text: proof.text, message: found.refusal };
    });
  });
</script>

<Status task={opening} doing="Reading your plan" />
{#if notice?.text === proof.text}
  <p role="status" class="note mb-2 text-sm present:hidden">{notice.message}</p>
{/if}

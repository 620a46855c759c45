<script lang="ts">
  import * as v from 'valibot';
  import LanguagePage from '../language/LanguagePage.svelte';
  import { address } from '../shell/address.svelte';
  import ProofEditor from './editor/ProofEditor.svelte';
  import PlanView from './PlanView.svelte';
  import { isPlanning, ProveSchema } from './state';

  const current = $derived(address.state(ProveSchema) ?? v.parse(ProveSchema, {}));
  const isPlan = $derived(isPlanning(current));
</script>

<LanguagePage title={isPlan ? 'Check a plan' : 'Write a proof'}>
  {#snippet children(setting, overview)}
    {#if isPlan}<PlanView {setting} {overview} {current} />
    {:else}<ProofEditor {setting} {current} />{/if}
  {/snippet}
</LanguagePage>

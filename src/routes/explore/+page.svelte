<script lang="ts">
  import ExplorePage from '$lib/ui/explore/ExplorePage.svelte';
  import LanguagePage from '$lib/ui/language/LanguagePage.svelte';
  import { ExploreSchema } from '$lib/ui/explore/state';
  import { address } from '$lib/ui/shell/address.svelte';

  function tool(): unknown {
    const current = address.state(ExploreSchema);
    return current && { view: current.view };
  }
</script>

<LanguagePage title="The Myhill–Nerode explorer" kept={tool}>
  {#snippet children(setting, { alphabet, parameter })}<ExplorePage
      {setting}
      {alphabet}
      {parameter}
    />{/snippet}
</LanguagePage>

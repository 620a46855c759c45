<script lang="ts">
  import LanguagePage from '$lib/ui/language/LanguagePage.svelte';
  import PlayPage from '$lib/ui/play/PlayPage.svelte';
  import { PlaySchema } from '$lib/ui/play/state';
  import { address } from '$lib/ui/shell/address.svelte';

  const game = $derived(address.state(PlaySchema)?.game);
</script>

<LanguagePage
  title="The {game ? 'distinguishing-set' : 'pumping'} game"
  kept={() => game && { game }}
>
  {#snippet children(setting, overview)}<PlayPage {setting} {overview} />{/snippet}
</LanguagePage>

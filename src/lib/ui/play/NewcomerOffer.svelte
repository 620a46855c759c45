<script lang="ts">
  import { PROGRESS_KEY } from '$lib/course/storage';
  import { address } from '../shell/address.svelte';

  function hasOpenedCourse(): boolean {
    try {
      return localStorage.getItem(PROGRESS_KEY) !== null;
    } catch {
      return false;
    }
  }
</script>

{#if !hasOpenedCourse()}
  <p class="text-sm text-muted">
    New to this? <a
      class="link text-ink"
      href={address.href('/exercises', { open: 'first-round' })}
    >
      Play the guided round
    </a>
  </p>
{/if}

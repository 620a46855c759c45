<script lang="ts">
  const { length }: { length: string } = $props();
</script>

<p class="mt-1 text-sm text-muted present:hidden">
  A word may use a prime q: end it with <span class="font-mono">, q prime</span> and a bound in {length}.
</p>

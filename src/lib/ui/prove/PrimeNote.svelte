<script lang="ts">
  const { symbol, length }: { symbol: string; length: string } = $props();
</script>

<p class="mt-1 text-sm text-muted present:hidden">
  For a prime, write <span class="font-mono">{symbol}^q, q prime &gt;= {length}</span>.
</p>

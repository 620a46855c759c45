<!-- How to give an i that differs from case to case. -->
<script lang="ts">
  import { isContextFree, type Lemma, lettersOf } from '$lib/engine/pumping/lemma';

  const { lemma, alphabet }: { lemma: Lemma; alphabet: readonly string[] } = $props();

  const loops = $derived(lettersOf(lemma).loops.text);
  const test = $derived(
    isContextFree(lemma) ? `${loops} contains ${alphabet[0]}` : `|${loops}| = 1`
  );
</script>

<p class="mt-1 text-sm text-muted present:hidden">
  For cases, write <span class="font-mono">0 if {test}, 2 otherwise</span>.
</p>

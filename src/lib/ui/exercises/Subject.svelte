<!-- A question's language, and then what needs it to have been read. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Question } from '$lib/course/exercise';
  import { lemmaNamed } from '$lib/engine/pumping/lemma';
  import { engine } from '$lib/worker/client';
  import type { Overview } from '$lib/worker/language';
  import type { Setting } from '$lib/worker/setting';
  import LanguageSummary from '../language/LanguageSummary.svelte';
  import { stable } from '../shared/stable.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';

  interface Props {
    question: Question;
    /** No word is shown or tested, as on paper. */
    isBare?: boolean;
    children: Snippet<[Setting, Overview]>;
  }

  const { question, isBare = false, children }: Props = $props();

  const source = stable(() => ({
    text: question.language,
    alphabet: question.alphabet ?? '',
    lemma: lemmaNamed(question.lemma)
  }));
  const overview = query(() => engine('language').overview(source()));
  const setting = $derived({ ...source(), lemma: overview.value?.lemma ?? source().lemma });
</script>

<Status task={overview} doing="Reading the language" />
{#if overview.value}
  {#if question.task.kind === 'claim'}<div class="h-3"></div>{:else}
    <LanguageSummary
      {setting}
      overview={overview.value}
      givesAway={isBare || question.task.kind === 'word'}
    />
  {/if}
  {@render children(setting, overview.value)}
{/if}

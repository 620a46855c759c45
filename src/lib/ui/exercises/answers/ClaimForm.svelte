<script lang="ts">
  import { type ClaimName, CLAIMS, lettersIn } from '$lib/course/claims';
  import type { ClaimAnswer } from '$lib/course/exercise';
  import Choice from '../../shared/Choice.svelte';
  import Field from '../../shared/Field.svelte';
  import Maths from '../../shared/Maths.svelte';

  interface Props {
    claim: ClaimName;
    given?: ClaimAnswer;
    action?: string;
    ondraft: (answer: ClaimAnswer) => void;
    onanswer: (answer: ClaimAnswer) => void;
  }

  const { claim, given, action = 'Check', ondraft, onanswer }: Props = $props();

  const answer = $derived(given ?? { holds: true, A: '', B: '' });
</script>

<form class="space-y-3" onsubmit={(event) => (event.preventDefault(), onanswer(answer))}>
  <Choice
    legend="The claim is"
    bind:value={() => given?.holds, (holds) => ondraft({ ...answer, holds: !!holds })}
    options={[
      [true, 'True'],
      [false, 'False']
    ]}
  />
  {#if !answer.holds}
    <p class="text-sm text-muted">Give a counterexample, as sets or regular expressions.</p>
    {#each lettersIn(CLAIMS[claim]) as letter (letter)}
      <Field
        bind:value={() => answer[letter], (text) => ondraft({ ...answer, [letter]: text })}
        label="Language {letter}"
      >
        {#snippet lead()}<Maths of="{letter} =" />{/snippet}
      </Field>
    {/each}
  {/if}
  {#if given}<button class="button primary">{action}</button>{/if}
</form>

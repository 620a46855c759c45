<script lang="ts">
  import * as v from 'valibot';
  import { type Answer, type Flaw, FLAWS } from '$lib/course/exercise';
  import { prose } from '$lib/course/prose';
  import { Count } from '$lib/course/schemas';
  import { draft } from '../../shell/drafts.svelte';
  import LinePicker from './LinePicker.svelte';

  const {
    lines,
    given,
    onedit,
    onanswer
  }: {
    lines: readonly string[];
    given?: { line: number; flaw: Flaw };
    onedit: () => void;
    onanswer: (answer: Answer) => void;
  } = $props();

  const line = draft('line', v.optional(Count), () => given?.line);
  const FlawSchema = v.picklist(Object.keys(FLAWS) as Flaw[]);
  const flaw = draft('flaw', v.optional(FlawSchema), () => given?.flaw);
</script>

<form
  class="space-y-4 present:space-y-1"
  onchange={onedit}
  onsubmit={(event) => (event.preventDefault(), onanswer({ line: line.value!, flaw: flaw.value! }))}
>
  <LinePicker lines={lines.map(prose)} bind:picked={line.value} />
  <fieldset class="text-sm">
    <legend class="text-muted">What is wrong with it</legend>
    {#each Object.entries(FLAWS) as [name, text] (name)}
      <label class="option">
        <input
          type="radio"
          name="flaw"
          required
          class="accent-ink"
          value={name}
          bind:group={flaw.value}
        />{text}
      </label>
    {/each}
  </fieldset>
  <button class="button primary">Check</button>
</form>

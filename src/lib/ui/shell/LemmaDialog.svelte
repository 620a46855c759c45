<script lang="ts">
  import { maths, type Maths, prose } from '$lib/engine/notation/print';
  import { lettersOf } from '$lib/engine/pumping/lemma';
  import Choice from '../shared/Choice.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { address } from './address.svelte';
  import { preferences } from './preferences';

  let { open = $bindable() }: { open: boolean } = $props();

  const current = $derived(address.lemma);
  let lemma = $derived(current);
  let emptyWord = $derived(preferences.value.emptyWord);

  function form(strict: boolean): Maths {
    const { longEnough, nearStart } = lettersOf({ ...lemma, strict });
    return maths`${longEnough}${prose(' and ')}${nearStart}`;
  }

  async function save(): Promise<void> {
    const chosen = { lemma, emptyWord };
    const changesRules = JSON.stringify(lemma) !== JSON.stringify(current);
    open = false;
    preferences.update((stored) => ({ ...stored, ...chosen }));
    if (changesRules) await address.go(undefined);
  }
</script>

<Dialog bind:open title="Match your course">
  <div class="space-y-4">
    <Choice
      legend="Conditions"
      bind:value={() => lemma.strict, (strict) => (lemma = { ...lemma, strict })}
      options={[false, true].map((strict) => [strict, form(strict)] as const)}
    />
    <Choice
      legend="Pumping length"
      bind:value={() => lemma.length, (length) => (lemma = { ...lemma, length })}
      options={(['n', 'p', 'm'] as const).map((letter) => [letter, maths`${letter}`] as const)}
    />
    <Choice
      legend="Parts"
      bind:value={() => lemma.parts, (parts) => (lemma = { ...lemma, parts })}
      options={[
        ['xyz', maths`w = xyz`],
        ['uvw', maths`z = uvw`]
      ]}
    />
    <Choice
      legend="Empty word"
      bind:value={emptyWord}
      options={[
        ['ε', 'ε'],
        ['λ', 'λ']
      ]}
    />
    <p class="text-sm text-muted">A letter that the definition uses gives way to another.</p>
    <button type="button" class="button primary" onclick={save}>Use these</button>
  </div>
</Dialog>

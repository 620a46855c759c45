<script lang="ts">
  import { CATALOGUE, CONTEXT_FREE_CATALOGUE } from '$lib/course/catalogue';
  import { maths, type Maths, prose } from '$lib/engine/notation/print';
  import { isContextFree, lemmaNamed, lettersOf, nameOf } from '$lib/engine/pumping/lemma';
  import Choice from '../shared/Choice.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { address } from './address.svelte';
  import { preferences } from './preferences';

  let { open = $bindable() }: { open: boolean } = $props();

  const current = $derived(address.lemma);
  let lemma = $derived(current);
  let emptyWord = $derived(preferences.value.emptyWord);

  function form(strict: boolean): Maths {
    const { longEnough, narrow } = lettersOf({ ...lemma, strict });
    return maths`${longEnough}${prose(' and ')}${narrow}`;
  }

  async function save(): Promise<void> {
    const chosen = { lemma, emptyWord };
    const changesRules = JSON.stringify(lemma) !== JSON.stringify(current);
    open = false;
    // The opening language of one lemma is a poor start for the other.
    const [from, to] = [current, chosen.lemma].map(
      (each) => (isContextFree(each) ? CONTEXT_FREE_CATALOGUE : CATALOGUE)[0].text
    );
    const source =
      address.setting.text === from && from !== to ? { text: to, alphabet: '' } : undefined;
    preferences.update((stored) => ({ ...stored, ...chosen }));
    if (changesRules) await address.go(undefined, { lemma: chosen.lemma, source });
  }
</script>

<Dialog bind:open title="Match your course">
  <div class="space-y-4">
    <Choice
      legend="Lemma for"
      bind:value={
        () => nameOf(lemma), (name) => (lemma = { ...lemma, parts: lemmaNamed(name).parts })
      }
      options={[
        ['regular', 'Regular languages'],
        ['context-free', 'Context-free languages']
      ]}
    />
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
      options={(isContextFree(lemma)
        ? (['uvxyz', 'uvwxy'] as const)
        : (['xyz', 'uvw'] as const)
      ).map((parts) => [parts, maths`${lettersOf({ ...lemma, parts }).w} = ${parts}`] as const)}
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

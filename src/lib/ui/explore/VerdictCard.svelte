<script lang="ts">
  import { plural } from '$lib/engine/notation/print';
  import { engine } from '$lib/worker/client';
  import type { Setting } from '$lib/worker/setting';
  import { showing } from '../present/presentation.svelte';
  import { inheritFocus } from '../shared/focus';
  import Phrase from '../shared/Phrase.svelte';
  import Spelled from '../shared/Spelled.svelte';
  import Status from '../shared/Status.svelte';
  import { query } from '../shared/task.svelte';
  import { address } from '../shell/address.svelte';
  import type { Change } from './state';

  const { setting, asked, change }: { setting: Setting; asked: boolean; change: Change } = $props();

  const wanted = $derived(asked);
  const verdict = query(() => wanted && engine('explore').verdict(setting));
</script>

<section
  class="card"
  aria-label="Is it regular?"
  aria-live="polite"
  data-testid="verdict"
  {@attach showing(
    () => asked,
    (verdict) => change({ verdict })
  )}
>
  {#if verdict.value}
    {@const { headline, detail, isProved, regular, pumpingLength } = verdict.value}
    <h2
      class={['heading outline-none', isProved ? 'text-good' : 'text-open']}
      tabindex="-1"
      {@attach inheritFocus}
    >
      {headline}
    </h2>
    <p class="text-sm leading-relaxed text-muted"><Phrase of={detail} /></p>
    {#if pumpingLength}
      <p class="mt-2 text-sm leading-relaxed text-muted">
        Its minimum pumping length is <strong class="text-ink">
          {pumpingLength.length}
        </strong>{setting.lemma.strict ? ', in the lemma’s usual form with ≥ and ≤' : ''}.
        {#if pumpingLength.witness !== undefined}
          The member <span class="text-ink"><Spelled word={pumpingLength.witness} /></span> cannot
          be pumped within its first {plural(pumpingLength.length - 1, 'symbol')}.
        {/if}
      </p>
    {:else if pumpingLength === null}
      <p class="mt-2 text-sm text-muted">
        Its minimum pumping length is at most its number of states; the search for the exact value
        was too long.
      </p>
    {/if}
    <div class="mt-3 flex flex-wrap gap-2 present:hidden">
      {#if isProved}<a
          class="button primary"
          href={address.href('/prove', { solution: true }, setting, address.lemmaFor('regular'))}
        >
          Read the proof →
        </a>{/if}
      {#if regular}<button type="button" class="button" onclick={() => change({ view: 'machine' })}>
          See the DFA
        </button>{/if}
    </div>
  {:else}
    <h2 class="heading">Is it regular?</h2>
    {#if !asked}
      <p class="text-sm text-muted present:hidden">Decide for yourself first.</p>
      <button
        type="button"
        class="button mt-3 present:mt-0"
        onclick={() => change({ verdict: true })}
      >
        Show the verdict
      </button>
    {/if}
    <Status task={verdict} doing="Deciding" />
  {/if}
</section>

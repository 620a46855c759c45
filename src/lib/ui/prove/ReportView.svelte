<script lang="ts">
  import { labelled } from '$lib/engine/pumping/diagnosis';
  import type { Position } from '$lib/engine/pumping/round';
  import type { Report } from '$lib/engine/regularity/plan-report';
  import { comeIntoView } from '../shared/in-view';
  import Maths from '../shared/Maths.svelte';
  import Phrase from '../shared/Phrase.svelte';

  interface Props {
    report: Report;
    /** The address of the round that refutes the proof. */
    roundHref: (round: Position) => string;
    onassume: (from: number) => void;
  }

  const { report, roundHref, onassume }: Props = $props();

  const { verdict, readAs, steps, diagnosis, round, assume, bound } = $derived(report);
  const TONES = {
    proved: 'tone-good',
    refuted: 'tone-bad',
    bounded: 'tone-open',
    open: 'bg-wash text-muted'
  };
  const LABELS = {
    proved: '✓ Proved',
    refuted: '✗ Refuted',
    bounded: '? Bounded',
    open: 'Not settled'
  };
</script>

<section class="card" aria-label="The check">
  <h2 class="heading">Checking <span class="font-normal"><Maths of={readAs} /></span></h2>
  <ol>
    {#each steps as { title, status, lines }, at (at)}
      <li class="border-line py-2.5 not-first:border-t present:py-1" data-testid="claim">
        <p class="flex items-baseline justify-between gap-3">
          <span><Phrase of={title} /></span>
          <span class="badge {TONES[status]} text-sm whitespace-nowrap">{LABELS[status]}</span>
        </p>
        {#each lines ?? [] as line, index (index)}<p
            class="mt-1 text-sm leading-relaxed text-muted"
          >
            <Phrase of={line} />
          </p>{/each}
      </li>
    {/each}
  </ol>
  <div
    class="verdict {TONES[verdict]} mt-1"
    data-testid="result"
    {@attach (box) => (void report, comeIntoView(box))}
  >
    {#if diagnosis}
      <p><strong>Refuted. {labelled(diagnosis.mistake)}</strong></p>
      <p><Phrase of={diagnosis.evidence} /></p>
      <p><Phrase of={assume?.reason ?? diagnosis.advice} /></p>
    {:else if bound}<p><strong>Bounded.</strong> <Phrase of={bound} /></p>
    {:else}<p>
        <strong>Proved.</strong> This plan wins in every case. A proof has to say why.
      </p>{/if}
  </div>
  {#if assume || round}
    <div class="mt-3 flex flex-wrap gap-2">
      {#if assume}<button
          type="button"
          class="button primary"
          onclick={() => onassume(assume.from)}
        >
          Assume&nbsp;<Maths of={assume.claim} />
        </button>{/if}
      {#if round}<a class={['button', !assume && 'primary']} href={roundHref(round)}>
          Play this round →
        </a>{/if}
    </div>
  {/if}
</section>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { TaskOf } from '$lib/course/exercise';
  import { prose } from '$lib/course/prose';
  import type { Phrase as Text } from '$lib/engine/notation/print';
  import type { Position } from '$lib/engine/pumping/round';
  import type { Setting } from '$lib/worker/setting';
  import Game from '../../play/Game.svelte';
  import Phrase from '../../shared/Phrase.svelte';
  import type { Attempt } from '../attempt.svelte';

  interface Props {
    task: TaskOf<'round'>;
    setting: Setting;
    attempt: Attempt;
    instruction: Text;
    help: Snippet;
    /** Given once the exercise is solved. */
    next?: Snippet;
  }

  const { task, setting, attempt, instruction, help, next }: Props = $props();

  const position: Position = $derived(
    attempt.draft && 'position' in attempt.draft ? attempt.draft.position : { side: 'challenger' }
  );

  function onposition(moved: Position): void {
    if (moved.i === undefined) attempt.edit({ position: moved });
    else void attempt.submit({ position: moved });
  }
</script>

<Game {setting} {position} {onposition}>
  {#snippet guide(stage)}
    {@const told = task.guide?.[stage]}
    {#if told}<p class="note part-x mt-3 bg-x-wash" data-testid="guide">
        <Phrase of={prose(told)} />
      </p>{/if}
  {/snippet}
  {#snippet actions()}
    {@render next?.()}
    <button
      type="button"
      class={['button', !next && 'primary']}
      onclick={() => onposition({ side: 'challenger' })}
    >
      Play again
    </button>
  {/snippet}
  {#snippet aside()}
    <section class="card present:hidden" aria-label="The task">
      <p><Phrase of={instruction} /></p>
      {@render help()}
    </section>
  {/snippet}
</Game>

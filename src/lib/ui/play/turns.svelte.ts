/** What the two games share: trying a move before it is played, taking one back, and the clicker. */
import { untrack } from 'svelte';
import type { Phrase } from '$lib/engine/notation/print';
import type { Debrief } from '$lib/engine/pumping/debrief';
import type { Side } from '$lib/engine/pumping/round';
import type { Job } from '$lib/worker/client';
import { presentation } from '../present/presentation.svelte';
import { announce } from '../shared/announcer.svelte';
import { query, type Task, task } from '../shared/task.svelte';

export interface Rules<P, V> {
  position(): P;
  onposition(position: P): void;
  view(position: P): Job<V>;
  /** The position after the computer has made the awaited move. */
  suggest(position: P): Job<P>;
  undone(position: P): P | undefined;
  /** What has just happened, for screen readers. */
  narration(view: V): Phrase;
}

/** Create it while a component initialises. */
export class Turns<P, V extends { readonly stage: string; readonly debrief?: Debrief }> {
  readonly round: Task<V>;
  /** Its problem says why the move just tried was illegal. */
  readonly attempt = task<V>();
  private readonly suggestion = task<P>();

  constructor(private readonly rules: Rules<P, V>) {
    this.round = query(() => rules.view(rules.position()));
    $effect(() => {
      if (this.round.value) this.attempt.reset();
    });
    $effect(() => {
      const view = this.round.value;
      // In a lecture the result waits to be revealed.
      if (view && (!view.debrief || !untrack(() => presentation.isOn)))
        announce(rules.narration(view));
    });
  }

  get canUndo(): boolean {
    return !!this.rules.undone(this.rules.position());
  }

  readonly move = async (made: Partial<P>): Promise<void> => {
    const next = { ...this.rules.position(), ...made };
    if (await this.attempt.run(this.rules.view(next))) this.rules.onposition(next);
  };

  readonly forward = (): boolean => {
    const { round, suggestion, rules } = this;
    if (round.busy || suggestion.busy) return true;
    if (round.value?.stage === 'over') return false;
    void suggestion
      .run(rules.suggest(rules.position()))
      .then((next) => next && rules.onposition(next));
    return true;
  };

  readonly back = (): boolean => {
    const previous = this.rules.undone(this.rules.position());
    if (previous) this.rules.onposition(previous);
    return !!previous;
  };
}

/** The names of the adversary and the challenger. */
export const playersOf = (side: Side): readonly [string, string] =>
  (
    ({
      challenger: ['Adversary', 'You'],
      adversary: ['You', 'Computer'],
      both: ['Adversary', 'Challenger']
    }) as const
  )[side];

export const toneOf = ({ challengerWon }: Debrief, side: Side): 'good' | 'bad' =>
  side === 'both' || challengerWon === (side === 'challenger') ? 'good' : 'bad';

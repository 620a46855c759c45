import { untrack } from 'svelte';

const MAX_UNDO = 100;

/** Undo for a value that is kept elsewhere, whoever changes it. Create it while a component initialises. */
export class History<T> {
  private past: string[] = $state.raw([]);
  private future: string[] = $state.raw([]);
  private present?: string;

  constructor(
    read: () => T,
    private readonly write: (value: T) => void
  ) {
    $effect(() => {
      const now = JSON.stringify(read());
      untrack(() => this.record(now));
    });
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  undo = (): void => {
    if (!this.canUndo) return;
    this.future = [this.present!, ...this.future];
    this.restore(this.past.at(-1)!);
    this.past = this.past.slice(0, -1);
  };

  redo = (): void => {
    if (!this.canRedo) return;
    this.past = [...this.past, this.present!];
    this.restore(this.future[0]);
    this.future = this.future.slice(1);
  };

  private record(now: string): void {
    if (now === this.present) return;
    if (this.present) this.past = [...this.past, this.present].slice(-MAX_UNDO);
    this.present = now;
    this.future = [];
  }

  private restore(json: string): void {
    this.present = json;
    this.write(JSON.parse(json) as T);
  }
}

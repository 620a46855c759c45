import { cached } from '$lib/engine/collections';
import { nameOf } from '$lib/engine/pumping/lemma';
import type { Setting } from '$lib/worker/setting';
import { save, type Saved, savedFor } from './saved-proofs';

const MAX_UNDO = 200;

/** Where a proof is kept. */
export interface ProofStore {
  read(): Saved;
  update(change: (saved: Saved) => Saved): void;
}

/** The text of one proof, with its history. */
export class ProofText {
  private past: string[] = $state.raw([]);
  private future: string[] = $state.raw([]);
  private isTyping = false;

  constructor(private readonly store: ProofStore) {}

  get text(): string {
    return this.store.read().text;
  }

  get earlier(): readonly string[] {
    return this.store.read().earlier.filter((draft) => draft !== this.text);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** A run of keystrokes is one step to undo. */
  change(text: string, isKeystroke = false): void {
    if (text === this.text) return;
    if (!isKeystroke || !this.isTyping) this.past = [...this.past, this.text].slice(-MAX_UNDO);
    this.future = [];
    this.write(text);
    this.isTyping = isKeystroke;
  }

  /** Starts on another draft and keeps this one. Returns whether there was one to keep. */
  replace(text: string): boolean {
    const old = this.text;
    const keeps = !!old.trim() && old !== text;
    this.store.update((saved) => ({
      ...saved,
      earlier: [
        ...(keeps ? [old] : []),
        ...saved.earlier.filter((draft) => draft !== old && draft !== text)
      ]
    }));
    this.change(text);
    return keeps;
  }

  forget(draft: string): void {
    this.store.update((saved) => ({
      ...saved,
      earlier: saved.earlier.filter((other) => other !== draft)
    }));
  }

  undo(): void {
    if (!this.canUndo) return;
    this.future = [this.text, ...this.future];
    this.write(this.past.at(-1)!);
    this.past = this.past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.past = [...this.past, this.text];
    this.write(this.future[0]);
    this.future = this.future.slice(1);
  }

  private write(text: string): void {
    this.isTyping = false;
    this.store.update((saved) => ({ ...saved, text }));
  }
}

const storeFor = (setting: Setting): ProofStore => ({
  read: () => savedFor(setting),
  update: (change) => save(setting, change)
});

const opened = new Map<string, ProofText>();

/** The same one each time, so that a look at another page does not end the undo history. */
export const proofTextOf = ({ text, alphabet, lemma }: Setting): ProofText =>
  cached(
    opened,
    JSON.stringify([text, alphabet, nameOf(lemma)]),
    () => new ProofText(storeFor({ text, alphabet, lemma }))
  );

import { cached } from '$lib/engine/collections';
import { type Language, readLanguage } from '$lib/engine/language';
import type { Lemma } from '$lib/engine/pumping/lemma';

/** What every request is about: a language as typed, and the course's form of the lemma. */
export interface Setting {
  readonly text: string;
  readonly alphabet: string;
  readonly lemma: Lemma;
}

const RECENT = 64;

/** Keeps what `make` gives for the last few keys. */
export function remembered<S, T>(keyOf: (of: S) => unknown, make: (of: S) => T): (of: S) => T {
  const recent = new Map<string, T>();
  return (of) => {
    const key = JSON.stringify(keyOf(of));
    if (!recent.has(key) && recent.size >= RECENT) recent.delete([...recent.keys()][0]);
    return cached(recent, key, () => make(of));
  };
}

export const languageOf = remembered(
  ({ text, alphabet }: Setting) => [text, alphabet],
  ({ text, alphabet }): Language => readLanguage(text, alphabet)
);

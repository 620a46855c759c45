import type { Span } from '$lib/engine/input-error';
import type { Phrase } from '$lib/engine/notation/print';

/** The worker's functions, by the module that holds them. */
export interface Services {
  language: typeof import('./language');
  repair: typeof import('./repair');
  play: typeof import('./play');
  coach: typeof import('./coach');
  distinguishing: typeof import('./distinguishing');
  ladder: typeof import('./ladder');
  course: typeof import('./course');
  sets: typeof import('./sets');
  automata: typeof import('./automata');
  files: typeof import('./files');
  prove: typeof import('./prove');
  proof: typeof import('./proof');
  solution: typeof import('./solution');
  explore: typeof import('./explore');
  diagram: typeof import('./diagram');
}

/** Why a request has no answer. `span` points into the text that was being read. */
export interface Problem {
  readonly phrase: Phrase;
  readonly span?: Span;
  /** Which text, when a request has several. */
  readonly field?: string;
}

export type Reply<T> = { readonly value: T } | { readonly problem: Problem };

export interface Request {
  readonly service: keyof Services;
  readonly method: string;
  readonly args: readonly unknown[];
}

export interface Remote {
  answer(request: Request): Promise<Reply<unknown>>;
}

import { expose } from 'comlink';
import { loadMachineReaders } from '$lib/engine/formats/load';
import { ReadersNeeded } from '$lib/engine/formats/recognise';
import { InputError } from '$lib/engine/input-error';
import { asRequest, LimitError } from '$lib/engine/limits';
import { VocabularyNeeded } from '$lib/engine/notation/parse';
import { loadForeignVocabularies } from '$lib/engine/notation/phrases';
import type { Phrase } from '$lib/engine/notation/print';
import type { Problem, Remote, Request, Services } from './protocol';

// Loaded on first use, so that a page pays only for its own part of the engine.
const SERVICES: Record<keyof Services, () => Promise<object>> = {
  language: () => import('./language'),
  repair: () => import('./repair'),
  play: () => import('./play'),
  coach: () => import('./coach'),
  distinguishing: () => import('./distinguishing'),
  ladder: () => import('./ladder'),
  course: () => import('./course'),
  sets: () => import('./sets'),
  automata: () => import('./automata'),
  files: () => import('./files'),
  prove: () => import('./prove'),
  proof: () => import('./proof'),
  solution: () => import('./solution'),
  explore: () => import('./explore'),
  diagram: () => import('./diagram')
};

function problemOf(error: unknown): Problem {
  if (error instanceof InputError)
    return {
      phrase: 'phrase' in error ? (error.phrase as Phrase) : [error.message],
      span: error.span,
      field: error.field
    };
  if (error instanceof LimitError) return { phrase: [error.message] };
  return {
    phrase: [`Pigeonhole failed unexpectedly (${String(error)}). Nothing you typed is lost.`]
  };
}

async function run(request: Request): Promise<unknown> {
  const { service, method, args } = request;
  const functions = (await SERVICES[service]()) as Record<string, (...args: unknown[]) => unknown>;
  try {
    return await asRequest(() => functions[method](...args));
  } catch (error) {
    if (error instanceof VocabularyNeeded) await loadForeignVocabularies();
    else if (error instanceof ReadersNeeded) await loadMachineReaders();
    else throw error;
    return run(request);
  }
}

expose({
  async answer(request) {
    try {
      return { value: await run(request) };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }
} satisfies Remote);

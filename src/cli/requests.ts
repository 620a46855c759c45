import * as v from 'valibot';
import { questionsAbout } from '$lib/engine/answers';
import { InputError } from '$lib/engine/input-error';
import { type Language, readLanguage } from '$lib/engine/language';
import { LIMITS } from '$lib/engine/limits';
import { LEMMA_NAMES } from '$lib/engine/pumping/lemma';
import { readLanguageFile } from './files';

const source = {
  language: v.optional(v.string()),
  file: v.optional(v.string()),
  alphabet: v.nullish(v.string())
};

const lemma = v.nullish(v.picklist(LEMMA_NAMES), 'regular');

const Request = v.variant('op', [
  v.object({
    op: v.literal('pumping'),
    ...source,
    lemma,
    word: v.string(),
    i: v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
    from: v.nullish(v.number())
  }),
  v.object({
    op: v.literal('distinguishing'),
    ...source,
    family: v.string(),
    suffix: v.string(),
    from: v.nullish(v.number())
  }),
  v.object({ op: v.literal('proof'), ...source, lemma, text: v.string() }),
  v.object({ op: v.literal('classify'), ...source }),
  v.object({ op: v.literal('solution'), ...source }),
  v.object({ op: v.literal('member'), ...source, words: v.array(v.string()) }),
  v.object({
    op: v.literal('splits'),
    ...source,
    lemma,
    n: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.pumpingLength)),
    word: v.string()
  })
]);

export interface Source {
  language?: string;
  file?: string;
  alphabet?: string | null;
}

export function languageOf({ language, file, alphabet }: Source): Language {
  if (language !== undefined && file === undefined)
    return readLanguage(language, alphabet ?? undefined);
  if (file !== undefined && language === undefined)
    return readLanguageFile(file, alphabet ?? undefined);
  throw new InputError('Give either a language or a file.');
}

export const withNotes = (found: object, { notes }: Language): object =>
  notes.length ? { ...found, notes } : found;

function answerAbout(read: Language, request: v.InferOutput<typeof Request>): object {
  const language = questionsAbout(read);
  switch (request.op) {
    case 'member':
      return { members: request.words.map((word) => language.accepts(word)) };
    case 'splits':
      return { splits: language.splits(request.n, request.word, request.lemma) };
    case 'proof':
      return language.checkProof(request.text, request.lemma);
    case 'classify':
      return language.classify();
    case 'solution':
      return language.solution();
    case 'pumping':
      return language.checkPumping({
        lemma: request.lemma,
        word: request.word,
        i: request.i ?? undefined,
        from: request.from ?? undefined
      });
    case 'distinguishing':
      return language.checkDistinguishing({
        family: request.family,
        suffix: request.suffix,
        from: request.from ?? undefined
      });
  }
}

/** Throws an InputError for a request that is malformed or cannot be answered. */
export function answer(json: unknown): object {
  const parsed = v.safeParse(Request, json);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new InputError(`${v.getDotPath(issue) ?? 'request'}: ${issue.message}`);
  }
  const language = languageOf(parsed.output);
  return withNotes(answerAbout(language, parsed.output), language);
}

/** A complete argument that a language is not regular: perhaps a closure step, then a checked proof. */
import { freshName, ONE, variable } from '../arithmetic/polynomial';
import { number, relation } from '../arithmetic/term';
import { type Case, termCases, whole } from '../arithmetic/translation';
import { freeIn, realClauses } from '../language/plan';
import { isFiniteState, Language } from '../language';
import { foundWithin, withinLimits } from '../limits';
import type { FamilyProof } from '../nerode/check';
import {
  allOf,
  anyOf,
  type Builder,
  combined,
  type Condition,
  type LanguageTree,
  mappedTree,
  type Measure,
  type Morphism,
  negation,
  type Pattern,
  type Quantity,
  soleVariable
} from '../notation';
import { isContextFree, type Lemma } from '../pumping/lemma';
import type { StrategyProof } from '../pumping/strategy-proof';
import type { Alphabet } from '../words/alphabet';
import { familyProofs, isProvable, pumpingProofs } from './proof-search';

/** The two games. Each proves a language not regular with no help from another. */
export type Game = 'pumping' | 'distinguishing';
export type Method = Game | 'closure';

/** The proof is about another language, which would be regular if this one were. */
export type Closure =
  | { readonly kind: 'complement' | 'reversal' }
  /** `regular` ∩ L, or `regular` − L. */
  | { readonly kind: 'intersection' | 'difference'; readonly regular: LanguageTree }
  | { readonly kind: 'image'; readonly morphism: Morphism };

/** A closure step, and the language that it leads to. */
type Detour = readonly [Closure, LanguageTree];

export function madeBy(closure: Closure, of: LanguageTree, alphabet: Alphabet): LanguageTree {
  if (closure.kind === 'image') return { ...closure, of, alphabet };
  if (!('regular' in closure)) return { ...closure, of };
  const parts = [of, closure.regular];
  return { kind: closure.kind, parts: closure.kind === 'intersection' ? parts : parts.reverse() };
}

export interface Solution {
  readonly closure?: Closure;
  readonly proof: StrategyProof | FamilyProof;
}

const QUICK_SEARCH = 150;
const SEARCH_EFFORT = 13_000_000;
const CLOSURE_SEARCH = 500;
const MAX_ERASED = 3;

/** The pattern with a star for each variable exponent. */
export function starred(pattern: Pattern): LanguageTree | undefined {
  const parts = pattern.map((piece): LanguageTree | undefined => {
    if (piece.kind === 'text') return { kind: 'word', text: piece.text };
    const base = piece.kind === 'power' ? starred(piece.base) : undefined;
    return base && { kind: 'star', of: base };
  });
  return parts.length && parts.every((part) => part !== undefined)
    ? combined('concatenation', parts)
    : undefined;
}

/** Whether a term is a whole number for all values. Where one is undefined, both = and ≠ are false. */
function isAlwaysWhole(term: Quantity): boolean {
  const measure = ({ kind, of }: Measure): Case[] =>
    kind !== 'value' && soleVariable(of) ? [whole(variable(freshName()))] : [];
  const [first] = withinLimits(() => termCases(term, { variable, measure })) ?? [];
  return first?.when === true && first.bottom.key === ONE.key;
}

/** The opposite of a condition that is itself a denial. */
function affirmed(condition: Condition): Condition | undefined {
  if (condition.kind === 'not') return condition.body;
  if (condition.kind !== 'relation' || !['≠', 'composite'].includes(condition.relation))
    return undefined;
  const { args } = condition;
  if (!args.every(isAlwaysWhole)) return negation(condition);
  return condition.relation === '≠'
    ? relation('=', ...args)
    : anyOf([relation('prime', ...args), relation('≤', args[0], number(1))]);
}

/** The opposite of any condition. */
function opposed(condition: Condition): Condition {
  const isEquation =
    condition.kind === 'relation' &&
    condition.relation === '=' &&
    condition.args.every(isAlwaysWhole);
  return isEquation ? relation('≠', ...condition.args) : negation(condition);
}

/** {w | not C} is the complement of {w | C}, and {aⁱbʲ | i ≠ j} is a*b* less {aⁱbʲ | i = j}. */
function denied(
  language: Language,
  { pattern, condition }: Builder,
  oppositeOf: (clause: Condition) => Condition | undefined
): Detour | undefined {
  const [only, second] = realClauses(condition, language.procedures);
  const opposite =
    only && !second && [...freeIn(only).keys()].every((name) => freeIn(pattern).has(name))
      ? oppositeOf(only)
      : undefined;
  if (!opposite) return undefined;
  const tree: Builder = { kind: 'builder', pattern, condition: allOf([opposite]) };
  if (soleVariable(pattern)) return [{ kind: 'complement' }, tree];

  // The two are opposites only if a word has one reading: blocks of distinct symbols, each with its own variable.
  const symbols = pattern.flatMap((piece) =>
    piece.kind === 'power' &&
    piece.exponent.kind === 'variable' &&
    piece.base.length === 1 &&
    piece.base[0].kind === 'text' &&
    piece.base[0].text.length === 1
      ? piece.base[0].text
      : []
  );
  const isUnambiguous =
    new Set(symbols).size === pattern.length && freeIn(pattern).size === pattern.length;
  return isUnambiguous ? [{ kind: 'difference', regular: starred(pattern)! }, tree] : undefined;
}

/** The closure step that the definition itself suggests. */
function naturalDetour(language: Language): Detour | undefined {
  const { tree } = language;
  if (tree.kind === 'complement' || tree.kind === 'reversal') return [{ kind: tree.kind }, tree.of];
  return tree.kind === 'builder' ? denied(language, tree, affirmed) : undefined;
}

/** Each homomorphism that erases one symbol and keeps the others. */
export const erasures = (alphabet: Alphabet): Morphism[] =>
  alphabet.slice(0, alphabet.length > 1 ? MAX_ERASED : 0).map((erased) => ({
    name: 'h',
    images: Object.fromEntries(alphabet.map((symbol) => [symbol, symbol === erased ? '' : symbol]))
  }));

/** Worth trying when the language itself resists both games. */
function lastResorts(language: Language): Detour[] {
  const { tree, alphabet } = language;
  const opposite = tree.kind === 'builder' ? denied(language, tree, opposed) : undefined;
  const complement: Detour = [{ kind: 'complement' }, { kind: 'complement', of: tree }];
  const images = erasures(alphabet).flatMap((morphism): Detour[] => {
    const image = tree.kind === 'builder' && mappedTree(morphism, tree);
    return image ? [[{ kind: 'image', morphism }, image]] : [];
  });
  return [...(opposite ? [opposite] : alphabet.length === 1 ? [complement] : []), ...images];
}

/** The language may satisfy the lemma, while its part along a distinguishing family does not. */
function alongFamily(language: Language): Detour[] {
  const [found] = foundWithin(SEARCH_EFFORT / 4, familyProofs(language, QUICK_SEARCH));
  const regular = found && starred([...found.claim.family.pattern, ...found.claim.suffix]);
  if (!regular) return [];
  const closure = { kind: 'intersection', regular } as const;
  return [[closure, madeBy(closure, language.tree, language.alphabet)]];
}

/** Proved arguments by `method`, or by any if none is given, the simpler ones first. One may come twice. */
export function* solutions(language: Language, lemma: Lemma, method?: Method): Generator<Solution> {
  const { tree, alphabet } = language;
  function* search(
    target: Language,
    games: readonly Game[],
    count?: number,
    closure?: Closure
  ): Generator<Solution> {
    const effort = count === QUICK_SEARCH ? SEARCH_EFFORT / 4 : SEARCH_EFFORT;
    for (const game of isProvable(target) ? games : []) {
      const proofs =
        game === 'pumping' ? pumpingProofs(target, lemma, count) : familyProofs(target, count);
      for (const proof of foundWithin<Solution['proof']>(effort, proofs)) yield { closure, proof };
    }
  }
  function* through(detours: readonly Detour[], games: readonly Game[]): Generator<Solution> {
    for (const [closure, other] of detours)
      yield* search(
        new Language({ tree: other, alphabet, notes: [] }),
        games,
        CLOSURE_SEARCH,
        closure
      );
  }

  // Neither a distinguishing set nor a complement says anything of context-free languages.
  if (isContextFree(lemma)) {
    if (tree.kind !== 'grammar' && !isFiniteState(tree)) yield* search(language, ['pumping']);
    return;
  }
  const both: Game[] =
    alphabet.length > 1 ? ['distinguishing', 'pumping'] : ['pumping', 'distinguishing'];
  const natural = [naturalDetour(language)].filter((detour) => detour !== undefined);
  if (method === 'closure') {
    yield* through(natural, ['pumping', 'distinguishing']);
    // Any other step is only worth taking round a language that cannot simply be pumped.
    const [direct] = natural.length ? [true] : search(language, ['pumping'], QUICK_SEARCH);
    if (!direct) yield* through([...alongFamily(language), ...lastResorts(language)], ['pumping']);
    return;
  }
  const games = method ? [method] : both;
  // A distinguishing set works for a language and its complement alike, so a denial is no reason for a detour.
  const startsWithDetour = both[0] === 'pumping' || tree.kind !== 'builder';
  if (!method && startsWithDetour) yield* through(natural, [both[0]]);
  yield* search(language, games, QUICK_SEARCH);
  if (!method && !natural.length) yield* through(lastResorts(language), ['pumping']);
  else if (!method && !startsWithDetour) yield* through(natural, ['pumping']);
  yield* search(language, games);
}

export function findSolution(
  language: Language,
  lemma: Lemma,
  method?: Method
): Solution | undefined {
  const [first] = solutions(language, lemma, method);
  return first;
}

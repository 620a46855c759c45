/** Looks for a proof that a language is not regular: guess from the definition, try on small numbers, then prove. */
import { variable } from '../arithmetic/polynomial';
import { named, number, operation } from '../arithmetic/term';
import { findMap, range } from '../collections';
import { candidateFamilies, constantsIn, familyMember, type Language } from '../language';
import { freeIn } from '../language/plan';
import { symbolicFamily } from '../language/formula';
import { Budget, withinLimits } from '../limits';
import { FamilyProof, firstIsInAt, searchPairs, tryPair } from '../nerode/check';
import type { FamilyClaim } from '../nerode/family';
import { patternOf, plainFamily } from '../notation/print';
import { type Pattern, type Piece, renamed, someNode, treeKey } from '../notation';
import { winsQuickly } from '../pumping/challenger';
import { isContextFree, type Lemma, shortestWord } from '../pumping/lemma';
import { SplitChecker } from '../pumping/splits';
import { type Strategy, valuesAt, wordAt } from '../pumping/strategy';
import { ADD_FACTORIAL, MULTIPLY_PRIME, StrategyProof } from '../pumping/strategy-proof';
import { trial } from '../pumping/trial';
import { lengthOf } from '../words/word';

const FAMILIES_TRIED = 2500;
const PROOFS_TRIED = 10;
const PROOF_STEPS = 60_000;
const LONGEST_TRIAL_WORD = 2000n;
/** A candidate that only works from a later start is kept while this many more are tried. */
const PATIENCE = 40;
const BATCH = 24;
const LATEST_TWO_LOOP_TRIAL = 6;

const grows = (part: Pattern | Piece): boolean => someNode(part, ({ kind }) => kind === 'variable');

/** Each once, with exponents multiplied out and neighbouring blocks joined. */
function* distinctFamilies(language: Language, count: number): Generator<Pattern> {
  const seen = new Set<string>();
  for (const raw of candidateFamilies(language, count)) {
    const word = grows(raw)
      ? withinLimits(() => symbolicFamily(raw, { n: variable('n'), q: variable('q') }))
      : undefined;
    const family = plainFamily(word?.definition === true ? patternOf(word.value) : raw);
    if (grows(family) && seen.size < seen.add(treeKey(family)).size) yield family;
  }
}

/** Among neighbours, those with fewer growing blocks come first: their proofs are shorter, and cheaper. */
function* simplestFamilies(language: Language, count: number): Generator<Pattern> {
  const sorted = (batch: Pattern[]): Pattern[] =>
    batch
      .map((family) => ({ family, blocks: family.filter(grows).length }))
      .sort((a, b) => a.blocks - b.blocks)
      .map(({ family }) => family);
  const batch: Pattern[] = [];
  for (const family of distinctFamilies(language, count))
    if (batch.push(family) === BATCH) yield* sorted(batch.splice(0));
  yield* sorted(batch);
}

/** Whether arithmetic can say anything about the language at all. */
export const isProvable = (language: Language): boolean =>
  withinLimits(() =>
    language.formula(
      [{ base: language.alphabet[0], exponent: variable('n') }],
      new Budget(PROOF_STEPS)
    )
  ) !== undefined;

/** The candidates that are proved. One with a lower bound to state waits a while for one without. */
function* proved<Claim, Proof extends { holds: boolean }>(
  candidates: Iterable<{ claim: Claim; isPlain: boolean } | undefined>,
  prove: (claim: Claim) => Proof
): Generator<Proof> {
  let failures = 0;
  let waiting: { proof: Proof; patience: number } | undefined;
  for (const candidate of candidates) {
    if (waiting && --waiting.patience < 0) {
      yield waiting.proof;
      waiting = undefined;
    }
    if (!candidate || (waiting && !candidate.isPlain)) continue;
    const proof = prove(candidate.claim);
    if (proof.holds && candidate.isPlain) yield proof;
    else if (proof.holds) waiting = { proof, patience: PATIENCE };
    else if (++failures === PROOFS_TRIED) break;
  }
  if (waiting) yield waiting.proof;
}

/** Sizes to try a candidate at: small ones, and some past the definition's own constants. */
function trialSizes({ tree }: Language): { late: number; starts: number[] } {
  const constants = constantsIn(tree)
    .map(Number)
    .filter((c) => c > 3 && c <= 60);
  return {
    late: Math.max(4, ...constants.map((c) => c + 1)),
    starts: [...range(5), ...constants.flatMap((c) => [c, c + 1])].sort((a, b) => a - b)
  };
}

function* familyClaims(
  language: Language,
  count: number
): Generator<{ claim: FamilyClaim; isPlain: boolean } | undefined> {
  const { late, starts } = trialSizes(language);
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 7],
    [0, 4],
    [2, 5],
    [0, 15]
  ].map((pair) => pair.map((offset) => BigInt(late + offset)));
  for (const whole of simplestFamilies(language, count)) {
    const longest = familyMember(whole, late + 15);
    if (freeIn(whole).has('q') || !longest || lengthOf(longest) > LONGEST_TRIAL_WORD) continue;
    for (const cut of range(whole.length, 1).reverse()) {
      const [pattern, rest] = [whole.slice(0, cut), whole.slice(cut)];
      if (!grows(pattern) || !grows(rest)) continue;
      for (const index of ['i', 'j']) {
        const claim = {
          family: { pattern, variable: 'n' },
          suffix: renamed(rest, new Map([['n', index]])),
          from: 0
        };
        const passes = withinLimits(() => pairs.every(([i, j]) => !tryPair(language, claim, i, j)));
        const works = (start: number): boolean =>
          !searchPairs(language, { ...claim, from: start }, Math.max(start, late) + 4).failure;
        // A proof reads best when the same member of every pair gets in.
        const side = (start: number): boolean | undefined =>
          firstIsInAt(language, claim, BigInt(start));
        const from = passes
          ? (starts.find((start) => side(start) === side(late) && works(start)) ??
            starts.find(works))
          : undefined;
        yield from === undefined ? undefined : { claim: { ...claim, from }, isPlain: from === 0 };
      }
    }
  }
}

export const familyProofs = (language: Language, count = FAMILIES_TRIED): Generator<FamilyProof> =>
  proved(familyClaims(language, count), (claim) => new FamilyProof(language, claim, PROOF_STEPS));

function* strategies(
  language: Language,
  lemma: Lemma,
  count: number
): Generator<{ claim: Strategy; isPlain: boolean } | undefined> {
  const { late, starts } = trialSizes(language);
  for (const word of simplestFamilies(language, count)) {
    const sample = familyMember(word, 5);
    if (!sample || (lengthOf(sample) > LONGEST_TRIAL_WORD && sample.length > 2)) continue;
    const usesPrime = freeIn(word).has('q');
    // A prime beyond n cannot be the length of y.
    const primeBounds = usesPrime
      ? [named('n'), operation('add', named('n'), number(1))]
      : [undefined];
    const hasFactorial = treeKey(word).includes('factorial');
    const choices = [
      number(2),
      number(0),
      number(3),
      ...(usesPrime ? [MULTIPLY_PRIME] : hasFactorial ? [ADD_FACTORIAL] : [])
    ];
    const failure = (strategy: Strategy, n: number): string | undefined =>
      withinLimits(() => trial(language, lemma, strategy, n)?.claim ?? '') ?? 'member';
    const tried = primeBounds.flatMap((primeFrom) =>
      choices.map((i) => ({ word, primeFrom, i, from: 1 }))
    );
    for (const strategy of tried) {
      const early = findMap(
        [late + 1, late + 2, late + 5],
        (n) => failure(strategy, n) || undefined
      );
      if (early === 'member' || early === 'long') break;
      const lastFailing = early
        ? undefined
        : (range(late, 1).findLast((n) => failure(strategy, n)) ?? 0);
      const from =
        lastFailing === undefined
          ? undefined
          : (starts.find((start) => start > lastFailing) ?? late + 1);
      yield from === undefined ? undefined : { claim: { ...strategy, from }, isPlain: from === 1 };
    }
  }
}

/** With two loops, i depends on the split, so a word is tried against the usual values all at once. */
function* contextFreeStrategies(
  language: Language,
  lemma: Lemma,
  count: number
): Generator<{ claim: Strategy; isPlain: boolean } | undefined> {
  const late = Math.min(trialSizes(language).late, LATEST_TWO_LOOP_TRIAL);
  for (const word of simplestFamilies(language, count)) {
    const primeFrom = freeIn(word).has('q') ? named('n') : undefined;
    const strategy = { word, primeFrom, from: 1 };
    const wins = (n: number): boolean =>
      !!withinLimits(() => {
        const played = wordAt(strategy, valuesAt(strategy, BigInt(n)));
        const size = played ? lengthOf(played) : 0n;
        if (size < shortestWord(n, lemma) || size > LONGEST_TRIAL_WORD) return false;
        return (
          language.accepts(played!) &&
          winsQuickly(SplitChecker.under(lemma, language, played!, n), n)
        );
      });
    if (!wins(late) || !wins(late + 1)) {
      yield undefined;
      continue;
    }
    const from = (range(late - 1, 1).findLast((n) => !wins(n)) ?? 0) + 1;
    yield { claim: { ...strategy, from }, isPlain: from === 1 };
  }
}

export const pumpingProofs = (
  language: Language,
  lemma: Lemma,
  count = FAMILIES_TRIED
): Generator<StrategyProof> =>
  proved(
    (isContextFree(lemma) ? contextFreeStrategies : strategies)(language, lemma, count),
    (strategy) => new StrategyProof(language, lemma, strategy, PROOF_STEPS)
  );

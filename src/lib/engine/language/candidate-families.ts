/** Word families in n that are worth trying on a language, simplest first. */
import { withValues } from '../arithmetic/evaluation';
import { nextPrime } from '../arithmetic/integers';
import { variable } from '../arithmetic/polynomial';
import {
  isApplication,
  named,
  number,
  operation,
  replaceVariables,
  subterms,
  termVariables
} from '../arithmetic/term';
import { unique } from '../collections';
import { charge, withinLimits } from '../limits';
import { familyWord } from '../notation/parse';
import { patternOf } from '../notation/print';
import {
  type Builder,
  type LanguageTree,
  type Pattern,
  type Quantity,
  rewrite,
  someNode,
  text,
  walk,
  wordVariable
} from '../notation';
import { allWords, type Alphabet, primitiveRoot } from '../words/alphabet';
import type { Word } from '../words/word';
import { freeIn, simplePattern } from './plan/goal';
import { selfEmbeddings } from './self-embedding';
import type { Language } from './language';
import { Environment } from './formula/membership';

/** In a family, q stands for a prime that is at least n. */
const familyValues = (n: bigint): Record<string, bigint> => ({ n, q: nextPrime(n) });

export const familyMember = (family: Pattern, n: number | bigint): Word | undefined =>
  withinLimits(() => familyWord(family, withValues(familyValues(BigInt(n)))));

/** Options by cost: the entry at index c holds those that cost c. */
type Menu<T> = T[][];

const MAX_COST = 9;
const EMBEDDING_COST = 3;
const MAX_SYMBOLS = 4;
/** Filling in one piece of a pattern, with the tidying that every search does to it. */
const PIECE_EFFORT = 200;

export function constantsIn(tree: LanguageTree | Pattern): bigint[] {
  const found: bigint[] = [];
  walk(
    tree,
    (node) =>
      void (
        node.kind === 'number' &&
        node.value > 1n &&
        node.value < 1000n &&
        found.push(node.value)
      )
  );
  return unique(found).slice(0, 4);
}

/** The sides of equations such as m = k² + k, in terms of n. */
function equatedTerms(tree: LanguageTree): Quantity[] {
  const found: Quantity[] = [];
  walk(tree, (node) => {
    if (node.kind === 'relation' && node.relation === '=') found.push(...node.args);
  });
  const isCurved = (term: Quantity): boolean =>
    subterms(term).some(
      (part) =>
        isApplication(part, 'power', 'factorial', 'binomial') ||
        (isApplication(part, 'multiply') && part.args.every((arg) => freeIn(arg).size))
    );
  return found
    .filter((term) => freeIn(term).size === 1 && termVariables(term).length && isCurved(term))
    .slice(0, 2)
    .map((term) => replaceVariables(term, () => named('n')));
}

function exponentMenu(tree: LanguageTree): Menu<Quantity> {
  const n = named('n');
  const plus = (c: bigint): Quantity => operation('add', n, number(c));
  const times = (c: bigint): Quantity => operation('multiply', number(c), n);
  const constants = constantsIn(tree);
  const large = constants.filter((c) => c > 2n);
  const factorial = operation('factorial', n);
  return [
    [n],
    [number(1), plus(1n), number(0)],
    [
      times(2n),
      number(2),
      plus(2n),
      ...large.flatMap((c) => [number(c), times(c), plus(c), operation('add', times(c), number(1))])
    ],
    [
      operation('power', n, number(2)),
      operation('add', times(2n), number(1)),
      named('q'),
      ...equatedTerms(tree),
      operation('add', n, factorial),
      ...unique([2n, ...constants]).map((c) => operation('power', number(c), n)),
      ...constants.flatMap((c) => [number(c + 1n), plus(c + 1n)])
    ],
    [
      operation('factorial', plus(1n)),
      operation('power', n, number(3)),
      operation('add', times(2n), number(2))
    ]
  ];
}

/** One option from each menu, in every way that costs exactly `cost`. */
function* choices<T>(
  menus: readonly ((cost: number) => Iterable<T>)[],
  cost: number
): Generator<T[]> {
  const [first, ...rest] = menus;
  charge(8 + menus.length);
  if (!first) return void (cost === 0 && (yield []));
  for (let own = rest.length ? 0 : cost; own <= cost; own++) {
    for (const option of first(own))
      for (const others of choices(rest, cost - own)) yield [option, ...others];
  }
}

/** What a block may repeat: a symbol, a counted substring with a symbol to keep its copies apart, or a pair. */
function baseMenu(tree: LanguageTree, alphabet: Alphabet): Menu<string> {
  const symbols = alphabet.slice(0, MAX_SYMBOLS);
  const counted = new Set<string>();
  walk(
    tree,
    (node) => void (node.kind === 'count' && node.part.length > 1 && counted.add(node.part))
  );
  const spaced = [...counted].slice(0, 3).flatMap((part) => symbols.map((symbol) => part + symbol));
  const pairs = symbols.flatMap((a) => symbols.filter((b) => b !== a).map((b) => a + b));
  return [symbols, unique(spaced.map(primitiveRoot)).filter(({ length }) => length > 1), [], pairs];
}

/** Up to four blocks. */
function* blockWords(
  bases: Menu<string>,
  exponents: Menu<Quantity>,
  cost: number
): Generator<Pattern> {
  const priced = bases.flatMap((options, price) => options.map((base) => ({ base, price })));
  function* extend(left: number, room: number, previous: string): Generator<Pattern> {
    for (const { base, price } of priced.filter((other) => other.base !== previous)) {
      for (let own = 0; own <= left; own++) {
        charge(4);
        for (const exponent of exponents[own - price] ?? []) {
          if (exponent.kind === 'number' && (exponent.value === 0n || base.length > 1)) continue;
          const block: Pattern = [{ kind: 'power', base: text(base), exponent }];
          if (own === left) yield block;
          else if (room > 1)
            for (const rest of extend(left - own - 1, room - 1, base)) yield [...block, ...rest];
        }
      }
    }
  }
  if (cost === 1) yield [];
  yield* extend(cost, 4, '');
}

/** An exponent such as #a(w) is worked out once w is filled in. */
function withoutMeasures(family: Pattern): Pattern {
  if (!someNode(family, ({ kind }) => kind === 'measure')) return family;
  const env = new Environment().withNumber('n', variable('n')).withNumber('q', variable('q'));
  return patternOf(withinLimits(() => env.cases(family).at(-1)?.word) ?? []);
}

function* instances(
  pattern: Pattern,
  bases: Menu<string>,
  exponents: Menu<Quantity>,
  cost: number
): Generator<Pattern> {
  const variables = [...freeIn(pattern)];
  const words = variables.filter(([, sort]) => sort === 'word').map(([name]) => name);
  const uses = (name: string): number => pattern.filter((piece) => freeIn(piece).has(name)).length;
  // Beside a repeated variable, one that is used once is usually only padding.
  const isPadding = (name: string): boolean =>
    uses(name) === 1 && words.some((other) => uses(other) > 1);
  const padding = (own: number): Iterable<Pattern> =>
    own < 2
      ? [...allWords(bases[0].slice(0, 2), own + 1)]
          .filter((word) => !own || word.length === 2)
          .map(text)
      : blockWords(bases, exponents, own - 2);
  // Two copies of a word are as telling as n, and arithmetic can follow them.
  const countsCopies = (name: string): boolean =>
    pattern.some(
      (piece) =>
        piece.kind === 'power' &&
        freeIn(piece.exponent).has(name) &&
        words.some((word) => freeIn(piece.base).has(word))
    );
  const sizes = (name: string): Menu<Quantity> =>
    countsCopies(name) ? [[number(2)], [number(3)], [], ...exponents] : exponents;
  const menus = variables.map(
    ([name, sort]) =>
      (own: number): Iterable<Pattern | Quantity> =>
        sort === 'number'
          ? (sizes(name)[own] ?? [])
          : isPadding(name)
            ? padding(own)
            : blockWords(bases, exponents, own)
  );
  for (const values of choices(menus, cost)) {
    const filled = rewrite(pattern, (node) =>
      'name' in node ? values[variables.findIndex(([name]) => name === node.name)] : undefined
    );
    charge(PIECE_EFFORT * (1 + filled.length));
    yield withoutMeasures(simplePattern(filled));
  }
}

/** Fills in the language's own patterns, and tries plain blocks besides. Most are not members. */
export function* candidateFamilies(language: Language, count: number): Generator<Pattern> {
  for (const family of allFamilies(language)) {
    if (count-- === 0) return;
    yield family;
  }
}

function* allFamilies({ tree, alphabet }: Language): Generator<Pattern> {
  const builders: Builder[] = [];
  walk(tree, (node) => void (node.kind === 'builder' && builders.push(node)));
  const patterns = builders.map(({ pattern }) => pattern).filter((pattern) => freeIn(pattern).size);
  const exponents = exponentMenu(tree);
  const bases = baseMenu(tree, alphabet);
  for (let cost = 0; cost <= MAX_COST; cost++) {
    for (const pattern of patterns) yield* instances(pattern, bases, exponents, cost);
    if (tree.kind === 'grammar' && cost === EMBEDDING_COST) yield* selfEmbeddings(tree);
    if (tree.kind !== 'builder') yield* instances(wordVariable('w'), bases, exponents, cost);
  }
}

/** Which symbols the loops hold, and how many a pumped word has gained or lost. */
import { relation } from '../../arithmetic/term';
import {
  allOf,
  anyOf,
  type Condition,
  count,
  negation,
  occurs,
  type Pattern,
  signed,
  soleVariable,
  text,
  wordVariable
} from '../../notation';
import { pattern, term } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import type { ClaimReader } from './claim-reader';
import { symbolsNamed } from './places';
import { atLeastOf, countNamed } from './window';

export const LETTERS = String.raw`(?:symbol|letter|character|digit)s?\b`;

export const has = (word: Pattern, symbol: string): Condition =>
  occurs('substring', text(symbol), word);

export const equalCounts = (word: Pattern, first: string, rest: readonly string[]): Condition =>
  allOf(rest.map((symbol) => relation('=', count(first, word), count(symbol, word))));

/** "a's and b's", "an a or a b", "a's, b's or c's". */
export function symbolList(r: ClaimReader): { symbols: string[]; isEither: boolean } | undefined {
  const joints = new Set<string>();
  const one = (): string | undefined => {
    const symbol =
      r.attempt(() => r.match(/(?:an?|some|any|the|at least one|of)\b/) && symbolsNamed(r)) ??
      symbolsNamed(r);
    return symbol && !r.peek(/[=<≤>≥^]/) ? symbol : undefined;
  };
  const first = one();
  if (!first) return undefined;
  const symbols = [first];
  for (;;) {
    const next = r.attempt(() => {
      const joint = r.match(/(?:, ?)?(and|n?or)\b|,/);
      const symbol = joint && one();
      // In "a's and c is …" the last symbol starts a new statement.
      return symbol && !r.peek(/(?:is|are)\b/) && { symbol, joint: joint[1] };
    });
    if (!next) break;
    symbols.push(next.symbol);
    if (next.joint) joints.add(next.joint === 'and' ? 'and' : 'or');
  }
  return joints.size === Number(symbols.length > 1)
    ? { symbols, isEither: joints.has('or') }
    : undefined;
}

/** "at most one kind of symbol", "two different letters", "all three letters". */
function kinds(r: ClaimReader, word: Pattern): Condition | undefined {
  const bound = r.match(/at most\b|(?:no )?more than\b|at least\b|only\b|just\b|all\b/)?.[0];
  const size = r.match(/an single\b/) ? 1 : countNamed(r);
  const isMore = r.match(/or more\b/);
  const noun = r.match(
    new RegExp(
      `(of the (?:\\w+ )?|(?:different |distinct )?(?:kinds?|types?|sorts?) of (?:alphabet )?|(?:different|distinct) )?${LETTERS}`
    )
  );
  if (!size || !noun || (!noun[1] && bound !== 'all')) return undefined;
  const present = r.alphabet!.map((symbol) => has(word, symbol));
  if (bound === 'more than') return atLeastOf(size + 1, present);
  const isMost = bound ? !['at least', 'all'].includes(bound) : size === 1 && !isMore;
  return isMost ? negation(atLeastOf(size + 1, present)) : atLeastOf(size, present);
}

/** "no c's", "both a's and b's", "only a's and b's", "an a or a b". */
export function presence(r: ClaimReader, word: Pattern): Condition | undefined {
  const lead = r.match(/(?:both|either|neither|no|only|just|all)\b/i)?.[0].toLowerCase();
  // To have all the b's is not to be all b's.
  if (lead === 'all' && (r.peek(/the\b|of\b/) || !r.discourse.isPart(word))) return undefined;
  const { symbols, isEither = false } = symbolList(r) ?? {};
  if (!symbols) return undefined;
  const present = symbols.map((symbol) => has(word, symbol));
  if (lead === 'no' || lead === 'neither')
    return isEither || symbols.length === 1 ? negation(anyOf(present)) : undefined;
  const isOnly = ['only', 'just', 'all'].includes(lead ?? '') || r.match(/only\b/);
  if (!isOnly) return isEither ? anyOf(present) : allOf(present);
  const others = r.alphabet!.filter((symbol) => !symbols.includes(symbol));
  return negation(anyOf(others.map((symbol) => has(word, symbol))));
}

/** "fewer than p b's", "exactly p a's". */
function amount(r: ClaimReader, word: Pattern): Condition | undefined {
  const SIGNS = { more: '>', fewer: '<', less: '<', most: '≤', least: '≥' } as const;
  const [, than, at] =
    r.match(/(more|fewer|less) than\b|at (most|least)\b|exactly\b|only\b|just\b/) ?? [];
  const size = r.peek(/\p{Ll}{3}|an?\b|no\b/u) ? undefined : term(r);
  const symbol = size && symbolsNamed(r);
  const sign = SIGNS[(than ?? at) as keyof typeof SIGNS] ?? '=';
  return symbol ? relation(sign, count(symbol, word), size) : undefined;
}

/** "lost some a's or b's", against the chosen word. */
function change(r: ClaimReader, word: Pattern): Condition | undefined {
  const { chosen } = r.discourse;
  const way = r.match(/(lost|fewer)\b|(?:gained|more)\b/);
  const { symbols, isEither } = (way && symbolList(r)) ?? {};
  const isComparative = /fewer|more/.test(way?.[0] ?? '');
  if (!chosen || !symbols) return undefined;
  const other = isComparative && r.says('than') ? symbolsNamed(r) : undefined;
  const original = wordVariable(chosen.name);
  if (
    isComparative &&
    !other &&
    !(r.match(/before\b/) ?? soleVariable(pattern(r) ?? []) === chosen.name)
  )
    return undefined;
  const compared = symbols.map((symbol) =>
    relation(
      way![1] ? '<' : '>',
      count(symbol, word),
      other ? count(other, word) : count(symbol, original)
    )
  );
  return isEither ? anyOf(compared) : allOf(compared);
}

/** "the same number of a's, b's and c's", "unequal numbers of the three letters". */
function balance(r: ClaimReader, word: Pattern): Condition | undefined {
  const likeness = r.match(
    /(?:(the same|equal|an equal)|different|unequal|an unequal) (?:number|amount|count)s? of\b/
  );
  const isOfAll = likeness && r.match(new RegExp(`(?:each|all three|the three)(?: ${LETTERS})?`));
  const [first, ...rest] = isOfAll ? r.alphabet! : ((likeness && symbolList(r)?.symbols) ?? []);
  return rest.length ? signed(equalCounts(word, first, rest), !likeness![1]) : undefined;
}

const holdingVerb = (r: ClaimReader): string | undefined =>
  r.says('have') ?? r.match(/(?:includes?|holds?|uses?|involves?|keeps?)\b/)?.[0];

/** What follows the verb. A denial reaches over "or", but not over "and" or "but". */
export function heldSymbols(
  r: ClaimReader,
  word: Pattern,
  isDenied = false
): Condition | undefined {
  const item = (): Condition | undefined =>
    r.longest([kinds, presence, amount, change, balance].map((rule) => () => rule(r, word)));
  const linked = (joint: RegExp, part: () => Condition | undefined): Condition[] | undefined =>
    r.list(part, () => r.match(joint) && (holdingVerb(r) ?? true));
  const alternatives = (): Condition | undefined => {
    const parts = linked(isDenied ? /(?:, ?)?n?or\b/ : /or\b/, item);
    return parts && anyOf(parts);
  };
  if (isDenied) return alternatives();
  const parts = linked(/(?:, ?)?(?:and|but)\b|,/, alternatives);
  return parts && allOf(parts);
}

/** "has an a but no c", "cannot contain both a's and c's", "has p a's but fewer than p b's or fewer than p c's". */
export function holdings(r: ClaimReader, word: Pattern): Condition | undefined {
  const isDenied = denial(r);
  const isPart = r.discourse.isPart(word);
  if (isPart && r.match(/misses\b(?! (?:some|at least|an?)\b)/)) {
    const { symbols, isEither } = symbolList(r) ?? {};
    const missed = symbols?.map((symbol) => negation(has(word, symbol)));
    return missed && signed(isEither ? anyOf(missed) : allOf(missed), isDenied);
  }
  const verb =
    holdingVerb(r) ?? (isPart ? r.match(/(?:is|consists of)(?= (?:all|only)\b)/) : undefined);
  return verb ? signed(heldSymbols(r, word, isDenied), isDenied) : undefined;
}

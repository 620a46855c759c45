/** Which symbols the loops hold, and how many a pumped word has gained or lost. */
import { number, operation, relation } from '../../arithmetic/term';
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
import { conditionOf, type Reading, stating } from './statement';
import { atLeastOf, countNamed } from './window';

type Predicates = (
  r: ClaimReader,
  words: readonly Pattern[]
) => Omit<Reading, 'subject'> | undefined;

const LETTERS = String.raw`(?:symbol|letter|character|digit)s?\b`;

const has = (word: Pattern, symbol: string): Condition => occurs('substring', text(symbol), word);

/** "a's and b's", "an a or a b", "a's, b's or c's". */
function symbolList(r: ClaimReader): { symbols: string[]; isEither: boolean } | undefined {
  const joints = new Set<string>();
  const one = (): string | undefined => {
    const symbol =
      r.attempt(() => r.match(/(?:an?|some|any|the|at least one|of)\b/) && symbolsNamed(r)) ??
      symbolsNamed(r);
    // In "a's and c is …" the last symbol starts a new statement.
    return symbol && !r.peek(/[=<≤>≥^]|(?:is|are)\b/) ? symbol : undefined;
  };
  const first = one();
  if (!first) return undefined;
  const symbols = [first];
  for (;;) {
    const next = r.attempt(() => {
      const joint = r.match(/(?:, ?)?(and|n?or)\b|,/);
      const symbol = joint && one();
      return symbol && { symbol, joint: joint[1] };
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
function presence(r: ClaimReader, word: Pattern): Condition | undefined {
  const lead = r.match(/(?:both|either|neither|no|only|just|all)\b/)?.[0];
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
  const [, than, at] = r.match(/(more|fewer|less) than\b|at (most|least)\b|exactly\b|only\b/) ?? [];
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
  const differences = rest.map((symbol) =>
    relation('=', operation('subtract', count(first, word), count(symbol, word)), number(0))
  );
  return rest.length ? signed(allOf(differences), !likeness![1]) : undefined;
}

/** "has an a but no c", "cannot contain both a's and c's", "has p a's but fewer than p b's or fewer than p c's". */
export function holdings(r: ClaimReader, word: Pattern): Condition | undefined {
  const isDenied = denial(r);
  const isPart = r.discourse.isPart(word);
  const verb = (): unknown =>
    r.says('have') ?? r.match(/(?:includes?|holds?|uses?|involves?|keeps?|misses)\b/)?.[0];
  const said =
    verb() ??
    (isPart && r.peek(/(?:is|consists of) (?:all|only)\b/) && r.match(/is\b|consists of\b/));
  if (!said) return undefined;
  if (said === 'misses') {
    const { symbols, isEither } = symbolList(r) ?? {};
    const missed = symbols?.map((symbol) => negation(has(word, symbol)));
    return missed && signed(isEither ? anyOf(missed) : allOf(missed), isDenied);
  }
  const item = (): Condition | undefined =>
    r.longest([kinds, presence, amount, change, balance].map((rule) => () => rule(r, word)));
  const linked = (joint: RegExp, part: () => Condition | undefined): Condition[] | undefined =>
    r.list(part, () => r.match(joint) && (verb() ?? true));
  const alternatives = (): Condition | undefined => {
    const parts = linked(/or\b/, item);
    return parts && anyOf(parts);
  };
  const parts = isDenied
    ? [alternatives()].filter((part) => !!part)
    : linked(/(?:, ?)?(?:and|but)\b|,/, alternatives);
  return parts?.length ? signed(allOf(parts), isDenied) : undefined;
}

/** "v or y contains …", "neither v nor y …", "each of v and y …". */
export function aboutLoops(r: ClaimReader, predicates: Predicates): Reading | undefined {
  const { discourse } = r;
  if (!discourse.isContextFree) return undefined;
  const lead = r.match(
    /(?:(either|one of|at least one of)|(neither)(?: of)?|each of|both(?: of)?)\b/i
  );
  const first = pattern(r);
  const joint = first && r.match(/(?:and|n?or)\b/)?.[0];
  const second = joint && pattern(r);
  if (!second || ![first, second].every((word) => soleVariable(word) && discourse.isPart(word)))
    return undefined;
  const isEach = r.match(/(?:each|both)\b/);
  // "v and y contain no c" holds of each, but "v and y contain a's and b's" may be said of the two together.
  const isVague = !lead && !isEach && joint === 'and';
  let isGuess = false;
  const parts = r.forEach([first, second], (word) => {
    const said = predicates(r, [word]);
    const conditions = said?.statements.map(conditionOf);
    isGuess ||= !!said?.isVague;
    return conditions?.length && conditions.every((each) => !!each) ? allOf(conditions) : undefined;
  });
  if (!parts) return undefined;
  const isAny = joint !== 'and' || !!lead?.[1] || !!lead?.[2];
  const condition = signed(isAny ? anyOf(parts) : allOf(parts), !!lead?.[2]);
  return {
    subject: { words: [[...first, ...second]] },
    statements: [stating(condition)],
    isVague: isGuess || (isVague && !/\b(?:no|not|only|all)\b/.test(r.text))
  };
}

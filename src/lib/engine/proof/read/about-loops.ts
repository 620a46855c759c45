/** Statements about the symbols in a split's parts, whose subject is no one word. */
import {
  allOf,
  anyOf,
  count,
  type Pattern,
  signed,
  soleVariable,
  wordVariable
} from '../../notation';
import { pattern } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import { windowIn } from '../../pumping/lemma';
import type { ClaimReader } from './claim-reader';
import { equalCounts, has, LETTERS, presence, symbolList } from './holdings';
import { conditionOf, type Reading, stating } from './statement';
import { countNamed, placeOfWindow } from './window';

type Predicates = (
  r: ClaimReader,
  words: readonly Pattern[]
) => Omit<Reading, 'subject'> | undefined;

/** "there is no a in vy", "the # is in v or y". */
export function symbolInPart(r: ClaimReader): Reading | undefined {
  if (!r.discourse.isContextFree) return undefined;
  // "… the number of a's in vy" says nothing of whether there are any.
  const opensClause = /(?:^|[,:;]|\b(?:if|then|so|and|or|but|that|since|case \w+)) ?$/i.test(
    r.text.slice(0, r.next)
  );
  const hasVerb = r.match(/there (?:is|are)\b/i);
  const isNone = !!r.match(/no\b/i);
  const { symbols, isEither = false } = symbolList(r) ?? {};
  if (!symbols) return undefined;
  const isNote = opensClause && symbols.length === 1 && !/\bof\b/.test(r.text.slice(0, r.at));
  if (!r.match(/(?:is|are|occurs?|appears?|lies?)\b/) && !hasVerb && !isNote) return undefined;
  const isDenied = denial(r);
  const part = (): Pattern | undefined =>
    [pattern(r)].find((word) => word && r.discourse.isPart(word));
  const words = r.match(/in\b/) && r.list(part, () => r.says('or'));
  if (!words || (isNone && isDenied) || (symbols.length > 1 && !isEither && (isNone || isDenied)))
    return undefined;
  const present = symbols.map((symbol) => anyOf(words.map((word) => has(word, symbol))));
  const condition = signed(isEither ? anyOf(present) : allOf(present), isNone || isDenied);
  return { subject: { words: [words.flat()] }, statements: [stating(condition)] };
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
  const [from, isDenied] = [r.at, r.lookahead(() => denial(r))];
  let isGuess = false;
  const parts = r.forEach([first, second], (word) => {
    const said = predicates(r, [word]);
    const conditions = said?.statements.map(conditionOf);
    isGuess ||= !!said?.isVague;
    return conditions?.length && conditions.every((each) => !!each) ? allOf(conditions) : undefined;
  });
  if (!parts) return undefined;
  // Without "each" it may be said of the two together, and "both … cannot" may mean "not both".
  const isOfOneSymbol = /^(?!.*\b(?:and|but|both)\b).*\b(?:only|no)\b/.test(
    r.text.slice(from, r.at)
  );
  const mayBeJoint = lead ? /^both/i.test(lead[0]) && isDenied : !isEach && !isOfOneSymbol;
  const isVague = joint === 'and' && mayBeJoint;
  const isAny = joint !== 'and' || !!lead?.[1] || !!lead?.[2];
  const condition = signed(isAny ? anyOf(parts) : allOf(parts), !!lead?.[2]);
  return {
    subject: { words: [[...first, ...second]] },
    statements: [stating(condition)],
    isVague: isGuess || isVague
  };
}

/** "Only in the a's: …" and "No c's." are said of the window. */
export function headingOfWindow(r: ClaimReader): Reading | undefined {
  const { isContextFree, parts } = r.discourse;
  if (!isContextFree || !parts || !/^(?:case[^:]{0,6}:? ?)?$/i.test(r.text.slice(0, r.next)))
    return undefined;
  const window = windowIn(parts).flatMap(wordVariable);
  const condition =
    r.attempt(() => placeOfWindow(r, window)) ??
    (r.peek(/(?:no|only|both|all)\b/i) && presence(r, window));
  return condition && r.peek(/[:,]|$/)
    ? { subject: { words: [window] }, statements: [stating(condition)], isHeading: true }
    : undefined;
}

/** "the numbers of a's and b's differ", "the three counts are not all equal". */
export function countsCompared(r: ClaimReader): Reading | undefined {
  const named = r.attempt(() => r.match(/the (?:numbers|counts) of\b/i) && symbolList(r));
  const size = named ? undefined : r.attempt(() => r.match(/the\b/i) && countNamed(r));
  const isOfAll = size === r.alphabet!.length && !!r.match(new RegExp(`counts\\b|${LETTERS}`));
  const [first, ...rest] = isOfAll ? r.alphabet! : named && !named.isEither ? named.symbols : [];
  const within = (): Pattern | undefined => r.attempt(() => r.match(/in\b/) && pattern(r));
  const early = rest.length ? within() : undefined;
  const said = r.match(
    /(?:(?:are|do|can) (not )?(?:all |be )*(?:equal|the same|match|occur equally often))\b|(are (?:different|unequal)|differ)\b(?! (?:from|by))/
  );
  const word = early ?? within() ?? r.discourse.wholeWord;
  if (!rest.length || !said || !word || (said[2] && rest.length > 1) || r.sees('to', 'as'))
    return undefined;
  const areEqual = equalCounts(word, first, rest);
  return {
    subject: { words: [word] },
    statements: [stating(signed(areEqual, !!(said[1] ?? said[2])))],
    isVague: !early
  };
}

/** "j and k be the numbers of a's and b's in vy". */
export function countsNamed(r: ClaimReader): Reading | undefined {
  const names = r
    .match(/[i-tαβγ](?:(?:,? and |, ?)[i-tαβγ])+(?= (?:be|denote) the numbers? of\b)/)?.[0]
    .split(/,? and |, ?/);
  const { symbols = [] } = (names && r.match(/\w+ the numbers? of\b/) && symbolList(r)) || {};
  const word = r.match(/in\b/) && pattern(r);
  if (!word || symbols.length !== names?.length) return undefined;
  r.match(/,? ?respectively\b/);
  return {
    statements: names.map((name, at) => ({
      kind: 'numberEquation',
      name,
      value: count(symbols[at], word)
    }))
  };
}

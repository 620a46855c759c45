/** What a proof says of words. Whatever a definition can say is left to the reader of definitions. */
import { blockCounts } from './blocks';
import { number, relation } from '../../arithmetic/term';
import {
  allOf,
  anyOf,
  type Condition,
  isSpelled,
  length,
  member,
  negation,
  occurs,
  type Pattern,
  type Piece,
  signed,
  soleVariable,
  text,
  wordVariable
} from '../../notation';
import { named } from '../../arithmetic/term';
import { canonicalName, pattern, RULES, term } from '../../notation/parse';
import { aboutWords, denial, numberPredicate } from '../../notation/phrases';
import type { ClaimReader } from './claim-reader';
import {
  aboutLoops,
  countsCompared,
  countsNamed,
  headingOfWindow,
  symbolInPart
} from './about-loops';
import { holdings } from './holdings';
import { placeOfWindow } from './window';
import { derivation, form } from './forms';
import { aboutHalves, symbolAtPosition } from './positions';
import { languagePhrase } from './languages';
import {
  absence,
  atEnd,
  counts,
  excess,
  inTurn,
  kindsOfSymbol,
  location,
  madeOf,
  mixes,
  ofEachSymbol,
  opening,
  order,
  outnumbering,
  reaches,
  symbolsNamed
} from './places';
import { moving, type Reading, type Statement, stating } from './statement';

/** "is in L", "is not a member of L", "lies outside L". */
function membership(r: ClaimReader, words: readonly Pattern[]): Condition | undefined {
  const sign = r.match(/[∈∉]/)?.[0];
  let denials = Number(sign === '∉');
  if (!sign) {
    denials += Number(denial(r)) + Number(!!r.match(/fails? to\b/));
    if (!r.says('be')) r.cue('lies');
    denials += Number(denial(r)) + Number(!!r.says('no'));
    r.skipArticle();
    while (r.says('any') ?? r.cue('twoOf') ?? r.match(/valid\b|contained\b|included\b/));
    r.match(/(?:string|word|member|element|part)s?\b/);
    const link = r.cue('outside', 'within');
    if (!link) return undefined;
    if (link === 'outside') r.says('of');
    denials += Number(link === 'outside');
  }
  const language = languagePhrase(r);
  return language && denials < 2
    ? allOf(words.map((word) => signed(member(word, language), denials === 1)))
    : undefined;
}

/** A verb whose complement is left out. */
export const ECHO = /(?:is|does)( not)?(?: belong)?(?= ?(?:$|[,;]|(?:because|since|as|so)\b))/;

/** "the first is in L, but the second is not". */
function echoedMembership(r: ClaimReader, word: Pattern): Condition | undefined {
  const { lastMembership } = r.discourse;
  const said = r.match(ECHO);
  const isAlternative = /\b(?:if|or) \w+ (?:is|does)(?: not)?$/i.test(r.text.slice(0, r.at));
  if (isAlternative) return undefined;
  return said && lastMembership && signed({ ...lastMembership, word }, !!said[1]);
}

/** "p a's followed by p b's". */
function inWords(r: ClaimReader, least: number): Pattern | undefined {
  const block = (): Piece | undefined => {
    const single = r.attempt(
      () => r.match(/an?\b|one\b/) && (r.says('single') ?? true) && symbolsNamed(r)
    );
    if (single) return text(single)[0];
    const exponent = term(r);
    const symbols = exponent && symbolsNamed(r);
    return symbols ? { kind: 'power', base: text(symbols), exponent } : undefined;
  };
  const blocks = r.list(
    block,
    () => r.match(/,?/) && ((r.says('followed') && r.says('by')) ?? r.match(/(?:and )?then\b/))
  );
  return blocks && blocks.length >= least ? blocks : undefined;
}

/** A word that is written out, as the other side of an equation. */
function writtenWord(r: ClaimReader): Pattern | undefined {
  if (r.peek(/\{[^{}]*(?:\{[^{}]*\}[^{}]*)*[|:,]/)) return undefined;
  // "0s" is a plural, though s may be a word.
  if (r.peek(/\ds(?![\p{L}\d^])/u)) return undefined;
  const word = r.attempt(() => r.saysThe('string') && pattern(r)) ?? pattern(r);
  if (!word || r.peek(/'s\b|[-+/<≤>≥]/, r.at) || r.peek(/[-+/<≤>≥*]/)) return undefined;
  return r.cue('doubled') ? [...word, ...word] : word;
}

/** The other side, after "=", "is" or the like. Says whether it is denied. */
function otherSide(
  r: ClaimReader,
  isResult: boolean
): { values: Pattern[]; isDenied: boolean } | undefined {
  const sign = r.match(/[=≠]/)?.[0];
  const isDenied = sign ? sign === '≠' : denial(r);
  const verb =
    sign ??
    r.says('be', 'equals') ??
    (isResult ? r.cue('gives') : undefined) ??
    r.match(/looks? like\b|denotes?\b|becomes\b/)?.[0];
  const isDeniedLate = !sign && denial(r);
  if (verb && !sign) {
    r.attempt(() => r.says('same') && r.says('to'));
    r.says('exactly', 'only');
  }
  const spoken = r.attempt(() => {
    r.attempt(() => r.saysThe('string'));
    const link = r.says('consist', 'have', 'with');
    r.says('of');
    const blocks = (verb ?? link) && inWords(r, link === 'consist' ? 1 : 2);
    // "Contains a 1 followed by a 0" does not say that there is nothing else.
    return blocks && (link !== 'have' || blocks.every(({ kind }) => kind === 'power')) && blocks;
  });
  const alternative = (): unknown =>
    r.says('or') && !r.lookahead(() => pattern(r) && r.match(/[=≠∈∉]|is\b|has\b|co/));
  const values = spoken ? [spoken] : verb && r.list(() => writtenWord(r), alternative);
  return values && !(isDenied && isDeniedLate)
    ? { values, isDenied: isDenied || isDeniedLate }
    : undefined;
}

function equation(r: ClaimReader, word: Pattern): Statement | undefined {
  const other = otherSide(r, word[0].kind === 'reverse');
  if (!other) return undefined;
  const { values, isDenied } = other;
  const name = soleVariable(word);
  if (name && !isDenied && values.length === 1)
    return { kind: 'wordEquation', name, value: values[0] };
  return stating(signed(anyOf(values.map((value) => occurs('whole', value, word))), isDenied));
}

function reversedIs(r: ClaimReader, word: Pattern): Condition | undefined {
  const other = r.match(/(?:reversed|(?:read )?backwards) (?:is|gives)\b/) && writtenWord(r);
  return other && occurs('whole', other, [{ kind: 'reverse', base: word }]);
}

/** "has length 2p ≥ p", "has 2p + 1 letters", "is longer than p", "is long enough". */
function size(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r)) return undefined;
  r.says('have', 'be', 'with');
  const bound = r.discourse.length;
  if (r.cue('longEnough')) return bound ? relation('≥', length(word), named(bound)) : undefined;
  const way = r.match(/(no )?(longer|shorter) than\b/);
  if (way) {
    const limit = term(r);
    const signs = way[2] === 'longer' ? (['>', '≤'] as const) : (['<', '≥'] as const);
    return limit && relation(signs[way[1] ? 1 : 0], length(word), limit);
  }
  r.says('of');
  const hasNoun = r.saysThe('length');
  if (hasNoun) r.says('of');
  const sign = r.says('atLeast', 'atMost') ?? r.match(/more than\b/)?.[0];
  const value = term(r);
  if (!value) return undefined;
  const further = r.attempt(() => r.peek(/[=<≤>≥]/) && numberPredicate(r, [value]));
  if (!hasNoun && !r.says('symbol', 'long')) return undefined;
  r.says('long');
  const stated = relation(
    sign === 'atLeast' ? '≥' : sign === 'atMost' ? '≤' : sign ? '>' : '=',
    length(word),
    value
  );
  return further ? allOf([stated, further]) : stated;
}

/** In "cannot reach the a's and touch the c's" the denial is of both at once. */
const deniesMore = (r: ClaimReader): boolean =>
  !!r.peek(
    /and (?:touch|reach|meet|overlap|span|cross|straddle|cover|contain|hold|include|have|lie|be)\b/
  );

/** Everything that can follow a word, or several. */
export function wordPredicates(
  r: ClaimReader,
  words: readonly Pattern[]
): Omit<Reading, 'subject'> | undefined {
  const [word] = words;
  const from = r.at;
  // In "the split has y = aᵏ" the y is not what the split has.
  const endsInSubject = (): boolean =>
    !!r.peek(/[=∈∉≠]/) && /\p{L}{2} +[s-z]{1,4}'?$/u.test(r.text.slice(from, r.at));
  const firm = (condition?: Condition): Reading | undefined =>
    condition && !endsInSubject() && !(condition.kind === 'not' && deniesMore(r))
      ? { statements: [stating(condition)] }
      : undefined;
  const vague = (condition?: Condition): Reading | undefined =>
    condition && { statements: [stating(condition)], isVague: true };
  const shared = [
    () => firm(membership(r, words)),
    () => !r.peek(/=|(?:with|from|in|of(?! length| the form))\b/) && firm(aboutWords(r, [...words]))
  ];
  const ofEach = (rule: typeof location) => (): Reading | undefined => {
    const parts = r.forEach(words, (each) => rule(r, each));
    return firm(parts && allOf(parts));
  };
  // In "u, v, w have lengths j, m, n" each word has its own.
  if (words.length > 1 && r.peek(/(?:have|of|with) (?:the )?lengths [^,.]{1,12}(?:,| and )/))
    return undefined;
  const placed = r.discourse.isContextFree ? [] : [location];
  if (words.length > 1) return r.longest([...shared, ...[...placed, madeOf].map(ofEach)]);
  const equal = (): Reading | undefined => {
    const said = word.length ? equation(r, word) : undefined;
    return said && !endsInSubject() ? { statements: [said] } : undefined;
  };
  const apposed = (): Reading | undefined =>
    firm(r.match(/an? palindrome\b/) && { kind: 'palindrome', word });
  const inequivalent = (): Reading | undefined =>
    r.match(/≢(?:_\{?\w\}?)?/) && pattern(r) && { statements: [moving({ kind: 'distinguished' })] };
  return r.longest([
    shared[0],
    equal,
    inequivalent,
    apposed,
    () => form(r, word),
    () => derivation(r, word),
    ...[
      ...(r.discourse.isContextFree ? [placeOfWindow, holdings] : []),
      size,
      ...placed,
      madeOf,
      mixes,
      kindsOfSymbol,
      counts,
      ofEachSymbol,
      atEnd,
      reaches,
      reversedIs
    ].map((rule) => () => firm(rule(r, word))),
    ...[order, excess, blockCounts, echoedMembership].map((rule) => () => vague(rule(r, word))),
    shared[1]
  ]);
}

/** Three new letters in a row, or five: "s = xyz", "splits into uvw". */
function split(r: ClaimReader): Reading | undefined {
  const word = r.attempt(() => {
    const whole = pattern(r);
    return whole && r.eat('=') && whole;
  });
  const row = (count: number): string[] | undefined =>
    r
      .match(
        new RegExp(`[p-z](?: ?·? ?[p-z]){${count - 1}}(?![\\p{L}\\d^_'])(?! ?[p-z]\\b)`, 'u')
      )?.[0]
      .match(/[p-z]/g) ?? undefined;
  const { parts, sorts, defined, isContextFree } = r.discourse;
  // With five parts, three letters in a row are the window or what is left without the loops.
  const mayBeThree = !isContextFree || (!parts && !!word && !!soleVariable(word));
  const letters = (isContextFree ? row(5) : undefined) ?? (mayBeThree ? row(3) : undefined);
  if (
    !letters ||
    new Set(letters).size < letters.length ||
    (r.isVocabulary(letters.join('')) && !/xyz|uvw/.test(letters.join('')))
  )
    return undefined;
  const isNew = letters.every(
    (letter) => !defined.has(letter) && sorts.get(letter) !== 'number' && !r.isKnownSymbol(letter)
  );
  const isRepeated = parts?.join('') === letters.join('');
  if (!isNew || (isRepeated && !word && r.peek(/[=∈]/))) return undefined;
  const whole = word ?? r.attempt(() => r.eat('=') && pattern(r));
  return {
    statements: [{ kind: 'split', word: whole, parts: letters }]
  };
}

/** Several subjects share a verb only if it is plural, or a sign that cannot start a new clause. */
function subjects(r: ClaimReader): Pattern[] | undefined {
  const one = (): Pattern | undefined => {
    r.attempt(
      () =>
        r.saysThe('string', 'suffix', 'prefix', 'substring') ??
        (r.match(
          /the (?:part|piece|window|palindrome|portion|segment|block|middle (?:part|piece))\b(?= [s-z]{1,3}\b)|the(?= [u-z]\b)/i
        ) &&
          true)
    );
    const word = r.match(/reversing\b/i) ? pattern(r) : undefined;
    if (word) return [{ kind: 'reverse', base: word }];
    const name = r.match(/t(?:_?\d|')?(?= ?(?:=|be\b))/)?.[0];
    const found =
      name && !r.scope.numbers.has(name)
        ? wordVariable(canonicalName(name))
        : name
          ? undefined
          : writtenWord(r);
    const isLone =
      found?.length === 1 &&
      found[0].kind === 'text' &&
      found[0].text.length < 2 &&
      !r.peek(/and [a-e\d]{2}/);
    return isLone || (!found?.length && !r.peek(/[∈∉]/)) ? undefined : found;
  };
  r.says('both');
  const first = r.attempt(one);
  if (!first) return undefined;
  if (soleVariable(first)) r.match(/-? ?(?:part|piece|portion)\b/);
  const others = r.attempt(() => {
    const list = r.list(
      () => (r.match(/, ?and\b|,|and\b/) ? one() : undefined),
      () => true
    );
    const isAlike = list?.every(
      (word) => isSpelled(word) === isSpelled(first) && !soleVariable(word) === !soleVariable(first)
    );
    return isAlike && !r.peek(/=|(?:is|has|does|\w+[^s\W]s)\b(?<!as)/) && list;
  });
  return [first, ...(others ?? [])];
}

function aboutNamedWords(r: ClaimReader): Reading | undefined {
  const words = subjects(r);
  if (!words) return undefined;
  const name = words.length === 1 && soleVariable(words[0]);
  const isNew = name && !r.discourse.defined.has(name) && !r.discourse.isPart(words[0]);
  const value = isNew && r.attempt(() => r.match(/as\b|to be\b/) && writtenWord(r));
  if (value) return { subject: { words }, statements: [{ kind: 'wordEquation', name, value }] };
  const adjective = words.length === 1 && r.match(/(?:non-?|not )empty\b/);
  const said = adjective
    ? { statements: [stating(relation('>', length(words[0]), number(0)))] }
    : wordPredicates(r, words);
  return { subject: { words }, ...(said ?? { statements: [] }) };
}

/** "some nonempty y", "the c is in x", "k of them". */
function inOtherWords(r: ClaimReader): Reading | undefined {
  const nonempty = r.attempt(
    () => r.says('nonempty') && (r.says('string', 'substring') ?? true) && pattern(r)
  );
  if (nonempty)
    return {
      subject: { words: [nonempty] },
      statements: [stating(negation(occurs('whole', [], nonempty)))]
    };
  const held = r.attempt(() => {
    const symbols = r.match(/the\b/i) && symbolsNamed(r);
    const isDenied = !!symbols && !!(r.says('be') ?? r.cue('lies') ?? r.stuck()) && denial(r);
    const word = symbols && r.cue('within') && pattern(r);
    return word && signed(occurs('substring', text(symbols), word), isDenied);
  });
  if (held) return { statements: [stating(held)] };
  const amount = r.peek(/[i-t] of them/) && term(r);
  const y = r.discourse.isContextFree ? undefined : r.discourse.parts?.[1];
  return amount && y && r.match(/of them\b/)
    ? { statements: [stating(relation('=', length(wordVariable(y)), amount))], isVague: true }
    : undefined;
}

/** "neither condition holds", "the definition is violated". */
function failsDefinition(r: ClaimReader): Reading | undefined {
  const { wholeWord, workspace } = r.discourse;
  const noun =
    '(?:of the (?:two )?)?(?:defining )?(?:condition|alternative|disjunct|equation|equality|option|constraint)s?(?: (?:in|of) (?:the definition(?: of L)?|L))?';
  const isSaid = r.match(
    new RegExp(`(?:neither|none) ${noun} (?:holds|applies|is (?:met|satisfied|true))`, 'i')
  );
  return (
    isSaid &&
    wholeWord && {
      statements: [stating(negation(member(wholeWord, workspace.subject)))],
      isVague: true
    }
  );
}

/** "its reverse is …", "some 1 comes before a 0". */
function aboutLastWord(r: ClaimReader): Reading | undefined {
  r.match(/in which\b/);
  const named = r.attempt(() => r.match(/in\b/i) && pattern(r));
  const word = named ?? r.discourse.wholeWord;
  if (!word) return undefined;
  r.eat(',');
  const reverse = r.attempt(() => r.match(/(?:its|the) revers(?:e|al) is\b/i) && writtenWord(r));
  const condition = reverse
    ? occurs('whole', reverse, [{ kind: 'reverse', base: word }])
    : (r.attempt(() => inTurn(r, word)) ?? outnumbering(r, word));
  return (
    condition && { subject: { words: [word] }, statements: [stating(condition)], isVague: !named }
  );
}

/** "only a's can appear in y". */
function onlySymbolsIn(r: ClaimReader): Reading | undefined {
  r.says('exists');
  const symbols = r.says('only') && symbolsNamed(r);
  if (!symbols || denial(r)) return undefined;
  r.says('be', 'occur');
  const word = r.says('inside') && pattern(r);
  return (
    word && {
      subject: { words: [word] },
      statements: [stating(member(word, { kind: 'star', of: { kind: 'word', text: symbols } }))]
    }
  );
}

/** "Look at aᵖbᵖ, and call it w". */
function namedAfterwards(r: ClaimReader): Reading | undefined {
  const { wholeWord: value, defined } = r.discourse;
  const name = r.match(
    /(?:call|name|denote) (?:it|this|this (?:string|word))(?: by)? ([s-z])(?![\p{L}\d_^]| ?=)/iu
  )?.[1];
  if (!name || !value || !isSpelled(value) || defined.has(name)) return undefined;
  return {
    subject: { words: [wordVariable(name)] },
    statements: [{ kind: 'wordEquation', name, value }],
    isVague: r.discourse.isPart(wordVariable(name))
  };
}

/** "w = 0ᵖ1ᵖ" where there is no 0, which would otherwise pass for arithmetic. */
function foreignWord(r: ClaimReader): Reading | undefined {
  const { chosen, family, morphisms } = r.discourse;
  const powers = r.match(
    /[s-z] ?= ?((?:[01a-e]\^(?:\w|\{[^{}]*\}|\([^()]*\)) ?)+)(?=$|[,;∈]| ?\p{L}{2})/u
  )?.[1];
  const symbol = powers
    ?.match(/[01a-e](?=\^)/g)
    ?.find((base) => !r.isKnownSymbol(base) && !r.scope.numbers.has(base));
  const isFirstChoice = !chosen && !family && !morphisms.length && !r.discourse.derived;
  return symbol && isFirstChoice
    ? { statements: [moving({ kind: 'foreign', symbol })] }
    : undefined;
}

export const OVER_PARTS =
  /for (?:every|each|all|some) (?:two )?(?:prefix|suffix|substring|item|run)/i;

/** "for every prefix u of xz: …", just as a definition says it. */
function overParts(r: ClaimReader): Reading | undefined {
  const condition = r.peek(OVER_PARTS) && RULES.clause(r);
  r.refresh();
  return condition && { statements: [stating(condition)] };
}

export const WORD_RULES: readonly ((r: ClaimReader) => Reading | undefined)[] = [
  split,
  foreignWord,
  (r) => aboutLoops(r, wordPredicates),
  headingOfWindow,
  symbolInPart,
  countsCompared,
  countsNamed,
  aboutNamedWords,
  (r) => {
    const condition = r.attempt(() => opening(r)) ?? absence(r);
    return condition && { statements: [stating(condition)] };
  },
  inOtherWords,
  overParts,
  failsDefinition,
  namedAfterwards,
  onlySymbolsIn,
  (r) => aboutHalves(r, wordPredicates),
  symbolAtPosition,
  aboutLastWord
];

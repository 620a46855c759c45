/** Where y lies, and which symbols a word has and in what order. */
import { number, operation, relation } from '../../arithmetic/term';
import { unique } from '../../collections';
import {
  allOf,
  ANY_WORD,
  anyOf,
  combined,
  type Condition,
  count,
  isSpelled,
  type LanguageTree,
  length,
  member,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  signed,
  soleVariable,
  text,
  walk,
  wordVariable
} from '../../notation';
import { pattern, term } from '../../notation/parse';
import { countedSymbols, denial } from '../../notation/phrases';
import type { ClaimReader } from './claim-reader';

const copiesOf = (symbols: string, kind: 'star' | 'plus' = 'star'): LanguageTree => ({
  kind,
  of: { kind: 'word', text: symbols }
});

/** "a's", "zeros", "the symbol #". */
export function symbolsNamed(r: ClaimReader): string | undefined {
  return r.attempt(() => {
    const marker = r.isKnownSymbol('#')
      ? r.match(/#(?![\p{L}\d_({])(?! ?(?:of\b|\())/u)?.[0]
      : undefined;
    const symbols = marker ?? (r.peek(/(?:one|two)\b/) ? undefined : countedSymbols(r));
    if (symbols) r.match(/'?s\b/);
    return (
      symbols &&
      !r.peek(/[\^*]/) &&
      [...symbols].every((symbol) => r.isKnownSymbol(symbol)) &&
      symbols
    );
  });
}

/** In the order in which the chosen word has them. */
function symbolsInOrder({ discourse }: ClaimReader): string[] {
  let symbols = '';
  walk(discourse.chosen?.value, (node) => {
    if (node.kind === 'text') symbols += node.text;
  });
  return [...symbols].filter((symbol, at) => symbol !== symbols[at - 1]);
}

/** From the start of the word that was split to the end of this part. */
function upToEndOf({ discourse }: ClaimReader, part: Pattern): Pattern {
  const [x, y] = discourse.parts ?? discourse.usualParts;
  return soleVariable(part) === y ? [...wordVariable(x), ...part] : part;
}

/** "the first p symbols", "the leading a's", "the first block of zeros", "aᵖ". */
function place(r: ClaimReader, part: Pattern): Condition | undefined {
  r.skipArticle();
  const isFirst = r.cue('leading');
  const counted = (): Condition | undefined => {
    const size = isFirst && term(r);
    const symbols = size && (r.says('symbol', 'position') ? '' : symbolsNamed(r));
    if (!size || symbols === undefined) return undefined;
    const near = relation('≤', length(upToEndOf(r, part)), size);
    return symbols ? allOf([near, member(part, copiesOf(symbols))]) : near;
  };
  const spelled = (): Condition | undefined => {
    r.cue('stretch');
    const whole = pattern(r);
    r.cue('stretch');
    const isChosen = !!whole && soleVariable(whole) === r.discourse.chosen?.name;
    return whole && (isChosen || (isSpelled(whole) && whole.some(({ kind }) => kind === 'power')))
      ? occurs('substring', part, whole)
      : undefined;
  };
  const block = (): Condition | undefined => {
    const noun = r.cue('stretch');
    const [first] = symbolsInOrder(r);
    const named = r.attempt(
      () => (!noun || r.says('of')) && (symbolsNamed(r) ?? (term(r) && symbolsNamed(r)))
    );
    r.attempt(() => !noun && (r.eat('-') || true) && r.cue('stretch'));
    const symbols = named ?? (noun && isFirst ? first : undefined);
    return symbols
      ? member(isFirst && symbols === first ? upToEndOf(r, part) : part, copiesOf(symbols))
      : undefined;
  };
  const found = r.longest([counted, spelled, block]);
  r.attempt(
    () =>
      r.says('of') &&
      (r.saysThe('string') ?? soleVariable(pattern(r) ?? []) === r.discourse.chosen?.name)
  );
  return found;
}

/** "lies within …", "is part of …", "comes before the #". */
export function location(r: ClaimReader, part: Pattern): Condition | undefined {
  if (!r.discourse.isPart(part) || denial(r)) return undefined;
  r.says('be');
  r.cue('wholly');
  r.skipArticle();
  if (!r.cue('lies') && !r.match(/(?:ends|stops|finishes)(?= before)/)) r.says('substring');
  r.cue('wholly');
  const isAfter = r.attempt(
    () => r.match(/(?:after|(?:to the )?right of) (?:the\b)?/) && symbolsNamed(r)
  );
  if (isAfter && soleVariable(part))
    return allOf([
      occurs('substring', text(isAfter), upToEndOf(r, part)),
      negation(occurs('substring', text(isAfter), part))
    ]);
  if (r.says('before') ?? r.match(/in front of\b|(?:to the )?left of\b/)) {
    r.skipArticle();
    r.cue('leading');
    const symbols = symbolsNamed(r);
    return symbols ? negation(occurs('substring', text(symbols), upToEndOf(r, part))) : undefined;
  }
  const { chosen } = r.discourse;
  if (chosen && r.match(/(?:at|in|from) the (?:very )?(?:front|start|beginning)\b/)) {
    r.attempt(() => r.says('of') && (r.saysThe('string') ?? pattern(r)));
    return soleVariable(part) ? undefined : occurs('prefix', part, wordVariable(chosen.name));
  }
  return r.cue('within') && place(r, part);
}

/** "consists only of a's", "is all zeros", "is a nonempty string of b's". */
export function madeOf(r: ClaimReader, word: Pattern): Condition | undefined {
  const early = r.attempt(() => (denial(r) ? undefined : (r.cue('wholly') ?? 'none')));
  if (!early) return undefined;
  // Notes leave the verb out, as in "y only a's".
  const verb =
    r.says('be', 'have') ??
    r.match(/uses?\b/)?.[0] ??
    (early === 'wholly' && r.discourse.isPart(word) ? early : undefined);
  const words: unknown[] = [
    early === 'wholly' && early,
    r.cue('wholly'),
    r.says('consist'),
    r.match(/comprised\b/),
    r.cue('wholly')
  ];
  r.attempt(() => r.says('article') && (r.sees('nonempty') || r.lookahead(() => r.cue('stretch'))));
  const isNonempty = r.says('nonempty');
  // To have a block of a's is not to be one.
  words.push(
    r.cue('stretch') && verb !== 'have',
    r.says('of', 'from') && undefined,
    r.cue('wholly')
  );
  const isSome = r.match(/(?:one|1) or more\b/);
  r.match(/some\b/);
  const symbols = symbolsNamed(r);
  words.push(r.cue('wholly'));
  const isSaid =
    symbols &&
    words.some(Boolean) &&
    (verb ?? words[2]) &&
    !r.lookahead(
      () => r.says('followed') ?? (r.says('and', 'or') && symbolsNamed(r) && !r.peek(/[=^]/))
    );
  return isSaid
    ? member(word, copiesOf(symbols, isNonempty || isSome ? 'plus' : 'star'))
    : undefined;
}

/** "cannot reach the c's", "contains the only b". */
export function reaches(r: ClaimReader, word: Pattern): Condition | undefined {
  const isDenied = denial(r);
  if (!r.cue('reach') && !r.says('have')) return undefined;
  if (!r.match(/(?:the|any(?: of the)?)\b/)) return undefined;
  r.match(/(?:only|single|leading|initial)\b/);
  const symbols = symbolsNamed(r);
  return symbols ? signed(occurs('substring', text(symbols), word), isDenied) : undefined;
}

/** "starts with p + k zeros", "ends with only p zeros". */
export function atEnd(r: ClaimReader, word: Pattern): Condition | undefined {
  const end = !denial(r) && r.says('start', 'end');
  const isExact =
    end && r.says('onto') && (r.says('only', 'exactly') ?? r.says('atLeast') ?? 'plain');
  // In "starts with 0ⁱ1" the power is a word, and no count.
  const size = isExact && !r.peek(/(?:[01]|\(\d+\))\^/) && term(r);
  const symbols = size && symbolsNamed(r);
  if (!size || !symbols) return undefined;
  const copies = (exponent: Quantity): Condition =>
    occurs(
      end === 'start' ? 'prefix' : 'suffix',
      [{ kind: 'power', base: text(symbols), exponent }],
      word
    );
  return isExact === 'only' || isExact === 'exactly'
    ? allOf([copies(size), negation(copies(operation('add', size, number(1))))])
    : copies(size);
}

/** "has both a's and b's". */
export function mixes(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r) || !r.says('have', 'consist')) return undefined;
  r.says('of');
  const isBoth = r.says('both');
  const symbols = r.list(
    () => symbolsNamed(r),
    () => r.says('and')
  );
  const isSaid = symbols && symbols.length > 1 && isBoth;
  return isSaid ? allOf(symbols.map((each) => occurs('substring', text(each), word))) : undefined;
}

const containing = (word: Pattern, ...parts: LanguageTree[]): Condition =>
  member(word, combined('concatenation', parts));

/** "an a after a b", "some 1 comes before a 0". */
export function inTurn(r: ClaimReader, word: Pattern): Condition | undefined {
  r.match(/there (?:is|are)\b/);
  const one = (): string | undefined =>
    r.attempt(() => r.match(/(?:an?|some)\b/i) && symbolsNamed(r)) ?? symbolsNamed(r);
  const first = one();
  r.match(/(?:com|occurr?|appear|stand)(?:ing|e?s)?\b|is\b/);
  const way =
    first && (r.says('before', 'after') ?? (r.says('followed') && r.says('by') && 'before'));
  const second = way && one();
  if (!second) return undefined;
  const [early, late] = (way === 'before' ? [first, second] : [second, first]).map(
    (symbols): LanguageTree => ({ kind: 'word', text: symbols })
  );
  return containing(word, ANY_WORD, early, ANY_WORD, late, ANY_WORD);
}

/** "has an a after a b", "has its symbols out of order". */
export function order(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r) || !r.says('have', 'be')) return undefined;
  const around = r.attempt(() => inTurn(r, word));
  if (around) return around;
  r.saysThe('symbol');
  const sorted = symbolsInOrder(r);
  const isSortable = sorted.length > 1 && unique(sorted).length === sorted.length;
  return r.cue('disordered') && isSortable
    ? negation(containing(word, ...sorted.map((symbol) => copiesOf(symbol))))
    : undefined;
}

/** "has both symbols", "has the same number of each", where the chosen word has just two. */
export function ofEachSymbol(r: ClaimReader, word: Pattern): Condition | undefined {
  const { alphabet } = r.discourse.workspace;
  const isDenied = denial(r);
  if (alphabet.length !== 2 || !r.says('have')) return undefined;
  if (
    r.match(
      /both(?: (?:kinds|types|sorts)(?: of)?)?(?: (?:symbols?|letters?|characters?|digits?))?(?= ?(?:[,:;]|$|then))/
    )
  )
    return signed(
      allOf(alphabet.map((symbol) => occurs('substring', text(symbol), word))),
      isDenied
    );
  const each = r.attempt(() => {
    const size = term(r);
    return r.match(/of each(?: (?:symbol|letter|kind))?/) && size;
  });
  if (each)
    return signed(
      allOf(alphabet.map((symbol) => relation('=', count(symbol, word), each))),
      isDenied
    );
  const likeness = r.match(
    /(?:(the same number|equally many|equal numbers|an equal number)|(?:different|unequal) numbers) of (?:each|them|the two (?:letters|symbols))(?: (?:symbol|letter|kind))?|(equal) counts|(?:unequal|different) counts/
  );
  return (
    likeness &&
    signed(
      relation('=', count(alphabet[0], word), count(alphabet[1], word)),
      isDenied === !!(likeness[1] ?? likeness[2])
    )
  );
}

/** "uses only one of the letters", "has at least two kinds of symbol". */
export function kindsOfSymbol(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r) || !(r.match(/uses?\b/) ?? r.says('have', 'consist'))) return undefined;
  r.says('of');
  const amount = r.match(
    /((?:only |just )(?:one|an? single)|an? single)\b|(?:at least two|more than one|two or more)\b/
  );
  const noun = r.match(
    /(?:of the (?:two |three )?|(?:different |distinct )?(?:kinds?|types?|sorts?) of |(?:different|distinct) )(?:symbol|letter|character|digit)s?\b/
  );
  const isPlain =
    !amount &&
    r.match(
      /(?:one (?:symbol|letter) only|(?:only|just) one (?:symbol|letter)(?= ?(?:[,:]|$|then)))/
    );
  const isOfOne = anyOf(r.alphabet!.map((symbol) => member(word, copiesOf(symbol))));
  if (isPlain) return isOfOne;
  return amount && noun && signed(isOfOne, !amount[1]);
}

/** "has p + |y| a's but only p b's", "has p + (i − 1)k = 2p zeros". */
export function counts(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r) || !r.says('have')) return undefined;
  const one = (): Condition | undefined => {
    r.says('only', 'exactly');
    const values = r.peek(/\p{Ll}{3}|an?\b/u)
      ? undefined
      : r.list(
          () => term(r),
          () => r.eat('=')
        );
    const symbols = values && symbolsNamed(r);
    return symbols
      ? allOf(values.map((value) => relation('=', count(symbols, word), value)))
      : undefined;
  };
  const parts = r.list(one, () => r.match(/,? ?(?:and|but)\b|,/));
  return parts && allOf(parts);
}

/** "the a's outnumber the b's", "the b's do not exceed the a's". */
export function outnumbering(r: ClaimReader, word: Pattern): Condition | undefined {
  const many = r.match(/the\b/i) && symbolsNamed(r);
  const isDenied = !!many && denial(r);
  const few = many && r.says('exceed') && r.match(/the\b/) && symbolsNamed(r);
  return few && !r.sees('and', 'by')
    ? signed(relation('>', count(many, word), count(few, word)), isDenied)
    : undefined;
}

/** "too many a's": against the chosen word, the a's have gained on some other symbol. */
export function excess(r: ClaimReader, word: Pattern): Condition | undefined {
  if (denial(r)) return undefined;
  r.says('have');
  const way = r.cue('tooMany', 'tooFew');
  const symbols = way && symbolsNamed(r);
  const { chosen, workspace } = r.discourse;
  if (!symbols || !chosen) return undefined;
  const gain = (symbol: string): Quantity =>
    operation('subtract', count(symbol, word), count(symbol, wordVariable(chosen.name)));
  const others = workspace.alphabet.filter((symbol) => symbol !== symbols).map(gain);
  return anyOf(
    [number(0), ...others].map((other) =>
      relation(way === 'tooMany' ? '>' : '<', gain(symbols), other)
    )
  );
}

/** "no b occurs among the first p symbols". */
export function absence(r: ClaimReader): Condition | undefined {
  const { chosen } = r.discourse;
  r.says('exists');
  const symbols = r.says('no') && symbolsNamed(r);
  r.says('occur', 'be');
  const size = symbols && r.cue('within') && r.match(/the first\b/) && term(r);
  if (!chosen || !size || !r.says('symbol')) return undefined;
  const start = wordVariable('u~0');
  const body: Condition = {
    kind: 'implies',
    left: relation('≤', length(start), size),
    right: negation(occurs('substring', text(symbols), start))
  };
  return {
    kind: 'every',
    names: ['u~0'],
    among: { place: 'prefix', whole: wordVariable(chosen.name) },
    body
  };
}

/** "the first p symbols of s are all a's". */
export function opening(r: ClaimReader): Condition | undefined {
  r.skipArticle();
  const size = r.cue('leading') && term(r);
  if (!size || !r.says('symbol')) return undefined;
  const { chosen } = r.discourse;
  const word =
    r.attempt(
      () =>
        r.says('inside') &&
        (pattern(r) ?? (r.saysThe('string') && chosen && wordVariable(chosen.name)))
    ) ??
    (chosen && wordVariable(chosen.name));
  if (!word || denial(r) || !(r.says('be', 'consist', 'have') ?? r.cue('wholly'))) return undefined;
  r.cue('wholly');
  r.says('of');
  r.cue('wholly');
  const symbols = symbolsNamed(r);
  r.says('only');
  return symbols?.length === 1
    ? occurs('prefix', [{ kind: 'power', base: text(symbols), exponent: size }], word)
    : undefined;
}

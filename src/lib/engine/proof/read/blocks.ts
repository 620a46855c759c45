/** Talk of a word's first and last block, which refers to the last word that was written out. */
import { named, relation } from '../../arithmetic/term';
import {
  allOf,
  type Condition,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  signed,
  some
} from '../../notation';
import { pattern, term } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import type { ClaimReader } from './claim-reader';
import { symbolsNamed } from './places';
import { type Reading, stating } from './statement';

const exponents = ({ discourse }: ClaimReader): Quantity[] =>
  discourse.lastSpelled?.flatMap((piece) => (piece.kind === 'power' ? piece.exponent : [])) ?? [];

/** The exponents of the first block and of the last. */
function ends(r: ClaimReader): [Quantity, Quantity] | undefined {
  const powers = exponents(r);
  return powers.length === 2 ? [powers[0], powers[1]] : undefined;
}

/** What stands between the two blocks. */
function marker(r: ClaimReader): boolean {
  r.match(/(?:middle|central|single|only)\b(?! ?(?:$|[,;]|and|than|ha))/);
  return !!(symbolsNamed(r) ?? r.match(/(?:middle|marker|separator|cent(?:er|re))\b/));
}

/** "on the left", "before the b", "in the last block", "after it": 0 for the first block and 1 for the last. */
function side(r: ClaimReader): number | undefined {
  const relative = r.attempt(() => {
    const way =
      r.says('before', 'after') ??
      (r.match(/in front of\b/) && 'before') ??
      r.match(/(?:to |on )?(?:the )?(left|right) of\b/)?.[1];
    if (!way) return undefined;
    r.attempt(() => r.match(/(?:it|them)\b/) ?? (r.match(/(?:the )?/) && marker(r)));
    return way === 'before' || way === 'left' ? 0 : 1;
  });
  if (relative !== undefined) return relative;
  return r.attempt(() => {
    r.says('inside');
    r.skipArticle();
    const word = r.match(
      /(first|left|leading|initial|front|start|beginning)\b|(?:second|last|right|final|trailing|other|back|end)\b/
    );
    if (!word) return undefined;
    r.match(/-? ?hand\b/);
    r.attempt(() => r.cue('stretch', 'blocks') ?? r.match(/one\b/));
    r.attempt(() => r.says('of') && (symbolsNamed(r) ?? pattern(r)));
    return word[1] ? 0 : 1;
  });
}

function comparing(r: ClaimReader): '<' | '>' | undefined {
  r.says('strictly');
  const word = r.says('more', 'less', 'longer', 'shorter');
  return word && (word === 'more' || word === 'longer' ? '>' : '<');
}

/** "the two exponents are equal", "the blocks have different lengths". */
function both(r: ClaimReader, sizes: [Quantity, Quantity]): Condition | undefined {
  const adjective = r.attempt(() => {
    const word = r.says('same', 'different');
    return word && r.cue('blocks') && word;
  });
  if (adjective) return relation(adjective === 'same' ? '=' : '≠', ...sizes);
  r.skipArticle();
  r.match(/two\b|outer\b/);
  if (!r.cue('blocks') && !r.match(/(?:parts|halves)(?= before| on| of the)/)) return undefined;
  r.attempt(() => r.says('of') && symbolsNamed(r));
  r.attempt(
    () =>
      r.match(/(?:before and after|on (?:either side|both sides) of|around|of) the\b/) && marker(r)
  );
  const isDenied = [denial(r), r.says('be', 'have') && denial(r)].some(Boolean);
  r.says('of');
  const word = r.says('differ', 'agree') ?? r.saysThe('same', 'different');
  r.attempt(
    () =>
      (r.says('inside') ?? true) &&
      (r.says('length', 'long') ?? (r.says('number') && r.says('of') && symbolsNamed(r)))
  );
  return word && relation((word === 'agree' || word === 'same') !== isDenied ? '=' : '≠', ...sizes);
}

/** "the first block is longer than the second", "the left side has p + k zeros". */
function one(r: ClaimReader, sizes: [Quantity, Quantity]): Condition | undefined {
  const from = r.at;
  r.match(/the (?:part|block|run|number of \S+) (?=before|after|on|to|left|right|in)/i);
  const at = side(r);
  if (
    at === undefined ||
    !/block|run|side|part|left|right|exponent|number|segment/.test(r.text.slice(from, r.at))
  )
    return undefined;
  const other = (): Quantity | undefined => {
    r.match(
      /(?:the (?:part|block|run|one|number(?: of \S+)?)|that) (?=before|after|on|to|left|right|in)/
    );
    return side(r) === 1 - at ? sizes[1 - at] : undefined;
  };
  const unequal = r.attempt(() => (r.eat('≠') || (r.says('differ') && r.says('from'))) && other());
  if (unequal) return relation('≠', sizes[at], unequal);
  const isDenied = [denial(r), r.says('be', 'have') && denial(r)].some(Boolean);
  const compared = r.attempt(() => {
    const sign = comparing(r);
    symbolsNamed(r);
    const size = sign && r.says('than') && other();
    return size && relation(sign, sizes[at], size);
  });
  const counted = (): Condition | undefined => {
    r.says('length', 'only', 'exactly');
    const size = term(r);
    r.attempt(() => symbolsNamed(r) ?? r.says('symbol'));
    return size && relation('=', sizes[at], size);
  };
  return signed(compared ?? r.attempt(counted), isDenied);
}

/** After a word: "has more a's before the b than after it", "has p − k a's on the left and p on the right". */
function counts(r: ClaimReader, sizes: readonly Quantity[]): Condition | undefined {
  if (denial(r)) return undefined;
  r.says('have');
  const compared = r.attempt(() => {
    const sign =
      comparing(r) ??
      (r.saysThe('different') && r.says('number') && r.says('of') ? '≠' : undefined);
    const at = sign && symbolsNamed(r) ? side(r) : undefined;
    return (
      at !== undefined &&
      r.says('than', 'and') &&
      side(r) === 1 - at &&
      relation(sign!, sizes[at], sizes[1 - at])
    );
  });
  const counted = (): Condition | undefined => {
    if (!r.says('only', 'exactly')) r.match(/just\b/);
    const size = term(r);
    r.attempt(() => symbolsNamed(r));
    const at = size && side(r);
    return at === undefined ? undefined : relation('=', sizes[at], size!);
  };
  const parts = compared
    ? [compared]
    : r.list(counted, () => r.match(/,?/) && r.says('and', 'but'));
  return parts && allOf(parts);
}

/** The word has the blocks of the last one written out, but its own exponents. */
export function blockCounts(r: ClaimReader, word: Pattern): Condition | undefined {
  const names = ['m~0', 'n~0'];
  const sizes = names.map(named);
  const said = ends(r) && counts(r, sizes);
  if (!said) return undefined;
  const unused = [...sizes];
  const shape = r.discourse.lastSpelled!.map((piece) =>
    piece.kind === 'power' ? { ...piece, exponent: unused.shift()! } : piece
  );
  return some(names, allOf([occurs('whole', shape, word), said]));
}

/** "its three runs are not all the same length", "the first run is longer than the others". */
function several(r: ClaimReader): Condition | undefined {
  const [first, ...rest] = exponents(r);
  if (rest.length < 2) return undefined;
  r.skipArticle();
  if (r.match(/three\b/) || r.lookahead(() => r.cue('blocks'))) {
    const isSaid =
      r.cue('blocks') &&
      (r.attempt(() => r.says('of') && symbolsNamed(r)) ?? true) &&
      r.match(
        /(?:are|do) not all (?:have )?(?:of )?(?:the same|equal)(?: length)?|have different lengths/
      );
    return isSaid ? negation(allOf(rest.map((other) => relation('=', first, other)))) : undefined;
  }
  const sign = side(r) === 0 && r.says('be') ? comparing(r) : undefined;
  return (
    sign &&
    r.match(/than the (?:others|other two|rest)\b/) &&
    allOf(rest.map((other) => relation(sign, first, other)))
  );
}

export function aboutBlocks(r: ClaimReader): Reading | undefined {
  const sizes = ends(r);
  const condition = sizes ? r.longest([both, one].map((rule) => () => rule(r, sizes))) : several(r);
  return condition && { statements: [stating(condition)], isVague: true };
}

/** Where things fall in a word: its halves, and the symbol at a position that is given by a term. */
import { number, operation, relation } from '../../arithmetic/term';
import {
  allOf,
  type Condition,
  length,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  some,
  text,
  wordVariable
} from '../../notation';
import { pattern, term } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import { ofEachParse } from '../proof';
import type { ClaimReader } from './claim-reader';
import { symbolsNamed } from './places';
import { conditionOf, moving, type Reading, stating } from './statement';

const HALVES = ['u~1st', 'u~2nd'];
const [FIRST, SECOND] = HALVES.map(wordVariable);

type Predicates = (
  r: ClaimReader,
  words: readonly Pattern[]
) => Omit<Reading, 'subject'> | undefined;

const statedWord = (r: ClaimReader): Pattern | undefined =>
  r.attempt(() => r.says('of') && pattern(r));

function halvesNamed(r: ClaimReader): Pattern[] | undefined {
  if (r.match(/(?:each|either) half\b|(?:both|(?:its|the)(?: two)?) halves\b/i))
    return [FIRST, SECOND];
  const which = r.match(/(?:its|the) (?:(first|left)|second|right) half\b/i);
  return which && [which[1] ? FIRST : SECOND];
}

/** "differ", "are not equal". */
function compared(r: ClaimReader): Condition | undefined {
  const isDenied = [denial(r), r.says('be') && denial(r)].some(Boolean);
  const word = r.says('differ', 'agree') ?? r.saysThe('same', 'different');
  const areEqual = occurs('whole', FIRST, SECOND);
  return (
    word && ((word === 'agree' || word === 'same') !== isDenied ? areEqual : negation(areEqual))
  );
}

/** "the first half ends with a", "its halves differ". A word of odd length has no halves to speak of. */
export function aboutHalves(r: ClaimReader, predicates: Predicates): Reading | undefined {
  const halves = halvesNamed(r);
  const named = halves && statedWord(r);
  const word = named ?? r.discourse.wholeWord;
  if (!halves || !word) return undefined;
  const said = r.longest([
    () => halves.length === 2 && compared(r),
    () => {
      const parts = r.forEach(halves, (half) =>
        conditionOf(predicates(r, [half])?.statements[0] ?? moving({ kind: 'remark' }))
      );
      return parts && allOf(parts);
    }
  ]);
  const cut = allOf([
    occurs('whole', [...FIRST, ...SECOND], word),
    relation('=', length(FIRST), length(SECOND))
  ]);
  return (
    said && {
      statements: [
        stating(ofEachParse({ parse: { names: HALVES, condition: cut }, condition: said }))
      ],
      isVague: true
    }
  );
}

function position(r: ClaimReader): Quantity | undefined {
  const numbered = r.attempt(
    () =>
      r.match(
        /(?:(?:the|its) )?(?:(?:symbol|letter|character) (?:at|in) position|symbol|letter|position)\b/i
      ) && term(r)
  );
  const ranked = (): Quantity | undefined => {
    const rank =
      r.match(/(?:the|its)\b/i) &&
      (r.between('(', ')', () => term(r)) ?? r.attempt(() => r.peek(/\w-th/) && term(r)));
    return r.match(/-?(?:st|nd|rd|th) (?:symbol|letter|character)\b/) && rank;
  };
  return numbered ?? r.attempt(ranked);
}

/** "symbol p + 1 of xz is b", "its (p+1)th letter from the end is not a". */
export function symbolAtPosition(r: ClaimReader): Reading | undefined {
  const at = position(r);
  const side = (): RegExpExecArray | undefined =>
    r.match(/from the (?:(end|right|back)|start|left|front|beginning)\b/);
  const [early, named, late] = at ? ([side(), statedWord(r), side()] as const) : [];
  const word = named ?? r.discourse.wholeWord;
  if (!at || !word || !r.says('be')) return undefined;
  const isDenied = denial(r);
  r.match(/an?(?= \w(?!\w))/);
  const symbol = symbolsNamed(r);
  if (symbol?.length !== 1) return undefined;
  const isFromEnd = !!(early ?? late)?.[1];
  const stretch = isFromEnd ? [...text(symbol), ...FIRST] : [...FIRST, ...text(symbol)];
  const stands = some(
    HALVES.slice(0, 1),
    allOf([
      occurs(isFromEnd ? 'suffix' : 'prefix', stretch, word),
      relation('=', length(FIRST), operation('subtract', at, number(1)))
    ])
  );
  return { statements: [stating(isDenied ? negation(stands) : stands)], isVague: !named };
}

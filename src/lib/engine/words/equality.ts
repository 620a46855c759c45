import {
  all,
  and,
  any,
  atLeast,
  equal,
  type Formula,
  less,
  multiple,
  not,
  or
} from '../arithmetic/formula';
import { type Polynomial, ZERO } from '../arithmetic/polynomial';
import { range } from '../collections';
import { charge, LimitError } from '../limits';
import { blockLength, sameCounts, type SymbolicWord, withSingleSymbols } from './symbolic';

const MAX_SYMBOL_PAIRS = 20_000;

interface Stretch {
  readonly base: string;
  readonly start: Polynomial;
  readonly end: Polynomial;
}

function stretches(word: SymbolicWord): Stretch[] {
  let end = ZERO;
  return word.map((block) => ({
    base: block.base,
    start: end,
    end: (end = end.plus(blockLength(block)))
  }));
}

/** `late` starts inside `early`, and the two disagree before either ends. */
function clash(late: Stretch, early: Stretch): Formula {
  const [u, v] = [late.base, early.base];
  const shift = late.start.minus(early.start);
  const started = atLeast(shift, 0n);
  if (started === false) return false;
  const phases = range(v.length).map((phase) => {
    // By Fine and Wilf's theorem, periodic words that agree this far agree for ever.
    charge(4 + u.length + v.length);
    const first = range(u.length + v.length).find(
      (d) => u[d % u.length] !== v[(phase + d) % v.length]
    );
    if (first === undefined) return false;
    const at = late.start.plus(first);
    return and(
      multiple(shift.minus(phase), BigInt(v.length)),
      less(at, late.end),
      less(at, early.end)
    );
  });
  return and(started, any(phases));
}

/** Whether two symbolic words are equal, with no quantifiers. */
export function sameWord(a: SymbolicWord, b: SymbolicWord): Formula {
  // Equal counts follow from equality, but as equations they let most variables be solved for.
  const counts = sameCounts(a, b);
  if (counts === false) return false;
  const size = (word: SymbolicWord): number => word.reduce((n, { base }) => n + base.length, 0);
  if (size(a) * size(b) > MAX_SYMBOL_PAIRS) throw new LimitError('The words have too many blocks.');
  const others = stretches(b);
  const agree = (p: Stretch, q: Stretch): Formula => and(not(clash(p, q)), not(clash(q, p)));
  return and(counts, all(stretches(a).flatMap((p) => others.map((q) => agree(p, q)))));
}

/** Matching each symbol as early as possible finds a subsequence whenever there is one. */
export function isSubsequence(part: SymbolicWord, whole: SymbolicWord): Formula {
  const fits = (wanted: SymbolicWord, offered: SymbolicWord): Formula => {
    const [[first, ...laterWanted], [next, ...laterOffered]] = [wanted, offered];
    charge(20);
    if (!first) return true;
    if (first.base !== next?.base) {
      const isSkipped = equal(first.exponent, 0n);
      const skipping = isSkipped !== false && and(isSkipped, fits(laterWanted, offered));
      return or(skipping, !!next && and(atLeast(first.exponent, 1n), fits(wanted, laterOffered)));
    }
    const spare = next.exponent.minus(first.exponent);
    return or(
      and(atLeast(spare, 0n), fits(laterWanted, [{ ...next, exponent: spare }, ...laterOffered])),
      and(
        less(spare, 0n),
        fits([{ ...first, exponent: spare.times(-1n) }, ...laterWanted], laterOffered)
      )
    );
  };
  return fits(withSingleSymbols(part), withSingleSymbols(whole));
}

import { type Comparison, OPPOSITES } from '../../arithmetic/term';
import type { Reader } from '../parse/reader';

/** "greater than", "less than or equal to", "no more than". */
function inequality(r: Reader): Comparison | undefined {
  const isDenied = r.says('no', 'not');
  r.says('strictly');
  const way = r.says('more', 'less', 'over', 'under');
  if (!way) return undefined;
  const hasThan = r.says('than');
  const orEqual = r.attempt(() => (r.says('or') || !hasThan) && r.says('same'));
  if (orEqual) r.says('to', 'than');
  // Without "than", "more" starts a comparison of two counts. German may leave it out before a number.
  const isBare = !hasThan && !orEqual && way !== 'over' && way !== 'under';
  if (isBare && !(r.verbLast && r.peek(/\d+(?!'|\p{L})/u))) return undefined;
  const sign = way === 'more' || way === 'over' ? '>' : '<';
  if (orEqual) return isDenied ? undefined : sign === '>' ? '≥' : '≤';
  return isDenied ? OPPOSITES[sign] : sign;
}

function equality(r: Reader): Comparison | undefined {
  const isExact = r.says('exactly');
  const likeness = r.attempt(() => {
    const word = r.saysThe('same', 'different');
    return word && (r.says('to', 'as', 'from', 'than') || r.verbLast) && word;
  });
  if (likeness) return likeness === 'same' ? '=' : '≠';
  return isExact && '=';
}

/** A comparison in words. */
export function comparison(r: Reader): Comparison | undefined {
  const bound = r.says('atLeast', 'atMost');
  if (bound) return bound === 'atLeast' ? '≥' : '≤';
  return r.attempt(() => inequality(r)) ?? r.attempt(() => equality(r));
}

/** "or more", after a number. */
export function openEnd(r: Reader): Comparison | undefined {
  return r.attempt(() => {
    const way = r.says('or') && r.says('more', 'less');
    if (!way || r.sees('than')) return undefined;
    return way === 'more' ? '≥' : '≤';
  });
}

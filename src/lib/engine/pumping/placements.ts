/** Every place where the pumped parts can fall in a symbolic word. */
import { all, and, atLeast, equal, type Formula } from '../arithmetic/formula';
import { ONE, type Polynomial, variable, ZERO } from '../arithmetic/polynomial';
import { range } from '../collections';
import { fixed, join, symbolicLength, type SymbolicWord } from '../words/symbolic';
import type { Role } from './lemma';

/** The splits with |vy| = k whose loops start in block `first` and end in block `last`, at given offsets. */
export interface Placement extends Readonly<Record<Role, SymbolicWord>> {
  readonly when: Formula;
  readonly first: number;
  readonly last: number;
}

/** j and l belong to y, and r, s and t to v. */
export const PLACEMENT_UNKNOWNS: readonly string[] = [...'ksrtlj'];

/** Of one loop: its length, the copies before it in its first block, and the whole copies at its end. */
type Unknowns = Readonly<Record<'size' | 'skipped' | 'trailing', Polynomial>>;

const [j, k, l, r, s, t] = [...'jklrst'].map(variable);
const power = (base: string, exponent: Polynomial): SymbolicWord => [{ base, exponent }];

/** Each place of a nonempty y exactly once. With `least` 0, each place of an empty one too. */
function* loops(
  word: SymbolicWord,
  { size, skipped, trailing }: Unknowns,
  least: bigint
): Generator<Placement> {
  const isSingle = (block: number): boolean => word[block].exponent.key === ONE.key;
  const place = (
    [x, y, z]: readonly SymbolicWord[],
    [first, last]: readonly number[],
    counts: readonly Polynomial[]
  ): Placement => {
    const when = all([
      equal(symbolicLength(y), size),
      atLeast(size, least),
      ...counts.map((count) => atLeast(count, 0n))
    ]);
    return { u: [], v: [], x, y, z, when, first, last };
  };
  for (const [first, { base, exponent }] of word.entries()) {
    const before = isSingle(first) ? ZERO : skipped;
    for (const offset of range(base.length)) {
      const x = join(word.slice(0, first), power(base, before), fixed(base.slice(0, offset)));
      const rotated = base.slice(offset) + base.slice(0, offset);
      for (const extra of range(base.length)) {
        const copies = base.length === 1 ? size : trailing;
        const end = (offset + extra) % base.length;
        const left = exponent
          .minus(before)
          .minus(copies)
          .minus(Math.ceil((offset + extra) / base.length));
        const y = join(power(rotated, copies), fixed(rotated.slice(0, extra)));
        const z = join(fixed(end ? base.slice(end) : ''), power(base, left), word.slice(first + 1));
        yield place([x, y, z], [first, first], [left]);
      }

      const remaining = exponent.minus(before).minus(1n);
      for (const last of range(word.length - first - 1, first + 1)) {
        const [final, copies] = [word[last], isSingle(last) ? ZERO : trailing];
        const left = final.exponent.minus(copies).minus(1n);
        for (const end of range(final.base.length, 1)) {
          const middle = join(
            fixed(base.slice(offset)),
            power(base, remaining),
            word.slice(first + 1, last)
          );
          const y = join(middle, power(final.base, copies), fixed(final.base.slice(0, end)));
          const z = join(
            fixed(final.base.slice(end)),
            power(final.base, left),
            word.slice(last + 1)
          );
          yield place([x, y, z], [first, last], [remaining, left]);
        }
      }
    }
  }
  const end = word.length - 1;
  if (!least && (end < 0 || isSingle(end))) yield place([word, [], []], [end, end], []);
}

/** Together these cover each split with something to pump, whatever its |vxy|. Some may be impossible. */
export function* placements(word: SymbolicWord, hasTwoLoops = false): Generator<Placement> {
  if (!hasTwoLoops) return yield* loops(word, { size: k, skipped: j, trailing: l }, 1n);
  for (const one of loops(word, { size: s, skipped: r, trailing: t }, 0n))
    for (const other of loops(one.z, { size: k.minus(s), skipped: j, trailing: l }, 0n))
      yield {
        ...other,
        u: one.x,
        v: one.y,
        when: and(one.when, other.when, atLeast(k, 1n)),
        first: one.first,
        last: Math.max(one.last, word.length - one.z.length + other.last)
      };
}

export const windowOf = ({ x }: Placement): Polynomial => symbolicLength(x).plus(k);

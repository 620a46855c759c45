/** Polynomials and symbolic words, back in the form a person writes. */
import { exactQuotient, multiplesOf } from '../../arithmetic/factoring';
import { abs } from '../../arithmetic/integers';
import { type Atom, fromFactors, ONE, type Polynomial } from '../../arithmetic/polynomial';
import { named, number, operation } from '../../arithmetic/term';
import { groupBy } from '../../collections';
import type { SymbolicWord } from '../../words/symbolic';
import { printTerm } from './term';
import { EMPTY_WORD, grouped } from './word';
import { rewrite } from '../traversal';
import type { Pattern, Quantity } from '../tree';
import { joinMaths, type Maths, superscript, symbols } from './typeset';

function atomTerm(atom: Atom): Quantity {
  if (atom.kind === 'variable') return named(atom.key);
  const args = atom.args.map(quantityOf);
  return atom.kind === 'prime'
    ? args[0]
    : operation(atom.kind === 'remainder' ? 'mod' : atom.kind, ...args);
}

/** Undoes the solver's normal form n·n! + n! for (n + 1)!. */
function gatheredFactorial(p: Polynomial): [Quantity, Polynomial] | undefined {
  const atom = p.summands.flatMap(([m]) => m.factors).find(({ kind }) => kind === 'factorial');
  if (atom?.kind !== 'factorial') return undefined;
  const [multiples, rest] = multiplesOf(p, atom);
  const quotient = exactQuotient(multiples, fromFactors([atom]));
  for (let [shift, rising] = [1, ONE]; shift <= 7; shift++) {
    rising = rising.times(atom.args[0].plus(shift));
    if (rising.key === quotient?.key)
      return [operation('factorial', quantityOf(atom.args[0].plus(shift))), rest];
  }
  return undefined;
}

export function quantityOf(whole: Polynomial): Quantity {
  const [factorial, p = whole] = gatheredFactorial(whole) ?? [];
  const weight = (factors: readonly Atom[]): number =>
    factors.reduce((total, { kind }) => total + (kind === 'variable' ? 1 : 3), 0);
  const isLength = ([first]: readonly Atom[]): number => Number(['n', 'p'].includes(first.key));
  // Heavier terms first, then the usual letters of a pumping length, and m before k.
  const parts = p.summands
    .toReversed()
    .sort(
      ([a], [b]) =>
        weight(b.factors) - weight(a.factors) || isLength(b.factors) - isLength(a.factors)
    )
    .map(([{ factors }, coefficient]): [Quantity, boolean] => {
      const powers = [...groupBy(factors, ({ key }) => key).values()].map((same) =>
        same.length > 1
          ? operation('power', atomTerm(same[0]), number(same.length))
          : atomTerm(same[0])
      );
      const scaled = abs(coefficient) === 1n ? powers : [number(abs(coefficient)), ...powers];
      return [scaled.reduce((a, b) => operation('multiply', a, b)), coefficient > 0n];
    });
  if (factorial) parts.unshift([factorial, true]);
  if (p.constant || parts.length === 0) parts.push([number(abs(p.constant)), p.constant >= 0n]);
  const [[first, isPositive], ...rest] = parts.sort((a, b) => Number(b[1]) - Number(a[1]));
  return rest.reduce(
    (total, [term, adds]) => operation(adds ? 'add' : 'subtract', total, term),
    isPositive ? first : operation('negate', first)
  );
}

export const patternOf = (word: SymbolicWord): Pattern =>
  word.map(({ base, exponent }) => ({
    kind: 'power',
    base: [{ kind: 'text', text: base }],
    exponent: quantityOf(exponent)
  }));

/** Drops the exponents 0 and 1. */
export const plainFamily = (family: Pattern): Pattern =>
  rewrite(family, (node) => {
    if (node.kind !== 'power') return undefined;
    const base = plainFamily(node.base);
    const times = node.exponent.kind === 'number' ? node.exponent.value : undefined;
    return times === 0n || base.length === 0 ? [] : times === 1n ? base : { ...node, base };
  });

function joinedTexts(pattern: Pattern): Pattern {
  return pattern.reduce((joined: Pattern, piece) => {
    const last = joined.at(-1);
    return piece.kind === 'text' && last?.kind === 'text'
      ? joined.with(-1, { ...last, text: last.text + piece.text })
      : [...joined, piece];
  }, []);
}

/** A pattern with no word variables, written so that `parseFamily` reads it back. */
export function printFamily(family: Pattern): Maths {
  const parts = joinedTexts(plainFamily(family)).flatMap((piece) => {
    if (piece.kind === 'text') return symbols(piece.text);
    if (piece.kind !== 'power') return [];
    const base = printFamily(piece.base);
    return superscript(base.text.length > 1 ? grouped(base) : base, printTerm(piece.exponent));
  });
  return parts.length ? joinMaths(parts, { text: ' ', tex: '' }) : EMPTY_WORD;
}

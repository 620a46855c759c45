/** How many: "no", "at least two", "3 or more", "an even number of". */
import { type Comparison, named, number, relation } from '../../arithmetic/term';
import { between } from '../parse/number-ranges';
import type { Reader } from '../parse/reader';
import { numeral, term } from '../parse/term';
import { rewrite, someNode } from '../traversal';
import { anyOf, type Condition, type Quantity } from '../tree';
import { comparison, openEnd } from './comparisons';
import { numberRelation, type NumberTest } from './number-kinds';

/** A number with its comparison, which a bare number lacks, or else any other test. */
export type Amount =
  { readonly value: Quantity; readonly sign?: Comparison } | { readonly test: NumberTest };

export const NONE: Amount = { value: number(0), sign: '=' };

/** Reads a condition on a number that the text has not named yet. */
function deferred(read: (subject: Quantity) => Condition | undefined): NumberTest | undefined {
  const unknown = named('~');
  const condition = read(unknown);
  if (!condition || someNode(condition, ({ kind }) => kind === 'integer')) return undefined;
  return (subject) => rewrite(condition, (node) => (node === unknown ? subject : undefined));
}

/** "an even number of", "un nombre pair de", "a multiple of 3 number of", "gerade viele". */
function describedAmount(r: Reader): Amount | undefined {
  const quality = (): NumberTest | undefined => {
    const parity = r.saysThe('even', 'odd', 'prime', 'positive', 'nonzero');
    if (parity === 'positive' || parity === 'nonzero') return (n) => relation('>', n, number(0));
    if (parity) return (n) => relation(parity, n);
    r.skipArticle();
    const isRelation = r.sees('multiple', 'divisible', 'by', 'power');
    return isRelation ? deferred((n) => numberRelation(r, n, false)) : undefined;
  };
  const nounFirst = r.attempt(() => r.saysThe('number') && quality());
  // Without its noun, the Spanish "un par de" is a pair and not an even number.
  const mayBePair = r.lookahead(() => r.saysThe('pair'));
  const test = nounFirst ?? quality();
  if (!test) return undefined;
  if (!nounFirst && !r.says('number', 'many') && mayBePair) return undefined;
  r.says('of');
  return { test };
}

function numericAmount(r: Reader): Amount | undefined {
  const isOnly = r.says('only');
  const stated = isOnly ? '=' : comparison(r);
  if (r.saysThe('single')) return { value: number(1), sign: stated ?? '=' };
  const isFormula = r.peek(/\(?\d*[i-r]\b(?!')/) && !r.sees('article');
  const value = isFormula ? term(r) : numeral(r);
  if (!value || r.peek(/'|s\b/, r.at)) return undefined;
  const sign = stated ?? openEnd(r) ?? (isFormula ? '=' : undefined);
  const other =
    sign && sign !== '='
      ? undefined
      : r.attempt(() => r.says('or') && !r.peek(/[01]\b/) && numeral(r));
  if (!other) return { value, sign };
  return { test: (n) => anyOf([value, other].map((choice) => relation('=', n, choice))) };
}

export function amount(r: Reader): Amount | undefined {
  const ranged = (): Amount | undefined => {
    const test = r.sees('between') ? between(r) : undefined;
    return test && { test };
  };
  return (
    r.attempt(() => describedAmount(r)) ??
    r.attempt(() => numericAmount(r)) ??
    r.attempt(ranged) ??
    (r.says('no') && NONE)
  );
}

/** "at least twice", "an even number of times". */
export function frequency(r: Reader): Amount | undefined {
  const inOneWord = (): Amount | undefined => {
    const sign = r.says('only') ? '=' : comparison(r);
    const word = r.says('once', 'twice', 'thrice');
    return (
      word && { value: number({ once: 1, twice: 2, thrice: 3 }[word]), sign: sign ?? openEnd(r) }
    );
  };
  const inTimes = (): Amount | undefined => {
    const found = amount(r);
    return r.says('times', 'often') && found;
  };
  return r.attempt(inOneWord) ?? r.attempt(inTimes);
}

/** A bare number could be exact or a minimum. `from` is where the phrase starts. */
export function testOf(r: Reader, found: Amount, from: number): NumberTest {
  if ('test' in found) return found.test;
  const isZero = found.value.kind === 'number' && found.value.value === 0n;
  const sign = found.sign ?? (isZero || r.readsAsUsual('bareCount', from) ? '=' : '≥');
  return (n) => relation(sign, n, found.value);
}

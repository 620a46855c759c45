/** Looks for rules, each used once or some number of times, that derive a word. */
import { findMap, range, uniqueBy } from '../../collections';
import { charge } from '../../limits';
import {
  freeVariables,
  type Grammar,
  occurs,
  type Pattern,
  type Quantity,
  treeKey
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { derivedWord, sententialForm } from '../check';
import type { Derivation } from '../proof';
import type { Standpoint } from './standpoint';

const MAX_USES = 6;
const MAX_FORMS = 3000;
const LONGEST_FORM = 12;
const EFFORT_PER_FORM = 900;

type Uses = Derivation['uses'];

export function derivationOf(from: Standpoint, word: Pattern, grammar: Grammar): Uses | undefined {
  const exponents = from
    .symbolic(word)
    .flatMap(({ exponent }) => (exponent.isConstant ? [] : exponent));
  const sizes = [
    ...exponents,
    ...exponents.flatMap((a) => exponents.map((b) => a.minus(b)))
  ].filter((size) => !size.isConstant);
  const counts: Quantity[] = uniqueBy(
    [0n, -1n].flatMap((shift) => sizes.map((size) => quantityOf(size.plus(shift)))),
    treeKey
  );
  const moves = range(grammar.rules.length).flatMap((rule) => [
    { rule },
    ...counts.map((times) => ({ rule, times }))
  ]);
  const queue: Uses[] = [[]];
  return findMap(queue, (before) =>
    findMap(moves, (move) => {
      const uses: Uses = [...before, move];
      const form = before.at(-1)?.rule === move.rule ? undefined : sententialForm(grammar, uses);
      charge(EFFORT_PER_FORM);
      if (!form || form.length > LONGEST_FORM) return undefined;
      const derived = derivedWord(grammar, uses);
      const growing = uses.filter(({ times }) => times).length;
      if (
        !derived &&
        uses.length < MAX_USES &&
        growing <= exponents.length &&
        queue.length < MAX_FORMS
      )
        queue.push(uses);
      return derived && freeVariables(derived).size && from.proves(occurs('whole', derived, word))
        ? uses
        : undefined;
    })
  );
}

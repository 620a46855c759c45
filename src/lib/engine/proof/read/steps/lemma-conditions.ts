import { number } from '../../../arithmetic/term';
import {
  type Condition,
  freeVariables,
  length,
  type Pattern,
  type Quantity,
  sameTree,
  soleVariable,
  wordVariable
} from '../../../notation';
import { loopsIn, windowIn } from '../../../pumping/lemma';

/** What the lemma itself says of any word and its split. */
export function isOfLemma(condition: Condition, parts: readonly string[]): boolean {
  const [window, loops] = [windowIn(parts).join(''), loopsIn(parts).join('')];
  const letters = (word: Pattern): string =>
    [...freeVariables(word)].flatMap(([name, sort]) => (sort === 'word' ? name : [])).join('');
  const isWhole = (word: Pattern): boolean =>
    !!soleVariable(word) && !parts.includes(letters(word));
  if (condition.kind === 'member')
    return isWhole(condition.word) || letters(condition.word) === parts.join('');
  const isEmpty = (said: Condition): boolean =>
    (said.kind === 'occurs' && !said.part.length && letters(said.whole) === loops) ||
    (said.kind === 'relation' &&
      said.relation === '=' &&
      sameTree(said.args, [length(loopsIn(parts).flatMap(wordVariable)), number(0)]));
  if (condition.kind === 'not') return isEmpty(condition.body);
  if (condition.kind !== 'relation' || !'<≤>≥'.includes(condition.relation)) return false;
  const [small, large] = '<≤'.includes(condition.relation)
    ? condition.args
    : condition.args.toReversed();
  const measured = (side: Quantity): Pattern =>
    side.kind === 'measure' && side.measure.kind === 'length' ? side.measure.of : [];
  const least = '<>'.includes(condition.relation) ? 0n : 1n;
  if (small.kind === 'number') return small.value === least && letters(measured(large)) === loops;
  if (small.kind === 'variable') return isWhole(measured(large));
  return large.kind === 'variable' && [window, loops].includes(letters(measured(small)));
}

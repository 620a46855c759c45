/** A plan as the first lines of a proof. They hold the player's choices and nothing that has to be shown. */
import { named, replaceVariables } from '../../arithmetic/term';
import { type FamilyClaim, printMember } from '../../nerode/family';
import { renamed } from '../../notation';
import { printFamily, printTerm } from '../../notation/print';
import { type Lemma, lettersOf, nameOf } from '../../pumping/lemma';
import { lettered, type Strategy } from '../../pumping/strategy';

export function pumpingOpening(strategy: Strategy, lemma: Lemma): string {
  const { word, primeFrom, i, from } = lettered(strategy, lemma);
  const letters = lettersOf(lemma);
  const [n, w, y] = [lemma.length, letters.w.text, letters.loops.text];
  const count = i && replaceVariables(i, (name) => (name === 'k' ? named('K') : undefined));
  // A choice by cases has to be argued case by case, so it cannot be made in one line.
  const choice = count?.kind === 'piecewise' ? undefined : count;
  return [
    `Suppose that L is ${nameOf(lemma)}, with pumping length ${n}.`,
    from > 1 && `We may assume that ${n} ≥ ${from}.`,
    primeFrom && `Let q ≥ ${printTerm(primeFrom).text} be prime.`,
    `Let ${w} = ${printFamily(word).text}.`,
    choice && `Take any split ${w} = ${lemma.parts} with ${letters.narrow.text} and |${y}| ≥ 1.`,
    choice && `Take ${letters.i.text} = ${printTerm(choice).text.replaceAll('K', `|${y}|`)}.`
  ]
    .filter(Boolean)
    .join('\n');
}

export function distinguishingOpening(
  { family, suffix, from }: FamilyClaim,
  [i, j]: Iterable<string> = 'ij'
): string {
  const member = (index: string): string => printMember(family, index).text;
  return [
    `Let F = {${member('n')} | n ≥ ${from}}.`,
    `Take any two words x = ${member(i)} and y = ${member(j)} of F, with ${i} < ${j}.`,
    `Let z = ${printFamily(renamed(suffix, new Map(Object.entries({ i, j })))).text}.`
  ].join('\n');
}

/** Where a proof stands: what is known, and what is still to show. */
import { freeVariables, wordVariable } from '../../notation';
import { listed, maths, type Phrase, printNumber, printWord, say } from '../../notation/print';
import { anyCase, type Obligation, type Progress } from '../check';
import type { Examined } from './examined';

export interface Task {
  readonly obligation: Obligation;
  readonly title: Phrase;
  readonly progress: Progress;
}

export interface Known {
  readonly fact: Phrase;
  /** Who chose it. Missing for what only follows. */
  readonly owner?: 'adversary' | 'player';
}

export function tasksOf(proof: Examined): Task[] {
  const { L, w, loops, window } = proof.letters;
  const titles: Record<Obligation, Phrase> = {
    word: say`a word to pump`,
    member: say`${w} is in ${L}`,
    long: say`${w} is long enough`,
    y: proof.isContextFree ? say`where ${window} can lie` : say`what every ${loops} looks like`,
    pumped: say`the pumped word`,
    outside: say`it is not in ${L}`,
    reason: say`why it is not`,
    set: say`a set of words`,
    infinite: say`the set is infinite`,
    pair: say`any two words of it`,
    suffix: say`a suffix`,
    accepted: say`one word is then in ${L}`,
    rejected: say`the other is not`,
    rule: proof.isContextFree ? say`a closure rule` : say`a closure rule, with regular operands`,
    result: say`the language that results`,
    known: say`why that is not ${proof.goal}`
  };
  return proof.checked.obligations.map(([obligation, progress]) => ({
    obligation,
    title: titles[obligation],
    progress
  }));
}

/** A split or a pair that none of the cases covers. */
export function missingCase(proof: Examined): Phrase | undefined {
  const { root, verdict } = proof.checked;
  const hypotheses = root.cases.flatMap(({ hypothesis }) => hypothesis ?? []);
  if (
    verdict !== 'incomplete' ||
    !hypotheses.length ||
    hypotheses.length < root.cases.length ||
    root.situation.provesOneOf(hypotheses)
  )
    return undefined;
  const values = root.situation.search(anyCase(hypotheses)).counterexample;
  if (!values) return undefined;
  const bound = root.length
    ? [maths`${proof.name(root.length)} = ${printNumber(values.numbers.get(root.length)!)}`]
    : [];
  const words = (root.pair?.words ?? root.split?.parts.slice(0, -1) ?? []).map(
    (name) => maths`${proof.name(name)} = ${printWord(values.words.get(name)!)}`
  );
  const { window, p } = proof.letters;
  const isRuledOut = root.split && !root.lemma.isBounded && root.bounded()?.provesOneOf(hypotheses);
  return say`No case covers ${listed([...bound, ...words])}.${isRuledOut ? say` You have not used ${maths`|${window}| ≤ ${p}`}.` : ''}`;
}

export function knownOf(proof: Examined): Known[] {
  const { scope } = proof.checked;
  const own = scope.steps.flatMap((step): Known[] => {
    const fact = (said: Phrase[number], owner?: Known['owner']): Known[] => [
      { fact: [said], owner }
    ];
    if (step.kind === 'length') return fact(maths`${proof.name(step.name)} ≥ 1`, 'adversary');
    if (step.kind === 'word')
      return fact(maths`${proof.name(step.name)} = ${proof.word(step.value)}`, 'player');
    if (step.kind === 'number')
      return fact(maths`${proof.name(step.name)} = ${proof.number(step.value)}`, 'player');
    if (step.kind === 'choose' && freeVariables(step.condition).size)
      return fact(proof.condition(step.condition), 'player');
    if (step.kind === 'family') {
      const [name, set] = [proof.set(step.language), proof.set(step.language, false)];
      return fact(name.text === set.text ? set : maths`${name} = ${set}`, 'player');
    }
    if (step.kind === 'identity')
      return fact(maths`${proof.set(step.left)} = ${proof.set(step.right, false)}`);
    if (step.kind === 'pair')
      return fact(maths`${proof.name(step.words[0])} ≠ ${proof.name(step.words[1])}`, 'adversary');
    if ((step.kind === 'claim' || step.kind === 'restrict') && step.names.length)
      return fact(proof.condition(step.condition));
    if (step.kind !== 'split') return [];
    const { window, loops, p } = proof.letters;
    const parts = proof.word(step.parts.flatMap(wordVariable));
    return [
      ...fact(maths`${proof.word(step.word)} = ${parts}`, 'adversary'),
      ...fact(maths`|${window}| ≤ ${p}, |${loops}| ≥ 1`, 'adversary')
    ];
  });
  return scope.hypothesis
    ? [...own, { fact: say`in this case, ${proof.condition(scope.hypothesis.condition)}` }]
    : own;
}

/** A found proof as it is put together: sentences of steps, which have no place in any text yet. */
import { type Condition, type Pattern, renamed, sameTree, withSubjects } from '../../notation';
import type { Joint, Move, Naming, Step } from '../proof';

export type Said = Exclude<Move, { kind: 'case' }> &
  Pick<Step, 'joint' | 'opensParagraph'> & {
    /** It is true, but a marker would ask why. */
    readonly isLeap?: boolean;
  };

export type Sentence = readonly Said[];

export interface CaseOf {
  readonly hypothesis: Naming;
  readonly sentences: readonly Sentence[];
}

export const claim = (joint: Joint, condition: Condition, names: readonly string[] = []): Said => ({
  kind: 'claim',
  names,
  condition,
  joint
});

/** It follows from a supposition, and may be false. */
export const hypothetical = (condition: Condition, joint: Joint = 'then'): Said => ({
  kind: 'claim',
  names: [],
  condition,
  isHypothetical: true,
  joint
});

export const hasLeap = (sentences: readonly Sentence[]): boolean =>
  sentences.flat().some(({ isLeap }) => isLeap);

/** The first of the further sentences is joined on with "and", if it is a plain one. */
export function continued(start: Sentence, further: readonly Sentence[]): Sentence[] {
  const [next, ...later] = further;
  const isPlain =
    next?.[0].kind === 'claim' &&
    next[0].joint === 'here' &&
    next.slice(1).every(({ joint }) => joint === 'since');
  return isPlain
    ? [[...start, ...opening('and', [next])[0]], ...later]
    : inTurn('here', [[start], further]);
}

export const opening = (
  joint: Joint,
  [[first, ...rest], ...later]: readonly Sentence[]
): Sentence[] => [[{ ...first, joint }, ...rest], ...later];

/** Reasons one after another, the first opening with `joint`. */
export function inTurn(joint: Joint, reasons: readonly (readonly Sentence[])[]): Sentence[] {
  return reasons
    .filter(({ length }) => length)
    .flatMap((reason, at) =>
      reason[0][0].joint === 'suppose' ? reason : opening(at ? 'also' : joint, reason)
    );
}

/** The reasons, and then what follows from them. A sentence has room for one "so" or "since". */
export function therefore(reasons: readonly Sentence[], condition: Condition): Sentence[] {
  const last = reasons.at(-1);
  if (!last) return [[claim('here', condition)]];
  const isFull =
    last.slice(1).some(({ joint }) => joint !== 'and') ||
    (last[0].joint === 'so' && last.length > 1);
  if (isFull) return [...reasons, [claim('so', condition)]];
  return reasons.with(-1, [...last, claim(last[0].joint === 'so' ? 'and' : 'so', condition)]);
}

/** With a word's name wherever the word was written out. */
export function calling(sentences: readonly Sentence[], word: Pattern, name: Pattern): Sentence[] {
  const called = (each: Pattern): Pattern => {
    const [first] = each;
    if (each.length === 1 && first.kind === 'reverse')
      return [{ ...first, base: called(first.base) }];
    return sameTree(each, word) ? name : each;
  };
  const inCondition = (condition: Condition): Condition => withSubjects(condition, called);
  return sentences.map((sentence) =>
    sentence.map((said): Said => {
      if (said.kind === 'derivation') return { ...said, word: called(said.word) };
      if (said.kind === 'claim') return { ...said, condition: inCondition(said.condition) };
      if (said.kind !== 'ofEachParse') return said;
      const parse = { ...said.parse, condition: inCondition(said.parse.condition) };
      return { ...said, parse, condition: inCondition(said.condition) };
    })
  );
}

export const paragraph = ([[first, ...rest], ...later]: readonly Sentence[]): Sentence[] => [
  [{ ...first, opensParagraph: true }, ...rest],
  ...later
];

export function stepsIn(parts: readonly (Sentence | CaseOf)[]): Step[] {
  const at = { from: 0, to: 0 };
  let sentence = 0;
  const numbered = (part: Sentence | CaseOf): Step[] => {
    const own = sentence++;
    if (!('hypothesis' in part)) return part.map((said) => ({ ...said, at, sentence: own }));
    return [
      {
        kind: 'case',
        hypothesis: part.hypothesis,
        steps: part.sentences.flatMap(numbered),
        at,
        sentence: own
      }
    ];
  };
  return parts.flatMap(numbered);
}

export function withNames(said: Said, names: ReadonlyMap<string, string>): Said {
  if (said.kind === 'number')
    return { ...said, name: names.get(said.name) ?? said.name, value: renamed(said.value, names) };
  if (said.kind === 'claim')
    return { ...renamed(said, names), names: said.names.map((name) => names.get(name) ?? name) };
  return said.kind === 'inclusion' ? said : renamed(said, names);
}

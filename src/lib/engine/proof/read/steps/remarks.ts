/** What a clause with no statement in it does: it sums up, recalls the lemma, or was not understood. */
import { named } from '../../../arithmetic/term';
import { isSpelled, occurs, type Pattern, sameTree, soleVariable } from '../../../notation';
import type { Concept } from '../../../notation/phrases';
import type { Move } from '../../proof';
import {
  type Clause,
  hasCue,
  isDenied as hasDenial,
  type Item,
  readingsOf,
  statementsOf
} from '../clauses';
import type { Discourse, Subject } from '../discourse';
import { type Statement, stating } from '../statement';

/** Beside these, a word or a number may be named without anything being claimed of it. */
const TOPICS: Concept[] = [
  'lemma',
  'pumpingLength',
  'adversary',
  'split',
  'pump',
  'pumpUp',
  'pumpDown',
  'append',
  'machine',
  'distinguishes',
  'underHomomorphism',
  'underIntersection',
  'contradiction'
];

/** A cue that is none of these is left over from a statement that was not read. */
const HARMLESS: Concept[] = [
  ...TOPICS,
  ...([
    'so',
    'gives',
    'because',
    'given',
    'forSome',
    'forAll',
    'when',
    'justWhen',
    'failingThat',
    'caseLabel',
    'subcase',
    'listedCase',
    'allCases',
    'and',
    'or'
  ] as const),
  ...([
    'suppose',
    'wlog',
    'let',
    'goal',
    'hypothetical',
    'byContradiction',
    'twoOf',
    'denying',
    'noSuch',
    'filler',
    'cited',
    'manyClasses',
    'infinitelyMany',
    'pigeonhole',
    'foolingSet',
    'thisOne',
    'pumpedWord',
    'former',
    'latter',
    'untrue'
  ] as const)
];

/** These may stand in talk of machines, of the lemma, and of telling words apart. */
const IN_TALK: Concept[] = [
  'lies',
  'within',
  'wholly',
  'reach',
  'outside',
  'stretch',
  'closed',
  'isRegular',
  'running'
];

export function strayItems(clause: Clause): Item[] {
  const allowed =
    clause.isOfMachine || clause.isRecital || hasCue(clause, ...TOPICS)
      ? [...HARMLESS, ...IN_TALK]
      : [...HARMLESS];
  if (clause.isRecital) allowed.push('ofSize', 'longEnough');
  if (hasCue(clause, 'denying')) allowed.push('equivalent');
  return clause.items.filter(
    (item) =>
      item.kind === 'unknown' ||
      (item.kind === 'cue' && !item.concepts.some((concept) => allowed.includes(concept)))
  );
}

export const isClear = (clause: Clause): boolean =>
  !strayItems(clause).length && !hasDenial(clause);

export const wordsMentioned = (clause: Pick<Clause, 'items'>): Pattern[] =>
  readingsOf(clause).flatMap(({ subject }) => (subject && 'words' in subject ? subject.words : []));

/** What a mere mention states: "i = 2 gives aᵖ⁺ᵏbᵖ", "append bⁱ". */
export function impliedStatement(
  clause: Clause,
  { pumped, family }: Discourse
): Statement | undefined {
  const [word, other] = readingsOf(clause).flatMap(({ subject, statements }) =>
    subject && 'words' in subject && !statements.length ? subject.words : []
  );
  if (!word || !isSpelled(word)) return undefined;
  if (family && hasCue(clause, 'append') && (!other || soleVariable(other)))
    return { kind: 'wordEquation', name: 'z~suffix', value: word };
  return pumped && clause.joint === 'gives' && !other
    ? stating(occurs('whole', word, pumped))
    : undefined;
}

const hasVerb = ({ items }: Clause): boolean =>
  items.some(
    (item) =>
      (item.kind === 'cue' || item.kind === 'mark') &&
      /^(?:is|are|be|has|have|had|in|=)$/.test(item.text)
  );

/** Undefined if the clause says something that was not understood. */
export function summaryOf(
  clause: Clause,
  { workspace, family, length }: Discourse,
  hasBegun: boolean
): Move | undefined {
  const isDenied = hasCue(clause, 'denying', 'noSuch');
  const namesLanguage = readingsOf(clause).some(
    ({ subject }) => subject && 'languages' in subject && subject.languages[0] === workspace.subject
  );
  if (clause.role === 'goal') return { kind: 'remark' };
  const hasArithmetic = readingsOf(clause).some(
    ({ subject, statements }) =>
      !statements.length &&
      subject &&
      'numbers' in subject &&
      subject.numbers.some(({ kind }) => kind === 'apply')
  );
  if (hasArithmetic && !clause.isOfMachine && clause.role !== 'let') return undefined;
  if (
    clause.role === 'suppose' &&
    !hasBegun &&
    !readingsOf(clause).length &&
    hasCue(clause, 'denying', 'failingThat')
  )
    return { kind: 'assume' };
  const mentions = readingsOf(clause).flatMap(({ subject, statements }) =>
    subject && !statements.length ? subject : []
  );
  const loose = mentions.filter((subject) => !('languages' in subject));
  const namesOther = mentions.some(
    (subject) => 'languages' in subject && subject.languages[0] !== workspace.subject
  );
  // What a machine does with a word is the adversary's business only while two words are being told apart.
  const judgesWord =
    !family && hasCue(clause, 'machine') && mentions.some((subject) => 'words' in subject);
  const givesValue =
    hasVerb(clause) &&
    mentions.some((subject) => 'numbers' in subject && subject.numbers[0].kind === 'number');
  const isLength = (subject: Subject): boolean =>
    'numbers' in subject && sameTree(subject.numbers, [named(length ?? '')]);
  const mistakesLength =
    hasCue(clause, 'pumpingLength') &&
    !hasCue(clause, 'machine') &&
    hasBegun &&
    hasVerb(clause) &&
    mentions.some((subject) => !('languages' in subject) && (isDenied || !isLength(subject)));
  const infersMachine =
    hasBegun && !isDenied && namesLanguage && hasCue(clause, 'machine') && !family;
  if (
    mistakesLength ||
    infersMachine ||
    judgesWord ||
    givesValue ||
    (isDenied && hasCue(clause, 'contradiction')) ||
    (namesOther && hasCue(clause, 'machine') && (isDenied || !family))
  )
    return undefined;
  const isOfTurns = hasCue(clause, 'let') && hasCue(clause, 'split') && !loose.length;
  if (isDenied && (isOfTurns || (clause.isOfMachine && hasCue(clause, 'distinguishes'))))
    return { kind: 'remark' };
  if (isDenied && hasCue(clause, 'equivalent')) return { kind: 'distinguished' };
  if (isDenied && hasCue(clause, 'machine') && namesLanguage) return { kind: 'conclude' };
  if (isDenied)
    return clause.isOfMachine ||
      hasCue(clause, 'lemma', 'pumpingLength', 'split', 'pump', 'machine', 'pumpDown', 'noSuch')
      ? { kind: hasCue(clause, 'outside') ? 'lemma' : 'contradiction' }
      : undefined;

  if (hasCue(clause, 'distinguishes', 'manyClasses')) return { kind: 'distinguished' };
  if (hasCue(clause, 'contradiction', 'untrue') && hasBegun && clause.role !== 'suppose')
    return { kind: 'contradiction' };
  if (hasCue(clause, 'machine') && namesLanguage && !hasBegun) return { kind: 'assume' };
  const isOfTopic =
    clause.role === 'let' || clause.isOfMachine || clause.isRecital || hasCue(clause, ...TOPICS);
  const isList =
    loose.length === 1 ||
    clause.joint !== 'start' ||
    statementsOf(clause).length > 0 ||
    hasCue(clause, 'twoOf');
  const mayBeMembership =
    mentions.length > loose.length &&
    clause.items.some(
      (item, at) =>
        item.kind === 'cue' &&
        item.text === 'in' &&
        clause.items[at - 1]?.kind === 'cue' &&
        hasVerb({ ...clause, items: [clause.items[at - 1]] })
    );
  const isIdle = (!loose.length && !mayBeMembership) || isOfTopic || (!hasVerb(clause) && isList);
  return isIdle ? { kind: 'remark' } : undefined;
}

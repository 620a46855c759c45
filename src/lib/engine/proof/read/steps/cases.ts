/** Where a case starts, and what it supposes. */
import {
  allOf,
  anyOf,
  type Condition,
  conditionsOf,
  isSpelled,
  negation,
  some
} from '../../../notation';
import type { Naming } from '../../proof';
import {
  type Clause,
  conditionsIn,
  hasCue,
  type Joint,
  readingsOf,
  spanOf,
  statementsOf
} from '../clauses';
import type { Context } from './context';
import { isClear, summaryOf, wordsMentioned } from './remarks';

type Stretch = Pick<Clause, 'items'>;

const OPENING: readonly Joint[] = ['when', 'caseLabel', 'subcase'];
const LONGEST_FRAGMENT = 5;
const CONTINUING: readonly Joint[] = ['and', 'or', 'given', 'forSome'];

/** The clauses of "if …", up to where its consequence starts. */
function hypothesisIn(clauses: readonly Clause[]): Clause[] {
  const reachesThen = (from: number): boolean => {
    const later = clauses
      .slice(from)
      .find(({ joint }) => joint !== 'comma' && !CONTINUING.includes(joint));
    return !!later?.items.some((item) => item.kind === 'cue' && item.text === 'then');
  };
  const isBound = (clause: Clause): boolean =>
    conditionsIn(clause).length > 0 &&
    isSpelled(conditionsIn(clause)) &&
    !wordsMentioned(clause).length;
  const end = clauses.findIndex((clause, at) => {
    if (at === 0 || (at === 1 && clauses[0].items.length === 1 && clause.joint === 'when'))
      return false;
    if (clause.role === 'let' && hasCue(clause, 'let')) return true;
    return clause.joint === 'comma'
      ? !reachesThen(at) && !isBound(clause)
      : !CONTINUING.includes(clause.joint);
  });
  return clauses.slice(0, end < 0 ? undefined : end);
}

function stated({ draft, discourse }: Context, clauses: readonly Clause[]): Naming | undefined {
  const alternatives: Condition[][] = [[]];
  for (const clause of clauses) {
    if (!isClear(clause) || (!conditionsIn(clause).length && !summaryOf(clause, discourse, false)))
      return undefined;
    if (clause.joint === 'or') alternatives.push([]);
    alternatives.at(-1)!.push(...conditionsIn(clause));
  }
  return alternatives.every(({ length }) => length)
    ? draft.naming(anyOf(alternatives.map(allOf)), 'adversary')
    : undefined;
}

/** "In the first case" or "if it does", after "either … or …". */
function listed({ draft }: Context, { items }: Clause): Naming | undefined {
  const claimed = draft.steps.flatMap((step) =>
    step.kind === 'claim' ? conditionsOf(step.condition) : []
  );
  const either = claimed.findLast((condition) => condition.kind === 'or');
  const word = items.find((item) => item.kind === 'cue' && item.concepts.includes('listedCase'));
  const at =
    word?.kind === 'cue'
      ? ['first former', 'second latter', 'third'].findIndex((names) => names.includes(word.text))
      : Number(hasCue({ items }, 'denying'));
  const condition = either?.kind === 'or' ? either.parts.at(at) : undefined;
  return condition && { names: [], condition };
}

function openOtherwise({ draft }: Context, clause: Clause): void {
  draft.closeCases(true);
  if (!draft.earlierCases.length) draft.closeCases();
  const earlier = [...draft.earlierCases];
  const isKnown = earlier.length > 0 && earlier.every((each) => each !== undefined);
  const denied = isKnown
    ? negation(anyOf(earlier.map(({ names, condition }) => some(names, condition))))
    : undefined;
  draft.openCase(clause.items[0].at, false, () => denied && { names: [], condition: denied });
}

const speaksOfPart = ({ discourse }: Context, stretch: Stretch): boolean =>
  wordsMentioned(stretch).some((word) => discourse.isPart(word));

/** "If xy²z were in L". */
function supposesMember(context: Context, stretch: Stretch): boolean {
  const { openings, discourse } = context;
  const isMembership = (part: Condition): boolean =>
    (part.kind === 'member' && part.language === discourse.workspace.subject) ||
    part.kind === 'some';
  return (
    (openings.hasSplit || !!openings.pair) &&
    conditionsIn(stretch).some(isMembership) &&
    !speaksOfPart(context, stretch)
  );
}

/** "If L is regular", "if i = 2" and "if we pump down" are the writer's own moves. */
function isOwnMove({ draft, discourse, openings }: Context, clauses: readonly Clause[]): boolean {
  const items = clauses.flatMap((clause) => clause.items);
  const said = statementsOf({ items });
  const isCount = (name: string): boolean =>
    draft.binding(name)?.owner !== 'adversary' && (name === 'i' || discourse.exponents.has(name));
  const isChoice = said.some(
    (each) =>
      ['move', 'split', 'languageName'].includes(each.kind) ||
      (each.kind === 'numberEquation' && isCount(each.name))
  );
  const isTalk =
    !said.length &&
    clauses.every(isClear) &&
    hasCue({ items }, 'lemma', 'machine', 'let', 'adversary');
  const isTooEarly = !discourse.length && !openings.pair;
  return (
    isChoice ||
    isTalk ||
    isTooEarly ||
    hasCue({ items }, 'pump', 'pumpUp', 'pumpDown', 'append', 'split')
  );
}

/** "y contains the b: …", "k odd: …". */
function headsCase(context: Context, clauses: readonly Clause[]): boolean {
  const { openings, discourse } = context;
  const [first] = clauses;
  if (first.joint !== 'start' || first.role !== 'claim' || !(openings.hasSplit || openings.pair))
    return false;
  if (readingsOf(first).some(({ isHeading }) => isHeading)) return true;
  const own = hypothesisIn(clauses);
  const [mark] = clauses.at(own.length)?.items ?? [];
  const whole = { items: own.flatMap((clause) => clause.items) };
  const isOfAdversary =
    wordsMentioned(whole).every((word) => discourse.isPart(word)) && !isOwnMove(context, own);
  // Two loops are nearly always argued by cases, so a heading that is not understood is taken for one.
  const isHeading = conditionsIn(first).length > 0 || (discourse.isContextFree && !isClear(first));
  const isFragment =
    discourse.isContextFree &&
    clauses.length === 1 &&
    !statementsOf(first).length &&
    first.items.length <= LONGEST_FRAGMENT;
  const isSetOff = isFragment || (mark?.kind === 'mark' && mark.text === ':');
  return isSetOff && isHeading && isOfAdversary;
}

/** What follows a hypothesis is claimed. */
function claimRest(rest: readonly Clause[]): void {
  for (const clause of rest) {
    if (OPENING.includes(clause.joint)) return;
    if (clause.role === 'if' || clause.role === 'suppose') clause.role = 'claim';
  }
}

/** Opens the case that the first clause starts, if it does. Gives the number of clauses that are then used up. */
export function openCase(
  context: Context,
  clauses: readonly Clause[],
  before: Clause | undefined
): number {
  const { draft, openings, mood } = context;
  const [first] = clauses;
  if (
    first.joint === 'failingThat' &&
    (openings.hasSplit || openings.pair) &&
    !(before && hasCue(before, 'lemma'))
  ) {
    openOtherwise(context, first);
    return 0;
  }
  const [, ...words] = first.items;
  const refersBack =
    first.joint === 'when' &&
    words.length > 0 &&
    words.every((item) => item.kind === 'cue' && /^(?:it|does|is|so|not|has)$/.test(item.text));
  if (refersBack || first.joint === 'listedCase') {
    draft.closeCases();
    draft.openCase(first.items[0].at, false, () => listed(context, first));
    claimRest(clauses.slice(1));
    return Number(refersBack);
  }
  const isSupposed =
    first.role === 'suppose' &&
    hasCue(first, 'suppose') &&
    openings.hasSplit &&
    speaksOfPart(context, first);
  const isHeading = headsCase(context, clauses);
  // After "there are three cases", a sentence that starts by describing y is one of them.
  const isAnnounced =
    context.expectsCases &&
    first.joint === 'start' &&
    first.role === 'claim' &&
    clauses.length > 1 &&
    speaksOfPart(context, first) &&
    conditionsIn(first).length > 0 &&
    clauses[1].joint !== 'or';
  if (
    !(OPENING.includes(first.joint) && first.role === 'if') &&
    !isSupposed &&
    !isAnnounced &&
    !isHeading
  )
    return 0;

  const own = hypothesisIn(clauses);
  const whole = { items: own.flatMap((clause) => clause.items) };
  const isLabelled = first.joint === 'caseLabel' || isAnnounced || isHeading;
  const isOfNumbers = own.every(
    (clause) =>
      isClear(clause) &&
      conditionsIn(clause).length > 0 &&
      isSpelled(conditionsIn(clause)) &&
      !wordsMentioned(clause).length &&
      !readingsOf(clause).some(({ isElliptical }) => isElliptical)
  );
  const isOfMember = supposesMember(context, whole);
  claimRest(clauses.slice(own.length));
  if (
    !isLabelled &&
    (isOfMember ||
      isOwnMove(context, own) ||
      (mood.isHypothetical && !speaksOfPart(context, whole) && !isOfNumbers))
  ) {
    mood.isModal ||= !isOwnMove(context, own);
    mood.isHypothetical ||= isOfMember || !own.every(isClear);
    for (const clause of own)
      clause.role = isOwnMove(context, own) && !isOfMember ? 'let' : 'claim';
    return 0;
  }
  draft.closeCases(!isLabelled);
  openings.addImpliedSplit(conditionsIn(whole), spanOf(whole.items));
  draft.openCase(spanOf(whole.items), isLabelled, () => stated(context, own));
  return own.length;
}

/** A condition becomes a claim, a choice or an assumption, by its role and by which of its letters are new. */
import type { Span } from '../../../input-error';
import {
  allOf,
  anyOf,
  type Condition,
  conditionsOf,
  freeVariables,
  isSpelled,
  soleVariable,
  someNode
} from '../../../notation';
import { type Naming, shownName } from '../../proof';
import type { Context, Setting } from './context';
import { isOfLemma } from './lemma-conditions';

const isNumeric = (node: object): boolean =>
  isSpelled(node) && !someNode(node, ({ kind }) => kind === 'member' || kind === 'occurs');

/** Whether it says what its new numbers are, as "y = aᵏ" does. */
function determines(condition: Condition): boolean {
  if (condition.kind === 'or' || condition.kind === 'and') return condition.parts.some(determines);
  return (
    (condition.kind === 'occurs' && condition.place === 'whole') ||
    (condition.kind === 'relation' && condition.relation === '=')
  );
}

/** In "y = bᵏ with k ≥ 1, or y = a" the bound holds of k wherever k is used later. */
function orElse({ names, condition }: Naming, other: Condition): Condition {
  const isBound = (part: Condition): boolean =>
    isNumeric(part) && [...freeVariables(part).keys()].every((name) => names.includes(name));
  const parts = conditionsOf(condition);
  const bounds = parts.every(isBound) ? [] : parts.filter(isBound);
  return allOf([anyOf([allOf(parts.filter((part) => !bounds.includes(part))), other]), ...bounds]);
}

/** "xyⁱz ∈ L" after the split is the lemma's promise, not the writer's claim. Says whether it was. */
function addPromise(
  { draft, discourse, openings }: Context,
  member: Condition & { kind: 'member' },
  at: Span
): boolean {
  const { word, language } = member;
  const isChosen = soleVariable(word) === discourse.chosen?.name || openings.members.includes(word);
  const isShape =
    language !== discourse.workspace.subject &&
    ['star', 'plus', 'concatenation'].includes(language.kind);
  if (!openings.hasSplit || isChosen || isShape || discourse.isPart(word)) return false;
  const counts = [...freeVariables(word).keys()].filter((letter) =>
    discourse.exponents.has(letter)
  );
  const isGeneral =
    !isSpelled(word) && counts.some((letter) => !draft.binding(letter) || draft.isPassing(letter));
  if (!isGeneral && !draft.knows(member)) return false;
  draft.add(
    { kind: 'lemma', language, member: isGeneral ? undefined : draft.resolved(member) },
    at
  );
  return true;
}

/** "y = aᵏ" and "with k ≥ 1" are one step, and so are the two sides of an "or". Says whether it joined them. */
function extendLast(
  { draft, discourse }: Context,
  condition: Condition,
  setting: Setting
): boolean {
  const { at, joint, isElliptical, isTentative, isFirst } = setting;
  const { last } = draft;
  if (last?.sentence !== draft.sentence || !('names' in last)) return false;
  const isAlternative = joint === 'or' && isFirst;
  const isOwn = last.names.some((name) => freeVariables(draft.resolved(condition)).has(name));
  if (isOwn && joint === 'forAll' && last.kind === 'claim') {
    draft.addUnread(at, [], false);
    return true;
  }
  // In "for some k ≥ 1, y = aᵏ" the k waits for the equation that says what it is.
  const isWaiting =
    last.kind === 'choose' &&
    !!last.isTentative &&
    !last.names.some((name) => draft.isPassing(shownName(name)));
  const isAwaited =
    isWaiting && !isNumeric(condition) && determines(condition) && !discourse.raisesY(condition);
  const isArbitrary = last.kind === 'choose' && !conditionsOf(last.condition).length;
  const qualifies =
    isNumeric(condition) &&
    !isArbitrary &&
    (isElliptical || ['given', 'forSome', 'comma', 'and'].includes(joint));
  const isFurtherName = isWaiting && isNumeric(condition) && (joint === 'and' || joint === 'comma');
  const isLeftOpen = (name: string): boolean =>
    conditionsOf(last.condition).every((part) => isNumeric(part) || !freeVariables(part).has(name));
  const settlesName =
    last.kind === 'claim' &&
    determines(condition) &&
    last.names.some(
      (name) => isLeftOpen(name) && freeVariables(draft.resolved(condition)).has(name)
    );
  if (!isAlternative && !isFurtherName && !settlesName && !(isOwn && (qualifies || isAwaited)))
    return false;

  const added = draft.naming(
    condition,
    last.kind === 'choose' && !isAwaited ? 'player' : 'adversary'
  );
  if (!added) return false;
  draft.replaceLast({
    ...last,
    ...(isAwaited && { kind: 'claim', isTentative: false }),
    ...(isAlternative && { isTentative }),
    names: [...last.names, ...added.names],
    condition: isAlternative
      ? orElse(last, added.condition)
      : allOf([last.condition, added.condition]),
    at: { from: Math.min(last.at.from, at.from), to: Math.max(last.at.to, at.to) }
  } as typeof last);
  return true;
}

/** Before any word is chosen, only the lemma itself can speak of w and its split. */
function addRecital(
  { draft, discourse, openings }: Context,
  condition: Condition,
  { at, role }: Setting
): void {
  const parts = discourse.parts ?? discourse.usualParts;
  const isRecital =
    !openings.pair && conditionsOf(condition).every((part) => isOfLemma(part, parts));
  if (isRecital)
    draft.add(
      { kind: 'lemma', language: condition.kind === 'member' ? condition.language : undefined },
      at
    );
  else draft.addUnread(at, [], role !== 'claim');
}

function addClaim(
  { draft, discourse, openings, mood }: Context,
  condition: Condition,
  setting: Setting
): void {
  const { at, role, joint, isTentative, isElliptical } = setting;
  const naming = draft.naming(condition, 'adversary');
  if (!naming) return draft.addUnread(at, [], role !== 'claim');
  const describesPair =
    isNumeric(condition) && joint !== 'so' && joint !== 'because' && draft.hasInSentence('pair');
  const isOfPair = !!openings.pair && (naming.names.length > 0 || describesPair);
  // "With only 0s, …" may open a case.
  const mayOpenCase = joint === 'given' && isTentative && draft.last?.sentence !== draft.sentence;
  const isAssumed =
    mayOpenCase ||
    (role !== 'claim' && !isElliptical && !someNode(condition, ({ kind }) => kind === 'member'));
  const isHypothetical =
    setting.isHypothetical ||
    (role === 'suppose' && (!!openings.pair || openings.hasSplit || !!discourse.derived));
  draft.add(
    isAssumed || isOfPair
      ? { kind: 'restrict', ...naming }
      : {
          kind: 'claim',
          ...naming,
          isHypothetical,
          isElliptical,
          isObjection: setting.isObjection
        },
    at,
    isTentative
  );
  if (condition.kind === 'some' && condition.body.kind === 'occurs')
    mood.member = condition.body.whole;
  if (condition.kind !== 'member') return;
  mood.member = condition.word;
  openings.members.push(condition.word);
}

/** `fresh` are numbers that nothing has introduced yet. */
function addWithNewNumbers(
  context: Context,
  condition: Condition,
  fresh: readonly string[],
  setting: Setting
): void {
  const { draft, discourse, openings } = context;
  const { at, role, joint, isTentative } = setting;
  const counts = fresh.filter(
    (letter) => discourse.exponents.has(letter) && !isNumeric(condition) && joint !== 'forSome'
  );
  if (counts.some((letter) => !determines(condition) || discourse.raisesY(condition, letter))) {
    draft.addArbitrary(counts, at);
    return addCondition(context, condition, { ...setting, isTentative: true });
  }
  // "N = |Q|" or "N = p.l." names the adversary's number, in words that only look like a term.
  const [subject] =
    condition.kind === 'relation' && condition.relation === '=' ? condition.args : [];
  const hasBegun = !!discourse.length || !!discourse.family || openings.hasSplit || !!openings.pair;
  if (
    !hasBegun &&
    fresh.length > 1 &&
    subject?.kind === 'variable' &&
    fresh.includes(subject.name)
  ) {
    openings.addLength(subject.name, at);
    return draft.addUnread(at, [], true);
  }
  const isChosen =
    isNumeric(condition) &&
    (role !== 'claim' || joint === 'forAll' || joint === 'forSome') &&
    !openings.pair;
  const isGeneral =
    isSpelled(condition) && !isNumeric(condition) && !openings.hasSplit && !openings.pair;
  if (isGeneral && condition.kind === 'member' && !discourse.length && fresh.length === 1) {
    openings.addLength(fresh[0], at);
    return addClaim(context, condition, setting);
  }
  if (isChosen || isGeneral) {
    const naming = draft.naming(condition, 'player');
    if (!naming) return draft.addUnread(at, [], role !== 'claim');
    draft.add(
      { kind: isChosen ? 'choose' : 'law', ...naming },
      at,
      isTentative || isGeneral || role === 'claim'
    );
  } else if (determines(condition) || joint === 'forSome') addClaim(context, condition, setting);
  else draft.addUnread(at, [], role !== 'claim');
  if (joint === 'forAll' || isGeneral) draft.keepForSentence(fresh);
}

export function addCondition(context: Context, condition: Condition, setting: Setting): void {
  const { draft } = context;
  // What is yet to be shown must be true, but does not count as shown.
  if (setting.role === 'goal')
    return draft.add(
      draft.knows(condition)
        ? { kind: 'law', names: [], condition: draft.resolved(condition) }
        : { kind: 'remark' },
      setting.at,
      true
    );
  if (draft.unbound(condition, 'word').length) return addRecital(context, condition, setting);
  const isOfOther =
    condition.kind === 'member' && condition.language !== context.discourse.workspace.subject;
  const isSupposed = setting.role === 'suppose' && isOfOther;
  if (condition.kind === 'member' && !isSupposed && addPromise(context, condition, setting.at))
    return;
  if (extendLast(context, condition, setting)) return;
  const fresh = draft.unbound(condition, 'number');
  if (fresh.length) addWithNewNumbers(context, condition, fresh, setting);
  else addClaim(context, condition, setting);
}

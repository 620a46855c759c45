/** The steps that one clause gives. */
import { allOf, type Condition, type Pattern, renamed } from '../../../notation';
import type { Move } from '../../proof';
import {
  type Clause,
  conditionsIn,
  hasCue,
  isDenied,
  isHedged,
  readingsOf,
  spanOf,
  statementsOf
} from '../clauses';
import { conditionOf, type Statement } from '../statement';
import { addCondition } from './conditions';
import type { Context, Setting } from './context';
import { addDefinition, addWitness } from './definitions';
import { impliedStatement, isClear, strayItems, summaryOf, wordsMentioned } from './remarks';

function addMove(
  { draft, discourse }: Context,
  move: Move,
  { at, isTentative, role, isInferred, isHypothetical, isElliptical }: Setting
): void {
  // "Therefore L is regular" is no assumption.
  if (move.kind === 'assume' && isInferred && !isHypothetical)
    return draft.add(
      { kind: 'regular', language: discourse.workspace.subject, isElliptical },
      at,
      isTentative
    );
  const isAnnounced =
    role === 'goal' || draft.steps.every(({ kind }) => kind === 'remark' || kind === 'unread');
  if (move.kind === 'conclude' && isAnnounced) return draft.add({ kind: 'remark' }, at);
  if (move.kind === 'conclude') draft.closeCases();
  if (move.kind === 'derivation' && !draft.knows(move)) return draft.addUnread(at, [], false);
  draft.add(
    { ...(move.kind === 'derivation' ? draft.resolved(move) : move), isElliptical },
    at,
    isTentative
  );
}

/** Says whether the condition spoke of the letters of the last parse. */
function addOfEachParse(
  { draft, parse }: Context,
  condition: Condition,
  { at, isTentative }: Setting
): boolean {
  const unbound = [...draft.unbound(condition, 'word'), ...draft.unbound(condition, 'number')];
  const names = new Map(unbound.map((letter) => [letter, `${letter}~0`]));
  if (!parse || !names.size || ![...names.values()].every((name) => parse.names.includes(name)))
    return false;
  draft.add(
    { kind: 'ofEachParse', parse, condition: draft.resolved(renamed(condition, names)) },
    at,
    isTentative
  );
  return true;
}

function addStatement(context: Context, statement: Statement, setting: Setting): void {
  const { draft, discourse, openings } = context;
  const { at } = setting;
  switch (statement.kind) {
    case 'move':
      return addMove(context, statement.move, setting);
    case 'languageName':
      return draft.add(
        statement.language === discourse.family
          ? { kind: 'family', language: statement.language }
          : { kind: 'remark' },
        at
      );
    case 'infinitude':
      return openings.sayInfinite(at);
    case 'split': {
      const isMade = statement.parts.every((part) => draft.binding(part)?.owner === 'adversary');
      if (isMade || !openings.addSplit(statement.word, statement.parts, at))
        draft.add({ kind: 'lemma' }, at);
      return;
    }
  }
  const condition = conditionOf(statement)!;
  // Each case has its own pumped word, so "in every case it is not in L" is about no one word.
  const isOutside = condition.kind === 'not' && condition.body.kind === 'member';
  if (
    context.mood.sumsUpCases &&
    openings.hasSplit &&
    isOutside &&
    (setting.isElliptical || !draft.knows(condition))
  )
    return draft.add({ kind: 'contradiction' }, at);
  if (statement.kind !== 'parse' && addOfEachParse(context, condition, setting)) return;
  openings.addImpliedSplit(condition, at);
  if (statement.kind === 'parse') context.parse = draft.resolved(statement.parse);
  const isDefining =
    'value' in statement &&
    (addWitness(context, statement, setting) || addDefinition(context, statement, setting));
  if (!isDefining) addCondition(context, condition, setting);
}

/** "But q is prime", as against "but then …" or "but this means …". */
function isBareContrast({ items: [first, second, third] }: Clause): boolean {
  const isContrast = first.kind === 'cue' && /^(?:but|however|yet)$/i.test(first.text);
  return isContrast && second?.kind === 'reading' && !third;
}

function settingOf(
  { mood, isSupposing }: Context,
  clause: Clause,
  next: Clause | undefined
): Setting {
  const { role, joint, items } = clause;
  const at = spanOf(items.length > 1 && items[0].kind === 'mark' ? items.slice(1) : items);
  // In "so p + k = p, which is false" the equation is not the writer's claim.
  const isDisowned =
    !!next &&
    !statementsOf(next).length &&
    hasCue(next, 'contradiction', 'untrue') &&
    conditionsIn(clause).every(({ kind }) => kind !== 'not');
  return {
    at,
    role,
    joint,
    isTentative: strayItems(clause).length > 0 || (mood.isModal && role !== 'let'),
    isHypothetical: mood.isHypothetical || isSupposing || isDisowned,
    isObjection: !isDisowned && isBareContrast(clause),
    isInferred: role === 'claim' && !hasCue(clause, 'contradiction') && at.from >= mood.inferenceAt,
    isElliptical: false,
    isFirst: true
  };
}

function addStatements(
  context: Context,
  clause: Clause,
  next: Clause | undefined,
  setting: Setting
): void {
  const { draft, discourse } = context;
  const [first] = statementsOf(clause);
  const quantified =
    clause.joint === 'forAll' && !first && next
      ? draft.unbound(
          readingsOf(clause).map(({ subject }) => subject),
          'number'
        )
      : [];
  if (quantified.length) draft.addArbitrary(quantified, setting.at);

  const implied = impliedStatement(clause, discourse);
  const isGuess = setting.isTentative || discourse.times?.kind === 'number';
  if (implied)
    addStatement(context, implied, {
      ...setting,
      role: implied.kind === 'condition' ? 'claim' : 'let',
      isTentative: isGuess
    });
  for (const said of readingsOf(clause)) {
    const { at, isElliptical } = said;
    const isTentative =
      setting.isTentative || next?.joint === 'or' || !!said.isVague || isHedged(clause, said);
    for (const statement of said.statements)
      addStatement(context, statement, {
        ...setting,
        at,
        isTentative,
        isElliptical,
        isFirst: statement === first
      });
  }

  const supposesMember =
    clause.role === 'suppose' && conditionsIn(clause).some(({ kind }) => kind === 'member');
  const isOfExtension =
    draft.last?.kind === 'claim' && !!draft.last.isHypothetical && !draft.hasInSentence('pair');
  if (supposesMember && (draft.last?.kind === 'lemma' || isOfExtension)) context.isSupposing = true;
}

/** Whether the clause, if it is not understood, may be an assumption that later lines lean on. */
function mayRestrict({ draft }: Context, clause: Clause): boolean {
  const { role } = clause;
  const isAssuming =
    role !== 'claim' && role !== 'goal' && (role !== 'let' || readingsOf(clause).length > 0);
  const isTalk = hasCue(
    clause,
    'lemma',
    'machine',
    'contradiction',
    'byContradiction',
    'pump',
    'pumpUp',
    'pumpDown',
    'append'
  );
  return (isAssuming && draft.hasBegun && !isTalk) || draft.hasInSentence('pair');
}

function wordsMeant({ discourse: { wholeWord }, mood }: Context, clause: Clause): Pattern[] {
  const isOfPumping =
    hasCue(clause, 'pumpUp', 'pumpDown') || clause.joint === 'gives' || mood.isHypothetical;
  return [...wordsMentioned(clause), ...(isOfPumping && wholeWord ? [wholeWord] : [])];
}

export function addClause(context: Context, clause: Clause, next?: Clause): void {
  const { draft, discourse, openings } = context;
  const setting = settingOf(context, clause, next);
  const { at, role } = setting;
  const statements = statementsOf(clause);
  const [{ hasBegun }, restricts, about] = [
    draft,
    mayRestrict(context, clause),
    wordsMeant(context, clause)
  ];
  // "… = aⁱbʲ, where …" may say which i and j are meant.
  const { last } = draft;
  const qualifiesNames =
    clause.joint === 'given' &&
    last?.kind === 'claim' &&
    last.sentence === draft.sentence &&
    last.names.length > 1;
  openings.addImpliedSplit(wordsMentioned(clause), at);

  const isOneOfMoves =
    [clause.joint, next?.joint].includes('or') && statements.some(({ kind }) => kind === 'move');
  if (statements.length && (isDenied(clause) || isOneOfMoves) && role !== 'goal') {
    context.mood.isHypothetical = true;
    return draft.addUnread(at, about, restricts);
  }
  addStatements(context, clause, next, setting);

  const [summary, stray] = [summaryOf(clause, discourse, hasBegun), strayItems(clause)];
  const isUnread = !summary || (stray.length > 0 && role !== 'goal');
  const leavesChoiceOpen = draft.last?.kind === 'choose' || qualifiesNames;
  if (isUnread)
    draft.addUnread(
      statements.length && stray.length ? spanOf(stray) : at,
      about,
      (restricts && !statements.length) || leavesChoiceOpen || draft.hasInSentence('pair')
    );
  if (summary && summary.kind !== 'remark')
    addMove(context, summary, { ...setting, isTentative: isUnread });
  if (summary?.kind === 'contradiction') context.isSupposing = false;
}

/** "0ⁱ1ʲ is in L exactly when i = j", or "… if i = j". Says whether the two clauses were that. */
export function addLaw(context: Context, clause: Clause, next: Clause | undefined): boolean {
  const { draft } = context;
  const isTrailingIf = next?.joint === 'when' && conditionsIn(clause).length > 0;
  if (next?.joint !== 'justWhen' && !isTrailingIf) return false;
  const [right, left] = [clause, next].map((side) => allOf(conditionsIn(side)));
  const at = spanOf([...clause.items, ...next.items]);
  const condition: Condition = { kind: isTrailingIf ? 'implies' : 'iff', left, right };
  const isCase =
    isTrailingIf &&
    draft.hasBegun &&
    draft.knows(condition) &&
    isClear(next) &&
    conditionsIn(next).length > 0;
  if (isCase) {
    draft.openCase(spanOf(next.items), false, () => draft.naming(left, 'adversary'));
    addClause(context, clause);
    draft.closeLastCase();
    return true;
  }
  const fresh = draft.unbound(condition, 'number');
  const naming =
    [clause, next].every((side) => isClear(side) && conditionsIn(side).length) &&
    draft.naming(condition, 'player');
  for (const letter of fresh) draft.forget(letter);
  if (naming) draft.add({ kind: 'law', ...naming }, at, true);
  else draft.addUnread(at, wordsMentioned(clause), false);
  return true;
}

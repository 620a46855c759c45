/** Groups the items of a sentence into clauses, and gives each its role. */
import type { Span } from '../../input-error';
import type { Condition } from '../../notation';
import type { Concept } from '../../notation/phrases';
import { conditionOf, type Reading } from './statement';

export type Item = { readonly at: Span } & (
  | ({ readonly kind: 'reading'; readonly isElliptical: boolean } & Reading)
  | { readonly kind: 'cue'; readonly concepts: readonly Concept[]; readonly text: string }
  | { readonly kind: 'mark'; readonly text: string }
  | { readonly kind: 'unknown' }
);

export type Role = 'claim' | 'let' | 'suppose' | 'wlog' | 'if' | 'goal';

/** What ties a clause to the one before it. */
export type Joint =
  | 'start'
  | 'comma'
  | 'stop'
  | 'and'
  | 'or'
  | 'so'
  | 'gives'
  | 'because'
  | 'given'
  | 'forSome'
  | 'forAll'
  | 'when'
  | 'justWhen'
  | 'failingThat'
  | 'caseLabel'
  | 'subcase'
  | 'listedCase';

export type Said = Item & { kind: 'reading' };

export interface Clause {
  readonly joint: Joint;
  role: Role;
  readonly items: Item[];
  /** Its sentence speaks of a machine's states, which are the adversary's and are not modelled. */
  isOfMachine?: boolean;
  /** Its sentence recalls the lemma, before any word is chosen. */
  isRecital?: boolean;
}

const JOINTS = [
  'justWhen',
  'failingThat',
  'caseLabel',
  'subcase',
  'listedCase',
  'forSome',
  'forAll',
  'so',
  'gives',
  'because',
  'given',
  'when',
  'and',
  'or'
] as const;

const MARKS: Record<string, Joint> = {
  ',': 'comma',
  ';': 'stop',
  ':': 'stop',
  '⇒': 'so',
  '→': 'so',
  '⇔': 'justWhen',
  '∀': 'forAll',
  '∃': 'forSome',
  '∧': 'and',
  '∨': 'or'
};

const ROLES = ['wlog', 'suppose', 'goal', 'let'] as const;

export const readingsOf = ({ items }: Pick<Clause, 'items'>): Said[] =>
  items.filter((item) => item.kind === 'reading');

export const statementsOf = (clause: Pick<Clause, 'items'>): Said['statements'] =>
  readingsOf(clause).flatMap(({ statements }) => statements);

export const conditionsIn = (clause: Pick<Clause, 'items'>): Condition[] =>
  statementsOf(clause).flatMap((said) => conditionOf(said) ?? []);

export const hasCue = ({ items }: Pick<Clause, 'items'>, ...concepts: Concept[]): boolean =>
  items.some(
    (item) => item.kind === 'cue' && item.concepts.some((concept) => concepts.includes(concept))
  );

export const spanOf = (items: readonly { at: Span }[]): Span => ({
  from: items[0].at.from,
  to: items.at(-1)!.at.to
});

export function jointOf(item: Item): Joint | undefined {
  if (item.kind === 'mark') return item.text.startsWith('--') ? 'stop' : MARKS[item.text];
  return item.kind === 'cue' ? JOINTS.find((joint) => item.concepts.includes(joint)) : undefined;
}

function roleAfter(joint: Joint, before: Clause): Role {
  if (joint === 'when' || joint === 'caseLabel' || joint === 'subcase') return 'if';
  if (before.role === 'goal' && joint !== 'stop') return 'goal';
  const carriesOn = ['and', 'or', 'given', 'forSome', 'forAll', 'comma'].includes(joint);
  return carriesOn ? before.role : 'claim';
}

export function clausesOf(items: readonly Item[], hasWord: boolean): Clause[] {
  const clauses: Clause[] = [{ joint: 'start', role: 'claim', items: [] }];
  for (const item of items) {
    const last = clauses.at(-1)!;
    const joint = jointOf(item);
    const role =
      item.kind === 'cue' ? ROLES.find((each) => item.concepts.includes(each)) : undefined;
    const isEmpty = last.items.every((other) => jointOf(other));
    if (
      joint &&
      isEmpty &&
      ['start', 'comma', 'stop', 'and'].includes(last.joint) &&
      joint !== 'comma' &&
      !(joint === 'and' && last.joint !== 'comma')
    )
      clauses[clauses.length - 1] = {
        joint,
        role: roleAfter(joint, last),
        items: [...last.items, item]
      };
    else if (joint) clauses.push({ joint, role: roleAfter(joint, last), items: [item] });
    else if (role && statementsOf(last).length) clauses.push({ joint: 'and', role, items: [item] });
    else {
      // "Case 1: suppose …" is still a case, and "if we take …" is a choice.
      const isCase = last.joint === 'caseLabel' || last.joint === 'subcase';
      if (role && !isCase && !(role === 'let' && ['wlog', 'goal'].includes(last.role)))
        last.role = role;
      last.items.push(item);
    }
  }
  // In "A, B, or C" the commas mean "or" too.
  for (let at = clauses.length - 2; at > 0; at--) {
    const [clause, next] = [clauses[at], clauses[at + 1]];
    if (clause.joint === 'comma' && next.joint === 'or' && next.items[0].kind === 'mark')
      clauses[at] = { ...clause, joint: 'or' };
  }
  const isRecital = !hasWord && hasCue({ items: [...items] }, 'lemma', 'pumpingLength');
  const isOfMachine =
    hasCue({ items: [...items] }, 'machine', 'pigeonhole') ||
    items.some((item) => item.kind === 'mark' && /^[DM]$/.test(item.text));
  return clauses
    .filter((clause) => clause.items.length)
    .map((clause) => ({ ...clause, isOfMachine, isRecital }));
}

const PREPOSITION =
  /^(?:of|in|on|at|to|by|from|into|under|over|about|against|first|second|last|part|piece|substring|length|number)$/;

/** Whether words around the statement could change what it is about. */
export function isHedged({ items }: Clause, said: Said): boolean {
  const at = items.indexOf(said);
  const [before, after] = [items[at - 1], items[at + 1]] as (Item | undefined)[];
  // Two statements with nothing between them are more likely one that was cut in the wrong place.
  const touches = (item?: Item): boolean => item?.kind === 'reading' && !item.isElliptical;
  const isLoose = (item?: Item): boolean => item?.kind === 'reading' && !item.statements.length;
  const followsPreposition =
    before?.kind === 'cue' &&
    PREPOSITION.test(before.text) &&
    !said.statements.some(({ kind }) => kind === 'numberEquation');
  const goesOn =
    after?.kind === 'cue' &&
    /^(?:of|times|part|piece|string|word|symbols?|letters?)$/.test(after.text);
  return (
    items.some(({ kind }) => kind === 'unknown') ||
    followsPreposition ||
    goesOn ||
    touches(after) ||
    (before?.kind === 'reading' && touches(said)) ||
    isLoose(after) ||
    (isLoose(before) && !said.isElliptical)
  );
}

/** Whether a denial outside the clause's statements may bear on them. */
export function isDenied({ items }: Clause): boolean {
  const first = items.findIndex((item) => item.kind === 'reading' && item.statements.length > 0);
  return (
    hasCue({ items }, 'denying', 'noSuch', 'untrue') ||
    items
      .slice(0, Math.max(first, 0))
      .some(
        (item) =>
          item.kind === 'cue' &&
          !item.concepts.includes('byContradiction') &&
          /false|wrong|impossible|absurd|fail/.test(item.text)
      )
  );
}

/**
 * What is drawn from supposing that a word is in a language. The word's letters are left free for
 * this: with all that is known of them it is not in the language, and all would follow.
 */
import { named, number, relation } from '../../arithmetic/term';
import { findMap, range, subsets, take, unique } from '../../collections';
import { isFiniteState } from '../../language';
import {
  allOf,
  builderVariables,
  type Condition,
  conditionsOf,
  freeVariables,
  isSpelled,
  type LanguageTree,
  member,
  type Pattern,
  renamed,
  sameTree,
  some,
  someNode,
  treeKey,
  withSubjects
} from '../../notation';
import { type Naming, type OfEachParse, ofEachParse } from '../proof';
import { isPumped, wordsIn } from './pumping';
import type { Scope } from './scope';
import type { Situation } from './situation';

const MAX_DROPPED = 3;
const MAX_WEAKENINGS = 16;

/** The word as it was written out. Unless the proof has said which, it is the pumped word. */
function supposedWord(scope: Scope): Pattern | undefined {
  const { word } = scope.supposed ?? {};
  const written = [...(word ? [scope.spelled(word)] : []), ...scope.facts.flatMap(wordsIn)];
  return written.findLast(
    (each) => isSpelled(each) && (word ? scope.isSameWord(each, word) : isPumped(scope, each))
  );
}

/** All values of the letters that meet `supposed`. Where they can, blocks that are not empty stay so. */
function withFreeLetters(
  start: Situation,
  known: Situation,
  word: Pattern,
  supposed: Naming
): Situation | undefined {
  const nonempty = word
    .flatMap((piece) => (piece.kind === 'power' ? relation('≥', piece.exponent, number(1)) : []))
    .filter((bound) => known.proves(bound));
  return findMap([allOf([...nonempty, supposed.condition]), supposed.condition], (condition) => {
    const situation = start.given({ names: supposed.names, condition });
    return situation?.isImpossible ? undefined : situation;
  });
}

const numbersIn = (node: unknown): string[] => [...freeVariables(node).keys()];

/** Whether the claim holds for all values of the letters that meet `given`, and there are some. */
export function followsFreely(
  start: Situation,
  known: Situation,
  word: Pattern,
  given: Condition,
  claim: Naming
): boolean {
  const names = unique([
    ...numbersIn([word, given]),
    ...numbersIn(some(claim.names, claim.condition))
  ]);
  return !!withFreeLetters(start, known, word, { names, condition: given })?.proves(
    claim.condition,
    claim.names
  );
}

/**
 * Whether the condition holds of every parse, without holding just because there is none. If no
 * values of the letters allow a parse, it must follow from fewer of the parse's clauses.
 */
export function holdsOfEveryParse(
  start: Situation,
  known: Situation,
  word: Pattern,
  { parse, condition }: Omit<OfEachParse, 'kind'>
): boolean {
  const [match, ...clauses] = conditionsOf(parse.condition);
  const holdsWith = (kept: readonly Condition[]): boolean | undefined => {
    const weaker = { ...parse, condition: allOf([match, ...kept]) };
    const given = some(weaker.names, weaker.condition);
    const claim = ofEachParse({ parse: weaker, condition });
    const names = numbersIn([word, given, claim]);
    return withFreeLetters(start, known, word, { names, condition: given })?.proves(claim);
  };
  const fewer = range(Math.min(clauses.length, MAX_DROPPED), 1).flatMap((dropped) => [
    ...subsets(clauses, clauses.length - dropped)
  ]);
  return holdsWith(clauses) ?? take(fewer, MAX_WEAKENINGS).some(holdsWith);
}

/** With the supposed word written out wherever the condition names it. */
const spelledOut = (scope: Scope, word: Pattern, condition: Condition): Condition =>
  withSubjects(condition, (each) =>
    !isSpelled(each) && scope.isSameWord(each, word) ? word : each
  );

/** A number that a clause says there is can be named along with the pattern's own letters. */
export const openClauses = (condition: Condition): readonly Condition[] =>
  conditionsOf(condition).flatMap((part) =>
    part.kind === 'some' && !part.among && !someNode(part, ({ kind }) => kind === 'wordVariable')
      ? conditionsOf(part.body)
      : part
  );

/** The pattern and the clauses, with the letters numbered in the order of their first use. */
function outline(pattern: Pattern, clauses: readonly Condition[]): string[] {
  const letters = [
    ...builderVariables({ kind: 'builder', pattern, condition: allOf(clauses) }).keys()
  ];
  const numbered = new Map(letters.map((letter, at) => [letter, `${at}`]));
  return [pattern, ...clauses].map((part) => treeKey(renamed(part, numbered)));
}

/** Whether the condition only says of the word what the definition says of every member. */
function restatesDefinition(condition: Condition, word: Pattern, language: LanguageTree): boolean {
  if (language.kind !== 'builder' || condition.kind !== 'some' || condition.among) return false;
  const [match, ...clauses] = conditionsOf(condition.body);
  if (match?.kind !== 'occurs' || match.place !== 'whole' || !sameTree(match.whole, word))
    return false;
  if (numbersIn([match.part, clauses]).some((name) => !condition.names.includes(name)))
    return false;
  const defined = outline(language.pattern, openClauses(language.condition));
  return outline(match.part, clauses).every((part) => defined.includes(part));
}

/** Whether the claim follows from the word's being in the language. */
export function isConsequence(
  scope: Scope,
  claim: Naming,
  target: LanguageTree,
  start: Situation
): boolean {
  const word = supposedWord(scope);
  if (!word) return false;
  const language = scope.supposed?.language ?? target;
  const condition = spelledOut(scope, word, claim.condition);
  if (restatesDefinition(condition, word, language)) return true;
  const asksMembership = someNode(
    condition,
    (node) => node.kind === 'member' && !isFiniteState(node.language)
  );
  if (!isSpelled(condition) || asksMembership) return false;
  if (followsFreely(start, scope.situation, word, member(word, language), { ...claim, condition }))
    return true;

  // One letter in two exponents may be all that keeps the word out, so each block gets its own.
  const blocks = word.map((piece, at) =>
    piece.kind === 'power' ? { ...piece, exponent: named(`~${at}`) } : piece
  );
  const general = withSubjects(condition, (each) => (sameTree(each, word) ? blocks : each));
  return followsFreely(start, start, blocks, member(blocks, language), {
    ...claim,
    condition: general
  });
}

/** Whether it holds of each way of parsing the supposed word, when in fact there is none. */
export function holdsOfEachParse(
  scope: Scope,
  { parse, condition }: OfEachParse,
  start: Situation
): boolean {
  const word = supposedWord(scope);
  if (!word) return false;
  const step = {
    parse: { ...parse, condition: spelledOut(scope, word, parse.condition) },
    condition: spelledOut(scope, word, condition)
  };
  return isSpelled(ofEachParse(step)) && holdsOfEveryParse(start, scope.situation, word, step);
}

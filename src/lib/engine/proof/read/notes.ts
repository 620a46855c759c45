/** Keeps the discourse up to date with what a statement names and speaks of. */
import { isApplication } from '../../arithmetic/term';
import {
  type Condition,
  conditionsOf,
  freeVariables,
  isSpelled,
  type Pattern,
  soleVariable,
  someNode,
  walk,
  wordVariable
} from '../../notation';
import { type Naming, shownName } from '../proof';
import type { Discourse } from './discourse';
import { conditionOf, type Reading, type Statement } from './statement';

/** The w of "s is ww with w = aᵖ" belongs to the definition. */
function isOwnLetter({ workspace, chosen, family, isFresh }: Discourse, name: string): boolean {
  const { tree } = workspace.language;
  return (
    isFresh &&
    !!(chosen ?? family) &&
    tree.kind === 'builder' &&
    !soleVariable(tree.pattern) &&
    freeVariables(tree.pattern).has(name) &&
    name !== chosen?.name
  );
}

function noteCondition(discourse: Discourse, condition: Condition): void {
  discourse.declare(condition);
  for (const part of conditionsOf(condition)) {
    const said = part.kind === 'not' ? part.body : part;
    if (said.kind === 'member' || said.kind === 'palindrome' || said.kind === 'balanced')
      discourse.lastMembership = said;
    if (
      part.kind === 'occurs' &&
      part.place === 'whole' &&
      isSpelled(part.part) &&
      !discourse.isPart(part.whole)
    )
      discourse.lastSpelled = part.part;
    if (
      part.kind === 'relation' &&
      part.relation === '=' &&
      isApplication(part.args[1], 'multiply')
    )
      discourse.lastProduct = part.args[1].args;
    if (part.kind !== 'relation' || part.args[0].kind !== 'measure') continue;
    const { of } = part.args[0].measure;
    discourse.mention({ numbers: [part.args[0]] });
    discourse.lastMeasure = part.args[0];
    if (discourse.parts && of.length > 1 && !discourse.isPart(of)) discourse.wholeWord = of;
  }
}

function noteWord(discourse: Discourse, name: string, value: Pattern): void {
  discourse.declare([wordVariable(name), value]);
  if (discourse.parts && discourse.isPart(wordVariable(name))) return;
  if (isSpelled(value) && !discourse.defined.has(name)) discourse.chosen ??= { name, value };
  if (discourse.isPart(wordVariable(name))) return;
  if (isSpelled(value)) discourse.lastSpelled = value;
  discourse.defined.add(name);
}

/** A letter that the proof uses for something else keeps that meaning. */
function noteParse(discourse: Discourse, { names, condition }: Naming): void {
  const { parsed, sorts } = discourse;
  for (const letter of parsed) sorts.delete(letter);
  parsed.clear();
  for (const [name, sort] of freeVariables(condition))
    if (names.includes(name) && !sorts.has(shownName(name))) {
      parsed.add(shownName(name));
      sorts.set(shownName(name), sort);
    }
}

function noteStatement(discourse: Discourse, statement: Statement): void {
  const { subject } = discourse.workspace;
  switch (statement.kind) {
    case 'condition':
      return noteCondition(discourse, statement.condition);
    case 'parse':
      return noteParse(discourse, statement.parse);
    case 'wordEquation':
      return noteWord(discourse, statement.name, statement.value);
    case 'numberEquation': {
      const isCount = statement.name === 'i' || discourse.exponents.has(statement.name);
      discourse.sorts.set(statement.name, 'number');
      discourse.declare(statement.value);
      if (isCount && discourse.chosen && !discourse.family) discourse.pumpWith(statement.name);
      return;
    }
    case 'split':
      discourse.parts = statement.parts;
      for (const part of statement.parts) discourse.sorts.set(part, 'word');
      return discourse.speakOf({ words: [wordVariable(statement.parts[1])] });
    case 'languageName': {
      const { name, language } = statement;
      const isDerived = language !== subject && someNode(language, (node) => node === subject);
      discourse.languages.set(name, language);
      if (/^[FS]/.test(name) && !isDerived) discourse.family = language;
      return;
    }
    case 'move': {
      const { move } = statement;
      if (move.kind === 'family' || move.kind === 'infinite') discourse.family = move.language;
      if (move.kind === 'identity' && 'parts' in move.right) discourse.operands = move.right.parts;
    }
  }
}

function noteExponents(discourse: Discourse, reading: Reading): void {
  const [, y] = discourse.parts ?? discourse.usualParts;
  walk(reading.statements, (node) => {
    if (node.kind === 'power' && soleVariable(node.base) === y && node.exponent.kind === 'variable')
      discourse.exponents.add(node.exponent.name);
  });
}

export function takeNoteOf(discourse: Discourse, reading: Reading, isElliptical: boolean): void {
  const { subject, statements, isVague } = reading;
  if (statements.some((said) => said.kind === 'wordEquation' && isOwnLetter(discourse, said.name)))
    return;
  const isOfParse = [...freeVariables(statements.map(conditionOf)).keys()].some((name) =>
    discourse.parsed.has(name)
  );
  if (isOfParse && subject && !isElliptical) discourse.speakOf(subject, false);
  if (isOfParse) return;
  const before = discourse.wholeWord;
  if (subject) discourse.speakOf(subject);
  if (subject && (!isElliptical || isVague)) discourse.isClear = !isVague;
  for (const statement of statements) noteStatement(discourse, statement);
  noteExponents(discourse, reading);
  if (discourse.wholeWord !== before) discourse.isWordGuessed = isElliptical && !!isVague;
  if (!subject || 'languages' in subject) return;
  // A letter that is only mentioned may yet turn out to be a word or a number.
  if (
    !statements.length &&
    !('words' in subject && subject.words.every((word) => soleVariable(word)))
  )
    discourse.declare(subject);
  discourse.isFresh ||= 'words' in subject;
}

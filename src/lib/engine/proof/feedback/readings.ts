/** How each step was read, in a form that its writer can compare with what they meant. */
import { conditionsOf } from '../../notation';
import { joinMaths, listed, maths, type Maths, type Phrase, say } from '../../notation/print';
import { loopsIn } from '../../pumping/lemma';
import { OPERATION_NAMES } from '../print/typesetter';
import type { Naming, Step } from '../proof';
import type { Examined } from './examined';

/** Undefined for a step that says nothing, or that was not read. */
export function readingOf(proof: Examined, step: Step): Phrase | undefined {
  const names = (letters: readonly string[]): Phrase => listed(letters.map(proof.name));
  const said = ({ names: letters, condition }: Naming): Phrase =>
    say`${proof.condition(condition)}${letters.length ? say` for some ${names(letters)}` : ''}`;
  const L = proof.set(proof.subject);
  switch (step.kind) {
    case 'assume':
      return say`Suppose that ${L} is ${proof.goal}.`;
    case 'length':
      return say`The adversary gives any ${maths`${proof.name(step.name)} ≥ 1`}.`;
    case 'word':
      return say`You choose ${maths`${proof.name(step.name)} = ${proof.word(step.value)}`}.`;
    case 'number':
      return say`You choose ${maths`${proof.name(step.name)} = ${proof.number(step.value)}`}.`;
    case 'choose':
      return say`Take any ${names(step.names)}${conditionsOf(step.condition).length ? say` with ${proof.condition(step.condition)}` : ''}.`;
    case 'split': {
      const row = (letters: readonly string[]): Maths => joinMaths(letters.map(proof.name));
      return say`The adversary gives any split ${maths`${proof.word(step.word)} = ${row(step.parts)}`} with ${maths`${row(loopsIn(step.parts))} ≠ ε`}.`;
    }
    case 'finiteState':
      return say`Claim: ${proof.set(step.language)} is regular.`;
    case 'pair':
      return say`The adversary gives any two different words ${names(step.words)} of ${proof.set(step.family)}.`;
    case 'restrict':
      return say`Take it that ${said(step)}.`;
    case 'claim':
      return say`Claim: ${said(step)}.`;
    case 'ofEachParse':
      return say`Claim: ${proof.condition(step.condition)} whenever ${proof.condition(step.parse.condition)}.`;
    case 'derivation':
      return say`Claim: these rules derive ${proof.word(step.word)}.`;
    case 'law':
      return say`Claim: ${proof.condition(step.condition)}${step.names.length ? say` for all ${names(step.names)}` : ''}.`;
    case 'lemma':
      return step.member
        ? say`By the assumption, ${proof.condition(step.member)}.`
        : say`What the lemma promises.`;
    case 'case':
      return step.hypothesis && say`The case that ${said(step.hypothesis)}.`;
    case 'family':
      return say`Your set of words is ${proof.set(step.language, false)}.`;
    case 'infinite':
      return say`Claim: ${proof.set(step.language)} is infinite.`;
    case 'regular':
    case 'nonregular':
      return say`Claim: ${proof.set(step.language)} is ${step.kind === 'regular' ? '' : 'not '}${proof.goal}.`;
    case 'identity':
    case 'inclusion': {
      const isUnnamed = step.kind === 'inclusion';
      return say`Claim: ${maths`${proof.set(step.left)} ${step.kind === 'identity' ? '=' : '⊆'} ${proof.set(step.right, isUnnamed)}`}.`;
    }
    case 'principle':
      return say`Claim: the ${step.ofRegular ? '' : 'non-'}${proof.goal} languages are closed under ${listed(step.operations.map((operation) => [OPERATION_NAMES[operation]]))}.`;
    case 'distinguished':
      return say`Claim: any two of the words have been told apart.`;
    case 'contradiction':
      return say`Claim: there is a contradiction.`;
    case 'conclude':
      return say`Conclusion: ${L} is not ${proof.goal}.`;
    default:
      return undefined;
  }
}

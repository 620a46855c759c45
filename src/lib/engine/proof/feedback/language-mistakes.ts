/** Mistakes about whole languages: a wrong identity, a finite set, or closure used the wrong way. */
import { listed, maths, type Maths, type Phrase, printWord, say } from '../../notation/print';
import type { Cause } from '../../pumping/diagnosis';
import type { Fault } from '../check';
import type { Operation } from '../proof';
import type { Examined } from './examined';
import { OPERATION_NAMES } from '../print/typesetter';

const [ALL, NONE] = [
  { text: 'Σ*', tex: '\\Sigma^*' },
  { text: '∅', tex: '\\emptyset' }
];

function counterexampleTo(operation: Operation, ofRegular: boolean): Phrase {
  const A = maths`A`;
  const goesUp = (operation === 'subset') === ofRegular;
  if (operation === 'subset' || operation === 'superset')
    return goesUp
      ? say`Every language, regular or not, is a subset of ${ALL}, which is regular.`
      : say`Every language, regular or not, contains ${NONE}, which is regular.`;
  if (operation === 'union')
    return say`If ${A} is not regular, nor is its complement, yet their union is ${ALL}.`;
  if (operation === 'intersection' || operation === 'regularIntersection')
    return say`If ${A} is not regular, nor is its complement, yet their intersection is ${NONE}.`;
  if (operation === 'difference') return say`Whatever ${A} is, ${maths`A − A`} is ${NONE}.`;
  if (operation === 'homomorphism')
    return say`Erasing every symbol takes any language to a finite one.`;
  return operation === 'star'
    ? say`The words of square length over one symbol are not a regular language, yet their star has every word.`
    : say`Over one symbol, the words whose length is 0 or not a square are not a regular language, yet two of them in a row make all but a few words.`;
}

/** The set aʳbˢcᵗ with these exponents. */
const blocks = (exponents: string): Maths => ({
  text: `{${[...exponents].map((exponent, at) => `${'abc'[at]}^${exponent}`).join(' ')}}`,
  tex: `\\{${[...exponents].map((exponent, at) => `\\mathtt{${'abc'[at]}}^${exponent}`).join('')}\\}`
});

function contextFreeCounterexampleTo(operation: Operation, isInside: boolean): Phrase {
  const ofThree = say`${blocks('nnn')} is not context-free`;
  if (operation === 'subset' || operation === 'superset')
    return say`Every language lies between ${NONE} and ${ALL}, which are context-free, yet ${ofThree}.`;
  if (operation === 'complement' || (isInside && operation === 'difference'))
    return say`${ofThree}, yet its complement is.`;
  if (isInside)
    return say`${blocks('nnm')} and ${blocks('mnn')} are context-free, yet their intersection ${ofThree}.`;
  return say`Over one symbol the context-free languages are just the regular ones. ${counterexampleTo(operation, false)}`;
}

export function languageMistake(
  proof: Examined,
  fault: Exclude<Fault, { values: unknown }>
): { name: string; evidence: Phrase; advice: Phrase; cause?: Cause } {
  const L = proof.set(proof.subject);
  const { goal } = proof;
  if (fault.kind === 'tool')
    return {
      name: 'Arguing about regular languages',
      evidence: say`This can only lead to “${L} is not regular”, and many context-free languages are not.`,
      advice: say`Suppose that ${L} is context-free. The adversary then splits into five parts, and two of them are pumped.`
    };
  if (fault.kind === 'foreign')
    return {
      name: 'A symbol from another alphabet',
      cause: 'word',
      evidence: say`${printWord(fault.symbol)} is not one of the symbols ${listed(proof.language.alphabet.map((symbol) => printWord(symbol)))}.`,
      advice: say`Choose a word of ${L}, or check that the language above is the one that you mean.`
    };
  if (fault.kind === 'stray')
    return {
      name: 'Equating two different languages',
      evidence: say`${printWord(fault.word)} is in ${proof.set(fault.inside)} but not in ${proof.set(fault.outside)}.`,
      advice: say`Work out which words each side has, the ones that do not have the expected shape included.`
    };
  if (fault.kind === 'principle')
    return {
      name: 'A closure property that does not hold',
      cause: 'closure',
      evidence: (proof.isContextFree ? contextFreeCounterexampleTo : counterexampleTo)(
        fault.operation,
        fault.ofRegular
      ),
      advice: say`The ${fault.ofRegular ? '' : 'non-'}${goal} languages are not closed under ${OPERATION_NAMES[fault.operation]}.${proof.isContextFree ? ' You may intersect with a regular language.' : ''}`
    };
  const it = proof.set(fault.language);
  switch (fault.kind) {
    case 'finite':
      return {
        name: 'A finite set',
        cause: 'pair',
        evidence: say`${it} is finite.`,
        advice: say`A finite set shows only that a machine needs that many states. You need an infinite one.`
      };
    case 'regular':
      return {
        name: `Citing a ${goal} language`,
        cause: 'regular',
        evidence: proof.isContextFree
          ? say`${it} has a grammar.`
          : say`A DFA accepts exactly ${it}.`,
        advice: say`No argument can show that it is not ${goal}.`
      };
    case 'nonregular':
      return {
        name: 'An operand that is not regular',
        cause: 'closure',
        evidence: say`${it} is not regular.`,
        advice: proof.isContextFree
          ? say`An intersection stays context-free only when the other operand is regular.`
          : say`A closure rule says something only when all of its operands are regular.`
      };
    case 'backwards':
      return {
        name: 'Closure used backwards',
        cause: 'closure',
        evidence: say`${L} is made from ${it}, but a ${goal} language can be made from ones that are not: a language and its complement give ${ALL} and ${NONE}.`,
        advice: say`Closure leads from ${goal} operands to a ${goal} result. Start from ${L}, and make the other language from it.`
      };
    case 'subset':
      return {
        name: 'Arguing from an inclusion',
        cause: 'closure',
        evidence: say`${it} is not ${goal}, yet it lies between the ${goal} languages ${NONE} and ${ALL}, as every language does.`,
        advice: say`Could you get exactly ${it} from ${L}, by intersecting it with a regular language?`
      };
    case 'opposite':
      return {
        name: 'The opposite conclusion',
        evidence: say`The lines before this one show that ${L} cannot be ${goal}.`,
        advice: say`What has your argument ruled out?`
      };
    case 'circular':
      return {
        name: 'A circular argument',
        evidence: say`${it} is ${L} itself.`,
        advice: say`You may cite any language that is known not to be ${goal}, except the one you are asked about.`
      };
  }
}

/** One mistake planted in a found proof. The checker confirms it, and says where it shows. */
import { named, number, operation, relation } from '../../arithmetic/term';
import { findMap, unique } from '../../collections';
import type { Language } from '../../language';
import { allOf, conditionsOf, type Pattern, rewrite, soleVariable } from '../../notation';
import { type Phrase, plainText } from '../../notation/print';
import { reviewProof } from '../feedback/review';
import type { Step } from '../proof';
import { type Outline, printOutline } from './outline';
import type { Slip } from './slips';

export interface Planted {
  readonly lines: readonly Phrase[];
  /** Where the mistake is made and where it first shows, from 0. Often these are one line. */
  readonly faulty: readonly number[];
}

/** What stands in a step's place, or undefined where the slip does not apply. */
type Change = (step: Step) => readonly Step[] | undefined;

const fixedLength: Change = (step) =>
  step.kind === 'length'
    ? [
        step,
        {
          ...step,
          kind: 'restrict',
          sentence: step.sentence + 0.5,
          names: [],
          condition: relation('=', named(step.name), number(3))
        }
      ]
    : undefined;

const fixedSplit: Change = (step) => {
  if (step.kind !== 'claim' || step.names.length !== 1) return undefined;
  const [shape] = conditionsOf(step.condition);
  const isOne = relation('=', named(step.names[0]), number(1));
  return [{ ...step, condition: allOf([shape, isOne]) }];
};

/** xy⁰z becomes xy²z, and what was taken off each count is added to it. */
const pumpedUp = <T>(root: T): T =>
  rewrite(root, (node) => {
    if (node.kind === 'member') return { ...node, word: pumpedUp(node.word) };
    const isRemoved =
      node.kind === 'power' &&
      soleVariable(node.base) &&
      node.exponent.kind === 'number' &&
      node.exponent.value === 0n;
    if (isRemoved) return { ...node, exponent: number(2) };
    const isTakenOff =
      node.kind === 'apply' && node.operator === 'subtract' && node.args[1].kind === 'variable';
    return isTakenOff ? operation('add', ...node.args) : undefined;
  });

const wrongWay: Change = (step) => {
  // What is drawn from a word that really is in the language would be true, and hide the slip.
  if (step.kind === 'ofEachParse' || (step.kind === 'claim' && step.isHypothetical)) return [];
  return step.kind === 'claim' ? [{ ...step, condition: pumpedUp(step.condition) }] : undefined;
};

/** Every block gets the first one's exponent. */
function levelled(word: Pattern): Pattern | undefined {
  const powers = word.filter((piece) => piece.kind === 'power');
  if (!powers.length) return undefined;
  const exponent =
    powers.length > 1 ? powers[0].exponent : operation('add', powers[0].exponent, number(1));
  return word.map((piece) => (piece.kind === 'power' ? { ...piece, exponent } : piece));
}

const miscounted: Change = (step) => {
  if (step.kind !== 'claim' || step.isHypothetical || step.condition.kind !== 'occurs')
    return undefined;
  const part = levelled(step.condition.part);
  return part && [{ ...step, condition: { ...step.condition, part } }];
};

const neighbours: Change = (step) => {
  if (step.kind !== 'restrict' || step.condition.kind !== 'relation') return undefined;
  const [earlier, later] = step.condition.args;
  if (step.condition.relation !== '<') return undefined;
  return [{ ...step, condition: relation('=', later, operation('add', earlier, number(1))) }];
};

/** The blocks of the resulting language are no longer tied together. */
const wrongResult: Change = (step) => {
  if (step.kind !== 'identity' || step.right.kind !== 'builder') return undefined;
  const pattern = step.right.pattern.map((piece, at) =>
    piece.kind === 'power' && at ? { ...piece, exponent: named('m') } : piece
  );
  return [{ ...step, right: { ...step.right, pattern } }];
};

const CHANGES: Record<Slip, { change: Change; isRepeated?: boolean }> = {
  length: { change: fixedLength },
  split: { change: fixedSplit },
  direction: { change: wrongWay, isRepeated: true },
  count: { change: miscounted },
  pair: { change: neighbours },
  operation: { change: wrongResult }
};

function withSlip(outline: Outline, slip: Slip): Outline {
  const { change, isRepeated } = CHANGES[slip];
  const first = outline.flatMap(({ steps }) => steps).find(change);
  return outline.map((line) => ({
    ...line,
    steps: line.steps.flatMap((step) => ((isRepeated || step === first) && change(step)) || [step])
  }));
}

/** The first of the slips that makes this proof false. */
export function plant(
  language: Language,
  outline: Outline,
  slips: readonly Slip[]
): Planted | undefined {
  const sound = printOutline(language, outline).map(plainText);
  return findMap(slips, (slip) => {
    const lines = printOutline(language, withSlip(outline, slip));
    const texts = lines.map(plainText);
    const changed = texts.findIndex((text, at) => text !== sound[at]);
    const { line } = changed < 0 ? { line: undefined } : reviewProof(language, texts.join('\n'));
    return line ? { lines, faulty: unique([changed, line - 1]) } : undefined;
  });
}

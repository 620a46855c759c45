/** One question and its solution, in LaTeX. */
import {
  escapeTex,
  listed,
  maths,
  paragraphTex,
  type Phrase,
  printDefinition,
  printLanguage,
  say,
  symbols,
  joinMaths,
  texOf
} from '$lib/engine/notation/print';
import type { StateRows } from '$lib/engine/formats/state-rows';
import { readLanguage } from '$lib/engine/language';
import type { Segment } from '$lib/engine/proof/puzzles';
import type { Study } from '$lib/engine/regularity/study';
import { describeAnswer } from '../describe-answer';
import type { Answer, Task } from '../exercise';
import { modelAnswer } from '../model-answer';
import { instructionFor } from '../prose';
import { faultyProof, gappedProof, shuffledProof } from '../puzzles';
import { worked } from '../worked';
import type { TypesetItem } from './sheet';

const GAP = '\\rule{2.5cm}{0.4pt}';

const withGaps = (line: readonly Segment[]): string =>
  line.map(({ phrase, gap }) => texOf(phrase) + (gap ? GAP : '')).join('');

function linesGiven(study: Study, task: Task): string[] {
  if (task.kind === 'order') return shuffledProof(study, task).map(texOf);
  if (task.kind === 'repair') return faultyProof(study, task).lines.map(texOf);
  return task.kind === 'gaps' ? gappedProof(study, task).map(withGaps) : [];
}

function definition({ language: { tree, alphabet } }: Study): Phrase {
  const all = maths`Σ = {${joinMaths(alphabet.map(symbols), ', ')}}`;
  return say`Let ${all} and ${printDefinition(tree)}. `;
}

function tableTex({ columns, rows }: StateRows): string {
  const row = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  return [
    `\\begin{tabular}{r|${'c'.repeat(columns.length)}}`,
    `${row(['', ...columns.map((symbol) => texOf([symbols(symbol)]))])} \\hline`,
    ...rows.map(({ name, start, accepting, moves }) =>
      row([
        `\\mbox{${start ? '$\\to$' : ''}${accepting ? '$*$' : ''}${escapeTex(name)}}`,
        ...moves.map(escapeTex)
      ])
    ),
    '\\end{tabular}'
  ].join('\n');
}

function answerTex(study: Study, answer: Answer): string {
  if ('machine' in answer && 'table' in answer.machine) return tableTex(answer.machine.table);
  if ('holds' in answer) {
    const examples = (['A', 'B'] as const)
      .filter((letter) => answer[letter])
      .map((letter) => maths`${letter} = ${printLanguage(readLanguage(answer[letter]).tree)}`);
    return texOf(answer.holds ? say`True.` : say`False. Take ${listed(examples)}.`);
  }
  if ('proof' in answer)
    return answer.faulty === undefined
      ? ''
      : `The first faulty line is number ${answer.faulty + 1}.`;
  return `\\texttt{${escapeTex(describeAnswer(answer, study.lemma))}}`;
}

export function typesetItem(study: Study, task: Task): TypesetItem {
  const asked = say`${task.kind === 'claim' ? '' : definition(study)}${instructionFor(task, study.lemma)}`;
  const answer = modelAnswer(study, task);
  if (!answer) return { question: texOf(asked), solution: 'No solution is known.' };
  const given = linesGiven(study, task).map((line, at) => `\\item[(${at + 1})] ${line}`);
  const list = given.length ? ['\\begin{itemize}', ...given, '\\end{itemize}'] : [];
  const { proof, reasons } = worked(study, task, answer);
  const isSaidByProof = proof && !('proof' in answer);
  const parts = [
    isSaidByProof ? '' : answerTex(study, answer),
    ...reasons.map(texOf),
    ...(proof ?? []).map(paragraphTex)
  ];
  return {
    question: [texOf(asked), ...list].join('\n'),
    solution: parts.filter(Boolean).join('\n\n')
  };
}

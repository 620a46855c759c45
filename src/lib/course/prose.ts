import { type Phrase, plural } from '$lib/engine/notation/print';
import { type Lemma, nameOf } from '$lib/engine/pumping/lemma';
import type { Method } from '$lib/engine/regularity/solution';
import { CLAIMS } from './claims';
import type { Task } from './exercise';

const READABLE: Record<string, string> = {
  '\\le': '≤',
  '\\ge': '≥',
  '\\ne': '≠',
  '\\in': '∈',
  '\\notin': '∉',
  '\\varepsilon': 'ε',
  '\\subseteq': '⊆',
  '\\#': '#',
  '\\{': '{',
  '\\}': '}',
  '\\mid': '|',
  '\\cap': '∩',
  '\\cup': '∪',
  '\\cdot': '·'
};

/** The course's own prose, in which $…$ holds LaTeX and `…` inside that holds symbols. Never for what a user typed. */
export function prose(text: string): Phrase {
  return text.split('$').map((part, at) =>
    at % 2 === 0
      ? part
      : {
          tex: part.replace(/`(.*?)`/g, '\\mathtt{$1}'),
          text: part
            .replaceAll('`', '')
            .replace(/\\[a-z]+|\\./g, (command) => READABLE[command] ?? command)
        }
  );
}

export const METHOD_NAMES: Record<Method, string> = {
  pumping: 'with the pumping lemma',
  distinguishing: 'with a distinguishing set',
  closure: 'with closure properties'
};

const DISTINGUISHABLE =
  'Two words are distinguishable if some suffix, added to both, puts exactly one of them in $L$.';

function instruction(task: Task, lemma: Lemma): string {
  const { length, count = 'i' } = lemma;
  switch (task.kind) {
    case 'word':
      return `Give a word of at least ${plural(task.minLength, 'symbol')} that is ${task.isMember ? '' : 'not '}in $L$.`;
    case 'round':
      return 'Win a round of the pumping game.';
    case 'choice':
      return `The adversary has picked $${length} = ${task.n}$. Give a word of $L$ whose every split can be beaten.`;
    case 'split':
      return `You are the adversary, with $${length} = ${task.n}$. Find a split of the challenger's word that stays in $L$ for every $${count}$.`;
    case 'proof':
      return `Give a plan that shows that $L$ is not ${nameOf(lemma)}${task.method ? `, ${METHOD_NAMES[task.method]}` : ''}.`;
    case 'written':
      return `Write a proof that $L$ is not ${nameOf(lemma)}${task.method ? `, ${METHOD_NAMES[task.method]}` : ''}.`;
    case 'order':
      return 'Put these lines in an order that proves that $L$ is not regular.';
    case 'gaps':
      return 'Fill the gaps in this proof that $L$ is not regular.';
    case 'repair':
      return 'This proof has a mistake. Find the first faulty line, and mend the proof.';
    case 'length':
      return `Find the least $${length}$ such that every word of $L$ with $${length}$ or more symbols can be pumped within its first $${length}$. Give a word that shows that one less will not do.`;
    case 'claim':
      return `True or false, for all languages? ${CLAIMS[task.claim].text}`;
    case 'decide':
      return 'Is $L$ regular? If so, give a machine or a regular expression. If not, give a proof.';
    case 'set':
      return task.size
        ? `${DISTINGUISHABLE} Give ${task.size} words that are pairwise distinguishable.`
        : `${DISTINGUISHABLE} Give a largest set of pairwise distinguishable words.`;
    case 'machine':
      return 'Build the minimal DFA for $L$. You may leave out the dead state.';
    case 'flaw':
      return 'This argument is wrong. Find the first faulty line, and say what is wrong with it.';
  }
}

export const instructionFor = (task: Task, lemma: Lemma): Phrase => prose(instruction(task, lemma));

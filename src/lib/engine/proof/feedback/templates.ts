/** Sentences with holes, in the proof's own letters. They give the form of a step and never its content. */
import { freeVariables } from '../../notation';
import { variableName } from '../../notation/print';
import { loopsIn } from '../../pumping/lemma';
import { isPumped, type Method, type Obligation, type Scope, wordsIn } from '../check';
import { shownName, stepsOf } from '../proof';
import type { Examined } from './examined';

export const HOLE = '□';

export interface Template {
  /** Plain text that the proof reader understands once each □ is filled. */
  readonly text: string;
  /** What goes in each hole. */
  readonly holes: readonly string[];
  /** Whether it leads to the next thing to show. */
  readonly isNext: boolean;
  /** The method that it is the first sentence of. */
  readonly begins?: Method;
}

/** `case`: the proof is ready for another case. */
type Stage = Obligation | 'split' | 'case' | 'end';

type Entry = readonly [when: readonly Stage[], text: string, ...holes: string[]];

/** A letter that neither the proof nor the alphabet has used. */
function spare(proof: Examined, letters: string): string {
  const { steps } = proof.checked.scope;
  const used = [
    ...steps.flatMap((step) => ('name' in step ? [step.name] : [...freeVariables(step).keys()])),
    ...proof.read.proof.alphabet
  ];
  return [...letters].find((letter) => !used.includes(letter)) ?? letters[0];
}

/** Until a word is said to be in it, the language last made by closure is the one to argue about. */
function targetName(proof: Examined): string {
  const { target, scope } = proof.checked;
  const isSettled = scope.memberships(true).length > 0;
  return proof.set(isSettled ? target : (proof.read.discourse.derived ?? target)).text;
}

/** How the number of copies is written, once it has been chosen here. A case does not inherit another's. */
function countOf({ read, checked: { scope } }: Examined): string | undefined {
  const { times } = read.discourse;
  if (times?.kind === 'number') return `${times.value}`;
  const chosen = scope.steps.findLast(
    (step) =>
      step.kind === 'number' &&
      times?.kind === 'variable' &&
      shownName(step.name) === shownName(times.name)
  );
  if (chosen?.kind !== 'number') return undefined;
  return chosen.value.kind === 'number' ? `${chosen.value.value}` : shownName(chosen.name);
}

const shapesOfY = (y: string, k: string): Entry[] => [
  [['y'], `Then ${y} = □ for some ${k} ≥ 1.`, `a word, in terms of ${k}`],
  [['y', 'case'], `Case: ${y} = □.`, `a word, in terms of ${k}`],
  [['case'], `Case: ${y} contains □.`, 'a symbol'],
  [['case'], `Otherwise ${y} = □.`, 'a word']
];

function placesOfWindow({ letters, parts, checked, language }: Examined): Entry[] {
  // Over two symbols or more, the pumped word has no one form until cases are taken.
  const isDue = !checked.root.cases.length && language.alphabet.length > 1;
  const opening: Stage[] = isDue ? ['y', 'case', 'pumped'] : ['y', 'case'];
  const [loops, window] = [letters.loops.text, letters.window.text];
  const [v, y] = loopsIn(parts).map(shownName);
  return [
    [['y'], `Then ${window} cannot contain both □'s and □'s.`, 'a symbol', 'a symbol'],
    [opening, `Case: ${loops} contains no □.`, 'a symbol'],
    [opening, `Case: ${loops} contains □.`, 'a symbol'],
    [opening, `Case: ${window} lies in the □.`, 'first two blocks, last block, …'],
    [[], `Case: ${v} or ${y} contains two different symbols.`],
    [[], `Case: neither ${v} nor ${y} contains two different symbols.`]
  ];
}

const countsOf = (pumped: string, when: readonly Stage[]): Entry[] => [
  [when, `The word ${pumped} has □.`, "p c's but fewer than p a's, …"],
  [['reason'], `The word ${pumped} has different numbers of □'s and □'s.`, 'a symbol', 'a symbol'],
  [[], `Then ${pumped} = □ for some j and l with j + l ≥ 1.`, 'a word, in terms of j and l']
];

function pumping(proof: Examined): Entry[] {
  const L = targetName(proof);
  const {
    p,
    w,
    loops: y,
    window,
    whole
  } = Object.fromEntries(
    Object.entries(proof.letters).map(([name, { text }]) => [name, text.replaceAll(' ', '')])
  );
  const count = countOf(proof);
  const pumped = proof.parts
    .map((part, at) => shownName(part) + (at % 2 ? `^${count ?? 'i'} ` : ''))
    .join('');
  const [k, q] = [spare(proof, 'kjlmr'), spare(proof, 'qrm')];
  // Over one symbol y has no shape to describe, but its length still needs a name.
  const needsLength = proof.language.alphabet.length === 1 && k === 'k';
  const isOneWord = !proof.isContextFree || proof.language.alphabet.length === 1;
  const hasCount = (obligation: Obligation): Obligation[] => (count ? [obligation] : []);
  return [
    [proof.checked.scope.length ? [] : ['word'], `Let ${p} be a pumping length for ${L}.`],
    [['word'], `Let ${spare(proof, 'ws')} = □.`, `a word, in terms of ${p}`],
    [[], `Let ${q} ≥ □ be prime.`, 'a number'],
    [[], `We may assume that ${p} ≥ □.`, 'a number'],
    [['member'], `Then ${w} ∈ ${L}.`],
    [['long'], `Also |${w}| = □ ≥ ${p}.`, `the length of ${w}`],
    [['split'], `Take any split ${w} = ${whole} with |${window}| ≤ ${p} and |${y}| ≥ 1.`],
    ...(proof.isContextFree ? placesOfWindow(proof) : shapesOfY(y, k)),
    [needsLength ? ['pumped'] : [], `Let ${k} = |${y}|, so that 1 ≤ ${k} ≤ ${p}.`],
    [count ? [] : ['pumped'], 'Take i = □.', 'a number'],
    [isOneWord ? hasCount('pumped') : [], `Then ${pumped} = □.`, 'a word'],
    [hasCount('pumped'), `Then |${pumped}| = □.`, 'a number'],
    [hasCount('outside'), `So ${pumped} ∉ ${L}.`],
    [['reason'], `The word ${pumped} has more □'s than □'s.`, 'a symbol', 'a symbol'],
    ...(proof.isContextFree ? countsOf(pumped, hasCount('pumped')) : []),
    [['reason'], 'We have □ ≠ □.', 'a number', 'a number'],
    [['reason'], 'We have □ ≤ □.', 'a number', 'a number'],
    [['reason'], 'We have □ < □ < □.', 'a number', 'a number', 'a number'],
    [
      proof.checked.root.cases.length ? hasCount('pumped') : [],
      `The word ${pumped} has no □.`,
      'a symbol'
    ],
    [[], 'The number □ is not □.', 'a number', 'prime, a square, …']
  ];
}

function distinguishing(proof: Examined): Entry[] {
  const { scope } = proof.checked;
  const L = targetName(proof);
  const { family } = proof.read.discourse;
  const F = family ? proof.set(family).text : 'F';
  const [x, y] = scope.pair?.words.map((name) => (name.includes('~') ? '□' : name)) ?? 'xy';
  const suffix = scope.steps.findLast((step) => step.kind === 'word');
  const z =
    scope.pair && suffix?.kind === 'word' && !suffix.name.includes('~')
      ? suffix.name
      : spare(proof, 'zvs');
  const start = x === HOLE ? ['a word of the pair'] : [];
  return [
    [['set'], 'Let F = □.', 'a set of words'],
    [['infinite'], `The set ${F} is infinite.`],
    [
      ['pair'],
      `Take any two words x = □ and y = □ of ${F}, with i < j.`,
      'a word, in terms of i',
      'a word, in terms of j'
    ],
    [
      ['pair'],
      `Take any two words x = □ and y = □ of ${F}, with i ≠ j.`,
      'a word, in terms of i',
      'a word, in terms of j'
    ],
    [['suffix'], `Let ${z} = □.`, 'a suffix'],
    ...[x, y].flatMap((word): Entry[] => [
      [['accepted'], `Then ${word}${z} = □ ∈ ${L}.`, ...start, 'a word'],
      [['rejected'], `But ${word}${z} = □ ∉ ${L}.`, ...start, 'a word']
    ])
  ];
}

function closure(proof: Examined): Entry[] {
  const { derived, languages } = proof.read.discourse;
  const last = derived ? proof.set(derived).text : 'L';
  const operand = /[ ·*]/.test(last) && !last.startsWith('{') ? `(${last})` : last;
  const index = [1, 2, 3, 4, 5, 6, 7, 8, 9].find((each) => !languages.has(`L${each}`)) ?? 0;
  const next = variableName(`L${index}`).text;
  const images = proof.language.alphabet.slice(0, 4);
  const ifRegular = (entry: Entry): Entry[] => (proof.isContextFree ? [] : [entry]);
  const made = (text: string, rule: string, ...holes: string[]): Entry => [
    ['rule'],
    `Then ${next} = ${text} is ${proof.goal}, by closure under ${rule}.`,
    ...holes
  ];
  return [
    made(
      `${operand} ∩ □`,
      proof.isContextFree ? 'intersection with regular languages' : 'intersection',
      'a regular expression'
    ),
    ...ifRegular(made(`complement(${last})`, 'complement')),
    made(`${operand}^R`, 'reversal'),
    made(`${operand} ∪ □`, 'union', 'a regular expression'),
    ...ifRegular(made(`□ − ${operand}`, 'difference', 'a regular expression')),
    [
      [],
      `Let ${images.map((symbol) => `h(${symbol}) = □`).join(', ')}.`,
      ...images.map(() => 'a word')
    ],
    [[], 'Let h(□) = □.', 'a symbol', 'a word'],
    [[], ...(made(`h(${last})`, 'homomorphism').slice(1) as [string])],
    [[], ...(made(`h^-1(${last})`, 'inverse homomorphism').slice(1) as [string])],
    [['result'], `But ${last} = □.`, 'a language'],
    [['known'], `We know that ${last} is not ${proof.goal}.`],
    [['known'], `Let p be a pumping length for ${last}.`],
    ...ifRegular([['known'], 'Let F = □.', 'a set of words'])
  ];
}

/** Inside a case, the next sentence belongs to that case, though the whole proof still lacks others. */
function stagesInCase(scope: Scope): Stage[] {
  const isSaid = scope.facts.flatMap(wordsIn).some((word) => isPumped(scope, word));
  if (!isSaid) return ['pumped'];
  const isOutside = scope.memberships(false).some(({ word }) => isPumped(scope, word));
  return isOutside ? ['case', 'reason'] : ['outside', 'reason'];
}

function nextStages({ checked }: Examined): Stage[] {
  const { method, obligations, scope, root } = checked;
  if (!method) return ['rule'];
  const open = obligations.find(([, progress]) => progress === 'open')?.[0];
  if (!open) return ['end'];
  if (method !== 'pumping' || !['y', 'pumped', 'outside', 'reason'].includes(open)) return [open];
  if (!scope.split) return ['split'];
  if (scope !== root) return stagesInCase(scope);
  return root.cases.length ? ['case', open] : [open];
}

function beginningsOf({ goal, isContextFree }: Examined): Omit<Template, 'isNext'>[] {
  const all: Omit<Template, 'isNext'>[] = [
    { begins: 'pumping', text: `Suppose that L is ${goal}, with pumping length p.`, holes: [] },
    { begins: 'distinguishing', text: 'Let F = □.', holes: ['a set of words to tell apart'] },
    { begins: 'closure', text: `Suppose that L is ${goal}.`, holes: [] }
  ];
  return all.filter(({ begins }) => !isContextFree || begins !== 'distinguishing');
}

function entriesOf(proof: Examined, isAssumed: boolean): Entry[] {
  const { method } = proof.checked;
  if (method) return { pumping, distinguishing, closure }[method](proof);
  return isAssumed ? [[['rule'], 'Let p be a pumping length for L.'], ...closure(proof)] : [];
}

export function templatesOf(proof: Examined): Template[] {
  const steps = stepsOf(proof.read.proof.steps);
  const [isAssumed, isConcluded] = ['assume', 'conclude'].map((wanted) =>
    steps.some(({ kind }) => kind === wanted)
  );
  const stages = nextStages(proof);
  const entries: Entry[] = [
    ...entriesOf(proof, isAssumed),
    [[], 'We have □.', 'a claim'],
    [isConcluded ? [] : ['end'], `So L is not ${proof.goal}.`]
  ];
  const beginnings = proof.checked.method || isAssumed ? [] : beginningsOf(proof);
  return [
    ...beginnings.map((template) => ({ ...template, isNext: true })),
    ...entries.map(([when, text, ...holes]) => ({
      text,
      holes,
      isNext: when.some((each) => stages.includes(each))
    }))
  ];
}

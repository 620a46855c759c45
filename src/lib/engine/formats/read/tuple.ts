/** A machine as a 5-tuple, with δ as equations, as a set of triples or as a table. */
import { groupBy } from '../../collections';
import { InputError, type Span } from '../../input-error';
import type { Definition } from '../../notation/parse';
import type { Alphabet } from '../../words/alphabet';
import { isEmptyWordLabel, nameKey, stateNumbers, targetsIn } from '../state-rows';
import { otherMachine } from './foreign';
import { type Arrow, checkStateCount, definitionOf } from './sketch';
import { blanked, closing, items, type Source } from './source';
import { parseTable } from './table';
import { textOfTex } from './tex-text';

interface Parts {
  readonly states: readonly string[];
  readonly symbols: readonly string[];
  readonly starts: readonly string[];
  readonly accepting: readonly string[];
}

interface Move {
  readonly from: string;
  readonly symbol: string;
  readonly to: string;
  readonly at: number;
}

const DELTA = String.raw`(?:[δΔ]|\b[dD]elta)[A-Z\d']?`;
const IS_DELTA = new RegExp(`^${DELTA}$`);
const VALUE = String.raw`\{[^{}]*\}|[^\s,;.{}()]+`;
const ARGUMENTS = new RegExp(String.raw`${DELTA} *\(([^()\n]*)\) *(?:=|→|->) *`, 'g');
const EQUATION = new RegExp(String.raw`(?:${ARGUMENTS.source})+(?<to>${VALUE})`, 'g');
const TRIPLE = /\(\(?([^\s,(){}]+), *([^\s,(){}]+)\)?(?:,| *(?:→|->)) *(\{[^{}]*\}|[^\s,(){}]+)\)/g;
const FOR_EVERY_SYMBOL = /^[ ,]*(?:for (?:all|any|every|each)|∀) ?(\p{L}) ?(?:∈|in) ?Σ/u;
/** Moves that are left out are empty anyway. */
const OTHERS_ARE_EMPTY =
  /\b(?:all )?(?:other|remaining) \w+ (?:go to|lead to|are|map to) (?:the empty set|∅|empty|undefined)/gi;
const RULE_IN_WORDS = /\b(?:for (?:all|any|every|each)|otherwise|other|remaining|else|if)\b|∀/i;

const membersOf = (set: string): string[] =>
  set === '∅' ? [] : items(set.replace(/^\{([^]*)\}$/, '$1'));

/** Plain text with the same lines. Faults are blamed on whole lines of the original. */
class Plain {
  readonly text: string;
  private readonly lines: string[];

  constructor(private readonly source: Source) {
    this.lines = source.text.split('\n');
    const plain = (line: string): string =>
      textOfTex(
        line.slice(0, 20_000).replace(/\\(?:begin|end)\{[\w*]+\}|\\item\b|\*\*|[&`]/g, ' '),
        true
      );
    this.text = this.lines
      .map((line) => plain(line).replace(/\s+/g, ' ').normalize('NFKC'))
      .join('\n');
  }

  lineAt(at: number): Span {
    const index = this.text.slice(0, at).split('\n').length - 1;
    const from = this.lines.slice(0, index).reduce((total, line) => total + line.length + 1, 0);
    return { from, to: from + this.lines[index].length };
  }

  refuse(at: number, message: string): never {
    this.source.refuse(this.lineAt(at), message);
  }
}

/** The bracket that is blamed is the last one left open, unless a bracket of another kind closes over one. */
function checkBrackets(plain: Plain): void {
  const open: RegExpExecArray[] = [];
  const refuse = ({ 0: sign, index }: RegExpExecArray): never =>
    plain.refuse(index, `a “${sign}” is not closed.`);
  for (const bracket of plain.text.matchAll(/[(){}]/g)) {
    const [sign] = bracket;
    if (sign === '(' || sign === '{') open.push(bracket);
    else if (open.length && open.at(-1)![0] !== (sign === ')' ? '(' : '{')) refuse(open.at(-1)!);
    else open.pop();
  }
  if (open.length) refuse(open.at(-1)!);
}

function tupleIn(plain: Plain): { components: string[]; at: number } | undefined {
  const { text } = plain;
  for (const { index } of [...text.matchAll(/\(/g)].slice(0, 50)) {
    const components = items(text.slice(index + 1, closing(text, index)));
    if (components.length < 4 || !components.some((each) => IS_DELTA.test(each))) continue;
    if (components.length > 5)
      plain.refuse(
        index,
        otherMachine(
          `a ${components.length}-tuple is a pushdown automaton, a Turing machine or a machine with output`
        )
      );
    if (components.length < 5)
      plain.refuse(index, 'this tuple has 4 parts, and a finite automaton has 5.');
    return { components: components.filter((each) => !IS_DELTA.test(each)), at: index };
  }
  return undefined;
}

/** Books order the parts in several ways, but states and symbols come first, and the start before the accepting states. */
function partsIn(plain: Plain): Parts {
  const { text } = plain;
  function valueOf(...names: string[]): string | undefined {
    const name = names.map((each) => each.replace(/[^\p{L}\d' ]/gu, '')).join('|');
    const said = new RegExp(
      String.raw`(?<![\p{L}\d(]|(?:ccept|ccepting|inal) )(?:${name}) *(?:=|:|is\b|are\b) *(?!the |an? \p{L}{2})(${VALUE})`,
      'iu'
    );
    const exact = new RegExp(said.source, 'u');
    return (exact.exec(text) ?? (names.length > 1 ? said.exec(text) : null))?.[1];
  }
  const START = ['q0', 's', 'start', 'start state', 'initial state'];
  const { components, at = 0 } = tupleIn(plain) ?? {};
  const written = components?.map((each) =>
    /^[{∅]/.test(each) ? each : (valueOf(each) ?? each)
  ) ?? [
    valueOf('Q', 'K', 'states') ?? 'Q',
    valueOf('Σ', 'Sigma', 'alphabet') ?? 'Σ',
    valueOf(...START) ?? /(\S+) is the (?:start|initial)/.exec(text)?.[1] ?? 'q0',
    valueOf('F', 'accepting states', 'accept states', 'final states') ?? 'F'
  ];
  const missing = written.find((each, index) => index !== 2 && !/^[{∅]/.test(each));
  if (missing) plain.refuse(at, `the set ${missing} is not given. Write ${missing} = {…}.`);
  const [first, second, starts, accepting] = written.map(membersOf);
  const isTurned = !first.includes(starts[0]) && second.includes(starts[0]);
  const [states, symbols] = isTurned ? [second, first] : [first, second];
  checkStateCount(states.length);
  const blame = (name: string, message: string): never =>
    plain.refuse(Math.max(text.indexOf(name), 0), message);
  const stranger = [...starts, ...accepting].find((name) => !states.includes(name));
  if (stranger) blame(stranger, `${stranger} is not one of the states.`);
  const long = symbols.find(({ length }) => length > 1);
  if (long) blame(long, `“${long}” is not one symbol.`);
  return {
    states,
    symbols: symbols.filter((symbol) => !isEmptyWordLabel(symbol)),
    starts,
    accepting
  };
}

function movesIn(plain: Plain, { symbols }: Parts): Move[] {
  const { text } = plain;
  const ranges: number[] = [];
  const equations = [...text.matchAll(EQUATION)].flatMap(({ 0: whole, groups, index }) =>
    [...whole.matchAll(ARGUMENTS)].flatMap(([, inside]): Move[] => {
      const [from, symbol, more] = items(inside);
      if (more)
        plain.refuse(index, otherMachine('a δ of three arguments belongs to a pushdown automaton'));
      if (!symbol) plain.refuse(index, 'δ takes a state and a symbol.');
      const end = index + whole.length;
      const range = FOR_EVERY_SYMBOL.exec(text.slice(end, end + 40));
      const isEvery = range?.[1] === symbol;
      if (isEvery) ranges.push(end + range[0].search(RULE_IN_WORDS));
      return (isEvery ? symbols : [symbol]).map((each) => ({
        from,
        symbol: each,
        to: groups!.to,
        at: index
      }));
    })
  );
  const listed = new RegExp(`${DELTA} *= *(?=\\{)`).exec(text);
  const start = listed ? listed.index + listed[0].length : 0;
  const list = listed ? text.slice(start, closing(text, start)) : '';
  const triples = Array.from(
    list.matchAll(TRIPLE),
    ({ 1: from, 2: symbol, 3: to, index }): Move => ({ from, symbol, to, at: start + index })
  );
  const stray = blanked(list, TRIPLE).search(/[^\s{},]/);
  if (stray >= 0) plain.refuse(start + stray, 'each move must be written (state, symbol, state).');
  const rest = blanked(text, EQUATION);
  const unread = rest.search(new RegExp(`${DELTA} *\\(`));
  if (equations.length && unread >= 0)
    plain.refuse(unread, 'each move must be written δ(state, symbol) = state.');
  const rules = blanked(rest, OTHERS_ARE_EMPTY).matchAll(new RegExp(RULE_IN_WORDS, 'gi'));
  const rule = [...rules].find(({ index }) => !ranges.includes(index));
  if (rule)
    plain.refuse(
      rule.index,
      'Pigeonhole does not read moves that are given in words. Write each one out.'
    );
  return [...equations, ...triples];
}

export function readTuple(source: Source, given?: Alphabet): Definition {
  const plain = new Plain(source);
  const hasEquations = new RegExp(ARGUMENTS.source).test(plain.text);
  const isSetOut = /= *[({]|[(:] *\{/.test(plain.text);
  // A table may have δ in its corner, or δ(q, a) over a column.
  if (!isSetOut && !hasEquations) return parseTable(source.text, given);
  checkBrackets(plain);
  if (!isSetOut)
    throw new InputError(
      'These moves need their machine, such as M = ({p, q}, {a, b}, δ, p, {q}).'
    );
  const parts = partsIn(plain);
  const moves = movesIn(plain, parts);
  if (!moves.length) {
    const lines = source.text.split('\n');
    const isProse = (line: string): boolean =>
      /[=:]|\( *\{| is the |\p{L}{3} \p{L}{2,} \p{L}{2,} \p{L}/u.test(line) &&
      !/^[ |:=-]*$/.test(line);
    const kept = plain.text
      .split('\n')
      .map((line, at) =>
        isProse(line) && !lines[at].includes('\\begin') ? ' '.repeat(lines[at].length) : lines[at]
      );
    if (!kept.join('').trim())
      throw new InputError(
        'This tuple comes without its δ. List the moves, as in δ(p, a) = q, or add their table.'
      );
    return parseTable(kept.join('\n'), given ?? parts.symbols.toSorted(), parts);
  }
  const states = parts.states.map((name) => ({
    name,
    start: parts.starts.includes(name),
    accepting: parts.accepting.includes(name)
  }));
  const numbers = stateNumbers(states);
  const arrows = moves.flatMap(({ from, symbol, to, at }): Arrow[] => {
    const refuse = (message: string): never => plain.refuse(at, message);
    const numberOf = (name: string): number =>
      numbers.get(nameKey(name)) ?? refuse(`${name} is not one of the states.`);
    const isEmpty = !parts.symbols.includes(symbol) && (symbol === 'e' || isEmptyWordLabel(symbol));
    if (!isEmpty && !parts.symbols.includes(symbol))
      refuse(`“${symbol}” is not in the alphabet {${parts.symbols.join(', ')}}.`);
    const state = numberOf(from);
    return targetsIn(to, numbers).map((target) => ({
      from: state,
      to: numberOf(target),
      label: isEmpty ? '' : symbol,
      refuse
    }));
  });
  const defined = definitionOf({ states, arrows, symbols: parts.symbols }, given);
  const [twice] =
    [...groupBy(arrows, ({ from, label }) => `${from} ${label}`).values()].find(
      ({ length }) => length > 1
    ) ?? [];
  if (!twice || !/\bDFA\b/.test(plain.text)) return defined;
  const note = `It is called a DFA, but ${states[twice.from].name} has two moves on ${twice.label || 'ε'}. It is read as an NFA.`;
  return { ...defined, notes: [...defined.notes, note] };
}

/** JFLAP's regular expressions and grammars, in the notation that users type. */
import { groupBy, unique } from '../../collections';
import { InputError } from '../../input-error';
import type { OpenedFile } from '../recognise';

function written(symbol: string): string {
  if (symbol === '"') throw new InputError('A double quote cannot be a symbol.');
  return /[a-d\d]/.test(symbol) ? symbol : `"${symbol}"`;
}

export function expressionText(typed: string): OpenedFile {
  const source = typed.replace(/\s/g, '');
  const signs: Record<string, string> = {
    '+': ' ∪ ',
    '|': ' ∪ ',
    '!': 'ε',
    λ: 'ε',
    ε: 'ε',
    '∅': '∅',
    '*': '*',
    '(': '(',
    ')': ')'
  };
  const notes = source.includes('|')
    ? ['| is read as union. JFLAP itself reads it as a symbol.']
    : [];
  return { text: [...source].map((sign) => signs[sign] ?? written(sign)).join('') || '∅', notes };
}

/** The first rule's left side is the start. */
export function grammarText(productions: readonly { left: string; right: string }[]): OpenedFile {
  const rules = productions.map(({ left, right }) => ({
    left,
    right: right.replace(/[\sλε]/g, '')
  }));
  const wide = rules.find(({ left }) => !/^[A-Z]$/.test(left));
  if (wide)
    throw new InputError(
      `The left side “${wide.left}” is not a single variable, so this grammar is not context-free.`
    );
  if (!rules.length) throw new InputError('This grammar has no rules.');
  const barren = unique(rules.flatMap(({ right }) => right.match(/[A-Z]/g) ?? [])).filter(
    (name) => !rules.some(({ left }) => left === name)
  );
  const side = (right: string): string =>
    [...right].map((symbol) => (/[A-Z]/.test(symbol) ? symbol : written(symbol))).join(' ') || 'ε';
  const lines = [
    ...groupBy(
      [...rules, ...barren.map((name) => ({ left: name, right: name }))],
      ({ left }) => left
    )
  ].map(([left, group]) => `${left} -> ${group.map(({ right }) => side(right)).join(' | ')}`);
  return {
    text: lines.join('\n'),
    notes: barren.map((name) => `${name} has no rule, so it derives nothing.`)
  };
}

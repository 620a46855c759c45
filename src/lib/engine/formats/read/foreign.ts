/** Formats that are known and not read. */
import { InputError } from '../../input-error';

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/"format"\s*:\s*"pigeonhole-/, 'a set, answers or progress, which open under Exercises'],
  [/automatarium/i, 'an Automatarium project, which that program can export as JFLAP'],
  [/^\s*[[{]\s*[{"]/, 'JSON'],
  [/^\s*\{\\rtf/, 'an RTF document'],
  [/<mx(?:file|GraphModel)/, 'a draw.io diagram'],
  [/<(?:!doctype )?html\b/i, 'a web page'],
  [/<svg\b/, 'an SVG picture'],
  [/<graphml\b/, 'GraphML'],
  [/<scxml\b/, 'SCXML'],
  [/^\s*</, 'XML that JFLAP did not write'],
  [/@startuml/, 'PlantUML'],
  [/HOA:/, 'an automaton in the HOA format'],
  [/^\s*Ops\s/, 'an automaton in the Timbuk format'],
  [/FA\(\s*states/, 'Python code'],
  [/stateDiagram|graph|flowchart/, 'a Mermaid diagram']
];

export function foreignFormat(text: string): InputError {
  const opening = text.slice(0, 20_000).trim();
  const name = NAMES.find(([sign]) => sign.test(opening))?.[1] ?? 'another format';
  return new InputError(
    `This is ${name}. Pigeonhole reads machines from JFLAP, Graphviz DOT, TikZ, tables and 5-tuples.`
  );
}

export const otherMachine = (kind: string): string =>
  `${kind}. Pigeonhole opens finite automata, regular expressions and grammars.`;

/** JFLAP's files. Versions 4 to 7 share one format, and version 8 has another. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from '../../input-error';
import { fromJflapPoint, type Point } from '../graph';
import type { OpenedFile } from '../recognise';
import { isEmptyWordLabel } from '../state-rows';
import { foreignFormat, otherMachine } from './foreign';
import { expressionText, grammarText } from './jflap-text';
import { checkStateCount, type Sketch, type SketchedState } from './sketch';

const MACHINES: readonly (readonly [RegExp, string])[] = [
  [/^pda/, 'a pushdown automaton'],
  [/^(?:turing|block_tm)/, 'a Turing machine'],
  [/^mealy/, 'a Mealy machine'],
  [/^moore/, 'a Moore machine'],
  [/^l_?system/, 'an L-system']
];

const children = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name
  );

const textOf = (parent: XmlElement | undefined, name: string): string =>
  children(parent, name)[0]?.text.trim() ?? '';

/** The parser expands no entity that a document defines for itself. */
function rootOf(xml: string): XmlElement {
  try {
    return parseXml(xml.trimStart()).root!;
  } catch (error) {
    const cause =
      error instanceof XmlError ? error.message.split('\n')[0] : 'it is nested too deeply';
    throw new InputError(`This is not well-formed XML: ${cause}.`);
  }
}

function pointIn(holder: XmlElement | undefined): Point | undefined {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(textOf(holder, axis)));
  return Math.abs(x) + Math.abs(y) < 100_000 ? fromJflapPoint([x, y]) : undefined;
}

function sketchOf(
  states: readonly (SketchedState & { id: string })[],
  moves: readonly { from: string; to: string; label: string }[]
): Sketch {
  checkStateCount(states.length);
  if (!states.some(({ start }) => start))
    throw new InputError(
      'This automaton has no start state. In JFLAP, right-click a state and choose Initial.'
    );
  const numbers = new Map(states.map(({ id }, at) => [id, at]));
  if (numbers.size < states.length)
    throw new InputError('Two states of this automaton have the same id.');
  function refuse(message: string): never {
    throw new InputError(message[0].toUpperCase() + message.slice(1));
  }
  const arrows = moves.map((move) => {
    const [from, to] = (['from', 'to'] as const).map(
      (end) =>
        numbers.get(move[end]) ??
        refuse(`a transition goes ${end} the state with id “${move[end]}”, which does not exist.`)
    );
    return { from, to, label: move.label, refuse };
  });
  const onLists =
    'Labels with commas, such as a,b, are read as “a or b”. JFLAP itself reads them literally.';
  return { states, arrows, onLists };
}

function refuseType(type: string): never {
  const kind = MACHINES.find(([sign]) => sign.test(type))?.[1] ?? `a JFLAP “${type}”`;
  throw new InputError(otherMachine(`This file holds ${kind}`));
}

function version7(root: XmlElement): Sketch | OpenedFile {
  const type = textOf(root, 'type');
  if (type === 're') return expressionText(textOf(root, 'expression'));
  if (type === 'grammar')
    return grammarText(
      children(root, 'production').map((rule) => ({
        left: textOf(rule, 'left'),
        right: textOf(rule, 'right')
      }))
    );
  if (type !== 'fa') refuseType(type);
  const holder = children(root, 'automaton')[0] ?? root;
  return sketchOf(
    children(holder, 'state').map((state) => ({
      id: state.attributes.id?.trim(),
      name: state.attributes.name ?? '',
      start: children(state, 'initial').length > 0,
      accepting: children(state, 'final').length > 0,
      position: pointIn(state)
    })),
    children(holder, 'transition').map((move) => ({
      from: textOf(move, 'from'),
      to: textOf(move, 'to'),
      label: textOf(move, 'read')
    }))
  );
}

/** Every part is a <structure> with a type, and an editor's panel and graph may be wrapped round the machine. */
function version8(root: XmlElement, graph?: XmlElement): Sketch | OpenedFile {
  const { type } = root.attributes;
  const [inner] = children(root, 'structure');
  if (/_(?:panel|graph)$/.test(type) && inner) return version8(inner, root);
  const part = (wanted: string): XmlElement | undefined =>
    children(root, 'structure').find(({ attributes }) => attributes.type === wanted);
  const within = (wanted: string, name: string): XmlElement[] => children(part(wanted), name);
  if (type === 'regex') return expressionText(part('exp')?.text ?? textOf(root, 'exp'));
  if (type === 'grammar') {
    const start = part('start_var')?.text.trim() ?? '';
    const rules = within('production_set', 'production').map((rule) => ({
      left: textOf(rule, 'lhs'),
      right: textOf(rule, 'rhs')
    }));
    if (!rules.some(({ left }) => left === start))
      throw new InputError('This grammar has no rule for a start variable.');
    return grammarText(
      rules.toSorted((a, b) => Number(b.left === start) - Number(a.left === start))
    );
  }
  if (type !== 'fsa') refuseType(type);
  const idsIn = (wanted: string): Set<string> =>
    new Set(within(wanted, 'state').map((state) => textOf(state, 'id')));
  const [starts, finals] = [idsIn('start_state'), idsIn('final_states')];
  const points = new Map(
    children(children(graph, 'state_point_map')[0], 'state_point').map((entry) => [
      textOf(entry, 'state'),
      pointIn(children(entry, 'point')[0])
    ])
  );
  const sketch = sketchOf(
    within('state_set', 'state').map((state) => {
      const id = textOf(state, 'id');
      return {
        id,
        name: textOf(state, 'name'),
        start: starts.has(id),
        accepting: finals.has(id),
        position: points.get(id)
      };
    }),
    within('transition_set', 'fsa_trans').map((move) => {
      const [from, to] = ['from', 'to'].map((end) => textOf(children(move, end)[0], 'id'));
      return { from, to, label: textOf(move, 'input') };
    })
  );
  const symbols = within('input_alph', 'symbol').map(({ text }) => text.trim());
  const long = symbols.find(({ length }) => length > 1);
  if (long)
    throw new InputError(
      `This automaton has the symbol “${long}”, and a symbol must be one character.`
    );
  // JFLAP 8 declares the comma of a label such as a,b as a symbol too.
  return {
    ...sketch,
    symbols: symbols.filter((symbol) => /[\p{L}\d]/u.test(symbol) && !isEmptyWordLabel(symbol))
  };
}

export function readJflap(xml: string): Sketch | OpenedFile {
  if (!/<structure\b/.test(xml)) throw foreignFormat(xml);
  const root = rootOf(xml);
  if (root.name === 'structure' && textOf(root, 'type')) return version7(root);
  if (root.name === 'structure' && root.attributes.type) return version8(root);
  throw foreignFormat(xml);
}

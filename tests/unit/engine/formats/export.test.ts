import { spawnSync } from 'node:child_process';
import { parseXml } from '@rgrove/parse-xml';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '$lib/engine/collections';
import { graphOf } from '$lib/engine/formats/graph';
import { layoutAt } from '$lib/engine/formats/routing';
import { tidied } from '$lib/engine/formats/tidy';
import { readLanguage } from '$lib/engine/language';
import { exported } from '$lib/worker/diagram';
import { runs, wordsUpTo } from '../../support/brute-force';
import { expectToCompile } from '../../support/latex';

const textOf = async (graph, format) => (await exported(graph, format)).text;
const SYMBOLS = [...'abcdef01,-[]{}$%&#_^~\\<>|/;*«é→', ''];
const NAMES = [
  'q0',
  'q12',
  'p',
  'even',
  'start',
  'node',
  'a_b',
  "s'",
  '«x»',
  '50%',
  'a&b',
  '"q"',
  '\\N',
  'x--y',
  'č',
  '状',
  '(1.2)'
];

const graphs = fc
  .uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 6 })
  .chain((names) => {
    const state = fc.nat(names.length - 1);
    const coordinate = fc.integer({ min: 80, max: 600 });
    return fc.record({
      names: fc.constant(names),
      starts: fc.uniqueArray(state, { minLength: 1, maxLength: 2 }),
      accepting: fc.uniqueArray(state),
      edges: fc.array(fc.record({ from: state, to: state, symbol: fc.constantFrom(...SYMBOLS) }), {
        maxLength: 14
      }),
      hasRun: fc.boolean(),
      positions: fc.array(fc.tuple(coordinate, coordinate), {
        minLength: names.length,
        maxLength: names.length
      })
    });
  })
  .map(({ positions, hasRun, edges, ...nfa }) => {
    const run = [...(hasRun ? 'abcdef' : '')].map((symbol) => ({ from: 0, to: 0, symbol }));
    return graphOf({ ...nfa, edges: [...edges, ...run] }, positions);
  });

const machineIn = ({ nodes, edges }) => ({
  nodes: nodes.map(({ label, start, accepting }) => [label, start, accepting]),
  moves: edges
    .flatMap(({ from, to, symbols }) => symbols.map((symbol) => `${from} ${symbol} ${to}`))
    .sort()
});

test.each(['dot', 'tex', 'jff'])(
  'an export as %s reads back as the same machine',
  async (format) => {
    for (const graph of fc.sample(graphs, runs(300))) {
      const { text, warnings } = await exported(graph, format);
      const { nfa, positions } = readLanguage(text).tree;
      if (warnings.some((warning) => warning.includes('one start state'))) {
        const [original, read] = [readLanguage(await textOf(graph, 'dot')), readLanguage(text)];
        for (const word of wordsUpTo(original.alphabet, 2))
          expect(read.accepts(word)).toBe(original.accepts(word));
        continue;
      }
      expect(machineIn(graphOf(nfa)), text).toEqual(machineIn(graph));
      if (format === 'jff') expect(positions).toEqual(graph.nodes.map(({ position }) => position));
    }
  }
);

const loopOn = (name, symbols) =>
  graphOf({
    names: [name],
    starts: [0],
    accepting: [0],
    edges: [...symbols].map((symbol) => ({ from: 0, symbol, to: 0 }))
  });

test('JFLAP’s trouble with [ is warned of', async () => {
  expect((await exported(loopOn('q', 'a['), 'jff')).warnings).toEqual([
    expect.stringContaining('cannot run')
  ]);
  expect((await exported(loopOn('q', 'a]'), 'jff')).warnings).toEqual([]);
});

test('names and symbols stay text in every export', async () => {
  const name = String.raw`</text>"];\input{x}&lt;$`;
  const graph = loopOn(name, '<%');
  expect(parseXml(await textOf(graph, 'svg')).text).toContain(name);
  expect(await textOf(graph, 'tex')).toContain(String.raw`\textbackslash{}input\{x\}\&lt;\$`);
  const drawn = (await instance()).renderString(await textOf(graph, 'dot'), { format: 'svg' });
  expect(parseXml(drawn).text).toContain(name);
});

const ring = (size) =>
  graphOf({
    names: range(size).map((at) => `q${at}`),
    starts: [0],
    accepting: [size - 1],
    edges: range(size).flatMap((from) => [
      { from, symbol: 'a', to: (from + 1) % size },
      { from, symbol: 'b', to: from }
    ])
  });

test.skipIf(spawnSync('kpsewhich', ['tikz.sty']).status !== 0)(
  'TikZ compiles, and fits the text width',
  async () => {
    const pictures = await Promise.all(
      [...[2, 5, 8, 20].map(ring), ...fc.sample(graphs, 20)].map((graph) => textOf(graph, 'tex'))
    );
    const measured = pictures.map(
      (picture) =>
        String.raw`\setbox0\hbox{${'%\n' + picture.trim()}}\ifdim\wd0>1.001\linewidth\errmessage{too wide}\fi\noindent\box0\par`
    );
    expectToCompile(
      String.raw`\documentclass{article}\usepackage{tikz,amssymb}\usetikzlibrary{automata}\begin{document}${measured.join('\n')}\end{document}`
    );
    expect(pictures[2]).toMatch(
      /\\path \(q0\)\s+edge node \{\\texttt\{a\}\} \(q1\)\s+edge\[loop above\]/
    );
    expect(pictures[2]).not.toContain('resizebox');
  }
);

test('edges pass the states that lie between their ends, and two-way edges part', () => {
  const edges = [
    [0, 2],
    [0, 1],
    [1, 0]
  ].map(([from, to]) => ({ from, to, symbol: 'a' }));
  const centres = [60, 160, 260].map((x) => [x, 80]);
  const layout = layoutAt(
    graphOf({ names: ['p', 'q', 'r'], starts: [], accepting: [], edges }),
    centres
  );
  const [over, there, back] = layout.edges.map(({ label }) => label[1] - centres[1][1]);
  expect(Math.abs(over)).toBeGreaterThan(layout.nodes[1].radius + 10);
  expect(there * back).toBeLessThan(0);
});

test('a tidied machine has its states apart, and every label on the sheet', () => {
  fc.assert(
    fc.property(graphs, fc.integer({ min: 2, max: 9 }), (graph, columns) => {
      const centres = tidied(graph, columns);
      const { width, height, edges } = layoutAt(graph, centres);
      expect(new Set(centres.map(String)).size).toBe(graph.nodes.length);
      for (const [x, y] of edges.map(({ label }) => label))
        expect(Math.min(x, y, width - x, height - y)).toBeGreaterThan(8);
    })
  );
});

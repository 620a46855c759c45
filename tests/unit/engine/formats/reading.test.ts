import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { range } from '$lib/engine/collections';
import { openFile } from '$lib/engine/formats/open';
import { parseDot } from '$lib/engine/formats/read/dot-syntax';
import { Source } from '$lib/engine/formats/read/source';
import { readLanguage } from '$lib/engine/language';
import { wordsUpTo } from '../../support/brute-force';

const raw = String.raw;
const state8 = (id) => `<name>q${id}</name><id>${id}</id>`;
const move8 = (from, input, to) =>
  `<fsa_trans><input>${input}</input><from>${state8(from)}</from><to>${state8(to)}</to></fsa_trans>`;
const part8 = (type, body) => `<structure type="${type}">${body}</structure>`;
const FSA8 = part8(
  'fsa',
  part8(
    'transition_set',
    move8(0, 'b', 0) + move8(0, 'a', 5) + move8(5, 'a', 5) + move8(5, 'b', 0)
  ) +
    part8('state_set', `<state>${state8(5)}</state><state>${state8(0)}</state>`) +
    part8('start_state', `<state>${state8(0)}</state>`) +
    part8('final_states', `<state>${state8(5)}</state>`)
);
const POINTS8 = [0, 5].map(
  (id) =>
    `<state_point><state>${id}</state><point><x>${140 + 28 * id}.0</x><y>70.0</y></point></state_point>`
);
const PANEL8 = part8(
  'editor_panel',
  part8('transition_graph', `${FSA8}<state_point_map>${POINTS8.join('')}</state_point_map>`)
);

/** Each is a machine for the words over a and b that end in a. */
const ENDS_IN_A = [
  'digraph { "" [shape=none]; "" -> p; q [shape=doublecircle]; p -> q [label=a]; q -> q [label=a]; {p q} -> p [label=b] }',
  '```dot\nDiGraph "M" {\n # note\n node [shape=doublecircle] q; node [shape=circle]\n start [shape=point] start -> p [label="start"]\n p -> p [label="a,b"] /* guess */ p:e -> q:w [label=<<i>a</i>>]\n}\n```',
  raw`digraph { i [style=invis]; r [peripheries=2]; p -> i [dir=back]; p -> p [label="a\nb"]; p -> q [label="&epsilon;"]; r -> q [dir=back label="" + "a"]; p -> r [style=invis] }`,
  'strict digraph { __start0 -> 0; 1 [shape=doublecircle]; edge [label="Σ"] 0 -> 0; 0 -> 1; 0 -> 1 [label=a]; 2 -> 2 [label=b] }',
  raw`\begin{tikzpicture}[->,>=stealth',initial text=] % accepting
    \tikzstyle{every state}=[fill=gray!20]
    \node[initial,state] (A) {$q_a$}; \node[state,accepting] (B) [right of=A] {$q_{b}$};
    \path (A) edge [loop above] node {\texttt{b}} (A) edge [bend left] node[above] {$a$} (B)
          (B) edge [loop right] node {a} () edge [bend left] node {b} (A);
  \end{tikzpicture}`,
  raw`\documentclass{article}\tikzset{fin/.style={state, double}, back/.style={<-}}\begin{document}Here; it is.
  \begin{tikzpicture}[every node/.style={font=\small}]
    \node (p) at (0,0) [state] {}; \node[fin] at ($(p)+(2,0)$) (q) {}; \node (s) [left=of p] {start};
    \draw[->] (s) -- (p.west); \draw[back] (q) to[out=90,in=90] node{a} (p);
    \draw[->] (p) .. controls (0,1) and (1,1) .. (p) node[midway] {a, b};
  \end{tikzpicture}\end{document}`,
  raw`\tikz{\node[state,initial above](0){0}; \node[state](1)[below=of 0]{1}; \node[state,accepting right](2){2};
   \path[-{Stealth[scale=2]}] (0) edge[loop left, "{a,b}"] (0) (0) edge["$\varepsilon$"'] (1) (1) edge["a"] (2);}`,
  FSA8,
  PANEL8,
  '<structure type="regex"><structure type="exp"><value>(a+b)*a</value></structure></structure>',
  part8(
    'grammar',
    part8(
      'production_set',
      ['T>a', 'S>aS', 'S>bS', 'S>T']
        .map((rule) => `<production><rhs>${rule.slice(2)}</rhs><lhs>${rule[0]}</lhs></production>`)
        .join('')
    ) + part8('start_var', '<value>S</value>')
  ),
  'M = ({p, q}, {a, b}, δ, p, {q})\nδ(p, a) = δ(q, a) = q; δ(p, b) = p.\nδ(q, b) = p',
  raw`Let $N = (Q, \Sigma, \delta, q_0, F)$, where $Q = \{q_0, q_1\}$, $\Sigma = \{a,b\}$, $F = \{q_1\}$ and
   \begin{align*} \delta(q_0, a) &= \{q_0, q_1\} \\ \delta(q_0, b) &= \{q_0\} \\ \delta(q_1, \varepsilon) &= \emptyset \end{align*}`,
  'A = ({a, b}, {0, 1}, 0, delta, {1})\ndelta = {(0, a, 1), (0, a, 0), ((0, b), 0)}',
  'Q = {q₀, q₁}\nΣ = {a, b}\nStart state: q₀\nF = {q₁}\nδ is given by:\n| δ | a | b |\n|---|---|---|\n| q₀ | q₁ | q₀ |\n| q₁ | q₁ | q₀ |',
  raw`$M = (\{p,q\}, \{a,b\}, \delta, p, \{q\})$ with
   \[ \begin{array}{c|cc} \delta & a & b \\ \hline p & q & p \\ q & q & p \end{array} \]`,
  '| State | on `a` | Input b |\n|:--|:-:|:-:|\n| `p` (initial) | `q` | `p` |\n| q [final] | q | p |',
  '| | δ(q, a) | δ(q, b) |\n|---|---|---|\n| $\\rightarrow q_0$ | $q_1$ | $q_0$ |\n| $q_{1}^{*}$ | $q_1^*$ | $q_0$ |',
  raw`\begin{tabular}{|r|c|c|}\hline & \multicolumn{2}{c|}{Input} \\ \cline{2-3} State & \texttt{a} & \texttt{b} \\ \hline $\Rightarrow q_0$ & $q_1$ & $q_0$ \\[2pt] $\ast q_1$ & $q_1$ & $q_0$ \\ \hline \end{tabular}`,
  'a,b,state\nq,p,->p\nq,p,*q',
  'a;Q;b;Meaning\nq;->p;p;not yet\nq;*q;p;p, then a',
  'State,Start?,Accepting?,a,b\np,yes,no,q,p\nq,no,yes,q,p',
  '| Type | State | a | b |\n|---|---|---|---|\n| start | p | q | p |\n| accepting | q | q | p |',
  '   a  b\np (start)  q  p\nq (accept)  q  p',
  '| δ | a | b |\n|---|---|---|\n| $\\to q_0$ | $q_1$ | $q_0$ |\n| $q_1$ | $q_1$ | $q_0$ |\n\nThe only accepting state is $q_1$.',
  '| | a | b |\n|---|---|---|\n| p | q | p |\n| q | q | p |\nStart state p, final state q.',
  'M = (Q, Σ, δ, p, F), where\n1. Q = {p, q},\n2. Σ = {a, b},\n3. δ is given by this table\n   a  b\np  q  p\nq  q  p\n4. p is the start state, and\n5. F = {q}.',
  'Accept states: {q}\nStates: {p, q}\nAlphabet: {a, b}\nStart state: p\nδ(p, c) = p for all c ∈ Σ\nδ(p, a) = q\nAll other moves go to the empty set.',
  'digraph { p [label="p (start)"]; q [shape=doublecircle]; p -> p [label="a|b"]; p -> q [label=a] }'
];

test.each(ENDS_IN_A)('%s', (text) => {
  const variations = [text, `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`];
  for (const each of [text, ...variations.map((file) => openFile(Buffer.from(file)).text)]) {
    const language = readLanguage(each);
    const words = wordsUpTo('ab', 4);
    expect(words.filter((word) => language.accepts(word))).toEqual(
      words.filter((word) => word.endsWith('a'))
    );
  }
});

test('JFLAP 8’s positions are kept, through the table that a file becomes', () => {
  const { nfa, positions } = readLanguage(openFile(Buffer.from(PANEL8)).text).tree;
  expect([nfa.names, positions]).toEqual([
    ['q5', 'q0'],
    [
      [200, 50],
      [100, 50]
    ]
  ]);
});

test.each(ENDS_IN_A.filter((text) => /^(?:strict )?digraph/.test(text)))(
  'Graphviz finds the same nodes and edges in %s',
  async (text) => {
    const { objects, edges } = (await instance()).renderJSON(text);
    const ends = ({ tail, head }) =>
      [tail, head].map((id) => objects.find(({ _gvid }) => _gvid === id).name).join();
    const own = parseDot(new Source(text));
    const visible = (name) => name.replace(/^%\d+$/, '');
    expect(own.edges.map(({ tail, head }) => `${tail},${head}`).sort()).toEqual(
      edges.map((edge) => ends(edge).split(',').map(visible).join()).sort()
    );
  }
);

const tikz = (body) =>
  `\\begin{tikzpicture}\n\\node[state,initial] (p) {};\n${body}\n\\end{tikzpicture}`;
const TUPLE = 'M = ({p, q}, {a, b}, δ, p, {q})';

test('a DFA with a choice is pointed out', () => {
  expect(readLanguage(`DFA ${TUPLE}\nδ(p, a) = q\nδ(p, a) = p`).notes.join()).toContain(
    'p has two moves on a'
  );
});

test.each([
  ['from,symbol,to\np,a,q\nq,a,p\nq,b,q', 'Line 1: this is a list of edges'],
  ['δ | q0 | q1\na | q0 | q1\nb | q1 | q1', 'Line 1: this table has a column for each state'],
  ['   a\n-> p  p\n q  p\nAccepting states: r', 'names “r”, which has no row'],
  [
    'digraph {\n s [shape=point]\n s -> p\n p -> q [label="a"\n q -> p [label=b]\n}',
    'Line 4: this “[” is not closed'
  ],
  ['digraph {\n p -> q [label="a];\n q -> p [label="b"];\n}', 'Line 2: this “"” is not closed'],
  ['\ndigraph {\n p -> q [label=a]', 'Line 2: this “{” is not closed'],
  [
    'digraph {\n start -> p\n p -> p [label=a]\n p -> q\n q -> q [label=a] }',
    'Line 4: the edge from p to q has no label'
  ],
  ['digraph { p -> q [label=a] }', 'marks no start state'],
  ['graph { p -- q }', 'undirected'],
  ['digraph { start -> p; p -> p [label="a, Z / AZ"] }', 'pushdown automaton'],
  ['digraph { start -> p; p -> p [label="a/b,R"] }', 'Turing machine'],
  ['digraph { start -> p; p -> p [label="0/1"] }', 'machine with output'],
  [
    tikz('\\path (p) edge node {a (p);\n\\path (p) edge node {b} (p);'),
    'Line 3: this “{” is not closed'
  ],
  [tikz('\\path (p) edge node {a} (p)\n (p) edge node {b} (r);'), 'Line 4: no node is named r'],
  [
    tikz('\\node[state] (q) {}\n\\path (p) edge node {a} (q);'),
    'Line 3: this statement does not end with “;”'
  ],
  [tikz('\\path (p) edge node {\\sym} (p);'), 'the command \\sym'],
  [tikz('\\foreach \\i in {1,2} \\node[state] (q\\i) {};'), 'does not run \\foreach'],
  [tikz('') + tikz(''), 'a second picture'],
  ['\\begin{tikzpicture}\\draw (0,0) circle (3);\\end{tikzpicture}', 'no \\node[state]'],
  [`${TUPLE}\nδ(p, a) = q\nδ(q, c) = p`, 'Line 3: “c” is not in the alphabet'],
  [`${TUPLE}\nδ(p, a) = {p, q\nδ(q, a) = p`, 'Line 2: a “{” is not closed'],
  [`${TUPLE}\nδ(p, a) = r`, 'Line 2: r is not one of the states'],
  [
    `${TUPLE}\nδ(p, b) = p\nδ(q, a) = q if a is even`,
    'Line 3: Pigeonhole does not read moves that are given in words'
  ],
  [TUPLE, 'without its δ'],
  ['P = (Q, Σ, Γ, δ, q0, F)', 'a 6-tuple is a pushdown automaton'],
  ['| | a | b |\n|---|---|---|\n| →p | p | p |\n| *q | {p, q | p |', 'Line 4: a “{” is not closed'],
  [',a,b\n->p,p,q\n*q,p,q,p\nr,r,r', 'Line 3: expected 2 moves'],
  [
    raw`\begin{array}{c|c} & a \\` + '\n' + raw`\to p & p \\` + '\n' + raw`q & r \end{array}`,
    'Line 3: the state r'
  ],
  ['state,a,ab\n->p,p,q\n*q,p,q', 'the column “ab” must be one symbol'],
  ['state,a,output\n->p,p,0', 'Moore machine'],
  ['stateDiagram-v2\n [*] --> p', 'a Mermaid diagram'],
  ['@startuml\n[*] --> p\n@enduml', 'PlantUML'],
  ['{"states": ["p"], "alphabet": ["a"]}', 'This is JSON'],
  ["dfa = DFA(states={'p'}, input_symbols={'a'})", 'Python code'],
  ['<mxfile><diagram/></mxfile>', 'draw.io'],
  [part8('editor_panel', part8('transition_graph', part8('pda', ''))), 'pushdown automaton']
])('%s is refused with “%s”', (text, message) => {
  expect(() => readLanguage(text)).toThrow(message);
});

test('a machine’s limit is in states, whatever it is written in', () => {
  const ring = (size, line) =>
    range(size)
      .map((at) => line(`state${at}`, `state${(at + 1) % size}`))
      .join('\n');
  const forms = (size) => [
    `,a\n->*${ring(size, (from, to) => `${from},${to}`)}`,
    `digraph { start -> state0; state0 [shape=doublecircle]\n${ring(size, (from, to) => `${from} -> ${to} [label=a]`)} }`,
    `<structure><type>fa</type>${ring(size, (from, to) => `<state id="${from}" name="${from}">${from === 'state0' ? '<initial/><final/>' : ''}</state><transition><from>${from}</from><to>${to}</to><read>a</read></transition>`)}</structure>`
  ];
  const open = (text) => readLanguage(openFile(Buffer.from(text)).text);
  for (const text of forms(1300)) expect(open(text).automaton().size).toBe(1300);
  for (const text of forms(2001))
    expect(() => open(text)).toThrow('2,001 states, and the limit is 2,000');
});

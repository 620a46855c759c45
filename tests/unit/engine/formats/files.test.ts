import { expect, test } from 'vitest';
import { openFile } from '$lib/engine/formats/open';
import { readLanguage } from '$lib/engine/language';
import { wordsUpTo } from '../../support/brute-force';

const open = (content) => openFile(typeof content === 'string' ? Buffer.from(content) : content);
const members = (content, length = 3) => {
  const language = readLanguage(open(content).text);
  return wordsUpTo(language.alphabet, length).filter((word) => language.accepts(word));
};
const jff = (type, body) =>
  `<?xml version="1.0" encoding="UTF-8"?><structure><type>${type}</type>${body}</structure>`;
const STATES =
  '<state id="0" name="in, out"><initial/></state><state id="7" name="in out"><final/></state>';
const move = (label) =>
  `<transition><from>0</from><to>7</to>${label === undefined ? '' : `<read>${label}</read>`}</transition>`;
const fa = (...labels) => jff('fa', `<automaton>${STATES}${labels.map(move).join('')}</automaton>`);

test.each([
  [fa('a', undefined), ['', 'a']],
  [fa('λ', 'ab'), ['', 'ab']],
  [fa('a, b'), ['a', 'b']],
  [fa('[0-2]'), ['0', '1', '2']],
  [fa(',', '|', '&amp;', '$', '{', '}', '*', '&gt;', '-', '\\'), [...'$&*,->\\{|}']],
  [jff('fa', STATES + move('x')), ['x']],
  [jff('re', '<expression>(w+!)e*</expression>'), ['', 'e', 'w', 'ee', 'we', 'eee', 'wee']],
  [
    jff(
      'grammar',
      ['S>1S0', 'S>', 'S>T']
        .map(
          (rule) =>
            `<production><left>${rule[0]}</left><right>${rule.slice(2)}</right></production>`
        )
        .join('')
    ),
    ['', '10']
  ]
])('JFLAP file %#', (content, expected) => {
  expect(members(content)).toEqual(expected);
});

test('a comma label is explained', () => {
  expect(open(fa('a,b')).notes[0]).toContain('a or b');
});

test.each([
  [jff('pda', ''), 'pushdown automaton'],
  [jff('turing', ''), 'Turing machine'],
  [jff('fa', '<state id="0"/>'), 'no start state'],
  [fa('a + ab*'), '“a + ab*” looks like a regular expression'],
  [fa('onTimeout'), '“onTimeout” looks like prose'],
  [fa('a').replace('<to>7', '<to>8'), 'id “8”'],
  [fa('a').slice(0, -20), 'not well-formed'],
  [
    `<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><structure><type>re</type><expression>&b;</expression></structure>`,
    'not well-formed'
  ],
  [`<structure>${'<a>'.repeat(200_000)}`, 'not well-formed'],
  [Buffer.alloc(2_000_001, 'a'), '2 MB'],
  [Buffer.from('%PDF-1.7'), 'a PDF'],
  [Buffer.from('\x89PNG', 'latin1'), 'a picture'],
  ['<?xml version="1.0"?><svg/>', 'an SVG picture'],
  [Buffer.from('\xc3\xa9,b\n->\xe9,-,-', 'latin1'), 'Line 2 has a character that is not UTF-8'],
  [Buffer.from('PK\x03\x04'), 'spreadsheet'],
  [' \n', 'empty']
])('refusal %#', (content, message) => {
  expect(() => open(content)).toThrow(message);
});

const CSV = 'state,a,b\n->p,"p,q",p\nq,,r\n*r,-,\n';

test.each([
  CSV,
  `\ufeff${CSV.replaceAll('\n', '\r\n')}`,
  CSV.replaceAll('\n', '\r'),
  Buffer.from(`\ufeff${CSV}`, 'utf16le'),
  Buffer.from(CSV, 'utf16le').swap16(),
  'Homework 3;;\n;;\nstate;a;b\n->p;p,q;p\n;;\nq;;r\n*r;-;\n',
  'sep=;\n;;;\n;"state";"a";"b"\n;"->p";"p,q";"p"\n;"q";"";"r"\n;"*r";"-";""',
  '\t\ta\tb\n→\tp\t{p, q}\tp\n\tq\t∅\tr\n*\tr\t∅\t∅',
  'The NFA of slide 4\n   | a      b\n---+---------\n→p | {p,q}  p\n q | –      r\n∗r | –      –',
  String.raw`\begin{tabular}{c|cc}` +
    '\n & $a$ & $b$ \\\\ \\hline\n$\\to p$ & $\\{p, q\\}$ & $p$ \\\\\n$q$ & $\\emptyset$ & $r$ \\\\\n$*r$ & $\\emptyset$ & $\\emptyset$\n\\end{tabular}'
])('table variant %#', (content) => {
  expect(members(content)).toEqual(['ab', 'aab', 'bab']);
});

test('a spreadsheet’s Windows-1252 is read', () => {
  const { text } = open(Buffer.from('\xe9tat;a;b\n->d\xe9but;fin;\x96\n*fin;\x96;\x96', 'latin1'));
  expect(text).toContain('->début;fin;–');
  expect(members(text)).toEqual(['a']);
});

test('a row that loops on its own state is not the header, even with a move to no known state', () => {
  expect(() => readLanguage('from,if a,if b\nT,Z,T\n->P,Q,P\n*Q,P,Q')).toThrow(
    'Line 2: the state Z'
  );
});

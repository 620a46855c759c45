/** Notation that has a tempting wrong reading. */
import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';

function expectWords(language, members, others) {
  const [inside, outside] = [members, others].map((list) => list.replaceAll('ε', '').split(' '));
  expect([...inside, ...outside].filter((word) => language.accepts(word))).toEqual(inside);
}

test.each([
  ['{b^k w : w in {a^k, c^k}}', 'ε ba bbcc', 'a bcc bba'],
  ['{u#v : u in {0,1}*, v in {u^R, u}}', '01#10 01#01', '0#1 01#0'],
  ['{u#v#w : u, v in {0,1}*, w in {u, v}}', '0#1#1 0#1#0', '0#0#1'],
  ['{a^n w : w in {b^m : m > n}}', 'b abb', 'ε ab'],
  ['{a^n {b^n, c^n}}', 'ab aacc', 'abb b'],
  ['{a^n w : w in b^n c*}', 'abcc c', 'abb ac'],
  ['{u c v : u, v in {a,b}*, v in uΣ*}', 'acab c', 'acba ac'],
  ['{u c v : v in {u}*, u in {a,b}*}', 'abcabab abc', 'abca ca'],
  ['{xy : x in {a^n}, y in {b^n}, n >= 1}', 'ab aabb', 'ε abb'],
  ['{c^n w : w in {a^n b^n : n >= 0}}', 'ccab c', 'caab'],
  ['A = {a^n b^n}; {c^n w : w in A}', 'ccab c', 'caab'],
  ['{a^n : for all d, 2 <= d < n, d does not divide n}', 'aaa aaaaaaa', 'aaaa'],
  ['{a^n : for every k > 1 and k < n: k does not divide n}', 'aaa aaaaaaa', 'aaaa'],
  ['{a^n : k does not divide n for all k, 1 < k < n}', 'aaa aaaaaaa', 'aaaa'],
  ['{w : for every prefix x of w, |x| > 0, #a(x) > #b(x)}', 'ε aab', 'ab'],
  ['{w : for every prefix x of w, #a(x) >= #b(x), #a(x) <= #b(x) + 1}', 'aba', 'b aa'],
  ['{a^i b^j : if i < 2 then j = 0 and if i >= 2 then j = i}', 'a aabb', 'ab aa aab'],
  ['{a^i b^j : j = 0 if i < 2 and j = i if i >= 2}', 'a aabb', 'ab aa aab'],
  ['{a^i b^j : i < 2 ⇒ j = 0 ∧ i ≥ 2 ⇒ j = i}', 'a aabb', 'ab aa aab'],
  ['{(ba)^r a^r}', 'ε baa babaaa', 'ab aba'],
  ['{(ab)^r (ba)^r}', 'ε abba', 'baab'],
  ['{(01)^r}', 'ε 0101', '10'],
  ['{w^r c^r : w in {a,b}*}', 'ababcc', 'abcc'],
  ['{a^R b^R}', 'ε aabb', 'abb'],
  ['{w w^{r} : w in {a,b}*}', 'abba', 'abab'],
  ['{e^n f^n e}', 'e efe', 'ε ef'],
  ['{s^n t^n}', 'st', 'sst'],
  ['{a^n b^(3n*3^(-1)) c^(n*2^(-1))}', 'aabbc', 'abc aabbcc'],
  ['{w : w = u1 # u2, u1 = u2^R}', 'ab#ba', 'ab#ab'],
  ['{w : w = x0 or w = x1x}', '10 010', '01']
])('%s', (text, members, others) => expectWords(readLanguage(text), members, others));

test.each([
  ['{a^i b^j : 1 < i, j < i}', 'aa aab', 'a aabb', 'usual reading was set aside'],
  ['{a^i b^j : 1 <= i, j <= 2i}', 'a abb', 'ε abbb', 'read as “and”'],
  ['{u^n v^n : n > 0}', 'uv', 'uuv', 'read as symbols'],
  ['{w : w = x0 # x1, x0 != x1}', 'a#b', 'a#a', 'part of the name'],
  ['{a^n : n != 3k for some k}', 'a aa', 'ε aaa', 'for no'],
  ['{a^n b^n} - {e}', 'ab', 'ε', 'e is read as the empty word'],
  ['{u v : |u| = 1}', 'ab', 'ε', 'Nothing is said of v'],
  ['L3 = {u u : u ∈ Σ∗3 }', 'abab', 'ab', 'The 3 beside Σ'],
  ['{u u : u ∈ Σ₂*}', 'abab', 'ab', 'The 2 beside Σ'],
  ['{a^n b^m : n < n + 1, m > 1}', 'bb', 'b', '“n < n + 1” always holds'],
  ['{a^n b : n != 1 or n != 2}', 'ab', 'a', 'always holds'],
  ['{a^n b^n : k > 1}', 'ab', 'a', 'k has no effect'],
  ['{a^n : for all k, n > 1}', 'aa', 'a', 'k has no effect']
])('%s is read with a note', (text, members, others, note) => {
  const language = readLanguage(text);
  expectWords(language, members, others);
  expect(language.notes.join(' ')).toContain(note);
});

test.each([
  ['{w : w starts with a and w starts with b}', 'no word is in'],
  ['{w : w contains a or #a(w) = 0}', 'every word is in'],
  ['{xy : x is a prefix of y}', 'every word of up to']
])('%s is all or nothing, and says so', (text, note) => {
  expect(readLanguage(text).notes.join(' ')).toContain(note);
});

test.each([
  '{a^n b^n : n >= 0}',
  '{a^n b^m : 0 <= n <= m}',
  '{a^n b^n : n > 40}',
  '{x w w : x, w in {a,b}*}',
  '{w : |w| >= 0 and |w| < 30}',
  '{a^n b^m : n = 2k + m for some k}'
])('%s raises no doubt', (text) => expect(readLanguage(text).notes).toEqual([]));

test.each([
  ["{u u' : u in {a,b}*}", "u' has not been defined"],
  ['{u u^t : u in {a,b}*}', '^t has not been defined'],
  ['g({0^n 1^n})', 'g(…) has not been defined'],
  ['{w f(w) : w in {a,b}*}', 'f(…) has not been defined'],
  ['{w d(w) : w in {a,b}*}', 'd(…) has not been defined'],
  ['{a^n b^m : m = f(n)}', 'f(…) has not been defined'],
  ['{a^n b^f(n)}', 'f(…) has not been defined'],
  ['{a^i b^j : if i = 0 then j = 1 or if i = 1 then j = 0}', 'Join the cases'],
  ['{a^n w : w in {b^n, c^n}*}', 'A star cannot repeat']
])('%s is refused', (text, message) => expect(() => readLanguage(text)).toThrow(message));

test('1 is the empty word in an expression whose alphabet lacks it', () => {
  expectWords(readLanguage('(a+1)b', 'ab'), 'b ab', 'a');
  expect(readLanguage('(a+1)b').notes.join(' ')).toContain('1 is read as a symbol');
});

test.each([
  ['| | a |\n|-|-|\n| -> **p** | q |\n| * *q* | __p__ |', 'a aaa', 'ε aa'],
  ['| | a |\n|-|-|\n| -> `p` | q |\n| ***q** | p |', 'a aaa', 'ε aa'],
  ['| | a |\n| -> p | q |\n| \\*q | p |', 'a', 'ε aa'],
  ...['∈', '∊', 'ɛ', 'є', '𝜀', 'ϵ', 'e'].map((sign) => [
    `,b,${sign}\n->s,-,t\n*t,t,-`,
    'ε bb',
    'a'
  ]),
  ['Exercise 2,part b\nstate,0,1\n->0,0,1\n*1,1,0', '1 10', '11']
])('the table %j', (text, members, others) => expectWords(readLanguage(text), members, others));

test('a quoted cell may hold a line break', () => {
  expectWords(readLanguage('q,a\n"->first\nstate",t\n*t,"first\nstate"'), 'a aaa', 'ε aa');
});

test.each([
  ['state,first,second\nZ,Z,X\n->X,X,Y\n*Y,Y,X', 'Line 1: the column “first”'],
  ['Z,X,Y\n->X,X,Y\n*Y,Y,X', 'Line 1: the first row must list the symbols']
])('a row of moves is not taken for the header in %j', (text, message) => {
  expect(() => readLanguage(text)).toThrow(message);
});

test('letters that are said to be in Σ may be the symbols themselves, so the author is asked', () => {
  expect(() => readLanguage('{a^i b^j | a, b ∈ Σ and i < j}', 'ab')).toThrow(/those very symbols/);
  expectWords(readLanguage('{a w a | a ∈ Σ}', 'ab'), 'aa bab', 'ab');
});

test.each([
  ['{w ∈ {a,b}* : b^i a^j where i > j}', 'b bba', 'ba abb'],
  ['{w ∈ {a,b}\n∗\n| |w| is odd}', 'a bab', 'ab'],
  ['Give a DFA for the strings over {a,b} that end in ab. [5 points]', 'ab bab', 'ba']
])('%s', (text, members, others) => {
  expectWords(readLanguage(text), members, others);
});

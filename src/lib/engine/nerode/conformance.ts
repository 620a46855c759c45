/** Looks for a word on which a DFA and a language disagree, by testing. Finding none proves nothing. */
import { type Dfa, dfaAccepts, run, sink } from '../automata/dfa';
import { acceptedWords, accessWords } from '../automata/search';
import { range, take, unique } from '../collections';
import { constantsIn } from '../language';
import type { Budget } from '../limits';
import { reversed } from '../words/alphabet';
import type { Probe } from './probe';

export const EXHAUSTIVE_WORDS = 4100;

/** Words of growing length that keep clear of the DFA's sinks, chosen by a fixed pseudo-random sequence. */
function* walks(dfa: Dfa): Generator<string> {
  const sinks = [sink(dfa, false), sink(dfa, true)];
  for (let [count, seed] = [0, 1]; count < 120; count++) {
    let [word, state] = ['', 0];
    while (word.length < 4 + count / 5) {
      const open = dfa.alphabet.filter((symbol) => !sinks.includes(run(dfa, symbol, state)));
      const options = open.length ? open : dfa.alphabet;
      word += options[(seed = (seed * 48271) % 2147483647) % options.length];
      state = run(dfa, word.at(-1)!, state);
    }
    yield word;
  }
}

function* testWords(probe: Probe, dfa: Dfa): Generator<string> {
  const symbols = probe.alphabet.slice(0, 4);
  yield* probe.shortWords(70).words;
  for (const n of range(dfa.size + 3)) yield* probe.samples(n);
  yield* probe.shortWords(EXHAUSTIVE_WORDS).words;
  // With one symbol there is one word of each length, so it is cheap to go on past the DFA's cycle.
  if (symbols.length === 1) for (const n of range(3 * dfa.size)) yield symbols[0].repeat(n);

  // The definition's own numbers are where its behaviour is likely to change.
  const sizes = constantsIn(probe.language.tree).flatMap((c) =>
    [-1, 0, 1].map((d) => Number(c) + d)
  );
  const lengths = [...range(14), ...sizes, dfa.size, dfa.size + 1, 2 * dfa.size + 1];
  const bases = unique([
    ...symbols,
    ...probe
      .families()
      .flat()
      .flatMap((piece) =>
        piece.kind === 'power' && piece.base[0]?.kind === 'text' ? piece.base[0].text : []
      )
  ]).slice(0, 5);
  for (const a of bases)
    for (const b of bases)
      for (const i of lengths) for (const j of lengths) yield a.repeat(i) + b.repeat(j);
  for (const n of [...sizes, 2 * dfa.size + 1]) yield* probe.samples(n);
  for (const length of [dfa.size, 2 * dfa.size]) yield* take(acceptedWords(dfa, length), 10);

  // Words that repeat or mirror themselves are rare, and are where a DFA most often cheats.
  for (const word of walks(dfa)) {
    for (const middle of ['', ...symbols])
      for (const copy of [word, reversed(word)])
        yield* [word + middle + copy, word + middle + copy + word];
  }

  const endings = probe.shortWords(15).words;
  for (const prefix of accessWords(dfa)) {
    for (const symbol of symbols)
      for (const copies of [1, 2, 3, dfa.size + 1])
        for (const ending of endings) yield prefix + symbol.repeat(copies) + ending;
  }
}

export function findDisagreement(probe: Probe, dfa: Dfa, budget: Budget): string | undefined {
  for (const word of testWords(probe, dfa))
    if (probe.accepts(word, budget) !== dfaAccepts(dfa, word)) return word;
  return undefined;
}

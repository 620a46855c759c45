/** Marks for machines and for finite distinguishing sets. */
import { sink } from '$lib/engine/automata/dfa';
import type { NamedNfa } from '$lib/engine/automata/nfa';
import { groupBy, unique } from '$lib/engine/collections';
import { isDeterministic } from '$lib/engine/constructions/deterministic';
import { type MachineSource, readMachine } from '$lib/engine/language';
import { checkSet } from '$lib/engine/nerode/separation';
import { parseWordList } from '$lib/engine/notation/parse';
import { maths, plural, printSpelled, say } from '$lib/engine/notation/print';
import { compare } from '$lib/engine/regularity/compare';
import type { Study } from '$lib/engine/regularity/study';
import { bounded, type Mark, right, wrong } from './mark';

const L = maths`L`;

function choiceIn({ names, edges }: NamedNfa): string {
  const moves = [...groupBy(edges, ({ from, symbol }) => `${from} ${symbol}`).values()];
  const [edge] = moves.find((same) => same.length > 1 || !same[0].symbol) ?? [];
  if (!edge) return 'it needs exactly one start state';
  return `${names[edge.from]} has ${edge.symbol ? `two moves on ${edge.symbol}` : 'an ε-move'}`;
}

export function markMachine(study: Study, source: MachineSource, mustBeMinimal: boolean): Mark {
  const nfa = readMachine(source, study.language.alphabet);
  const found = compare(study.probe(), nfa);
  const hopeless = study.isProvedIrregular && 'Building a machine for a language that has none';
  if (found.status === 'different') {
    return wrong(
      say`It ${found.accepts ? 'accepts' : 'rejects'} ${printSpelled(found.word)}, which is ${found.accepts ? 'not ' : ''}in ${L}.`,
      hopeless || `A machine that ${found.accepts ? 'accepts too much' : 'rejects a member'}`
    );
  }
  if (found.status === 'bounded') {
    const agrees = say`It agrees with ${L} on every word of up to ${plural(found.length, 'symbol')}`;
    return hopeless
      ? wrong(say`${agrees}, but not on all longer ones.`, hopeless)
      : bounded(say`${agrees}. That is not a proof.`);
  }
  if (!mustBeMinimal) return right(say`It accepts exactly ${L}.`);
  if (!isDeterministic(nfa))
    return wrong(
      say`It accepts ${L}, but it is not a DFA: ${choiceIn(nfa)}.`,
      'A machine that is not deterministic'
    );
  const dfa = study.dfa!;
  const isComplete =
    unique(nfa.edges.map(({ from, symbol }) => `${from} ${symbol}`)).length ===
    nfa.size * dfa.alphabet.length;
  const needed =
    isComplete || sink(dfa, false) === undefined ? dfa.size : Math.max(dfa.size - 1, 1);
  const keepsDeadState =
    nfa.size === dfa.size &&
    nfa.names.some(
      (_, state) =>
        !nfa.accepting.includes(state) &&
        nfa.edges.every(({ from, to }) => from !== state || to === state)
    );
  return nfa.size === needed || keepsDeadState
    ? right(say`It accepts exactly ${L}, and no DFA is smaller.`)
    : wrong(
        say`It accepts ${L}, but a DFA with fewer states does too.`,
        'A machine that is not minimal'
      );
}

export function markSet(study: Study, size: number | undefined, text: string): Mark {
  const words = unique(parseWordList(text, study.language.alphabet));
  const { pairs } = checkSet(study.probe(), words);
  const failed =
    pairs.find(({ separation }) => separation.status === 'equivalent') ??
    pairs.find(({ separation }) => separation.status === 'bounded');
  if (failed) {
    const both = say`${printSpelled(words[failed.first])} and ${printSpelled(words[failed.second])}`;
    const { separation } = failed;
    return separation.status === 'bounded'
      ? bounded(say`No suffix of up to ${plural(separation.length, 'symbol')} separates ${both}.`)
      : wrong(say`No suffix separates ${both}.`, 'Taking different words to be distinguishable');
  }
  const needed = size ?? study.dfa?.size;
  const distinct = say`${words.length === 1 ? 'One word is a distinguishing set' : `These ${words.length} words are pairwise distinguishable`}`;
  if (needed === undefined)
    return bounded(say`${distinct}, but it is not known how large such a set can be.`);
  return words.length >= needed
    ? right(say`${distinct}${size ? '' : ', and no set is larger'}.`)
    : wrong(
        say`${distinct}, but a larger set ${size ? 'is asked for' : 'exists'}.`,
        'A set that misses a class'
      );
}

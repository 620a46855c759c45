/** What a round of the distinguishing-set game shows, and hints for it. */
import { type Language, ruleOf } from '../language';
import { maths, type Phrase, plural, printWord, say } from '../notation/print';
import type { Debrief } from '../pumping/debrief';
import { drawnStates, holesAt, label, type Pigeonholes } from '../pumping/pigeonholes';
import type { Side } from '../pumping/round';
import { concat, lengthOf, spell, type Word } from '../words/word';
import { type Family, memberAt } from './family';
import type { Pair } from './pairs';
import type { Probe } from './probe';

const L = maths`L`;

/** The members up to j drop into the claimed machine, until j lands with i. */
export function collision(
  family: Family,
  { i, j, first, second }: Omit<Pair, 'separation'>,
  suffix?: Word,
  known = 0
): Pigeonholes {
  const { from = 0 } = family;
  const used = j - from;
  const states = Math.max(used, known);
  const drawn = drawnStates(states, used, i - from);
  const member = (state: number): Word => memberAt(family, from + state) ?? [];
  const shared = say`The first ${states + 1} members cannot each have a state of their own. Here ${printWord(first)} and ${printWord(second)} share one.`;
  return {
    states,
    holes: holesAt(drawn, (state) => state < used && { word: label(member(state)) }),
    shared: drawn.indexOf(i - from),
    second: label(second),
    rest: suffix ? label(suffix) : '?',
    captions: [
      ...drawn
        .filter((state) => state < used)
        .map((state) => say`${printWord(member(state))} leads to state ${state + 1}.`),
      shared,
      say`${shared} Whatever follows, the machine gives both the same answer.`
    ]
  };
}

/** Whether each prefix gets in with the suffix, and why. */
export function extensions(
  language: Language,
  prefixes: readonly Word[],
  suffix: Word
): { isMember: boolean; line: Phrase }[] {
  return prefixes.map((prefix) => {
    const { isMember, reason } = language.membership(concat(prefix, suffix));
    const said = maths`${printWord(prefix)}·${printWord(suffix)} ${isMember ? '∈' : '∉'} L`;
    return { isMember, line: say`${said}: ${reason}.` };
  });
}

function whyLost({ dfa }: Probe, { i, j, first, second, separation }: Pair): Phrase {
  if (separation.status === 'separated')
    return say`The family is fine so far, and only the suffix was at fault: another one separates this pair.`;
  if (separation.status === 'bounded')
    return say`No suffix of up to ${plural(separation.length, 'symbol')} separates this pair, nor any longer one that was tried. There may still be one.`;
  if (lengthOf(first) === lengthOf(second) && spell(first) === spell(second))
    return say`The family repeats itself: members ${i} and ${j} are the same word, and nothing separates a word from itself.`;
  return dfa
    ? say`No suffix separates them, and no other family would do better: ${L} has a DFA with ${plural(dfa.size, 'state')}.`
    : say`The family was at fault: these two words are different, but no suffix at all separates them.`;
}

export function debriefPair(probe: Probe, pair: Pair, suffix: Word, side: Side): Debrief {
  const prefixes = [pair.first, pair.second];
  const [a, b] = extensions(probe.language, prefixes, suffix);
  const challengerWon = a.isMember !== b.isMember;
  const winner = challengerWon ? 'challenger' : 'adversary';
  const who =
    side === winner ? 'You win' : side === 'adversary' ? 'The computer wins' : `The ${winner} wins`;
  const outside = prefixes.some((prefix) => !probe.language.accepts(prefix))
    ? say`The prefixes themselves need not be in ${L}. `
    : [];
  const lesson = challengerWon
    ? say`${outside}One pair is not a proof: a proof separates every pair.`
    : say`Both words are ${a.isMember ? 'in' : 'out'}, and a suffix separates a pair only when exactly one is in. ${whyLost(probe, pair)}`;
  return { challengerWon, headline: `${who} this round.`, lines: [a.line, b.line, lesson] };
}

export const pairHints = ({ tree }: Language): Phrase[] => [
  say`Are there two of these words that look the same to ${ruleOf(tree)}, whatever follows them?`
];

export function suffixHints(
  { language, dfa }: Probe,
  { first, second, separation }: Pair
): Phrase[] {
  const [earlier, later] = [first, second].map(printWord);
  const questions = [
    say`What could you add to ${earlier} to satisfy ${ruleOf(language.tree)}? Does the same work for ${later}?`,
    say`And the other way round: what completes ${later}, but not ${earlier}?`
  ];
  if (separation.status === 'separated')
    return [...questions, say`Play the suffix ${printWord(separation.suffix)}.`];
  const none = separation.status === 'equivalent' ? 'separates' : 'was found for';
  const next = dfa ? 'No other family would do better.' : 'Undo, and try another family.';
  return [...questions, say`No suffix ${none} this pair. ${next}`];
}

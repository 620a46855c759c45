/** One round of the pumping game. A position is the moves that people made; the rest follows from them. */
import { type Dfa, sink } from '../automata/dfa';
import { acceptedWords, longestAccepted } from '../automata/search';
import { cached, lazy, take } from '../collections';
import { InputError } from '../input-error';
import type { Language } from '../language';
import { LIMITS } from '../limits';
import type { Quantity } from '../notation';
import { maths, type Phrase, plainText, plural, printWord, say } from '../notation/print';
import { lengthOf, plain, type Word } from '../words/word';
import { bluffedLength, chooseSplit, safeLength } from './adversary';
import { anyWord, winningWord } from './challenger';
import {
  isContextFree,
  type Lemma,
  lettersOf,
  longestSearched,
  reach,
  shortestWord,
  windowText
} from './lemma';
import { pumpCountInRound, readPumpCount, wordInRound } from './letters';
import { endOf, lengthsOf, loopLength, type Parts, type Split, windowLength } from './split';
import { type Outcome, SplitChecker } from './splits';

/** The side that the person plays. The challenger picks w and i; the adversary picks n and the split. */
export type Side = 'challenger' | 'adversary' | 'both';

/** A move that is given overrides the computer's, which is how a split is replayed. Words and i are as typed. */
export interface Position {
  readonly side: Side;
  /** Which of its usual values of n the computer plays. */
  readonly deal?: number;
  readonly n?: number;
  readonly word?: string;
  readonly split?: Split;
  readonly i?: string;
}

export type Stage = 'length' | 'word' | 'split' | 'pump' | 'over';

export interface Round {
  /** The move that is awaited. */
  readonly stage: Stage;
  readonly n?: number;
  readonly word?: Word;
  readonly split?: Split;
  readonly parts?: Parts;
  readonly outcome?: Outcome;
  readonly i?: bigint;
  /** Whether the pumped word is in the language, and why. */
  readonly pumped?: { readonly word: Word; readonly isMember: boolean; readonly reason: Phrase };
  /** Why the round ended with no word. */
  readonly noWord?: Phrase;
}

export class IllegalMove extends InputError {
  constructor(readonly phrase: Phrase) {
    super(plainText(phrase));
  }
}

export class Game {
  private readonly checkers = new Map<string, SplitChecker>();
  private readonly winners = new Map<number, Word | undefined>();
  private readonly lengths = new Map<number, number>();

  /** `dfa`, if given, is the language's minimal DFA. */
  constructor(
    readonly language: Language,
    readonly lemma: Lemma,
    readonly dfa?: Dfa
  ) {}

  /** Throws an InputError that explains the first illegal move. */
  play(position: Position): Round {
    const { side } = position;
    if (position.n === undefined && side !== 'challenger') return { stage: 'length' };
    const n =
      position.n === undefined
        ? this.length(position.deal)
        : this.legalLength(position.n, !!position.split);
    const finite = this.whyNoWord(n);
    if (finite) return { stage: 'over', n, noWord: finite };

    if (position.word === undefined && side !== 'adversary') return { stage: 'word', n };
    const typed =
      position.word === undefined
        ? undefined
        : wordInRound(position.word, this.language.alphabet, this.lemma, n);
    const word = typed ? this.legalWord(typed.word, n) : this.computerWord(n);
    if (!word)
      return {
        stage: 'over',
        n,
        noWord: say`The search found no word of the language that is long enough. That does not show that there is none.`
      };

    if (!position.split && side !== 'challenger') return { stage: 'split', n, word };
    const checker = this.checker(word, n);
    const split = position.split
      ? this.legalSplit(position.split, word, n)
      : chooseSplit(checker, this.dfa);
    const chosen = { n, word, split, parts: checker.parts(split) };

    if (position.i === undefined && side !== 'adversary') return { stage: 'pump', ...chosen };
    const outcome = checker.outcome(split);
    const i =
      position.i !== undefined
        ? pumpCountInRound(position.i, this.readCount(position.i, typed?.letters), n, chosen.parts)
        : outcome.status === 'beaten'
          ? outcome.i
          : 2n;
    const pumped = checker.pumped(split, i);
    return {
      stage: 'over',
      ...chosen,
      outcome,
      i,
      pumped: { word: pumped, ...this.language.membership(pumped) }
    };
  }

  checker(word: Word, n: number): SplitChecker {
    const key = `${n} ${word.map(({ base, exponent }) => `${base} ${exponent}`).join(' ')}`;
    if (this.checkers.size > 20) this.checkers.clear();
    return cached(this.checkers, key, () =>
      SplitChecker.under(this.lemma, this.language, word, n, this.dfa)
    );
  }

  readonly safeLength = lazy(() => safeLength(this.language, this.lemma, this.dfa));

  /** Whether this n is large enough to force a loop in the language's DFA, or in a parse tree. */
  cannotLose(n: number): boolean {
    return n >= (this.safeLength() ?? Infinity);
  }

  /** Whether the adversary takes its splits from a parse tree. */
  get playsGrammar(): boolean {
    return isContextFree(this.lemma) && this.language.tree.kind === 'grammar';
  }

  /** A word that beats every split, if the search finds one. */
  winner(n: number): Word | undefined {
    return this.cannotLose(n)
      ? undefined
      : cached(this.winners, n, () => winningWord(this.language, n, this.lemma));
  }

  private length(deal = 0): number {
    return (
      this.safeLength() ??
      cached(this.lengths, deal, () => bluffedLength(this.language, this.lemma, deal))
    );
  }

  /** Each of `letters` stands for n. */
  private readCount(typed: string, letters: readonly string[] = []): Quantity {
    const names = new Map([this.lemma.length, ...letters].map((letter) => [letter, 'n']));
    return readPumpCount(typed, names, this.lemma, this.language.alphabet);
  }

  private computerWord(n: number): Word | undefined {
    if (!this.dfa) return this.winner(n) ?? anyWord(this.language, n, this.lemma);
    return (
      this.winner(n) ?? plain(take(acceptedWords(this.dfa, shortestWord(n, this.lemma)), 1)[0])
    );
  }

  private whyNoWord(n: number): Phrase | undefined {
    const needed = shortestWord(n, this.lemma);
    const dfa = this.dfa ?? (this.playsGrammar ? this.language.automaton() : undefined);
    const longest = dfa ? longestAccepted(dfa, sink(dfa, false)) : Infinity;
    if (longest >= needed)
      return this.playsGrammar && needed > LIMITS.parsedWord && this.cannotLose(n)
        ? say`A word would need ${plural(needed, 'symbol')}, and this game parses at most ${LIMITS.parsedWord}. None would win, because ${maths`L`} has a grammar.`
        : undefined;
    const fact =
      longest < 0
        ? say`${maths`L`} is empty`
        : say`${maths`L`} is finite: its longest word has ${plural(longest, 'symbol')}`;
    return say`${fact}. No word in it has ${lettersOf(this.lemma).longEnough}, so there is nothing to pump. Every finite language is regular.`;
  }

  /** The limit is on searching all splits, so it is lifted when the split is given. */
  private legalLength(n: number, hasSplit: boolean): number {
    const least = this.lemma.strict ? 2 : 1;
    const most = Math.max(
      hasSplit ? LIMITS.spelledLength : longestSearched(this.lemma),
      this.safeLength() ?? 0
    );
    if (Number.isInteger(n) && n >= least && n <= most) return n;
    throw new IllegalMove(
      say`${lettersOf(this.lemma).n} must be a whole number from ${least} to ${most}.`
    );
  }

  private legalWord(word: Word, n: number): Word {
    const { isMember, reason } = this.language.membership(word);
    if (!isMember)
      throw new IllegalMove(
        say`${printWord(word)} is not in ${maths`L`}: ${reason}. The lemma only speaks of words in ${maths`L`}.`
      );
    if (isContextFree(this.lemma)) this.checkSearchable(word, n);
    if (lengthOf(word) >= shortestWord(n, this.lemma)) return word;
    const needed = plural(shortestWord(n, this.lemma), 'symbol');
    throw new IllegalMove(
      say`${printWord(word)} is too short: it has ${plural(lengthOf(word), 'symbol')}, and ${lettersOf(this.lemma).longEnough} needs at least ${needed}.`
    );
  }

  /** A window slides over the whole word, which therefore has limits of its own. */
  private checkSearchable(word: Word, n: number): void {
    const { parsedWord, contextFreeWord, contextFreeLength } = LIMITS;
    const longest = this.playsGrammar ? parsedWord : contextFreeWord;
    const isVaried = (): boolean =>
      n <= contextFreeLength && this.checker(word, n).starts().length > parsedWord;
    if (lengthOf(word) > longest || isVaried())
      throw new IllegalMove(
        say`${printWord(word)} is too long for this game. The limit is ${plural(parsedWord, 'symbol')}${this.playsGrammar ? '' : `, or ${plural(longest, 'symbol')} in a few runs`}.`
      );
  }

  private legalSplit(given: Split, word: Word, n: number): Split {
    const { lemma } = this;
    const { loops, y, w, window, narrow } = lettersOf(lemma);
    const split = isContextFree(lemma) ? { u: 0, v: 0, ...given } : { x: given.x, y: given.y };
    const areLengths = Object.values(lengthsOf(split)).every(
      (size) => Number.isInteger(size) && size >= 0
    );
    if (!areLengths || loopLength(split) < 1)
      throw new IllegalMove(say`${loops} must have at least one symbol.`);
    if (windowLength(split) > reach(n, lemma))
      throw new IllegalMove(
        isContextFree(lemma)
          ? say`The lemma needs ${narrow}, and this ${window} has ${windowLength(split)} symbols.`
          : say`The lemma needs ${narrow}, so ${y} must end within ${windowText(n, lemma)}.`
      );
    if (endOf(split) > lengthOf(word)) throw new IllegalMove(say`${y} must end within ${w}.`);
    return split;
  }
}

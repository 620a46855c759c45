import type { Formula } from '../arithmetic/formula';
import { findModel } from '../arithmetic/solver';
import type { Dfa } from '../automata/dfa';
import { runBlocks } from '../automata/symbolic-run';
import { lazy } from '../collections';
import {
  ARITHMETIC_EFFORT,
  Budget,
  LimitError,
  LIMITS,
  withinEffort,
  withinLimits
} from '../limits';
import type { Definition } from '../notation/parse';
import { type Phrase, printWord, say } from '../notation/print';
import type { LanguageTree } from '../notation';
import type { Parameter } from '../notation/text';
import type { Alphabet } from '../words/alphabet';
import { symbolic, type SymbolicWord } from '../words/symbolic';
import { compress, lengthOf, plain, spell, tidy, type Word } from '../words/word';
import { checkComputable } from './computable';
import { isFiniteState, Procedures } from './procedures';
import { Explanation } from './oracle/explanation';

const MATCHING_STEPS = 3_000_000;
const ARITHMETIC_STEPS = 300_000;
/** Longer words go to the formula first. */
const SPELLED_FIRST = 20_000n;
/** What one question costs before any matching, in matching steps. */
const CALL_EFFORT = 30;
const FEW_BLOCKS = 12;
const AUTOMATON_EFFORT = 38_000_000;

export interface Membership {
  readonly isMember: boolean;
  /** A clause that can follow "because". */
  readonly reason: Phrase;
}

/** One definition and its three procedures. Everything else is written against this, never against a particular language. */
export class Language implements Definition {
  readonly tree: LanguageTree;
  readonly alphabet: Alphabet;
  readonly notes: readonly string[];
  readonly parameter?: Parameter;
  readonly procedures: Procedures;
  private readonly foreign: RegExp;

  /** Throws an InputError if membership could not be computed. */
  constructor(
    { tree, alphabet, notes, parameter }: Definition,
    procedures = new Procedures(alphabet)
  ) {
    [this.tree, this.alphabet, this.notes] = [tree, alphabet, notes];
    this.parameter = parameter;
    this.procedures = procedures;
    this.foreign = new RegExp(
      `[^${alphabet.map((symbol) => `\\u{${symbol.charCodeAt(0).toString(16)}}`).join('')}]`,
      'u'
    );
    checkComputable(tree, procedures);
  }

  /** Throws a LimitError rather than guess, and spends from `budget` if one is given. */
  accepts(word: Word | string, budget = new Budget(MATCHING_STEPS)): boolean {
    if (this.foreignSymbol(word) !== undefined) return false;
    if (typeof word !== 'string' && lengthOf(word) <= SPELLED_FIRST)
      return this.accepts(spell(word), budget);
    if (typeof word !== 'string') {
      return (
        withinLimits(() => this.acceptsBlocks(word)) ??
        this.procedures.accepts(this.tree, spell(word), budget)
      );
    }
    budget.spend(1, CALL_EFFORT + (word.length >> 2));
    try {
      return this.procedures.accepts(this.tree, word, budget);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      // Many exponents over one long run defeat matching, but are easy as arithmetic.
      const answer = withinLimits(() => this.acceptsBlocks(compress(word)));
      if (answer === undefined) throw error;
      return answer;
    }
  }

  membership(word: Word): Membership {
    const foreign = this.foreignSymbol(word);
    if (foreign !== undefined)
      return { isMember: false, reason: say`${printWord(foreign)} is not in the alphabet` };
    const isMember = this.accepts(word);
    const reason = withinLimits(() =>
      new Explanation(this.procedures, new Budget(MATCHING_STEPS)).about(this.tree, word, isMember)
    );
    return {
      isMember,
      reason: reason ?? say`it ${isMember ? 'meets' : 'does not meet'} the definition`
    };
  }

  /** The minimal DFA, when the definition is built from finite-state parts and is within the limit on states. */
  readonly automaton = lazy((): Dfa | undefined => {
    const compile = (): Dfa => this.procedures.compiler(LIMITS.states).dfa(this.tree);
    return isFiniteState(this.tree)
      ? withinEffort(AUTOMATON_EFFORT, compile)
      : (this.procedures.smallDfa(this.tree) ?? withinEffort(AUTOMATON_EFFORT, compile));
  });

  /** When a symbolic word over the alphabet is a member. Throws a LimitError where the procedure does not reach. */
  formula(word: SymbolicWord, budget: Budget): Formula {
    return this.procedures.formula(this.tree, word, budget);
  }

  withNotes(added: readonly string[]): Language {
    return new Language({ ...this, notes: [...this.notes, ...added] }, this.procedures);
  }

  private foreignSymbol(word: Word | string): string | undefined {
    for (const { base } of typeof word === 'string' ? plain(word) : word) {
      const [symbol] = this.foreign.exec(base) ?? [];
      if (symbol) return symbol;
    }
    return undefined;
  }

  private acceptsBlocks(word: Word): boolean | undefined {
    const dfa = this.procedures.smallDfa(this.tree);
    if (dfa) return dfa.accepting[runBlocks(dfa, word)] === 1;
    const [blocks, budget] = [tidy(word), new Budget(ARITHMETIC_STEPS)];
    budget.spend(CALL_EFFORT * blocks.length, ARITHMETIC_EFFORT);
    if (blocks.length > FEW_BLOCKS && lengthOf(word) <= LIMITS.spelledLength) return undefined;
    return findModel(this.formula(symbolic(blocks), budget), budget) !== null;
  }
}

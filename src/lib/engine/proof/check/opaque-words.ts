/**
 * Reasons about words of no known shape. All that is used is how often each symbol occurs, and that
 * the same statement has the same truth twice. So what is proved here is true, but not the converse.
 */
import { all, and, any, atLeast, type Formula, implies, not, xor } from '../../arithmetic/formula';
import { freshName, type Polynomial, sum, variable } from '../../arithmetic/polynomial';
import { findModel } from '../../arithmetic/solver';
import { relationFormula, whole } from '../../arithmetic/translation';
import { cached } from '../../collections';
import type { Procedures } from '../../language';
import { freeIn, simplePattern } from '../../language/plan';
import { type Budget, LimitError, withinLimits } from '../../limits';
import {
  type Condition,
  type LanguageTree,
  type Measure,
  type Pattern,
  type Piece,
  soleVariable,
  someNode,
  substituted,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { occurrences } from '../../words/alphabet';

const ANY = wordVariable('~any');

const symbolBySymbol = (pattern: Pattern): Piece[] =>
  pattern.flatMap((piece) => (piece.kind === 'text' ? [...piece.text].flatMap(text) : piece));

class OpaqueWords {
  private readonly unknowns = new Map<string, Polynomial>();

  constructor(private readonly procedures: Procedures) {}

  contains(tree: LanguageTree, word: Pattern): Formula {
    const inPart = (part: LanguageTree): Formula => this.contains(part, word);
    if (tree.kind === 'union') return any(tree.parts.map(inPart));
    if (tree.kind === 'intersection') return all(tree.parts.map(inPart));
    if (tree.kind === 'difference') return and(inPart(tree.parts[0]), not(inPart(tree.parts[1])));
    if (tree.kind === 'complement') return not(inPart(tree.of));
    if (tree.kind === 'reversal') return this.contains(tree.of, simplePattern(word, true));
    if (this.procedures.smallDfa(tree)?.accepting.every(Boolean)) return true;
    const name = tree.kind === 'builder' && soleVariable(tree.pattern);
    const bindsNothing = !someNode(tree, ({ kind }) => kind === 'some' || kind === 'every');
    if (
      !name ||
      !bindsNothing ||
      [...freeIn(tree.condition).keys()].some((other) => other !== name)
    )
      return this.statement([tree, word]);
    return this.holds(substituted(tree.condition, new Map([[name, word]])));
  }

  holds(condition: Condition): Formula {
    switch (condition.kind) {
      case 'and':
      case 'or':
        return (condition.kind === 'and' ? all : any)(
          condition.parts.map((part) => this.holds(part))
        );
      case 'not':
        return not(this.holds(condition.body));
      case 'implies':
        return implies(this.holds(condition.left), this.holds(condition.right));
      case 'iff':
        return not(xor(this.holds(condition.left), this.holds(condition.right)));
      case 'member':
        return this.contains(condition.language, simplePattern(condition.word));
      case 'palindrome':
        return this.equal(condition.word, simplePattern(condition.word, true));
      case 'relation': {
        const measure = (of: Measure) => [whole(this.measure(of))];
        const symbols = { variable: (name: string) => this.unknown(name), measure };
        return withinLimits(() => relationFormula(condition, symbols)) ?? this.statement(condition);
      }
    }
    const isEquation = condition.kind === 'occurs' && condition.place === 'whole';
    return isEquation ? this.equal(condition.part, condition.whole) : this.statement(condition);
  }

  private equal(...sides: Pattern[]): Formula {
    const [left, right] = sides.map((side) => symbolBySymbol(simplePattern(side)));
    // What both sides start with or end with makes no difference.
    for (const end of [0, -1])
      while (left.at(end)?.kind === 'text' && treeKey(left.at(end)) === treeKey(right.at(end) ?? 0))
        [left, right].forEach((side) => side.splice(end, 1));
    const [one, other] = [left, right].map(treeKey).sort();
    // A word with an exponent may not exist, and then it equals nothing.
    const exists = !someNode(sides, ({ kind }) => kind === 'power' || kind === 'image');
    return (one === other && exists) || this.statement([one, other]);
  }

  private measure(measure: Measure): Polynomial {
    const pieces = simplePattern(measure.of);
    const total = (symbol: string): Polynomial =>
      sum(pieces.map((piece) => this.count(piece, symbol)));
    if (measure.kind === 'length') return sum(this.procedures.alphabet.map(total));
    if (measure.kind === 'count' && measure.part.length === 1) return total(measure.part);
    throw new LimitError('Only symbols are counted here.');
  }

  private count(piece: Piece, symbol: string): Polynomial {
    if (piece.kind === 'text') return sum([]).plus(occurrences(piece.text, symbol));
    if (piece.kind === 'wordVariable') return this.unknown([piece.name, symbol]);
    if (piece.kind === 'reverse') return sum(piece.base.map((inner) => this.count(inner, symbol)));
    throw new LimitError('Only plain words are counted here.');
  }

  private statement(key: unknown): Formula {
    return atLeast(this.unknown(['holds', key]), 1n);
  }

  private unknown(key: unknown): Polynomial {
    return cached(this.unknowns, treeKey(key), () => variable(freshName()));
  }
}

export function provesInclusion(
  procedures: Procedures,
  part: LanguageTree,
  whole: LanguageTree,
  budget: Budget
): boolean {
  const words = new OpaqueWords(procedures);
  const isProved = (premise: Formula, word: Pattern): boolean =>
    !findModel(and(premise, not(words.contains(whole, word))), budget);
  if (isProved(words.contains(part, ANY), ANY)) return true;
  return (
    part.kind === 'builder' && isProved(words.holds(part.condition), simplePattern(part.pattern))
  );
}

/** Whether the pattern is in `whole` whenever the words that its variables stand for are. */
export function keepsInside(
  procedures: Procedures,
  whole: LanguageTree,
  pattern: Pattern,
  budget: Budget
): boolean {
  const words = new OpaqueWords(procedures);
  const parts = [...freeIn(pattern).keys()].map((name) =>
    words.contains(whole, wordVariable(name))
  );
  return !findModel(and(...parts, not(words.contains(whole, pattern))), budget);
}

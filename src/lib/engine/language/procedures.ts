import { derivation } from './formula/grammar';
import { repetition } from './formula/star';
import { symbolicImage } from './formula/measures';
import { preimages } from './oracle/preimages';
import { all, and, any, atLeast, type Formula, not, or } from '../arithmetic/formula';
import { type Dfa, dfaAccepts, run, sink } from '../automata/dfa';
import { Simulation } from '../automata/nfa';
import { acceptedWords, longestAccepted } from '../automata/search';
import { acceptance } from '../automata/symbolic-run';
import { cached, range, take } from '../collections';
import { type Budget, charge, LimitError, withinEffort, withinLimits } from '../limits';
import {
  type Builder,
  type Grammar,
  imageOf,
  inverseOf,
  type LanguageTree,
  type Mapped,
  mappedTree,
  occurs,
  rewrite,
  sameTree,
  soleVariable,
  someNode,
  wordVariable
} from '../notation';
import { type Alphabet, reversed } from '../words/alphabet';
import { mirror, symbolicLength, type SymbolicWord } from '../words/symbolic';
import { Bindings } from './oracle/bindings';
import { BuilderAutomaton } from './automaton/builder';
import type { Context } from './context';
import { AutomatonCompiler } from './automaton/compiler';
import { builderGoal, type Goal, goalsOf, simplePattern } from './plan/goal';
import { Recogniser } from './oracle/recogniser';
import { Oracle } from './oracle/oracle';
import { INPUT, type Plan, Planner } from './plan/planner';
import { Environment, someCut, MembershipFormula } from './formula/membership';

const SMALL_DFA_STATES = 4096;
const SMALL_DFA_EFFORT = 5_000_000;
const [MAX_PIECES, MAX_PIECE_LENGTH] = [20_000, 256];
const MAX_FINITE_WORDS = 256;

/** Whether a tree is a regular expression or automaton through and through. */
export const isFiniteState = (tree: LanguageTree): boolean =>
  !someNode(tree, ({ kind }) => kind === 'builder' || kind === 'grammar');

/** The oracle, the automaton and the formula for every part of one definition, each prepared at most once. */
export class Procedures implements Context {
  private readonly plans = new WeakMap<Builder, Plan>();
  private readonly recognisers = new WeakMap<Grammar, Recogniser>();
  private readonly dfas = new WeakMap<LanguageTree, Dfa | undefined>();
  private readonly runners = new WeakMap<
    LanguageTree,
    ((text: string, budget: Budget) => boolean) | undefined
  >();
  private readonly finite = new WeakMap<LanguageTree, string[] | undefined>();

  private readonly others = new Map<string, Procedures>();
  private readonly images = new WeakMap<LanguageTree, LanguageTree | undefined>();
  private readonly pieces = new WeakMap<LanguageTree, Map<string, boolean>>();

  constructor(readonly alphabet: Alphabet) {}

  compiler(limit: number): AutomatonCompiler {
    return new AutomatonCompiler(
      this.alphabet,
      limit,
      ({ pattern, condition }, compiler) =>
        new BuilderAutomaton(compiler, this).nfa(
          simplePattern(pattern),
          builderGoal(pattern, condition, this.alphabet)
        ),
      (alphabet) => this.over(alphabet).compiler(limit)
    );
  }

  /** The procedures for a part that has an alphabet of its own. */
  over(alphabet: Alphabet): Procedures {
    return cached(this.others, alphabet.join(''), () => new Procedures(alphabet));
  }

  /** The image as a tree over this alphabet, where there is one. */
  private mapped(tree: Mapped): LanguageTree | undefined {
    return cached(this.images, tree, () => mappedTree(tree.morphism, tree.of));
  }

  private acceptsImage(tree: Mapped, text: string, budget: Budget): boolean {
    const { morphism, of } = tree;
    const inner = this.over(tree.alphabet);
    if (tree.kind === 'preimage') {
      const image = imageOf(morphism, text);
      return image !== undefined && inner.accepts(of, image, budget);
    }
    const mapped = this.mapped(tree);
    if (mapped) return this.accepts(mapped, text, budget);
    const dfa = this.smallDfa(tree);
    if (dfa) return dfaAccepts(dfa, text);
    for (const word of preimages(morphism, text, budget))
      if (inner.accepts(of, word, budget)) return true;
    return false;
  }

  private imageFormula(tree: Mapped, word: SymbolicWord, budget: Budget): Formula {
    const mapped = tree.kind === 'image' ? this.mapped(tree) : undefined;
    if (mapped) return this.formula(mapped, word, budget);
    const back = tree.kind === 'image' ? inverseOf(tree.morphism) : tree.morphism;
    if (!back) throw new LimitError('The arithmetic procedure does not cover this homomorphism.');
    const image = symbolicImage(back, word);
    return and(image.when, this.over(tree.alphabet).formula(tree.of, image.word, budget));
  }

  smallDfa(tree: LanguageTree): Dfa | undefined {
    return cached(this.dfas, tree, () =>
      withinEffort(SMALL_DFA_EFFORT, () => this.compiler(SMALL_DFA_STATES).dfa(tree))
    );
  }

  finiteWords(tree: LanguageTree): readonly string[] | undefined {
    return cached(this.finite, tree, () => {
      const dfa = this.smallDfa(tree);
      if (!dfa || longestAccepted(dfa, sink(dfa, false)) === Infinity) return undefined;
      const words = take(acceptedWords(dfa), MAX_FINITE_WORDS + 1);
      return words.length > MAX_FINITE_WORDS ? undefined : words;
    });
  }

  planFor(goals: readonly Goal[], bound: Iterable<string>): Plan {
    return new Planner((domain) => !!this.finiteWords(domain)).plan(goals, new Set(bound));
  }

  plan(builder: Builder): Plan {
    return cached(this.plans, builder, () => {
      const { pattern } = builder;
      // The word itself is known even where the pattern's numbers are not.
      const condition = rewrite(builder.condition, (node) => {
        if (node.kind !== 'member') return undefined;
        return !soleVariable(pattern) && sameTree(node.word, pattern)
          ? { ...node, word: wordVariable(INPUT) }
          : node;
      });
      const match = occurs('whole', simplePattern(pattern), wordVariable(INPUT));
      return this.planFor(
        [match, ...goalsOf(builderGoal(pattern, condition, this.alphabet))],
        [INPUT]
      );
    });
  }

  oracle(text: string, budget: Budget): Oracle {
    const bindings = new Bindings(budget);
    bindings.words.set(INPUT, text);
    return new Oracle(this, bindings);
  }

  /** Sets are never run through their automata here, so that the oracle can referee those. */
  accepts(tree: LanguageTree, text: string, budget: Budget): boolean {
    const runner = cached(this.runners, tree, () => this.runner(tree));
    if (runner) return runner(text, budget);
    const inPart = (part: LanguageTree): boolean => this.accepts(part, text, budget);
    switch (tree.kind) {
      case 'builder':
        return this.oracle(text, budget).holds(this.plan(tree));
      case 'grammar':
        return cached(this.recognisers, tree, () => new Recogniser(tree)).accepts(text, budget);
      case 'union':
        return tree.parts.some(inPart);
      case 'intersection':
        return tree.parts.every(inPart);
      case 'difference':
        return inPart(tree.parts[0]) && !inPart(tree.parts[1]);
      case 'complement':
        return !inPart(tree.of);
      case 'reversal':
        return this.accepts(tree.of, reversed(text), budget);
      case 'concatenation':
        return this.acceptsInTurn(tree.parts, text, budget);
      case 'repeat':
        // More copies than symbols means that some are empty, and then any surplus can be.
        return this.acceptsInTurn(
          range(Math.min(tree.times, text.length + 1)).map(() => tree.of),
          text,
          budget
        );
      case 'star':
      case 'plus':
        return text
          ? this.acceptsRepeated(tree.of, text, budget)
          : tree.kind === 'star' || inPart(tree.of);
      case 'image':
      case 'preimage':
        return this.acceptsImage(tree, text, budget);
      default: {
        const dfa = this.smallDfa(tree);
        if (!dfa) throw new LimitError('This automaton is too large to run.');
        return dfaAccepts(dfa, text);
      }
    }
  }

  private runner(tree: LanguageTree): ((text: string, budget: Budget) => boolean) | undefined {
    if (!isFiniteState(tree)) return undefined;
    const dfa = this.smallDfa(tree);
    if (dfa) {
      const sinks = [sink(dfa, false), sink(dfa, true)];
      return (text, budget) => {
        let [state, at] = [0, 0];
        for (; at < text.length && !sinks.includes(state); at += 16)
          state = run(dfa, text.slice(at, at + 16), state);
        budget.spend(at >> 4);
        return dfa.accepting[state] === 1;
      };
    }
    const simulation = withinLimits(
      () => new Simulation(this.compiler(SMALL_DFA_STATES).nfa(tree))
    );
    return simulation && ((text, budget) => simulation.accepts(text, budget));
  }

  /** Stars and concatenations ask about the same short pieces again and again. */
  private acceptsPiece(part: LanguageTree, piece: string, budget: Budget): boolean {
    if (piece.length > MAX_PIECE_LENGTH) return this.accepts(part, piece, budget);
    const known = cached(this.pieces, part, () => new Map<string, boolean>());
    charge(2 + (piece.length >> 5));
    if (known.size > MAX_PIECES) known.clear();
    return cached(known, piece, () => this.accepts(part, piece, budget));
  }

  private acceptsInTurn(parts: readonly LanguageTree[], text: string, budget: Budget): boolean {
    if (parts.length === 0) return !text;
    const tried = new Set<number>();
    // Depth first, with a stack of its own: there may be many thousands of parts.
    const path = [{ start: 0, end: 0 }];
    while (path.length) {
      const index = path.length - 1;
      const { start, end } = path[index];
      const isLast = index === parts.length - 1;
      if (isLast && this.accepts(parts[index], text.slice(start), budget)) return true;
      if (isLast || end > text.length) {
        path.pop();
        continue;
      }
      path[index].end++;
      budget.spend();
      const key = index * (text.length + 1) + end;
      if (tried.has(key) || !this.acceptsPiece(parts[index], text.slice(start, end), budget))
        continue;
      tried.add(key);
      path.push({ start: end, end });
    }
    return false;
  }

  private acceptsRepeated(part: LanguageTree, text: string, budget: Budget): boolean {
    const reached = new Set([0]);
    for (const start of reached) {
      for (let end = start + 1; end <= text.length; end++) {
        budget.spend();
        if (!reached.has(end) && this.acceptsPiece(part, text.slice(start, end), budget))
          reached.add(end);
      }
      if (reached.has(text.length)) return true;
    }
    return false;
  }

  formula(tree: LanguageTree, word: SymbolicWord, budget: Budget): Formula {
    const dfa = this.smallDfa(tree);
    return dfa ? acceptance(dfa, word) : this.formulaByStructure(tree, word, budget);
  }

  formulaByStructure(tree: LanguageTree, word: SymbolicWord, budget: Budget): Formula {
    const inPart = (part: LanguageTree): Formula => this.formula(part, word, budget);
    const inTurn = ([first, ...rest]: readonly LanguageTree[], whole: SymbolicWord): Formula =>
      rest.length === 0
        ? this.formula(first, whole, budget)
        : someCut(whole, budget, (left, right) => {
            const head = this.formula(first, left, budget);
            return head !== false && and(head, inTurn(rest, right));
          });
    if (tree.kind === 'builder')
      return new MembershipFormula(this, budget).formula(
        this.plan(tree),
        new Environment().withWord(INPUT, word)
      );
    if ('morphism' in tree) return this.imageFormula(tree, word, budget);
    if (tree.kind === 'union') return any(tree.parts.map(inPart));
    if (tree.kind === 'intersection') return all(tree.parts.map(inPart));
    if (tree.kind === 'difference') return and(inPart(tree.parts[0]), not(inPart(tree.parts[1])));
    if (tree.kind === 'complement') return not(inPart(tree.of));
    if (tree.kind === 'reversal') return this.formula(tree.of, mirror(word), budget);
    if (tree.kind === 'concatenation') return inTurn(tree.parts, word);
    if (tree.kind === 'repeat' && tree.times >= 1 && tree.times <= 4)
      return inTurn(
        range(tree.times).map(() => tree.of),
        word
      );
    if (tree.kind === 'grammar') return derivation(tree, word);
    if (isFiniteState(tree) || (tree.kind !== 'star' && tree.kind !== 'plus'))
      throw new LimitError('The arithmetic procedure does not cover automata this large.');
    const isAllowed =
      tree.kind === 'star' || or(atLeast(symbolicLength(word), 1n), inPart(tree.of));
    return and(isAllowed, repetition(this, tree.of, word, budget));
  }
}

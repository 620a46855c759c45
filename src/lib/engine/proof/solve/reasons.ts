/** Why a written-out word is in a language, or is not. The solver has proved which. */
import { isApplication, relation } from '../../arithmetic/term';
import { findMap, lazy, range } from '../../collections';
import { isFiniteState } from '../../language';
import { realClauses } from '../../language/plan';
import { withinShare } from '../../limits';
import {
  allOf,
  type Builder,
  type Condition,
  conditionsOf,
  freeVariables,
  type LanguageTree,
  member,
  negation,
  occurs,
  type Pattern,
  signed,
  soleVariable,
  some,
  someNode,
  substituted
} from '../../notation';
import { mirror } from '../../words/symbolic';
import { Conditions, measured } from './conditions';
import { derivationOf } from './derivations';
import { brokenInvariant, brokenShape } from './invariants';
import { gap } from './numbers';
import { guessed, Parsing } from './parsing';
import { claim, hasLeap, hypothetical, inTurn, type Sentence, therefore } from './sentences';
import { spelled, type Standpoint } from './standpoint';
import { likelyNumbers } from './values';

export class Reasons {
  readonly conditions: Conditions;
  /** The membership that is being denied, which a parse starts by supposing. */
  private denied?: Condition;

  constructor(private readonly from: Standpoint) {
    this.conditions = new Conditions(from, this);
  }

  /** Sentences that end in the verdict. `called` is the language as the proof has named it. */
  of(word: Pattern, tree: LanguageTree, isIn: boolean, called = tree): Sentence[] {
    const outer = this.denied;
    this.denied = isIn ? undefined : member(word, called);
    const reason = isFiniteState(tree) ? [] : this.reason(word, tree, isIn);
    this.denied = outer;
    const verdict = signed(member(word, called), !isIn);
    return reason ? therefore(reason, verdict) : [[{ ...claim('here', verdict), isLeap: true }]];
  }

  /** Why the word has a parse that meets the builder's condition, or has none. */
  ofParsing(word: Pattern, builder: Builder, isPossible: boolean): Sentence[] | undefined {
    const { from, denied } = this;
    const parsing = new Parsing(from, this, word, from.letters.apart(builder, from.names));
    if (isPossible) return parsing.whyPossible();
    // With no membership to suppose, the words of that form are made a language of their own.
    if (!denied) return this.of(word, from.letters.apart(builder, from.names), false);
    return [[hypothetical(denied, 'suppose')], ...parsing.whyImpossible()];
  }

  /** Why some numbers meet the condition, or none do. */
  ofNumbers(
    names: readonly string[],
    body: Condition,
    isPossible: boolean
  ): Sentence[] | undefined {
    const { from } = this;
    const { values, numeric } = measured(from, body) ?? {};
    if (!values || !numeric) return undefined;
    const counted = values.length ? [[claim('here', allOf(values))]] : [];
    if (isPossible) {
      const sizes = conditionsOf(numeric)
        .flatMap((part) => (part.kind === 'relation' ? part.args : []))
        .filter((side) => names.every((name) => !freeVariables(side).has(name)));
      const example = guessed(from, names, numeric, [...sizes, ...likelyNumbers(from, [])]);
      const instance =
        example &&
        conditionsOf(substituted(numeric, example)).filter((part) => part.kind !== 'integer');
      return instance && inTurn('here', [counted, this.conditions.why(allOf(instance))]);
    }
    const step = findMap(conditionsOf(numeric), (part) => this.missedValue(names, part));
    return step && inTurn('here', [counted, step]);
  }

  /** Why no values of the unknowns solve an equation. */
  private missedValue(names: readonly string[], part: Condition): Sentence[] | undefined {
    const { from } = this;
    const [name, other] = names.filter((each) => freeVariables(part).has(each));
    if (part.kind !== 'relation' || part.relation !== '=' || !name) return undefined;
    const [f, value] = freeVariables(part.args[0]).has(name) ? part.args : part.args.toReversed();
    if (freeVariables(value).has(name)) return undefined;
    if (other) {
      const isPrime = relation('prime', value);
      return isApplication(f, 'multiply') && from.proves(isPrime)
        ? [[claim('here', isPrime)]]
        : undefined;
    }
    const between = gap(from, f, name, value);
    if (between) return [between];
    const factor = isApplication(f, 'multiply')
      ? f.args.find((arg) => !freeVariables(arg).has(name))
      : undefined;
    const indivisible = factor && negation(relation('divides', factor, value));
    return indivisible && from.proves(indivisible) ? this.conditions.why(indivisible) : undefined;
  }

  private reason(word: Pattern, tree: LanguageTree, isIn: boolean): Sentence[] | undefined {
    const { from } = this;
    const inParts = (parts: readonly LanguageTree[]): Condition[] =>
      parts.map((part) => member(word, part));
    const by = (condition: Condition): Sentence[] => this.conditions.why(signed(condition, !isIn));
    switch (tree.kind) {
      case 'builder':
        return this.byDefinition(word, tree, isIn);
      case 'complement':
        return by(negation(member(word, tree.of)));
      case 'union':
      case 'intersection':
        return by({ kind: tree.kind === 'union' ? 'or' : 'and', parts: inParts(tree.parts) });
      case 'difference':
        return by(allOf(inParts(tree.parts).map((part, at) => signed(part, at > 0))));
      case 'reversal': {
        const backwards = spelled(mirror(from.symbolic(word)));
        const shown = [
          claim('here', occurs('whole', backwards, [{ kind: 'reverse', base: word }]))
        ];
        return inTurn('here', [[shown], this.of(backwards, tree.of, isIn)]);
      }
    }
    if (!isIn) return brokenInvariant(from, this, word, tree);
    if (tree.kind !== 'grammar') return this.inPieces(word, tree);
    const uses = withinShare(0.3, () => derivationOf(from, word, tree));
    return uses && [[{ kind: 'derivation', word, uses, joint: 'here' }]];
  }

  private byDefinition(word: Pattern, tree: Builder, isIn: boolean): Sentence[] | undefined {
    const { from } = this;
    const name = soleVariable(tree.pattern);
    if (!name)
      return isIn
        ? this.ofParsing(word, from.letters.apart(tree), true)
        : this.byPattern(word, tree);
    const apart = from.letters.apart(tree);
    const own = soleVariable(apart.pattern)!;
    const condition = substituted(
      allOf(realClauses(apart.condition, from.procedures)),
      new Map([[own, word]])
    );
    const unknown = [...freeVariables(condition).keys()].filter(
      (each) => !from.names.includes(each)
    );
    return this.conditions.why(signed(some(unknown, condition), !isIn));
  }

  /** The first reason that leaves nothing to ask. */
  private byPattern(word: Pattern, tree: Builder): Sentence[] | undefined {
    const { from } = this;
    const parsed = lazy(() => this.ofParsing(word, from.letters.apart(tree), false));
    const invariant = lazy(() => brokenInvariant(from, this, word, tree));
    const isMirrored = someNode(tree.pattern, ({ kind }) => kind === 'reverse');
    const ways = [
      () => brokenShape([{ from, word }], word, tree),
      ...(isMirrored ? [invariant, parsed] : [parsed, invariant])
    ];
    return findMap(ways, (way) => [way()].find((reason) => reason && !hasLeap(reason))) ?? parsed();
  }

  /** A word of a concatenation or a star, cut where its blocks end. */
  private inPieces(word: Pattern, tree: LanguageTree): Sentence[] | undefined {
    const { from } = this;
    const cut = (
      rest: Pattern,
      parts: readonly LanguageTree[]
    ): [Pattern, LanguageTree][] | undefined => {
      if (!parts.length) return rest.length ? undefined : [];
      return findMap(range(rest.length + 1).reverse(), (end) => {
        const piece = rest.slice(0, end);
        const later = from.proves(member(piece, parts[0]))
          ? cut(rest.slice(end), parts.slice(1))
          : undefined;
        return later && [[piece, parts[0]], ...later];
      });
    };
    const rows =
      tree.kind === 'concatenation'
        ? [tree.parts]
        : 'of' in tree && ['star', 'plus'].includes(tree.kind)
          ? [[tree.of], [tree.of, tree.of]]
          : [];
    const pieces = findMap(rows, (parts) => cut(word, parts))?.filter(
      ([, part]) => part.kind !== 'word'
    );
    return pieces?.length
      ? [pieces.map(([piece, part], at) => claim(at ? 'and' : 'here', member(piece, part)))]
      : undefined;
  }
}

/** Why a word can be parsed as a definition's pattern, and why it cannot. */
import { named, number, operation, relation } from '../../arithmetic/term';
import { findMap, subsets, uniqueBy } from '../../collections';
import { isFiniteState } from '../../language';
import { realClauses, simplePattern } from '../../language/plan';
import {
  allOf,
  type Builder,
  type Condition,
  conditionsOf,
  freeVariables,
  isSpelled,
  length,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  rewrite,
  sameTree,
  soleVariable,
  some,
  someNode,
  substituted,
  treeKey
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { followsFreely, holdsOfEveryParse, openClauses, Situation } from '../check';
import type { Joint, Naming } from '../proof';
import { firstDifference } from './differences';
import { boundsOn, type Pin, pinnings } from './pinning';
import type { Reasons } from './reasons';
import {
  claim,
  continued,
  hasLeap,
  hypothetical,
  inTurn,
  opening,
  type Said,
  type Sentence
} from './sentences';
import { spelled, type Standpoint } from './standpoint';
import { equation, likelyNumbers, sampledValues, type Value } from './values';
import { plainly, simplified } from './numbers';

const MAX_GUESSES = 400;

/** Every way of giving each name one of the values. */
function* assignments(
  names: readonly string[],
  values: readonly Quantity[]
): Generator<Map<string, Value>> {
  if (!names.length) return yield new Map();
  for (const rest of assignments(names.slice(1), values))
    for (const value of values) yield new Map([[names[0], value], ...rest]);
}

/** Values of the names for which the condition holds. */
export function guessed(
  from: Standpoint,
  names: readonly string[],
  condition: Condition,
  values: readonly Quantity[]
): Map<string, Value> | undefined {
  if (values.length ** names.length > MAX_GUESSES) return undefined;
  return findMap(assignments(names, values), (each) =>
    from.proves(substituted(condition, each)) ? each : undefined
  );
}

export class Parsing {
  private readonly clauses: readonly Condition[];
  private readonly parse: Naming;

  /** The builder's letters are apart from the proof's. */
  constructor(
    private readonly from: Standpoint,
    private readonly reasons: Reasons,
    private readonly word: Pattern,
    private readonly builder: Builder
  ) {
    const { pattern, condition } = builder;
    this.clauses = realClauses(allOf(openClauses(condition)), from.procedures);
    this.parse = {
      names: this.lettersIn([pattern, this.clauses]),
      condition: allOf([occurs('whole', pattern, word), ...this.clauses])
    };
  }

  whyPossible(): Sentence[] | undefined {
    const { from, word, builder, parse } = this;
    const own = this.lettersIn(builder.pattern);
    const holds = some(
      parse.names.filter((name) => !own.includes(name)),
      parse.condition
    );
    const sampled = sampledValues(from, word, builder);
    const values =
      sampled?.size === own.length && from.proves(substituted(holds, sampled))
        ? sampled
        : isSpelled(builder.pattern) && guessed(from, own, holds, likelyNumbers(from, word));
    if (!values) return undefined;
    const match = allOf([
      occurs('whole', builder.pattern, word),
      ...own.map((name) => equation(name, values.get(name)!))
    ]);
    const met = substituted(
      this.clauses.filter((part) => part.kind !== 'member' || !isFiniteState(part.language)),
      values
    );
    const rest = some(this.lettersIn(met), allOf(met));
    return continued(
      [claim('here', some(own, match))],
      met.length ? this.reasons.conditions.why(rest) : []
    );
  }

  /** The word must have been supposed to be in the language. */
  whyImpossible(): Sentence[] {
    const { from, word, parse } = this;
    const hasForm = hypothetical(some(parse.names, parse.condition));
    const builder = { ...this.builder, condition: allOf(this.clauses) };
    const pinned = findMap(pinnings(from, word, builder, this.isForced), ({ clues, pins }) => {
      const conflict = this.conflict(pins);
      if (!conflict) return undefined;
      const seen = clues.flatMap(({ evidence, condition }): Sentence[][] =>
        evidence ? [[[claim('here', evidence), this.forced('so', condition)]]] : []
      );
      // The letter that a clue speaks of is fixed first, and the others by it.
      const clued = freeVariables(clues.filter(({ evidence }) => evidence));
      const isShown = ({ name }: Pin): boolean => conflict.pins.some((pin) => pin.name === name);
      const between = uniqueBy(
        pins.filter((pin) => pin.name && clued.has(pin.name) && !isShown(pin)),
        ({ name }) => name!
      );
      const shown = [...between, ...conflict.pins];
      const values = this.forced('so', allOf(shown.map(({ condition }) => condition)));
      return [...inTurn('here', seen), [values], ...conflict.sentences];
    });
    const why = pinned ?? this.squeezed() ?? this.mirrored();
    return why ? [[hasForm], ...why] : [[{ ...hasForm, isLeap: true }], ...(this.demand() ?? [])];
  }

  private readonly isForced = (condition: Condition): boolean =>
    holdsOfEveryParse(Situation.start(this.from.workspace), this.from.situation, this.word, {
      parse: this.parse,
      condition
    });

  /** Two bounds on the letters that a clause cannot keep. */
  private squeezed(): Sentence[] | undefined {
    const { from } = this;
    const bounds = boundsOn(from, this.word, this.builder).filter(this.isForced);
    const asNumbers = (parts: readonly Condition[]): Condition =>
      rewrite(allOf(parts), (node) => (node.kind === 'measure' ? named(treeKey(node)) : undefined));
    const numeric = this.clauses.filter((clause) => clause.kind === 'relation');
    const clash = [...subsets(bounds, 2)].find((pair) => {
      const all = asNumbers([...pair, ...numeric]);
      return from.proves(negation(some(this.lettersIn(all), all)));
    });
    const demand = clash && this.demand(true);
    return demand && [[this.forced('so', allOf(clash))], ...demand];
  }

  /** A letter that starts the word, and ends it backwards, is long enough to reach where the two ends differ. */
  private mirrored(): Sentence[] | undefined {
    const { from, word } = this;
    const pattern = simplePattern(this.builder.pattern);
    const letter = pattern.slice(0, 1);
    if (!soleVariable(letter) || !sameTree(simplePattern(pattern.slice(-1), true), letter))
      return undefined;
    const { starts, sentence } =
      firstDifference(from, word, [{ kind: 'reverse', base: word }]) ?? {};
    const [whole, needed] = [word, starts?.[0] ?? []].map((of) =>
      from.valueOf({ kind: 'length', of })
    );
    if (!starts || !sentence || !whole || !needed) return undefined;
    const isLong = relation('≥', length(letter), needed);
    if (!this.isForced(isLong)) return undefined;
    const size = claim('here', relation('=', length(word), whole));
    return [[size, this.forced('so', isLong)], ...opening('but', [sentence])];
  }

  private lettersIn(node: unknown): string[] {
    return [...freeVariables(node).keys()].filter((name) => !this.from.names.includes(name));
  }

  private forced(joint: Joint, condition: Condition): Said {
    return { kind: 'ofEachParse', parse: this.parse, condition, joint };
  }

  /** What goes wrong once some letters have their values, and the values that it takes to see it. */
  private conflict(
    pins: readonly Pin[]
  ): { pins: readonly Pin[]; sentences: Sentence[] } | undefined {
    const { from, reasons, builder } = this;
    const first = uniqueBy(pins.filter(({ name }) => name).toReversed(), ({ name }) => name!);
    const known = new Map(first.map(({ name, value }) => [name!, value]));
    const demands = [
      ...pins.filter((pin) => !first.includes(pin)).map(({ condition }) => condition),
      ...this.clauses
    ];
    const failing = (parts: readonly Condition[]): Condition | undefined => {
      const filled = substituted(allOf(parts), known);
      const denial = negation(some(this.lettersIn(filled), filled));
      return from.proves(denial) ? denial : undefined;
    };
    const isPinned = (part: Condition): boolean =>
      this.lettersIn(part).every(
        (name) => known.has(name) || freeVariables(part).get(name) === 'number'
      );
    const usable = demands.filter(isPinned);
    const culprits = [...usable.map((part) => [part]), usable].find(
      (parts) => parts.length && failing(parts)
    );
    if (culprits) {
      const letters = this.lettersIn(culprits);
      const used = pins.filter(
        (pin) =>
          culprits.includes(pin.condition) || (first.includes(pin) && letters.includes(pin.name!))
      );
      const direct = inTurn('but', [reasons.conditions.why(failing(culprits)!)]);
      const isOfWords = someNode(culprits, ({ kind }) => kind === 'occurs');
      const why = ((isOfWords || hasLeap(direct)) && this.demand()) || direct;
      const plain = [[this.forced('so', plainly(negation(allOf(culprits))))]];
      return used.length && !hasLeap(why)
        ? { pins: used, sentences: why.length ? why : plain }
        : undefined;
    }
    const repeated = first.filter(
      ({ name }) =>
        builder.pattern.filter((piece) => freeVariables(piece).has(name!)).length > 1 ||
        someNode(
          builder.pattern,
          (node) => node.kind === 'power' && freeVariables(node.base).has(name!)
        )
    );
    const values = new Map(repeated.map(({ name, value }) => [name!, value]));
    const filled = occurs('whole', substituted(builder.pattern, values), this.word);
    const demand = repeated.length ? this.demand() : undefined;
    if (!demand) return undefined;
    const shown = this.isForced(filled)
      ? [[this.forced('then', filled)], ...opening('so', demand)]
      : demand;
    return { pins: repeated, sentences: shown };
  }

  /** Whether the word would have a parse if one of its blocks were much longer. Then it is no equation that fails. */
  private isOneSided(): boolean {
    const { from, parse, word } = this;
    const blocks = from.symbolic(word);
    const growing = blocks.filter(({ exponent }) => !exponent.isConstant);
    return growing.some((block) => {
      const stretched = spelled(
        blocks.map((each) =>
          each === block ? { ...each, exponent: each.exponent.times(3n) } : each
        )
      );
      const [, ...clauses] = conditionsOf(parse.condition);
      return from.proves(
        some(parse.names, allOf([occurs('whole', this.builder.pattern, stretched), ...clauses]))
      );
    });
  }

  /** A comparison of the word's exponents that any parse needs, and why it is false. */
  private demand(isOneSided = this.isOneSided()): Sentence[] | undefined {
    const { from, parse, word } = this;
    const isNeeded = (condition: Condition): boolean =>
      followsFreely(
        Situation.start(from.workspace),
        from.situation,
        word,
        some(parse.names, parse.condition),
        { names: [], condition }
      );
    const exponents = from
      .symbolic(this.word)
      .map(({ exponent }) => exponent)
      .filter(({ isConstant }) => !isConstant);
    const sizes = uniqueBy(
      [...exponents.map(quantityOf), ...[...freeVariables(this.word).keys()].map(named)],
      treeKey
    );
    const pairs = [0, 1, -1, 2, -2].flatMap((shift) =>
      sizes.flatMap((a) =>
        sizes.filter((b) => b !== a).map((b) => [a, simplified(operation('add', b, number(shift)))])
      )
    );
    const signs = isOneSided ? (['≤', '='] as const) : (['=', '≤'] as const);
    const demands = signs.flatMap((sign) => pairs.map(([a, b]) => relation(sign, a, b)));
    const demand = demands.find((each) => from.proves(negation(each)) && isNeeded(each));
    if (!demand) return undefined;
    return [
      [hypothetical(demand)],
      ...inTurn('but', [this.reasons.conditions.why(negation(demand))])
    ];
  }
}

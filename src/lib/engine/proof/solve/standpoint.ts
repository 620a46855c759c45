/** What is known of the numbers at one point of a found proof. Every sentence is first proved from here. */
import { equal, not } from '../../arithmetic/formula';
import { variable } from '../../arithmetic/polynomial';
import { named, number, operation, relation } from '../../arithmetic/term';
import { lazy, unique } from '../../collections';
import type { Procedures } from '../../language';
import { Environment } from '../../language/formula';
import { LimitError } from '../../limits';
import {
  allOf,
  type Condition,
  conditionsOf,
  freeVariables,
  type Measure,
  type Pattern,
  type Quantity,
  substituted,
  treeKey
} from '../../notation';
import { patternOf, plainFamily, quantityOf } from '../../notation/print';
import { gathered, type SymbolicWord } from '../../words/symbolic';
import { Situation } from '../check';
import type { Workspace } from '../workspace';
import type { Letters } from './letters';
import { claim, type Said } from './sentences';

export const spelled = (word: SymbolicWord): Pattern => plainFamily(patternOf(gathered(word)));

export class Standpoint {
  readonly situation: Situation;
  readonly names: readonly string[];

  /** A reason may cite `facts`. `others` hold too, but go without saying. */
  constructor(
    readonly workspace: Workspace,
    readonly letters: Letters,
    private readonly facts: readonly Condition[],
    private readonly others: readonly Condition[] = [],
    private readonly definitions: ReadonlyMap<string, Quantity> = new Map()
  ) {
    this.names = unique([...freeVariables([facts, others]).keys(), ...definitions.keys()]);
    const situation = this.given([...facts, ...others]);
    if (!situation) throw new LimitError('Arithmetic does not reach this case.');
    this.situation = situation;
  }

  get procedures(): Procedures {
    return this.workspace.procedures;
  }

  and(facts: readonly Condition[], others: readonly Condition[] = []): Standpoint {
    return new Standpoint(
      this.workspace,
      this.letters,
      [...facts, ...this.facts],
      [...this.others, ...others],
      this.definitions
    );
  }

  proves(condition: Condition): boolean {
    return this.situation.proves(condition);
  }

  /** The fewest facts from which the condition follows. None if it needs none, or if all are not enough. */
  since(condition: Condition): Said[] {
    const suffice = (facts: readonly Condition[]): boolean =>
      !!this.given(facts)?.proves(condition);
    if (suffice([]) || !suffice(this.facts)) return [];
    const needed = this.facts.reduceRight((kept, fact) => {
      const fewer = kept.filter((other) => other !== fact);
      return fewer.length && suffice(fewer) ? fewer : kept;
    }, this.facts);
    const sides = (each: Condition): string =>
      each.kind === 'relation'
        ? treeKey(
            '>≥'.includes(each.relation)
              ? [each.relation === '>' ? '<' : '≤', each.args.toReversed()]
              : [each.relation, each.args]
          )
        : '';
    const unsaid = needed.filter(
      (fact) => !sides(fact) || !conditionsOf(condition).some((part) => sides(part) === sides(fact))
    );
    return unsaid.length ? [claim('since', allOf(unsaid))] : [];
  }

  /** With each name that the proof has given to a term replaced by that term. */
  unfolded(term: Quantity): Quantity {
    return substituted(term, this.definitions);
  }

  /** Throws a LimitError unless the pattern is one row of blocks. */
  symbolic(word: Pattern): SymbolicWord {
    const [only, other] = this.environment().cases(word);
    if (!only || other) throw new LimitError('The word has several shapes.');
    return only.word;
  }

  /** The measure as one term in the letters, if it is one. */
  valueOf(measure: Measure): Quantity | undefined {
    const term = { kind: 'measure', measure } as const;
    const cases = this.environment().measure(measure);
    const values = cases.flatMap(({ top, bottom }) =>
      not(equal(bottom, 1n)) === false ? quantityOf(top) : []
    );
    return cases.length === 1
      ? values[0]
      : values.find((value) => this.proves(relation('=', term, value)));
  }

  /** Values for the letters, as large and as far apart as the facts allow, so that nothing coincides by chance. */
  readonly sample = lazy((): ReadonlyMap<string, bigint> | undefined => {
    const atLeast = (a: Quantity, b: Quantity): Condition =>
      relation('≥', a, operation('add', b, number(4)));
    const letters = this.names.map(named);
    const wishes = letters.flatMap((letter, at) => [
      atLeast(letter, number(1)),
      ...letters.slice(0, at).flatMap((other) => [atLeast(other, letter), atLeast(letter, other)])
    ]);
    const roomy = wishes.reduce((before, condition) => {
      const narrower = before.given({ names: [], condition });
      return narrower?.example ? narrower : before;
    }, this.situation);
    return roomy.example?.numbers;
  });

  private readonly environment = lazy(() =>
    this.names.reduce((env, name) => env.withNumber(name, variable(name)), new Environment())
  );

  private given(facts: readonly Condition[]): Situation | undefined {
    return Situation.start(this.workspace).given({
      names: this.names,
      condition: allOf([
        ...facts,
        ...[...this.definitions].map(([name, value]) => relation('=', named(name), value))
      ])
    });
  }
}

/** Values for a pattern's letters, such as s = aⁿb for aⁿbaⁿb in {ss}. They are guesses, which whoever asks must prove. */
import { type Model, polynomial, type Polynomial, variable } from '../../arithmetic/polynomial';
import { named, number, operation, relation } from '../../arithmetic/term';
import { uniqueBy } from '../../collections';
import { Budget, withinLimits } from '../../limits';
import {
  type Builder,
  type Condition,
  freeVariables,
  occurs,
  type Pattern,
  type Quantity,
  treeKey,
  wordVariable
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { wordAt } from '../../words/symbolic';
import { compress, spell } from '../../words/word';
import { spelled, type Standpoint } from './standpoint';

const ORACLE_STEPS = 300_000;

export type Value = Pattern | Quantity;

export const isWord = (value: Value): value is Pattern => Array.isArray(value);

export const equation = (name: string, value: Value): Condition =>
  isWord(value) ? occurs('whole', value, wordVariable(name)) : relation('=', named(name), value);

/** Parses the word at a sample of its letters, and again with each letter one more. Linear terms are fitted to that. */
export function sampledValues(
  from: Standpoint,
  word: Pattern,
  builder: Builder
): Map<string, Value> | undefined {
  const [blocks, origin] = [from.symbolic(word), from.sample()];
  if (!origin || blocks.some(({ exponent }) => !exponent.isLinear)) return undefined;
  const letters = [...freeVariables(word).keys()];
  const points: Model[] = [
    origin,
    ...letters.map((name) => new Map(origin).set(name, origin.get(name)! + 1n))
  ];
  if (points.some((point) => blocks.some(({ exponent }) => exponent.valueAt(point) < 0n)))
    return undefined;
  const fit = ([first, ...stepped]: bigint[]): Polynomial =>
    letters.reduce(
      (sum, name, at) =>
        sum.plus(
          variable(name)
            .minus(origin.get(name)!)
            .times(stepped[at] - first)
        ),
      polynomial(first)
    );
  return withinLimits(() => {
    const { procedures } = from;
    const oracles = points.map((point) =>
      procedures.oracle(spell(wordAt(blocks, point)), new Budget(ORACLE_STEPS))
    );
    if (!oracles.every((oracle) => oracle.holds(procedures.plan(builder)))) return undefined;
    const values = new Map<string, Value>();
    for (const [name, sort] of freeVariables(builder.pattern)) {
      if (sort === 'number') {
        values.set(
          name,
          quantityOf(fit(oracles.map(({ bindings }) => bindings.numbers.get(name) ?? 0n)))
        );
        continue;
      }
      const samples = oracles.map(({ bindings }) => compress(bindings.words.get(name) ?? ''));
      if (samples.some(({ length }) => length !== samples[0].length)) continue;
      const value = samples[0].map(({ base }, at) => ({
        base,
        exponent: fit(samples.map((each) => each[at].exponent))
      }));
      values.set(name, spelled(value));
    }
    return values;
  });
}

/** For a word that is too long to parse: its own exponents and letters, and what is near them. */
export function likelyNumbers(from: Standpoint, word: Pattern): Quantity[] {
  const exponents = from.symbolic(word).map(({ exponent }) => quantityOf(exponent));
  const letters = from.names.map(named);
  const near = letters.flatMap((letter) => [
    operation('add', letter, number(1)),
    operation('multiply', number(2), letter),
    operation('add', letter, number(2))
  ]);
  return uniqueBy([...exponents, ...letters, ...near, ...[0, 1].map(number)], treeKey);
}

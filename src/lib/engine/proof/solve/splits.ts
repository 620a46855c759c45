/** The ways in which the adversary can split a plan's word, in the proof's letters, each with the i that beats it. */
import { named, number, operation, relation, type Test } from '../../arithmetic/term';
import { findMap, range } from '../../collections';
import {
  type Condition,
  freeVariables,
  type LanguageTree,
  length,
  type Measure,
  member,
  negation,
  type Pattern,
  type Quantity,
  renamed,
  someNode,
  substituted
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { pumpedWord, type SplitCase } from '../../pumping/strategy-proof';
import type { SymbolicWord } from '../../words/symbolic';
import { plainly } from './numbers';
import { spelled, type Standpoint } from './standpoint';

export interface Way {
  readonly x: Pattern;
  readonly y: Pattern;
  /** What else marks it out, where i depends on more than the place of y. */
  readonly tests: readonly Condition[];
  readonly times: Quantity;
  readonly word: Pattern;
  readonly from: Standpoint;
}

interface Choice {
  readonly tests: readonly Condition[];
  readonly times: Quantity;
}

function branchesOf(times: Quantity): Choice[] {
  if (times.kind !== 'piecewise') return [{ tests: [], times }];
  const denied = (test?: Test<Measure>): Condition[] => (test ? [negation(test)] : []);
  return times.branches.map(({ test, value }, at) => ({
    tests: [
      ...times.branches.slice(0, at).flatMap((earlier) => denied(earlier.test)),
      ...(test ? [test] : [])
    ],
    times: value
  }));
}

/** Ways to divide a case by the length of y. */
function divisions(): [Condition, Condition][] {
  const [k, n] = ['k', 'n'].map(named);
  return [
    ...[...range(4, 1).map(number), n].map((size): [Condition, Condition] => [
      relation('=', k, size),
      relation('≠', k, size)
    ]),
    [relation('even', k), relation('odd', k)],
    ...range(6, 2)
      .map(number)
      .map((size): [Condition, Condition] => [relation('≤', k, size), relation('>', k, size)])
  ];
}

/**
 * `names` takes the plan's letters to the proof's, and `outer` is what is known before the split.
 * Undefined if no division of the case has one i for each part.
 */
export function waysOf(
  { placement, choices }: SplitCase,
  outer: Standpoint,
  names: ReadonlyMap<string, string>,
  tree: LanguageTree,
  isStrict: boolean
): Way[] | undefined {
  const lettered = (word: SymbolicWord): Pattern => renamed(spelled(word), names);
  const [x, y, z] = [placement.x, placement.y, placement.z].map(lettered);
  const [k, p] = ['k', 'n'].map((name) => named(names.get(name)!));
  const within = isStrict ? '<' : '≤';
  const given = outer.and(
    [relation('≥', k, number(1)), relation(within, k, p)],
    [
      relation('=', length(y), k),
      relation(within, operation('add', length(x), k), p),
      relation('≥', length(z), number(0))
    ]
  );
  const counted = [...freeVariables(y).keys()].map((name) => relation('≥', named(name), number(1)));
  const from = given.and(
    freeVariables(y).has(names.get('k')!) ? [] : counted.filter((fact) => given.proves(fact))
  );

  // In a block of one symbol, y can only have length 1.
  const isSingle = from.proves(relation('=', k, number(1)));
  const settled = (word: Pattern): Pattern =>
    isSingle
      ? spelled(from.symbolic(substituted(word, new Map([[names.get('k')!, number(1)]]))))
      : word;

  // A y that runs on into the next block has something of the first.
  const [first, second] = placement.y;
  const straddles =
    second && [...first.base].length === 1 && !first.exponent.isNatural
      ? [relation('≥', quantityOf(first.exponent), number(1))]
      : [];

  const wayFor = ({ tests, times }: Choice): Way | 'impossible' | undefined => {
    const every = renamed([...straddles, ...tests], names).map(plainly);
    if (every.length && from.and(every).situation.isImpossible) return 'impossible';
    const own = every.reduce((kept, test) => {
      const others = kept.filter((other) => other !== test);
      return from.and(others).proves(test) ? others : kept;
    }, every);
    const narrowed = own.length ? from.and(own) : from;
    const word = settled(lettered(pumpedWord(placement, times).value));
    const isWritable = !someNode(
      word,
      (node) => node.kind === 'variable' && !narrowed.names.includes(node.name)
    );
    return isWritable && narrowed.proves(negation(member(word, tree)))
      ? {
          x: settled(x),
          y: settled(y),
          tests: own,
          times: renamed(times, names),
          word,
          from: narrowed
        }
      : undefined;
  };
  const all = (ways: readonly ReturnType<typeof wayFor>[]): Way[] | undefined =>
    ways.every((way) => way !== undefined) ? ways.filter((way) => way !== 'impossible') : undefined;
  if (choices.length === 1) return all(branchesOf(choices[0]).map(wayFor));
  return findMap(divisions(), (tests) =>
    all(tests.map((test) => findMap(choices, (times) => wayFor({ tests: [test], times }))))
  );
}

/** Closure steps: the one that a plan was found behind, and those that lead to a language that everyone knows. */
import { named, number, relation } from '../../arithmetic/term';
import type { Language } from '../../language';
import { Budget, withinLimits } from '../../limits';
import { type LanguageTree, sameTree, text } from '../../notation';
import { type Closure, erasures, madeBy, starred } from '../../regularity/solution';
import { allWords } from '../../words/alphabet';
import type { Operation } from '../proof';
import type { Workspace } from '../workspace';
import type { Said, Sentence } from './sentences';

const MAX_SYMBOLS = 4;
const SAMPLED_LENGTH = 6;
const SAMPLING_STEPS = 500_000;

const operationOf = ({ kind }: Closure): Operation => (kind === 'image' ? 'homomorphism' : kind);

/** `result` is what the step makes of the language, which is then called `made`. */
export function closureStep(
  workspace: Workspace,
  closure: Closure,
  result: LanguageTree
): { made: LanguageTree; sentences: Sentence[] } {
  const made = workspace.shared(madeBy(closure, workspace.subject, workspace.alphabet));
  const rule: Said = {
    kind: 'principle',
    operations: [operationOf(closure)],
    ofRegular: true,
    joint: 'since'
  };
  const identity: Said = {
    kind: 'identity',
    left: made,
    right: workspace.shared(result),
    joint: 'here'
  };
  return {
    made,
    sentences: [
      [{ kind: 'regular', language: made, joint: 'then' }, rule],
      ...(sameTree(made, result) ? [] : [[identity]])
    ]
  };
}

/** Steps that seem, on short words, to leave {aⁿbⁿ} for some two symbols. */
export function* stepsToKnown({
  tree,
  alphabet,
  procedures
}: Language): Generator<[Closure, LanguageTree]> {
  const symbols = alphabet.slice(0, MAX_SYMBOLS);
  const pairs = symbols.flatMap((a) => symbols.filter((b) => b !== a).map((b) => [a, b]));
  for (const pair of pairs) {
    const pattern = pair.map(
      (symbol) => ({ kind: 'power', base: text(symbol), exponent: named('n') }) as const
    );
    const regular = starred(pattern)!;
    const closures: Closure[] = [
      { kind: 'intersection', regular },
      { kind: 'difference', regular },
      ...erasures(alphabet).map((morphism): Closure => ({ kind: 'image', morphism }))
    ];
    for (const closure of closures)
      for (const least of [0, 1]) {
        const known: LanguageTree = {
          kind: 'builder',
          pattern,
          condition: relation('≥', named('n'), number(least))
        };
        const [made, budget] = [madeBy(closure, tree, alphabet), new Budget(SAMPLING_STEPS)];
        const agrees = (word: string): boolean =>
          procedures.accepts(made, word, budget) === procedures.accepts(known, word, budget);
        if (withinLimits(() => [...allWords(pair, SAMPLED_LENGTH)].every(agrees)))
          yield [closure, known];
      }
  }
}

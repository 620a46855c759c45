/** Claims about whole languages: inclusion, size and regularity. */
import { and, atLeast, not } from '../../arithmetic/formula';
import { freshName, variable } from '../../arithmetic/polynomial';
import { findModel } from '../../arithmetic/solver';
import { exists, substitute } from '../../arithmetic/substitution';
import { sink } from '../../automata/dfa';
import { acceptedWords, longestAccepted } from '../../automata/search';
import { findMap, take } from '../../collections';
import { unlessRefused } from '../../input-error';
import { Language } from '../../language';
import { Budget, withinEffort, withinLimits } from '../../limits';
import { type LanguageTree, type Pattern, text, wordVariable } from '../../notation';
import { CONTEXT_FREE_LEMMA, type Lemma, STANDARD_LEMMA } from '../../pumping/lemma';
import { findSolution } from '../../regularity/solution';
import { allWords, lengthWithin } from '../../words/alphabet';
import { symbolicLength, wordAt } from '../../words/symbolic';
import { spell } from '../../words/word';
import type { Workspace } from '../workspace';
import { contains, type Member, membersOf } from './members';
import { keepsInside, provesInclusion } from './opaque-words';

const STEPS = 120_000;
const EFFORT = 5_000_000;
const CITING_EFFORT = 15_000_000;
const WORDS_TRIED = 2100;
/** A set's words are taken to have begun by this index. */
const LATE_INDEX = 1000;

export type Inclusion =
  | { readonly verdict: 'proved' }
  /** In the first language but not in the second. */
  | { readonly verdict: 'refuted'; readonly word: string }
  /** No word up to this length shows otherwise. */
  | { readonly verdict: 'bounded'; readonly length: number };

/** Words that seem to be in `part` alone: none if it is proved that there are none. */
function strayWords(
  workspace: Workspace,
  part: LanguageTree,
  whole: LanguageTree
): string[] | undefined {
  const { procedures } = workspace;
  const rest =
    procedures.smallDfa(part) &&
    procedures.smallDfa(whole) &&
    procedures.smallDfa({ kind: 'difference', parts: [part, whole] });
  if (rest) return take(acceptedWords(rest), 1);
  const byBlocks = withinEffort(EFFORT, () => {
    const budget = new Budget(STEPS);
    return membersOf(procedures, part, budget).flatMap(({ word, when }) => {
      const model = findModel(and(when, not(contains(procedures, whole, word, budget))), budget);
      return model ? [spell(wordAt(word, model))] : [];
    });
  });
  return (
    byBlocks ??
    (withinEffort(EFFORT, () => provesInclusion(procedures, part, whole, new Budget(STEPS))) ||
    holdsByInduction(workspace, part, whole)
      ? []
      : undefined)
  );
}

/** Each way of building a word of `part` from smaller ones stays inside `whole`. */
function holdsByInduction(workspace: Workspace, part: LanguageTree, whole: LanguageTree): boolean {
  const keeps = (pattern: Pattern): boolean =>
    !!withinEffort(EFFORT, () =>
      keepsInside(workspace.procedures, whole, pattern, new Budget(STEPS))
    );
  const isInside = (inner: LanguageTree): boolean =>
    inclusion(workspace, inner, whole).verdict === 'proved';
  const joinsTwo = (): boolean => keeps(['u', 'v'].flatMap(wordVariable));
  switch (part.kind) {
    case 'grammar':
      return part.rules.every(({ right }) =>
        keeps(
          right.flatMap((each, at) =>
            'terminal' in each ? text(each.terminal) : wordVariable(`u${at}`)
          )
        )
      );
    case 'union':
      return part.parts.every(isInside);
    case 'concatenation':
      return joinsTwo() && part.parts.every(isInside);
    case 'star':
    case 'plus':
      return (part.kind === 'plus' || keeps([])) && joinsTwo() && isInside(part.of);
    default:
      return false;
  }
}

export function inclusion(
  workspace: Workspace,
  part: LanguageTree,
  whole: LanguageTree
): Inclusion {
  return workspace.remember(['inclusion', part, whole], (): Inclusion => {
    const suspects = part === whole ? [] : strayWords(workspace, part, whole);
    if (suspects?.length === 0) return { verdict: 'proved' };
    const { procedures, alphabet } = workspace;
    const isStray = (word: string): boolean => {
      const budget = new Budget(STEPS);
      return procedures.accepts(part, word, budget) && !procedures.accepts(whole, word, budget);
    };
    let length = -1;
    const longest = Math.min(lengthWithin(alphabet, WORDS_TRIED), 200);
    const short = withinEffort(EFFORT, () => {
      for (const word of allWords(alphabet, longest)) {
        length = word.length - 1;
        if (isStray(word)) return word;
      }
      length = longest;
      return undefined;
    });
    const word = short ?? suspects?.find((suspect) => withinLimits(() => isStray(suspect)));
    return word === undefined ? { verdict: 'bounded', length } : { verdict: 'refuted', word };
  });
}

function isSolved({ procedures, alphabet }: Workspace, tree: LanguageTree, lemma: Lemma): boolean {
  const language = unlessRefused(() => new Language({ tree, alphabet, notes: [] }, procedures));
  return !!language && !!withinEffort(CITING_EFFORT, () => findSolution(language, lemma));
}

/** True or false where that is proved. */
export function isRegular(workspace: Workspace, tree: LanguageTree): boolean | undefined {
  return workspace.remember(['regular', tree], () => {
    if (workspace.procedures.smallDfa(tree)) return true;
    return isSolved(workspace, tree, STANDARD_LEMMA) ? false : undefined;
  });
}

export const isProvedNotContextFree = (workspace: Workspace, tree: LanguageTree): boolean =>
  workspace.remember(['not context-free', tree], () =>
    isSolved(workspace, tree, CONTEXT_FREE_LEMMA)
  );

function growsWithoutBound({ word, unknowns, when }: Member): boolean {
  const size = variable(freshName());
  const isLong = and(when, atLeast(symbolicLength(word), size));
  const late = unknowns.reduce(
    (formula, name) => substitute(formula, name, size.plus(LATE_INDEX)),
    isLong
  );
  const always = (holds: typeof isLong): boolean =>
    withinEffort(EFFORT / 4, () => findModel(not(holds), new Budget(STEPS))) === null;
  return always(late) || always(exists(unknowns, isLong));
}

/** True or false where that is proved. */
export function isInfinite(workspace: Workspace, tree: LanguageTree): boolean | undefined {
  const { procedures } = workspace;
  return workspace.remember(['infinite', tree], () => {
    const dfa = procedures.smallDfa(tree);
    if (dfa) return longestAccepted(dfa, sink(dfa, false)) === Infinity;
    const grows = withinEffort(EFFORT, () =>
      findMap(
        membersOf(procedures, tree, new Budget(STEPS)),
        (member) => growsWithoutBound(member) || undefined
      )
    );
    return grows ?? (isRegular(workspace, tree) === false ? true : undefined);
  });
}

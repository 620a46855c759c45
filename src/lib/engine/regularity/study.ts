import type { Dfa } from '../automata/dfa';
import { lazy } from '../collections';
import { isFiniteState, type Language } from '../language';
import type { FamilyClaim } from '../nerode/family';
import { withinLimits, withinShare } from '../limits';
import { Probe } from '../nerode/probe';
import { givingWay } from '../pumping/giving-way';
import { isContextFree, type Lemma, regularForm, STANDARD_LEMMA } from '../pumping/lemma';
import { Game } from '../pumping/round';
import { type Classification, classify, mayProveRegular } from './classify';
import { findSolution, type Solution } from './solution';

/** Everything worked out about one language under one form of the lemma, each part at most once. */
export class Study {
  /** In letters that the definition does not use. */
  readonly lemma: Lemma;

  constructor(
    readonly language: Language,
    lemma: Lemma = STANDARD_LEMMA,
    private readonly progress?: (message: string) => void
  ) {
    this.lemma = givingWay(lemma, language);
  }

  readonly classification = lazy(() =>
    classify(this.language, regularForm(this.lemma), this.progress)
  );

  /** The classification if it is proved. It is not attempted where it could only be bounded. */
  readonly proved = lazy((): Classification | undefined => {
    const found = mayProveRegular(this.language) ? withinLimits(this.classification) : undefined;
    return found?.certainty === 'proved' ? found : undefined;
  });

  /** The minimal DFA, whenever the language is proved regular. */
  get dfa(): Dfa | undefined {
    const found = this.proved();
    return found?.regular ? found.dfa : undefined;
  }

  get isProvedIrregular(): boolean {
    return this.proved()?.regular === false;
  }

  readonly probe = lazy(() => new Probe(this.language, this.dfa));

  /** A distinguishing set for the language as it stands, with its suffix, if the search proves one. */
  readonly distinguishing = lazy((): FamilyClaim | undefined => {
    const found = this.proved();
    if (!found || !('solution' in found)) return undefined;
    const claimOf = (solution?: Solution): FamilyClaim | undefined =>
      solution && !solution.closure && 'claim' in solution.proof ? solution.proof.claim : undefined;
    return (
      claimOf(found.solution) ??
      claimOf(
        withinShare(0.3, () =>
          findSolution(this.language, regularForm(this.lemma), 'distinguishing')
        )
      )
    );
  });

  /** The context-free game does not wait for a search for a DFA, which could only matter on a regular language. */
  readonly game = lazy(() => {
    const { language, lemma } = this;
    const needsDfa = !isContextFree(lemma) || isFiniteState(language.tree);
    return new Game(language, lemma, needsDfa ? this.dfa : undefined);
  });
}

import type { Dfa } from '../automata/dfa';
import { lazy } from '../collections';
import type { Language } from '../language';
import { withinLimits } from '../limits';
import { Probe } from '../nerode/probe';
import { type Lemma, STANDARD_LEMMA } from '../pumping/lemma';
import { Game } from '../pumping/round';
import { type Classification, classify, mayProveRegular } from './classify';

/** Everything worked out about one language under one form of the lemma, each part at most once. */
export class Study {
  /** The language's variables should avoid the lemma's letters, if anything is to be shown. */
  constructor(
    readonly language: Language,
    readonly lemma: Lemma = STANDARD_LEMMA,
    private readonly progress?: (message: string) => void
  ) {}

  readonly classification = lazy(() => classify(this.language, this.lemma, this.progress));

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

  readonly game = lazy(() => new Game(this.language, this.lemma, this.dfa));
}

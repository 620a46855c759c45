/** The proof editor's requests. Only its page loads them. */
import { unlessRefused } from '$lib/engine/input-error';
import { type Language, readLanguage } from '$lib/engine/language';
import { readFamilyClaim } from '$lib/engine/nerode/family';
import { type Phrase, plainText } from '$lib/engine/notation/print';
import {
  distinguishingOpening,
  hintsOn,
  HOLE,
  type Line,
  linesOf,
  type Outlook,
  outlookOf,
  pairedSet,
  pumpingOpening,
  type Review,
  reviewProof,
  type Round,
  type Template,
  typeset
} from '$lib/engine/proof';
import { readStrategy } from '$lib/engine/pumping/strategy';
import type { TypedPlan } from '$lib/engine/regularity/plan-report';
import { languageOf, type Setting } from './setting';

export interface Offer extends Template {
  readonly shown: Phrase;
  /** What stands around the holes, as typed and as shown. */
  readonly parts: readonly { readonly text: string; readonly shown: Phrase }[];
}

/** Where the counterexample can be played. */
export interface Replay {
  readonly round: Round;
  readonly source: Pick<Setting, 'text' | 'alphabet'>;
  readonly family?: string;
}

export interface Marked extends Pick<
  Review,
  'verdict' | 'goal' | 'method' | 'tasks' | 'missingCase' | 'known'
> {
  /** The text that was marked, which the editor may have moved on from. */
  readonly text: string;
  readonly lines: readonly Line[];
  readonly offers: readonly Offer[];
  readonly replay?: Replay;
  /** `at` is the place in the text where the sentence goes. */
  readonly repair?: { readonly sentence: string; readonly shown: Phrase; readonly at: number };
}

const offerOf = (template: Template, { alphabet }: Language): Offer => ({
  ...template,
  shown: typeset(template.text, alphabet),
  parts: template.text.split(HOLE).map((text) => ({ text, shown: typeset(text, alphabet) }))
});

function replayOf(setting: Setting, text: string, round: Round): Replay | undefined {
  const played = round.language ?? setting.text;
  // A homomorphism may have led to other symbols.
  const alphabet = [
    round.language ? languageOf(setting).alphabet.join('') : setting.alphabet,
    ''
  ].find((each) => !round.language || unlessRefused(() => readLanguage(played, each)));
  if (alphabet === undefined) return undefined;
  const family = round.game === 'distinguishing' ? pairedSet(languageOf(setting), text) : undefined;
  return { round, source: { text: played, alphabet }, family };
}

export function mark(setting: Setting, text: string): Marked {
  const language = languageOf(setting);
  const { sentences, templates, ...standing } = reviewProof(language, text, setting.lemma);
  const lines = linesOf(text, sentences, language.alphabet);
  const { round, repair } = sentences.find(({ mistake }) => mistake)?.mistake ?? {};
  const mended = repair && lines.find(({ at }) => at.to >= sentences[repair.after].at.to);
  return {
    ...standing,
    text,
    lines,
    offers: templates.map((template) => offerOf(template, language)),
    replay: round && replayOf(setting, text, round),
    repair: mended && {
      sentence: repair.sentence,
      shown: typeset(repair.sentence, language.alphabet),
      at: mended.at.to
    }
  };
}

/** The sentences that could follow `text`. */
export function offers(setting: Setting, text: string): Offer[] {
  const language = languageOf(setting);
  return reviewProof(language, text, setting.lemma).templates.map((template) =>
    offerOf(template, language)
  );
}

export const outlook = (setting: Setting, text: string): Outlook | undefined =>
  outlookOf(languageOf(setting), text, setting.lemma);

/** Without the missing case, which the verdict has named already. */
export function hints(setting: Setting, text: string): Phrase[] {
  const language = languageOf(setting);
  const { missingCase = [] } = reviewProof(language, text, setting.lemma);
  return hintsOn(language, text, setting.lemma).filter(
    (hint) => plainText(hint) !== plainText(missingCase)
  );
}

export function opening(setting: Setting, plan: TypedPlan): string {
  const { alphabet, tree } = languageOf(setting);
  const { indices } = setting.lemma;
  return 'word' in plan
    ? pumpingOpening(readStrategy(plan, alphabet, setting.lemma), setting.lemma)
    : distinguishingOpening(readFamilyClaim(plan, alphabet, tree, indices), indices);
}

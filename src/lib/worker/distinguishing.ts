import { range } from '$lib/engine/collections';
import { withinLimits } from '$lib/engine/limits';
import { collision, debriefPair, pairHints, suffixHints } from '$lib/engine/nerode/debrief';
import { type Family, memberAt, printMember } from '$lib/engine/nerode/family';
import { FamilyGame, type FamilyPosition, type FamilyRound } from '$lib/engine/nerode/round';
import { type Maths, type Phrase, printWord } from '$lib/engine/notation/print';
import type { Debrief } from '$lib/engine/pumping/debrief';
import type { Pigeonholes } from '$lib/engine/pumping/pigeonholes';
import { familyHints } from '$lib/engine/regularity/hints';
import { remembered, type Setting } from './setting';
import { studyOf } from './study';

export interface FamilyView extends Omit<FamilyRound, 'family'> {
  readonly position: FamilyPosition;
  /** Its general member, and its first few from the index `from`. */
  readonly family?: { readonly member: Maths; readonly from: number; readonly first: Maths[] };
  readonly picture?: Pigeonholes;
  readonly debrief?: Debrief;
}

const LISTED = 8;

const gameOf = remembered(
  (setting: Setting) => setting,
  (setting) => {
    const { probe, distinguishing, lemma } = studyOf(setting);
    return new FamilyGame(probe(), distinguishing, lemma.indices);
  }
);

function shown(family: Family): FamilyView['family'] {
  const { from = 0 } = family;
  const first = range(LISTED, from).map((index) => withinLimits(() => memberAt(family, index)));
  return {
    member: printMember(family, 'n'),
    from,
    first: first.map((word) => (word ? printWord(word) : { text: '?', tex: '?' }))
  };
}

export function round(setting: Setting, position: FamilyPosition): FamilyView {
  const game = gameOf(setting);
  const played = game.play(position);
  const { family, pair, suffix } = played;
  return {
    ...played,
    position,
    family: family && shown(family),
    picture: pair && collision(family!, pair, suffix, game.probe.dfa?.size),
    debrief: suffix && debriefPair(game.probe, pair!, suffix, position.side)
  };
}

export function hints(setting: Setting, position: FamilyPosition): Phrase[] {
  const game = gameOf(setting);
  const { stage, pair } = game.play(position);
  const { language } = game.probe;
  if (stage === 'family') return familyHints(language, game.plan(), !!game.probe.dfa);
  return stage === 'pair' ? pairHints(language) : suffixHints(game.probe, pair!);
}

export const suggest = (setting: Setting, position: FamilyPosition): FamilyPosition =>
  gameOf(setting).withBestMove(position);

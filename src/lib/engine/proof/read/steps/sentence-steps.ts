/** The steps that one sentence gives. */
import { freeVariables } from '../../../notation';
import { proofCues } from '../../../notation/phrases';
import { spanOf as typedSpan, type Traced } from '../../../notation/text';
import {
  type Clause,
  clausesOf,
  conditionsIn,
  hasCue,
  type Item,
  readingsOf,
  spanOf,
  statementsOf
} from '../clauses';
import { openCase } from './cases';
import { addClause, addLaw } from './clause-steps';
import type { Context, Mood } from './context';

const INFERRING =
  /^(?:so|then|thus|hence|therefore|consequently|conclude|it follows|every|all|any)$/;
const MODAL =
  /(?<!\b(?:we|I|one|you) )\b(?:can(?! not| only)|could|may|might|possibl[ey]|perhaps|maybe|example|instance)\b/i;
const ANNOUNCES_CASES =
  /\b(?:two|three|four|five|six|following|several|\d) (?:\w+ )?(?:cases|possibilities|options|ways|places)\b/i;
const PAST_THE_BOUND = /\|\w\w\| ?>/;

function moodOf(sentence: Traced, items: readonly Item[]): Mood {
  // Cleaning turns "would" into "will", so it is looked for in what was typed.
  const { from, to } = typedSpan(sentence, 0, sentence.text.length);
  return {
    isHypothetical: new RegExp(proofCues().pattern('hypothetical'), 'iu').test(
      sentence.source.slice(from, to)
    ),
    isModal: MODAL.test(sentence.text),
    inferenceAt:
      items.find((item) => item.kind === 'cue' && INFERRING.test(item.text))?.at.from ?? Infinity
  };
}

/** In "xyⁱz ∉ L for i = 2" the i is chosen before the claim is made. */
function withCountsFirst({ discourse, draft }: Context, clauses: readonly Clause[]): Clause[] {
  const ordered: Clause[] = [];
  for (const clause of clauses) {
    const { joint } = clause;
    const [letter] = freeVariables(conditionsIn(clause)).keys();
    const isCount =
      discourse.exponents.has(letter) &&
      !discourse.raisesY(conditionsIn(clause)) &&
      ['given', 'forAll', 'when'].includes(joint);
    const user = isCount
      ? ordered.findIndex((other) => discourse.raisesY(conditionsIn(other), letter))
      : -1;
    if (isCount && joint === 'forAll' && draft.binding(letter)?.owner !== 'adversary')
      draft.forget(letter);
    if (user < 0) ordered.push(clause);
    else
      ordered.splice(user, 0, {
        ...clause,
        joint: joint === 'when' ? 'given' : joint,
        role: 'let'
      });
  }
  return ordered;
}

/** "For some k" starts afresh, whatever k was before. */
function forgetRenamed({ draft, discourse }: Context, clauses: readonly Clause[]): void {
  const kept = [discourse.length, ...freeVariables(discourse.chosen?.value).keys()];
  for (const clause of clauses.filter(({ joint }) => joint === 'forSome')) {
    const bounds = conditionsIn(clause).filter(({ kind }) => kind !== 'occurs');
    const subjects = readingsOf(clause).map(
      ({ subject }) => subject && 'numbers' in subject && subject
    );
    for (const [letter, sort] of freeVariables([bounds, subjects]))
      if (sort === 'number' && !kept.includes(letter)) draft.forget(letter);
  }
}

/** A case that is ruled out, or only imagined, does not reach into the next sentence. */
function endsCase({ mood }: Context, sentence: Traced, clauses: readonly Clause[]): boolean {
  const isRuledOut =
    clauses.some((clause) => hasCue(clause, 'untrue')) ||
    PAST_THE_BOUND.test(sentence.text) ||
    mood.isHypothetical ||
    mood.isModal;
  return clauses.some(
    (clause) => hasCue(clause, 'contradiction') || (clause.joint === 'when' && isRuledOut)
  );
}

export function addSentence(context: Context, sentence: Traced, items: Item[]): void {
  const { draft, discourse, openings } = context;
  context.mood = moodOf(sentence, items);
  const clauses = withCountsFirst(context, clausesOf(items, !!discourse.chosen));
  if (hasCue({ items }, 'allCases') && !clauses.some(({ joint }) => joint === 'caseLabel')) {
    draft.closeCases();
    context.mood.sumsUpCases = draft.earlierCases.length > 1;
  }

  openings.comingSplit = statementsOf({ items }).find((said) => said.kind === 'split');
  if (hasCue({ items }, 'infinitelyMany', 'manyClasses', 'pigeonhole'))
    openings.sayInfinite(spanOf(items));
  openings.findLength({ items });
  openings.findPair({ items }, clauses);
  if (!openings.pair) forgetRenamed(context, clauses);

  for (let at = 0; at < clauses.length;) {
    const [clause, next] = [clauses[at], clauses[at + 1]];
    const used = addLaw(context, clause, next)
      ? 2
      : openCase(context, clauses.slice(at), clauses[at - 1]);
    if (!used) addClause(context, clause, next);
    at += used || 1;
  }
  draft.endSentence();
  if (
    clauses.some(({ joint }) => joint === 'caseLabel' || joint === 'when') ||
    hasCue({ items }, 'allCases')
  )
    context.expectsCases = false;
  else context.expectsCases ||= ANNOUNCES_CASES.test(sentence.text);
  if (endsCase(context, sentence, clauses)) draft.closeCases(true);
}

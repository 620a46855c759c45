/** What a pronoun stands for, and statements that leave their subject unsaid. */
import { isFiniteState } from '../../language';
import { conditionsOf, negation, someNode } from '../../notation';
import { possessions } from '../../notation/phrases';
import { languagePredicates } from './about-languages';
import { numberPredicates } from './about-numbers';
import { wordPredicates } from './about-words';
import type { ClaimReader } from './claim-reader';
import { type Item, jointOf } from './clauses';
import { heldSymbols } from './holdings';
import type { Subject } from './discourse';
import { type Reading, stating } from './statement';

function predicateOf(r: ClaimReader, subject: Subject): Reading | undefined {
  if ('languages' in subject) {
    const statements = languagePredicates(r, subject.languages, false);
    return statements && { subject, statements };
  }
  if ('words' in subject) {
    const said = wordPredicates(r, subject.words);
    return said && { ...said, subject };
  }
  const condition = numberPredicates(r, subject.numbers);
  return condition && { subject, statements: [stating(condition)] };
}

const isMembership = ({ statements }: Reading): boolean =>
  statements.every(
    (said) =>
      said.kind === 'condition' &&
      someNode(
        said.condition,
        (node) =>
          node.kind === 'member' && !['star', 'plus', 'concatenation'].includes(node.language.kind)
      )
  );

/** The subjects that a pronoun, or no subject at all, can stand for: the likeliest first. */
function antecedents(r: ClaimReader): { subjects: Subject[]; isSure: boolean } {
  const { subjects, twoWords, wholeWord, pumped, derived, lastMeasure, operands } = r.discourse;
  const whole = wholeWord ? [{ words: [wholeWord] }] : [];
  const which = r.attempt(() => {
    const word = r.cue('former', 'latter');
    if (!r.match(/(?:one|of (?:these|them))\b/)) r.says('string');
    return twoWords && word;
  });
  if (which)
    return {
      subjects: [{ words: [twoWords![Number(which === 'latter')]] }],
      isSure: r.discourse.hasSuffix
    };
  if (
    operands &&
    r.match(
      /(?:both|each)(?: of)?(?: (?:these|those|them|the)\b)?(?: two)?(?: (?:parts?|pieces?|sets?|languages?|operands?)\b)?|the (?:two )?(?:parts|operands)\b/i
    )
  )
    return { subjects: [{ languages: operands }], isSure: true };
  if (
    derived &&
    r.match(
      /(?:this|that|the) (?:intersection|complement|reversal|union|difference|(?:inverse )?image|result(?:ing language)?)\b(?! of)/i
    )
  )
    return { subjects: [{ languages: [derived] }], isSure: r.discourse.isClear };
  const isIndefinite = !!r.peek(/an\b/i);
  const noun = r.attempt(() => {
    const lead = r.cue('thisOne') ?? r.says('article') ?? r.match(/(?:our|my)\b/i);
    const isPumped = r.cue('pumpedWord');
    r.match(/(?:last|latter|very|whole)\b/);
    const word = lead && r.says('string', 'set', 'number');
    return (
      word &&
      (!r.sees('of') || r.peek(/of length/)) &&
      (isPumped && word === 'string' ? 'pumped' : word)
    );
  });
  const [latest] = subjects;
  const isOfLanguage =
    r.discourse.isClear &&
    'languages' in latest &&
    latest.languages[0] !== r.discourse.workspace.subject;
  if (noun === 'set')
    return { subjects: subjects.filter((each) => 'languages' in each), isSure: isOfLanguage };
  if (noun === 'number')
    return {
      subjects: lastMeasure
        ? [{ numbers: [lastMeasure] }]
        : subjects.filter((each) => 'numbers' in each),
      isSure: false
    };
  // "A word of length …" is a new one, unless pumping has just made it.
  const isSure = !isIndefinite || !r.discourse.parts || !!pumped;
  if (noun)
    return { subjects: noun === 'pumped' && pumped ? [{ words: [pumped] }] : whole, isSure };
  const isPronoun = r.says('it') ?? r.cue('thisOne');
  if (isPronoun) r.match(/one\b/);
  const result =
    isPronoun && derived && r.peek(/(?:is|equals|=)[a-z ]*\{/) ? [{ languages: [derived] }] : [];
  // A length that has just been worked out is likelier than the last number that was merely compared.
  const measure =
    isPronoun && lastMeasure && !('words' in latest) ? [{ numbers: [lastMeasure] }] : [];
  return { subjects: [...result, ...measure, ...subjects, ...whole], isSure: false };
}

/** With no subject and no statement just before it, only a verb or a few stock phrases can start one. */
function startsPredicate(r: ClaimReader, follows: Item | undefined): boolean {
  const isApposition =
    follows?.kind === 'mark' || (follows?.kind === 'cue' && follows.concepts.includes('and'));
  return (
    !!r.peek(
      /[∈∉]|(?:in|into|inside|within|of length|of the form|longer|strictly|at least \w+ (?:\w+ )?long)\b/i
    ) ||
    r.sees(
      'be',
      'have',
      'auxiliary',
      'not',
      'start',
      'end',
      'consist',
      'equals',
      'divides',
      'exceed',
      'nonempty'
    ) ||
    r.lookahead(() =>
      r.cue(
        'lies',
        'reach',
        'outside',
        'infinite',
        'foolingSet',
        'isRegular',
        'isFiniteState',
        'isIrregular',
        'tooMany',
        'tooFew',
        'longEnough'
      )
    ) ||
    (isApposition && r.sees('article'))
  );
}

/** "… = 2p + 1 ≥ p" goes on from the last number, and "… but n c's" from the last word. */
export function continued(r: ClaimReader, items: readonly Item[]): Reading | undefined {
  const last = items.findLast((item) => item.kind === 'reading');
  const said = last?.statements.at(-1);
  if (last && last === items.at(-1)) {
    const end = said?.kind === 'condition' ? conditionsOf(said.condition).at(-1) : undefined;
    const condition =
      end?.kind === 'relation' &&
      end.args.length === 2 &&
      r.peek(/[=<≤>≥]/) &&
      numberPredicates(r, [end.args[1]]);
    return condition ? { statements: [stating(condition)] } : undefined;
  }
  // "either y contains a b or it does not"
  const before = items.at(-1);
  if (
    said?.kind === 'condition' &&
    before &&
    jointOf(before) === 'or' &&
    r.match(/(?:(?:it|\w) )?(?:(?:does|is|has) )?(?:not|none)(?= ?(?:$|[,;:]))/)
  )
    return { statements: [stating(negation(said.condition))] };
  const isResult = !!before && ['gives', 'forSome'].includes(jointOf(before) ?? '');
  const [word] =
    !isResult && last?.subject && 'words' in last.subject
      ? last.subject.words
      : [r.discourse.wholeWord];
  const isNext =
    isResult ||
    items
      .slice(last ? items.indexOf(last) + 1 : 0)
      .every((item) => item.kind === 'mark' || jointOf(item));
  const counted =
    word && isResult && r.discourse.isContextFree && r.attempt(() => heldSymbols(r, word));
  if (counted)
    return {
      subject: { words: [word] },
      statements: [stating(counted)],
      isVague: !r.discourse.pumped
    };
  const condition =
    word &&
    isNext &&
    r.peek(/[^,;]*(?:\w'?s|zeros|zeroes|ones|")(?!\p{L})/u) &&
    !r.peek(/an?\b|the \w\b/) &&
    possessions(r, word)(false);
  return condition
    ? { subject: { words: [word] }, statements: [stating(condition)], isVague: true }
    : undefined;
}

/** "… and is in L", "it has more a's", "which is not regular". */
export function elliptical(r: ClaimReader, follows: Item | undefined): Reading | undefined {
  const from = r.at;
  const { subjects, isSure } = antecedents(r);
  const isAdjacent = r.at === from && follows?.kind === 'reading';
  const isPronoun = r.at > from;
  const isBare = r.at === from && !isAdjacent;
  // In "all pairs in F" the subject is the noun before, though it names no word.
  const followsNoun =
    isBare &&
    follows?.kind === 'cue' &&
    !jointOf(follows) &&
    !follows.concepts.some((concept) => ['let', 'suppose', 'thisOne'].includes(concept));
  if (
    isBare &&
    (!startsPredicate(r, follows) ||
      (followsNoun &&
        !r.discourse.isFresh &&
        !r.lookahead(() => languagePredicates(r, [r.discourse.workspace.subject], false))))
  )
    return undefined;
  const { wholeWord } = r.discourse;
  const found = r.longest(
    (isAdjacent ? subjects.slice(0, r.peek(/[=≠<≤>≥]/) ? 1 : undefined) : subjects).map(
      (subject) => () => {
        const said = predicateOf(r, subject);
        const isOfPart = 'words' in subject && r.discourse.isPart(subject.words[0]) && !!wholeWord;
        return said && !(isOfPart && isMembership(said)) && said;
      }
    )
  );
  const assumes = found?.statements.some(
    (said) => said.kind === 'move' && said.move.kind === 'assume'
  );
  if (!found || (followsNoun && assumes)) return undefined;
  const isLatest = found.subject === r.discourse.subjects[0];
  const isGuess =
    'words' in found.subject! &&
    (r.discourse.isWordGuessed || (!isSure && found.subject.words[0] !== wholeWord)) &&
    isMembership(found);
  // A regular expression of an earlier sentence was more likely an operand than what "it" means.
  const isOperand =
    !follows &&
    'languages' in found.subject! &&
    isFiniteState(found.subject.languages[0]) &&
    found.subject.languages[0] !== r.discourse.family;
  const isJustNamed =
    isLatest &&
    'languages' in found.subject! &&
    r.discourse.isClear &&
    found.subject.languages[0] !== r.discourse.workspace.subject;
  const leansOnGuess =
    (isAdjacent && !!follows.isVague) || (!isPronoun && !!r.preview(from, () => r.cue('gives')));
  const isFirm =
    isSure ||
    isJustNamed ||
    isMembership(found) ||
    (isAdjacent && isLatest) ||
    (isLatest &&
      'words' in found.subject! &&
      (r.discourse.isFresh || (isPronoun && found.subject.words[0] === wholeWord)));
  return {
    ...found,
    isVague:
      found.isVague ||
      !isFirm ||
      isGuess ||
      isOperand ||
      leansOnGuess ||
      followsNoun ||
      (isBare && (!follows || follows.kind === 'unknown'))
  };
}

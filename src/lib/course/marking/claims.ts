/** A false claim about all languages is refuted by languages that the engine checks. */
import { InputError, unlessRefused } from '$lib/engine/input-error';
import { type Language, readLanguage } from '$lib/engine/language';
import { listed, say } from '$lib/engine/notation/print';
import { Examples, type Letter } from '$lib/engine/proof/class-claims';
import { type Alphabet, alphabetOf } from '$lib/engine/words/alphabet';
import { type Claim, lettersIn } from '../claims';
import type { ClaimAnswer } from '../exercise';
import { prose } from '../prose';
import { blank, bounded, type Mark, right, wrong } from './mark';

/** Either language may be given in terms of the other. */
function read(letter: Letter, answer: ClaimAnswer, alphabet: Alphabet): Language {
  const other = letter === 'A' ? 'B' : 'A';
  const own = answer[letter];
  const usesOther = new RegExp(`(?<!\\p{L})${other}(?![a-z])`, 'u').test(own) && !/->|→/.test(own);
  const text = usesOther ? `${other} = ${answer[other].replace(/^\s*[AB]\s*=/, '')}\n${own}` : own;
  try {
    return readLanguage(text, alphabet.join(''));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${letter} could not be read. ${error.message}`);
  }
}

/** Over the question's alphabet, unless they use other symbols. */
function examplesOf(letters: readonly Letter[], answer: ClaimAnswer, usual: Alphabet): Examples {
  const fits = letters.every((letter) => unlessRefused(() => read(letter, answer, usual)));
  const alphabet = fits
    ? usual
    : alphabetOf(letters.flatMap((letter) => read(letter, answer, []).alphabet));
  const [A, B] = letters.map((letter) => read(letter, answer, alphabet));
  return new Examples({ A, B });
}

export function markClaim(claim: Claim, answer: ClaimAnswer, alphabet: Alphabet): Mark {
  if (answer.holds)
    return claim.counterexample
      ? wrong(
          say`There are languages for which it fails. Look for them.`,
          'Believing a false claim',
          'closure'
        )
      : right(prose(claim.reason));
  const letters = lettersIn(claim);
  const missing = letters.find((letter) => !answer[letter].trim());
  if (missing) return blank(say`To refute the claim, give a language ${missing}.`);
  const examples = examplesOf(letters, answer, alphabet);
  const given = claim.given.map((statement) => examples.decide(statement));
  const unmet = given.find(({ holds }) => holds === false);
  if (unmet)
    return wrong(
      say`The claim says nothing about these, as ${unmet.fact}.`,
      'A counterexample that misses the hypothesis',
      'closure'
    );
  const then = examples.decide(claim.then);
  if (then.holds)
    return wrong(
      say`The claim holds for these, as ${then.fact}.`,
      'An example that bears the claim out',
      'closure'
    );
  const open = [...given, then].find(({ holds }) => holds === undefined);
  return open
    ? bounded(say`This may be a counterexample, but ${open.fact}.`)
    : right(say`The claim is false: ${listed(given.map(({ fact }) => fact))}, but ${then.fact}.`);
}

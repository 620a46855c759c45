/** What one stretch of a sentence says, before its role in the proof is known. */
import { named, relation } from '../../arithmetic/term';
import {
  type Condition,
  type LanguageTree,
  occurs,
  type Pattern,
  type Quantity,
  wordVariable
} from '../../notation';
import type { Move, Naming } from '../proof';
import type { Subject } from './discourse';

export type Statement =
  | { readonly kind: 'condition'; readonly condition: Condition }
  /** A definition if the name is new, and otherwise a condition. */
  | { readonly kind: 'wordEquation'; readonly name: string; readonly value: Pattern }
  | { readonly kind: 'numberEquation'; readonly name: string; readonly value: Quantity }
  | {
      readonly kind: 'split';
      readonly word?: Pattern;
      readonly parts: readonly string[];
    }
  /** A word has the form of a pattern. What is then said of the pattern's letters is said of each such parse. */
  | { readonly kind: 'parse'; readonly parse: Naming; readonly condition: Condition }
  | { readonly kind: 'languageName'; readonly name: string; readonly language: LanguageTree }
  /** The set of words to tell apart is infinite, whichever set that turns out to be. */
  | { readonly kind: 'infinitude' }
  /** It needs no more interpreting. */
  | { readonly kind: 'move'; readonly move: Move };

export interface Reading {
  readonly subject?: Subject;
  /** Empty when the subject is only mentioned. */
  readonly statements: readonly Statement[];
  /** It rests on a guess, such as what "it" refers to. */
  readonly isVague?: boolean;
  /** It has no subject or verb, and names a case. */
  readonly isHeading?: boolean;
}

export const stating = (condition: Condition): Statement => ({ kind: 'condition', condition });

export const moving = (move: Move): Statement => ({ kind: 'move', move });

export function conditionOf(statement: Statement): Condition | undefined {
  if (statement.kind === 'wordEquation')
    return occurs('whole', statement.value, wordVariable(statement.name));
  if (statement.kind === 'numberEquation')
    return relation('=', named(statement.name), statement.value);
  return 'condition' in statement ? statement.condition : undefined;
}

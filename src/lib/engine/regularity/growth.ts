/** How the minimal DFAs of a family of languages grow with its parameter. Each size is proved for its own value alone. */
import { accessWords } from '../automata/search';
import { range } from '../collections';
import { unlessRefused } from '../input-error';
import type { Language } from '../language';
import { withinShare } from '../limits';
import { classify } from './classify';

const LAST_VALUE = 8;

export interface FamilyMember {
  readonly value: number;
  /** Infinity if the language is proved not to be regular. */
  readonly states: number;
  /** The shortest word of each state, if there are few. Some suffix separates any two. */
  readonly distinguishing?: readonly string[];
}

/** From 1 up to the first value that cannot be settled. */
export function stateGrowth(
  memberAt: (value: number) => Language,
  mostListed: number
): FamilyMember[] {
  const members: FamilyMember[] = [];
  for (const value of range(LAST_VALUE, 1)) {
    const found = withinShare(0.3, () => unlessRefused(() => classify(memberAt(value))));
    if (found?.certainty !== 'proved') break;
    if (!found.regular) members.push({ value, states: Infinity });
    else
      members.push({
        value,
        states: found.dfa.size,
        distinguishing: found.dfa.size <= mostListed ? accessWords(found.dfa) : undefined
      });
  }
  return members;
}

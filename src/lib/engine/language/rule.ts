import { conditionsOf, freeVariables, type LanguageTree, soleVariable } from '../notation';
import { maths, type Phrase, printCondition, printPattern, say } from '../notation/print';

const LONGEST_QUOTED = 44;

/** What a word must keep to, in the definition's own terms. It can follow "breaks". */
export function ruleOf(tree: LanguageTree): Phrase {
  const general = say`the ${tree.kind === 'grammar' ? 'rules' : 'definition'} of ${maths`L`}`;
  if (tree.kind !== 'builder') return general;
  const isPatterned = !soleVariable(tree.pattern);
  // Such as n ≥ 0, or w ∈ {a, b}*.
  const parts = conditionsOf(tree.condition).filter((part) =>
    part.kind === 'relation'
      ? !isPatterned ||
        freeVariables(part).size > 1 ||
        part.args.every(({ kind }) => kind !== 'number')
      : part.kind !== 'member'
  );
  if (!parts.length) return isPatterned ? say`the form ${printPattern(tree.pattern)}` : general;
  const rule = printCondition(parts.length > 1 ? { kind: 'and', parts } : parts[0]);
  return rule.text.length > LONGEST_QUOTED ? general : say`the rule “${rule}”`;
}

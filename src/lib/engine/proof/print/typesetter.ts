/** A proof's words, numbers and languages, in the letters and names that it uses for them. */
import { relation } from '../../arithmetic/term';
import {
  allOf,
  type Condition,
  conditionsOf,
  type LanguageTree,
  type Pattern,
  type Quantity,
  rewrite,
  sameTree,
  withSubjects
} from '../../notation';
import {
  joinMaths,
  maths,
  type Maths,
  type Phrase,
  printCondition,
  printLanguage,
  printPattern,
  printTerm,
  prose,
  say,
  superscript,
  variableName
} from '../../notation/print';
import { type Operation, shownName } from '../proof';

export const OPERATION_NAMES: Readonly<Record<Operation, string>> = {
  union: 'union',
  intersection: 'intersection',
  regularIntersection: 'intersection with regular languages',
  difference: 'difference',
  concatenation: 'concatenation',
  star: 'the star',
  complement: 'complement',
  reversal: 'reversal',
  homomorphism: 'homomorphisms',
  subset: 'taking subsets',
  superset: 'taking supersets'
};

const SIGNS = { union: '∪', intersection: '∩', difference: '−' } as const;

const braced = ({ text, tex }: Maths): Maths => ({ text: `{${text}}`, tex: `\\{${tex}\\}` });

function withShownNames<T>(root: T): T {
  return rewrite(root, (node) => {
    if (node.kind === 'variable' || node.kind === 'wordVariable')
      return { ...node, name: shownName(node.name) };
    if (node.kind !== 'some' && node.kind !== 'every') return undefined;
    return {
      ...node,
      names: node.names.map(shownName),
      among: withShownNames(node.among),
      body: withShownNames(node.body)
    };
  });
}

/** Whether the two can be written as one chain, as 1 ≤ k ≤ p is. */
function isChained(before: Condition | undefined, next: Condition): boolean {
  if (before?.kind !== 'relation' || next.kind !== 'relation') return false;
  const goOneWay = ['<≤=', '>≥='].some(
    (signs) => signs.includes(before.relation) && signs.includes(next.relation)
  );
  return (
    goOneWay &&
    sameTree(before.args[1], next.args[0]) &&
    (next.args[0].kind !== 'variable' || next.relation !== '=')
  );
}

export class Typesetter {
  /** `aliases` are other trees that are called L. */
  constructor(
    readonly subject: LanguageTree,
    private readonly languages: ReadonlyMap<string, LanguageTree>,
    private readonly aliases: readonly LanguageTree[] = []
  ) {}

  name = (name: string): Maths => variableName(shownName(name));

  word = (pattern: Pattern): Maths => {
    const { text, tex } = printPattern(withShownNames(pattern));
    return {
      tex,
      text:
        pattern.every(
          (piece) =>
            piece.kind !== 'text' &&
            (piece.kind !== 'power' || piece.base[0]?.kind === 'wordVariable')
        ) && !text.includes('^')
          ? text.replaceAll(' ', '')
          : text
    };
  };

  number = (value: Quantity): Maths =>
    this.withTightWords(printTerm(withShownNames(value)), relation('=', value, value));

  /** By its name if it has one. `isNamed` false asks what the name stands for. */
  set(tree: LanguageTree, isNamed = true): Maths {
    const [name] = [...this.languages].find(([, each]) => each === tree) ?? [];
    if (name && isNamed) return variableName(name);
    if (tree === this.subject || this.aliases.includes(tree)) return maths`L`;
    const operand = (part: LanguageTree): Maths =>
      part.kind in SIGNS && part !== this.subject ? maths`(${this.set(part)})` : this.set(part);
    if (tree.kind === 'word') return braced(printLanguage(tree));
    if (!this.isMadeOfNamed(tree)) return printLanguage(withShownNames(tree));
    if (tree.kind === 'complement' || tree.kind === 'reversal')
      return superscript(operand(tree.of), maths`${tree.kind === 'reversal' ? 'R' : 'c'}`);
    if ('morphism' in tree)
      return maths`${tree.kind === 'image' ? tree.morphism.name : superscript(maths`${tree.morphism.name}`, maths`−1`)}(${this.set(tree.of)})`;
    return 'parts' in tree && tree.kind in SIGNS
      ? joinMaths(tree.parts.map(operand), ` ${SIGNS[tree.kind as keyof typeof SIGNS]} `)
      : printLanguage(tree);
  }

  condition(condition: Condition): Maths {
    const said = condition.kind === 'not' ? condition.body : condition;
    if (said.kind === 'member')
      return maths`${this.word(said.word)} ${said === condition ? '∈' : '∉'} ${this.set(said.language)}`;
    if (condition.kind === 'and' && condition.parts.length)
      return joinMaths(
        condition.parts.map((part, at) => this.conjunct(part, condition.parts[at - 1]))
      );
    return this.withTightWords(printCondition(withShownNames(condition)), condition);
  }

  /** A proof writes xyz, where a definition writes x y z. */
  private withTightWords(printed: Maths, condition: Condition): Maths {
    let { text } = printed;
    withSubjects(condition, (word) => {
      text = text.replaceAll(printPattern(withShownNames(word)).text, this.word(word).text);
      return word;
    });
    return { ...printed, text };
  }

  /** As `condition`, but a line may break between its parts. */
  sentenceOf(condition: Condition): Phrase {
    const chains: Condition[][] = [];
    for (const part of conditionsOf(condition)) {
      if (isChained(chains.at(-1)?.at(-1), part)) chains.at(-1)!.push(part);
      else chains.push([part]);
    }
    const needsBrackets = (part: Condition): boolean =>
      chains.length > 1 && ('left' in part || part.kind === 'or');
    const parts = chains.map((chain) =>
      needsBrackets(chain[0]) ? maths`(${this.condition(chain[0])})` : this.condition(allOf(chain))
    );
    return parts.flatMap((part, at) => say`${at ? ' and ' : ''}${part}`);
  }

  /** 1 ≤ k and k ≤ p is written as a chain. */
  private conjunct(part: Condition, before: Condition | undefined): Maths {
    if (isChained(before, part) && part.kind === 'relation')
      return maths` ${part.relation} ${this.number(part.args[1])}`;
    const own = part.kind === 'or' ? maths`(${this.condition(part)})` : this.condition(part);
    return before ? joinMaths([prose(' and '), own]) : own;
  }

  private isMadeOfNamed(tree: LanguageTree): boolean {
    const operands = 'parts' in tree ? tree.parts : 'of' in tree ? [tree.of] : [];
    const named = [this.subject, ...this.languages.values()];
    return operands.some((part) => named.includes(part) || this.isMadeOfNamed(part));
  }
}

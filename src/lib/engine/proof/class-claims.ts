/** Claims about all languages, such as "a subset of a regular language is regular", tried on given ones. */
import { Language } from '../language';
import { withinShare } from '../limits';
import { ANY_WORD, type LanguageTree, sameTree } from '../notation';
import {
  maths,
  type Maths,
  type Phrase,
  plural,
  printSpelled,
  say,
  superscript
} from '../notation/print';
import { classify } from '../regularity/classify';
import { allWords, lengthWithin } from '../words/alphabet';
import { inclusion, isInfinite } from './check';
import { Workspace } from './workspace';

export type Letter = 'A' | 'B';

export type Expression =
  | Letter
  | readonly ['star' | 'complement' | 'reversal', Expression]
  | readonly ['union' | 'intersection' | 'difference' | 'concatenation', Expression, Expression];

export type Statement =
  | readonly ['regular' | 'nonregular' | 'finite' | 'infinite', Expression]
  | readonly ['subset', Expression, Expression];

/** For all languages that meet `given`, `then` holds. */
export interface ClassClaim {
  readonly given: readonly Statement[];
  readonly then: Statement;
}

/** `holds` is missing where neither side was proved. */
export interface Decided {
  readonly holds?: boolean;
  readonly fact: Phrase;
}

const SHORT_WORDS = 40;
const SIGNS = { union: ' ∪ ', intersection: ' ∩ ', difference: ' − ', concatenation: '' };
const RAISED = { star: '*', complement: 'c', reversal: 'R' };

function printExpression(expression: Expression): Maths {
  if (typeof expression === 'string') return maths`${expression}`;
  const operand = (inner: Expression): Maths =>
    typeof inner === 'string' ? printExpression(inner) : maths`(${printExpression(inner)})`;
  return expression.length === 2
    ? superscript(operand(expression[1]), maths`${RAISED[expression[0]]}`)
    : maths`${operand(expression[1])}${SIGNS[expression[0]]}${operand(expression[2])}`;
}

function printStatement(statement: Statement): Phrase {
  const subject = printExpression(statement[1]);
  if (statement[0] === 'subset') return [maths`${subject} ⊆ ${printExpression(statement[2])}`];
  return say`${subject} is ${statement[0] === 'nonregular' ? 'not regular' : statement[0]}`;
}

/** The language that this one is written as the complement of. */
function complementedIn(tree: LanguageTree): LanguageTree | undefined {
  if (tree.kind === 'complement') return tree.of;
  const isOfAll =
    tree.kind === 'difference' && tree.parts.length === 2 && sameTree(tree.parts[0], ANY_WORD);
  return isOfAll ? tree.parts[1] : undefined;
}

const areOpposite = ([one, other]: readonly LanguageTree[]): boolean =>
  sameTree(complementedIn(one), other) || sameTree(complementedIn(other), one);

/** The languages must have one alphabet. */
export class Examples {
  constructor(private readonly languages: Partial<Record<Letter, Language>> & { A: Language }) {}

  decide(statement: Statement): Decided {
    const undecided = { fact: say`it could not be settled whether ${printStatement(statement)}` };
    return withinShare(0.45, () => this.settle(statement)) ?? undecided;
  }

  private get workspace(): Workspace {
    return Workspace.of(this.languages.A, this.languages.A.alphabet);
  }

  private treeOf(expression: Expression): LanguageTree {
    if (typeof expression === 'string') return this.languages[expression]!.tree;
    return expression.length === 2
      ? { kind: expression[0], of: this.treeOf(expression[1]) }
      : { kind: expression[0], parts: [this.treeOf(expression[1]), this.treeOf(expression[2])] };
  }

  private settle(statement: Statement): Decided | undefined {
    const [kind, subject] = statement;
    if (kind === 'subset') return this.subset(subject, statement[2]);
    if (kind === 'regular' || kind === 'nonregular') return this.regularity(kind, subject);
    const infinite = isInfinite(this.workspace, this.treeOf(subject));
    const found = infinite ? 'infinite' : 'finite';
    return infinite === undefined
      ? undefined
      : { holds: kind === found, fact: printStatement([found, subject]) };
  }

  private subset(part: Expression, whole: Expression): Decided {
    const found = inclusion(this.workspace, this.treeOf(part), this.treeOf(whole));
    const said = printStatement(['subset', part, whole]);
    if (found.verdict === 'proved') return { holds: true, fact: said };
    if (found.verdict === 'bounded')
      return {
        fact: say`${said} holds for words of up to ${plural(found.length, 'symbol')}, but was not proved`
      };
    return {
      holds: false,
      fact: say`${printSpelled(found.word)} is in ${printExpression(part)} but not in ${printExpression(whole)}`
    };
  }

  /** A language that is regular just when this one is. A star is that of a few short words, if they make up all the others. */
  private simplified(tree: LanguageTree): LanguageTree {
    const complemented = complementedIn(tree);
    if (complemented) return complemented;
    if ((tree.kind === 'union' || tree.kind === 'intersection') && areOpposite(tree.parts))
      return tree.kind === 'union' ? ANY_WORD : { kind: 'union', parts: [] };
    if (tree.kind !== 'star') return tree;
    const { alphabet, procedures } = this.languages.A;
    const starred = new Language({ tree: tree.of, alphabet, notes: [] }, procedures);
    const parts = [...allWords(alphabet, lengthWithin(alphabet, SHORT_WORDS))]
      .filter((word) => starred.accepts(word))
      .map((text): LanguageTree => ({ kind: 'word', text }));
    const short: LanguageTree = { kind: 'star', of: { kind: 'union', parts } };
    return inclusion(this.workspace, tree.of, short).verdict === 'proved' ? short : tree;
  }

  private regularity(kind: 'regular' | 'nonregular', subject: Expression): Decided | undefined {
    const { alphabet, procedures } = this.languages.A;
    const tree = this.simplified(this.treeOf(subject));
    const { regular, certainty } = classify(
      new Language({ tree, alphabet, notes: [] }, procedures)
    );
    const found = regular ? 'regular' : 'nonregular';
    return certainty === 'proved'
      ? { holds: kind === found, fact: printStatement([found, subject]) }
      : undefined;
  }
}

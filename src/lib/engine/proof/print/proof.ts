/** The steps of a checked proof as sentences, which the reader of proofs reads back as the same steps. */
import { named } from '../../arithmetic/term';
import { groupBy } from '../../collections';
import type { Language } from '../../language';
import { type Condition, conditionsOf, type LanguageTree, type Morphism } from '../../notation';
import {
  joinMaths,
  listed,
  maths,
  type Maths,
  type Paragraph,
  type Phrase,
  printLanguage,
  printPattern,
  say
} from '../../notation/print';
import { type LemmaName, nameOf } from '../../pumping/lemma';
import type { CheckedProof } from '../check';
import { type Derivation, type Joint, type Naming, pumpedPattern, type Step } from '../proof';
import { Workspace } from '../workspace';
import { OPERATION_NAMES, Typesetter } from './typesetter';

const OPENERS: Readonly<Record<Joint, string>> = {
  then: 'Then ',
  so: 'So ',
  and: 'Also ',
  also: 'Also ',
  but: 'But ',
  here: 'Here ',
  since: 'Since ',
  suppose: 'Suppose that ',
  while: 'But ',
  with: '',
  comma: ''
};

const INFERRING = ['So ', 'Hence ', 'Thus '];

const LINKS: Readonly<Record<Joint, string>> = {
  then: ', and then ',
  so: ', so ',
  and: ', and ',
  also: ', and ',
  but: ', but ',
  here: ', and ',
  since: ', since ',
  suppose: ', and suppose that ',
  while: ', while ',
  with: ' with ',
  comma: ', we have '
};

/** A sentence, or a whole case. */
export interface Printed extends Paragraph {
  readonly steps: readonly Step[];
}

class ProofPrinter {
  private readonly names = new Map<string, LanguageTree>();
  private readonly type: Typesetter;
  private readonly subject: LanguageTree;
  private parts: readonly string[] = [];
  private cases = 0;
  private inferences = 0;

  constructor(
    private readonly language: Language,
    private readonly goal: LemmaName
  ) {
    this.subject = Workspace.of(language, language.alphabet).subject;
    this.type = new Typesetter(this.subject, this.names, [language.tree]);
  }

  sentences(all: readonly Step[]): Printed[] {
    return Array.from(groupBy(all, (step) => step.sentence).values(), (steps) =>
      steps[0].kind === 'case'
        ? { ...this.caseOf(steps[0]), steps }
        : { body: this.sentence(steps), steps }
    );
  }

  private caseOf({ hypothesis, steps }: Step & { kind: 'case' }): Paragraph {
    const body = this.sentences(steps).flatMap((each) => say` ${each.body}`);
    return { lead: `Case ${++this.cases}:`, body: say`${this.naming(hypothesis!, false)}.${body}` };
  }

  private sentence(steps: readonly Step[]): Phrase {
    const [first, shapes, order] = steps;
    if (first.kind === 'pair' && 'condition' in shapes && 'condition' in order)
      return say`Take any two words ${this.condition(shapes.condition)} of ${this.type.set(first.family)}, with ${this.condition(order.condition)}.`;
    const defined = steps.flatMap((step) => this.morphismsIn(step));
    const clauses = steps.flatMap(
      (step, at) =>
        say`${step.joint ? (at ? LINKS[step.joint] : this.opener(step.joint)) : ''}${this.clause(step)}`
    );
    return say`${defined}${clauses}.`;
  }

  private opener(joint: Joint): string {
    return joint === 'so' ? INFERRING[this.inferences++ % INFERRING.length] : OPENERS[joint];
  }

  /** A homomorphism is defined just before the language that it makes. */
  private morphismsIn(step: Step): Phrase {
    const morphism: Morphism | undefined =
      step.kind === 'regular' && 'morphism' in step.language ? step.language.morphism : undefined;
    if (!morphism) return [];
    const word = (symbols: string): Maths =>
      printPattern(symbols ? [{ kind: 'text', text: symbols }] : []);
    const images = Object.entries(morphism.images).map(
      ([symbol, image]) => maths`${morphism.name}(${word(symbol)}) = ${word(image)}`
    );
    return say`Let ${maths`${morphism.name}`} be the homomorphism with ${listed(images)}. `;
  }

  private christened(name: string, tree: LanguageTree): Maths {
    const value = this.type.set(tree, false);
    this.names.set(name, tree);
    return maths`${this.type.set(tree)} = ${value}`;
  }

  private clause(step: Step): Phrase {
    const { type } = this;
    const L = type.set(this.subject);
    switch (step.kind) {
      case 'assume':
        return say`Suppose that ${L} is ${this.goal}`;
      case 'length':
        return say`Let ${type.name(step.name)} be a pumping length for ${type.set(step.language ?? this.subject)}`;
      case 'restrict':
        return say`Any larger number is one too, so we may assume that ${this.condition(step.condition)}`;
      case 'choose':
        return say`Choose a prime ${this.condition(conditionsOf(step.condition)[1])}`;
      case 'word':
        return say`Let ${maths`${type.name(step.name)} = ${type.word(step.value)}`}`;
      case 'number':
        return say`Let ${maths`${type.name(step.name)} = ${type.number(step.value)}`}`;
      case 'split':
        this.parts = step.parts;
        return say`By the lemma, ${maths`${type.word(step.word)} = ${joinMaths(step.parts.map(type.name))}`}`;
      case 'lemma':
        return say`, and ${maths`${type.word(pumpedPattern(this.parts, named(step.count!)))} ∈ ${type.set(step.language!)}`} for all ${maths`${type.name(step.count!)} ≥ 0`}`;
      case 'claim':
        return this.naming(step, true);
      case 'ofEachParse':
        return this.condition(step.condition);
      case 'derivation':
        return this.derivation(step);
      case 'family':
        return say`Let ${this.christened('F', step.language)}`;
      case 'infinite':
        return say`, which is infinite`;
      case 'distinguished':
        return say`any two words of ${type.set(step.language!)} are distinguishable, and a DFA would need infinitely many states`;
      case 'regular':
        return say`${this.christened("L'", step.language)} is regular`;
      case 'principle':
        return say`regular languages are closed under ${listed(step.operations.map((each) => [OPERATION_NAMES[each]]))}`;
      case 'identity':
        return [maths`${type.set(step.left)} = ${type.set(step.right, false)}`];
      case 'inclusion':
        return this.inclusion(step.left, step.right);
      case 'nonregular':
        return step.isCited
          ? say`This language is known not to be regular`
          : say`${type.set(step.language)} is not regular, a contradiction`;
      case 'contradiction':
        return say`${step.inEveryCase ? 'In every case this' : 'This'} contradicts the lemma`;
      default:
        return say`${L} is not ${this.goal}`;
    }
  }

  private naming({ names, condition }: Naming, isClaim: boolean): Phrase {
    const [shape, ...rest] = conditionsOf(condition);
    if (!names.length || !isClaim) return this.condition(condition);
    const bounds = rest.length ? say` with ${this.condition({ kind: 'and', parts: rest })}` : [];
    return say`${this.condition(shape)} for some ${listed(names.map(this.type.name))}${bounds}`;
  }

  private condition(condition: Condition): Phrase {
    const [match, ...rest] =
      condition.kind === 'some' && !condition.among ? conditionsOf(condition.body) : [];
    if (match?.kind !== 'occurs' || match.place !== 'whole') return this.type.sentenceOf(condition);
    const areValues = rest.every(
      (part) =>
        (part.kind === 'relation' && part.relation === '=') ||
        (part.kind === 'occurs' && part.place === 'whole')
    );
    const further = rest.length
      ? say` ${areValues ? 'with' : 'where'} ${this.type.sentenceOf({ kind: 'and', parts: rest })}`
      : [];
    return say`${this.type.word(match.whole)} has the form ${this.type.word(match.part)}${further}`;
  }

  private inclusion(left: LanguageTree, right: LanguageTree): Phrase {
    const isPalindromes = right.kind === 'builder' && right.condition.kind === 'palindrome';
    const said = isPalindromes
      ? say`every word of ${this.type.set(left)} is a palindrome`
      : [maths`${this.type.set(left)} ⊆ ${this.type.set(right)}`];
    return left.kind === 'grammar'
      ? say`${said}, by induction on derivations, as each rule keeps this true`
      : said;
  }

  private derivation({ word, uses }: Derivation): Phrase {
    const { tree } = this.language;
    const rules = tree.kind === 'grammar' ? tree.rules : [];
    const used = uses.map(
      ({ rule, times }) =>
        say`${printLanguage({ kind: 'grammar', rules: [rules[rule]] })}${times ? say`, ${this.type.number(times)} times` : ''}`
    );
    return say`${this.type.word(word)} is derived by using ${used.flatMap((each, at) => say`${at ? ', then ' : ''}${each}`)}`;
  }
}

/** The steps need not hold: an exercise may have a mistake planted in them. */
export function printSentences(language: Language, steps: readonly Step[]): Printed[] {
  const split = steps.find((step) => step.kind === 'split');
  return new ProofPrinter(language, split ? nameOf(split) : 'regular').sentences(steps);
}

export function printProof(language: Language, { proof }: CheckedProof): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const { lead, body, steps } of printSentences(language, proof.steps)) {
    const last = paragraphs.at(-1);
    if (!last) paragraphs.push({ lead: 'Proof.', body });
    else if (lead) paragraphs.push({ lead, body });
    else if (steps[0].opensParagraph) paragraphs.push({ body });
    else paragraphs[paragraphs.length - 1] = { ...last, body: say`${last.body} ${body}` };
  }
  return paragraphs;
}

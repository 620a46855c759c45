/** Which languages would be regular, or context-free, if the proof's own were, and the steps that say so. */
import { findMap } from '../../collections';
import { type LanguageTree, someNode } from '../../notation';
import type { Operation, Step } from '../proof';
import type { Workspace } from '../workspace';
import { isClosed, keepsContextFree, mayLeaveContextFree, operandsOf } from './closure-rules';
import {
  best,
  type Finding,
  type Obligation,
  type Progress,
  PROVED,
  refuted,
  UNDECIDED
} from './findings';
import { inclusion, isProvedNotContextFree, isRegular } from './language-facts';

interface Relation {
  readonly left: LanguageTree;
  readonly right: LanguageTree;
}

export class Closure {
  private readonly identities: (Relation & { isProved: boolean })[] = [];
  private readonly inclusions: Relation[] = [];
  private readonly cited: { language: LanguageTree; progress: Progress }[] = [];
  /** The languages said to be regular because the subject is. */
  private readonly derived: LanguageTree[] = [];
  /** The operations that the proof has rightly said keep a language in the class. */
  private readonly principles: Operation[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly steps: readonly Step[],
    private readonly isContextFree = false
  ) {}

  /** The tree, and those that the proof has said are equal to it. */
  forms(tree: LanguageTree): LanguageTree[] {
    const found = new Set([tree]);
    for (const form of found)
      for (const { left, right } of this.identities)
        if (left === form || right === form) found.add(left).add(right);
    return [...found];
  }

  isSubject(tree: LanguageTree): boolean {
    return this.forms(tree).includes(this.workspace.subject);
  }

  isFiniteState(tree: LanguageTree): boolean {
    return !!this.workspace.procedures.smallDfa(tree);
  }

  /** Whether it is in the class that the proof is about, with nothing assumed. */
  isKnownInside(tree: LanguageTree): boolean {
    return (this.isContextFree && tree.kind === 'grammar') || this.isFiniteState(tree);
  }

  /** Whether the language is in that class if the subject is. */
  follows(tree: LanguageTree, trying: readonly LanguageTree[] = []): boolean {
    if (this.isSubject(tree)) return true;
    if (trying.includes(tree)) return false;
    const forms = this.forms(tree);
    const byRule = (form: LanguageTree): boolean =>
      operandsOf(form).length > 0 &&
      this.keepsInside(form) &&
      operandsOf(form).every((operand) => this.follows(operand, [...trying, ...forms]));
    return forms.some(byRule) || this.isKnownInside(tree);
  }

  relation(step: Step & Relation): Finding {
    const [left, right] = [this.simplified(step.left), this.simplified(step.right)];
    const ways =
      step.kind === 'identity'
        ? [
            [left, right],
            [right, left]
          ]
        : [[left, right]];
    const found = ways.map(([inside, outside]) => ({
      inside,
      outside,
      ...inclusion(this.workspace, inside, outside)
    }));
    const stray = found.findIndex(({ verdict }) => verdict === 'refuted');
    const first = found[stray];
    if (first?.verdict === 'refuted') {
      const [inside, outside] = stray ? [step.right, step.left] : [step.left, step.right];
      return refuted({ kind: 'stray', word: first.word, inside, outside });
    }
    const lengths = found.flatMap((each) => (each.verdict === 'bounded' ? each.length : []));
    if (step.kind === 'identity') this.identities.push({ ...step, isProved: !lengths.length });
    else this.inclusions.push(step);
    return lengths.length ? { status: 'undecided', length: Math.min(...lengths) } : PROVED;
  }

  principle(operations: readonly Operation[], ofRegular: boolean): Finding {
    const operation = operations.find((each) => !isClosed(each, ofRegular, this.isContextFree));
    if (!operation) this.principles.push(...operations);
    return operation ? refuted({ kind: 'principle', operation, ofRegular }) : PROVED;
  }

  finiteState(language: LanguageTree): Finding {
    if (this.isFiniteState(language)) return PROVED;
    const isIrregular =
      !this.usesSubject(language) && isRegular(this.workspace, language) === false;
    return isIrregular ? refuted({ kind: 'nonregular', language }) : UNDECIDED;
  }

  regular(language: LanguageTree): Finding {
    if (this.isKnownInside(language)) return PROVED;
    if (this.follows(language) || this.followsByNamedRule(language)) {
      this.derived.push(language);
      return { status: 'assumed' };
    }
    // Under the assumption anything follows, so a fault is named only where the proof shows what went wrong.
    const unkept = this.forms(language).find(
      (form) => this.usesSubject(form) && !this.keepsInside(form) && this.breaksRule(form)
    );
    if (unkept && mayLeaveContextFree(unkept.kind))
      return refuted({ kind: 'principle', operation: unkept.kind, ofRegular: true });
    const isIrregular = (tree: LanguageTree): boolean => this.isInside(tree) === false;
    const isOperand = this.identities.some(({ left, right }) =>
      [left, right].some((side) => this.follows(side) && operandsOf(side).includes(language))
    );
    if (isOperand && isIrregular(language)) return refuted({ kind: 'backwards', language });
    if (this.isComparedWithSubject(language) && isIrregular(language))
      return refuted({ kind: 'subset', language });
    const isLaterOperand = someNode(
      this.steps,
      (node) =>
        'parts' in node &&
        node.parts.some((part) => part === language) &&
        this.usesSubject(node as LanguageTree)
    );
    if (isLaterOperand && !this.usesSubject(language) && isIrregular(language))
      return refuted({ kind: 'nonregular', language });
    const same = this.derived.find(
      (other) => !this.usesSubject(language) && this.areEqual(other, language) === 'proved'
    );
    if (same) {
      this.identities.push({ left: same, right: language, isProved: true });
      return { status: 'assumed' };
    }
    const operand = findMap(
      this.forms(language).filter((form) => this.usesSubject(form)),
      (form) => operandsOf(form).find((each) => !this.usesSubject(each) && isIrregular(each))
    );
    return operand ? refuted({ kind: 'nonregular', language: operand }) : UNDECIDED;
  }

  /** A language is cited as known not to be regular. */
  nonregular(language: LanguageTree): Finding {
    const explicit = this.forms(language).find((form) => !this.usesSubject(form));
    if (!explicit) return { status: 'open' };
    const regular = this.isInside(explicit);
    if (regular) return refuted({ kind: 'regular', language: explicit });
    // The cited language need not be written just as it was derived.
    const same = this.follows(explicit)
      ? undefined
      : this.identities.find(
          ({ left, right }) =>
            this.follows(left) &&
            !this.usesSubject(right) &&
            this.areEqual(right, explicit) === 'proved'
        );
    if (same) this.identities.push({ left: same.right, right: explicit, isProved: true });
    this.cited.push({ language: explicit, progress: regular === false ? 'met' : 'stated' });
    return regular === false ? PROVED : UNDECIDED;
  }

  /** The mistake in concluding here, if there is a known one. */
  faultInConcluding(): Finding | undefined {
    const { workspace } = this;
    const usable = this.cited.filter(({ language }) => this.follows(language));
    if (usable.length) {
      const isCircular = usable.every(
        ({ language }) => this.areEqual(language, this.workspace.subject) === 'proved'
      );
      return isCircular ? refuted({ kind: 'circular', language: usable[0].language }) : undefined;
    }
    const compared = this.cited.find(({ language }) => this.isComparedWithSubject(language));
    if (compared) return refuted({ kind: 'subset', language: compared.language });
    const forms = this.forms(workspace.subject).filter((form) => form !== workspace.subject);
    const operand = this.cited.find(({ language }) =>
      forms.some((form) => operandsOf(form).length > 1 && operandsOf(form).includes(language))
    );
    return operand && refuted({ kind: 'backwards', language: operand.language });
  }

  private get hasPrinciple(): boolean {
    return this.principles.length > 0;
  }

  get hasBegun(): boolean {
    return (
      this.hasPrinciple || this.derived.length + this.cited.length + this.identities.length > 0
    );
  }

  /** Whether the proof says that this language, or any if none is given, is regular by closure. */
  rule(target?: LanguageTree): Progress {
    const said = this.derived.some((language) => !this.isSubject(language));
    const isMade = target ? this.follows(target) : this.results().length > 0;
    return (said && (!target || isMade)) || (this.hasPrinciple && isMade) ? 'met' : 'open';
  }

  obligations(): [Obligation, Progress][] {
    const known = this.cited
      .filter(({ language }) => this.follows(language))
      .map(({ language, progress }): Progress =>
        this.areEqual(language, this.workspace.subject) ? 'open' : progress
      );
    return [
      ['rule', this.rule()],
      ['result', best(this.results().map(({ isProved }) => (isProved ? 'met' : 'stated')))],
      ['known', best(known)]
    ];
  }

  /** "By closure under complement, {…} is regular" leaves out what it is the complement of. */
  private followsByNamedRule(language: LanguageTree): boolean {
    const kind = this.principles.at(-1);
    if ((kind !== 'complement' && kind !== 'reversal') || this.usesSubject(language)) return false;
    const made = this.workspace.shared({ kind, of: this.derived.at(-1) ?? this.workspace.subject });
    if (!this.follows(made) || this.areEqual(made, language) !== 'proved') return false;
    this.identities.push({ left: made, right: language, isProved: true });
    return true;
  }

  /** True or false where that is proved. */
  private isInside(tree: LanguageTree): boolean | undefined {
    if (!this.isContextFree) return isRegular(this.workspace, tree);
    if (this.isKnownInside(tree)) return true;
    return isProvedNotContextFree(this.workspace, tree) ? false : undefined;
  }

  private keepsInside(tree: LanguageTree): boolean {
    return !this.isContextFree || keepsContextFree(tree, (part) => this.isFiniteState(part));
  }

  /** An operand whose automaton was not found may still be regular. */
  private breaksRule(tree: LanguageTree): boolean {
    const mayBeRegular = (part: LanguageTree): boolean =>
      !this.usesSubject(part) && isRegular(this.workspace, part) !== false;
    return !keepsContextFree(tree, mayBeRegular);
  }

  /** The identities that say what a language made from the subject is. */
  private results(): (Relation & { isProved: boolean })[] {
    return this.identities.filter(
      ({ left, right }) =>
        this.usesSubject(left) !== this.usesSubject(right) &&
        this.follows(left) &&
        !this.isSubject(left)
    );
  }

  private usesSubject(tree: LanguageTree): boolean {
    return someNode(tree, (node) => node === this.workspace.subject);
  }

  /** Undefined once a word tells the two apart. */
  private areEqual(one: LanguageTree, other: LanguageTree): 'proved' | 'bounded' | undefined {
    const ways = [inclusion(this.workspace, one, other), inclusion(this.workspace, other, one)];
    if (ways.some(({ verdict }) => verdict === 'refuted')) return undefined;
    return ways.every(({ verdict }) => verdict === 'proved') ? 'proved' : 'bounded';
  }

  private isComparedWithSubject(language: LanguageTree): boolean {
    const forms = this.forms(language);
    return this.inclusions.some(
      ({ left, right }) =>
        (forms.includes(left) && this.isSubject(right)) ||
        (forms.includes(right) && this.isSubject(left))
    );
  }

  /** An image is easier to take of a set that is written out. */
  private simplified(tree: LanguageTree): LanguageTree {
    if (!('morphism' in tree)) return tree;
    const known = this.identities.find(({ left, isProved }) => isProved && left === tree.of);
    return known ? this.workspace.shared({ ...tree, of: known.right }) : tree;
  }
}

/** Refuses sets that parse but have no clear meaning, or none that can be computed. */
import type { Reader } from './reader';
import { freeVariables, someNode, type TreeNode, walk } from '../traversal';
import { type Builder, type Condition, conditionsOf, type Quantity } from '../tree';

/** Some clause, not negated, that `test` accepts. */
function asserts(condition: Condition, test: (clause: Condition) => boolean): boolean {
  if (condition.kind === 'and' || condition.kind === 'or')
    return condition.parts.some((part) => asserts(part, test));
  if (condition.kind === 'some' || condition.kind === 'every') return asserts(condition.body, test);
  return condition.kind === 'implies' ? asserts(condition.right, test) : test(condition);
}

/** Says only where one variable ranges, as k ≥ 0 and x ∈ Σ* do. */
const isDomain = (clause: Condition): boolean =>
  freeVariables(clause).size === 1 &&
  (clause.kind === 'relation'
    ? /[<≤>≥]/.test(clause.relation)
    : clause.kind === 'member' || clause.kind === 'integer');

const hasOperator = (node: TreeNode, ...operators: string[]): boolean =>
  node.kind === 'apply' && operators.includes(node.operator);

/** A power whose exponent may be negative, and so may be a fraction. */
const mayInvert = (node: TreeNode): boolean =>
  node.kind === 'apply' &&
  node.operator === 'power' &&
  someNode(node.args[1], (part) => hasOperator(part, 'subtract', 'negate'));

/** Roots and logarithms are exact only where evaluation.ts says so. */
function misplacedRoot(builder: Builder): boolean {
  const allowed = new Set<TreeNode>();
  const isRoot = (node: TreeNode): boolean => hasOperator(node, 'sqrt', 'log');
  const isWhole = (term: Quantity): boolean =>
    !someNode(term, (node) => hasOperator(node, 'sqrt', 'log', 'divide'));
  walk(builder, (node) => {
    if (node.kind === 'power') allowed.add(node.exponent);
    if (node.kind === 'apply' && hasOperator(node, 'floor', 'ceiling')) allowed.add(node.args[0]);
    if (node.kind === 'relation' && node.args.filter((arg) => !isWhole(arg)).length === 1) {
      for (const arg of node.args) allowed.add(arg);
    }
  });
  return someNode(
    builder,
    (node) =>
      node.kind === 'apply' &&
      isRoot(node) &&
      !(allowed.has(node) && node.args.every(isWhole) && !someNode(node, mayInvert))
  );
}

/** A root or fraction as a power, such as n^(1/2), would be evaluated as undefined. */
const fractionalPower = (builder: Builder): boolean =>
  someNode(
    builder,
    (node) =>
      node.kind === 'apply' && node.operator === 'power' && hasOperator(node.args[1], 'divide')
  );

/** The variables that some chain of clauses ties to the pattern. */
function tiedToPattern({ pattern, condition }: Builder): Set<string> {
  const tied = new Set(freeVariables(pattern).keys());
  const links: string[][] = [];
  walk(condition, (node) => {
    if (node.kind === 'relation' || node.kind === 'occurs')
      links.push([...freeVariables(node).keys()]);
    if ((node.kind === 'some' || node.kind === 'every') && node.among)
      links.push([...node.names, ...freeVariables(node.among).keys()]);
    return node.kind !== 'member';
  });
  for (const name of tied)
    for (const link of links) if (link.includes(name)) link.forEach((other) => tied.add(other));
  return tied;
}

export function checkBuilder(r: Reader, builder: Builder, from: number): void {
  const { pattern, condition } = builder;
  const refuse = (name: string, message: string): never => {
    const at = r.scope.positions.get(name) ?? from;
    return r.fail(message, at, at + 1);
  };

  const sorts = new Map<string, string>();
  const bound = new Set<string>();
  walk([pattern, condition], (node) => {
    if (node.kind === 'some' || node.kind === 'every')
      for (const name of node.names) bound.add(name);
    if (node.kind === 'variable' || node.kind === 'wordVariable') {
      if ((sorts.get(node.name) ?? node.kind) !== node.kind)
        refuse(node.name, `${node.name} is used both as a word and as a number.`);
      sorts.set(node.name, node.kind);
    }
    return node.kind !== 'builder';
  });

  const inPattern = freeVariables(pattern);
  const borrowed = r.borrowed.get(builder) ?? [];
  const tied = tiedToPattern(builder);
  for (const name of freeVariables(condition).keys()) {
    if (inPattern.has(name) || borrowed.includes(name)) continue;
    if (bound.has(name))
      refuse(
        name,
        `${name} is also used outside its “for some” or “for every”. Add brackets, or rename it.`
      );
    const uses = (clause: Condition): boolean => freeVariables(clause).has(name);
    const defines = (clause: Condition): boolean =>
      uses(clause) &&
      (clause.kind === 'occurs' ||
        (clause.kind === 'relation' && clause.relation === '=' && freeVariables(clause).size > 1));
    if (tied.has(name) && asserts(condition, defines)) r.note(forSomeNote(name));
    else if (
      !inPattern.size ||
      conditionsOf(condition).some((clause) => uses(clause) && !isDomain(clause))
    )
      refuse(
        name,
        `${name} does not appear before the bar. Write “for some ${name}” or “for every ${name}”, or check the letter.`
      );
  }

  const isDeclared = (name: string): boolean =>
    freeVariables(condition).has(name) || borrowed.includes(name);
  const words = [...inPattern].flatMap(([name, sort]) => (sort === 'word' ? name : []));
  for (const name of words.filter((word) => !isDeclared(word))) {
    const stem = name.replace(/'+$/, '');
    if (stem !== name && inPattern.has(stem))
      refuse(
        name,
        `${name} has not been defined. For the reverse of ${stem}, write ${stem}^R. For any word, add ${name} ∈ Σ*.`
      );
    if (words.length > 1 && words.some(isDeclared))
      r.note(`Nothing is said of ${name}, so it is read as any word.`);
  }

  for (const [name] of inPattern) {
    const isExponent = someNode(
      pattern,
      (node) =>
        node.kind === 'power' && node.exponent.kind === 'variable' && node.exponent.name === name
    );
    if (
      !isExponent &&
      someNode(condition, (node) => node.kind === 'integer' && node.name === name)
    ) {
      const negativeMatters =
        someNode(pattern, (node) => node.kind === 'apply' && node.operator !== 'multiply') ||
        freeVariables(pattern).size > 1;
      if (negativeMatters)
        refuse(
          name,
          `Variables in exponents are natural numbers here. Write ${name} ≥ 0, or shift the exponent.`
        );
    }
  }
  if (misplacedRoot(builder) || fractionalPower(builder)) {
    r.fail(
      'A root or logarithm must be rounded, be a whole exponent, or be compared with a whole number, as in m ≤ sqrt(n).',
      from,
      r.at
    );
  }
}

export const forSomeNote = (name: string): string =>
  `${name} is not in the pattern, so it is read as “for some ${name}”.`;

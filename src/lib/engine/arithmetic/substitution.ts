import { charge } from '../limits';
import {
  all,
  and,
  any,
  atLeast,
  conjuncts,
  dependsOn,
  equal,
  type Formula,
  isLinearIn,
  isLiteral,
  type Literal,
  literalKey,
  multiple,
  not,
  restate
} from './formula';
import { abs } from './integers';
import { apply, type Model, polynomial, type Polynomial, variable } from './polynomial';

/** Rebuilds a formula from new literals. Bound names are fresh, so nothing is captured. */
export function mapLiterals(formula: Formula, change: (literal: Literal) => Formula): Formula {
  if (typeof formula === 'boolean') return formula;
  charge(1);
  if (isLiteral(formula)) return change(formula);
  if (formula.kind === 'exists') {
    const body = mapLiterals(formula.body, change);
    if (body === formula.body) return formula;
    const quantified = exists(formula.names, body);
    return formula.holds ? quantified : not(quantified);
  }
  const parts: Formula[] = [];
  for (const part of formula.parts) {
    const changed = mapLiterals(part, change);
    if (changed === (formula.kind === 'or')) return changed;
    parts.push(changed);
  }
  if (parts.every((part, at) => part === formula.parts[at])) return formula;
  return formula.kind === 'and' ? all(parts) : any(parts);
}

export const substitute = (formula: Formula, name: string, value: Polynomial): Formula =>
  mapLiterals(formula, (literal) => restate(literal, literal.term.substitute(name, value)));

export function assign(formula: Formula, model: Model): Formula {
  return mapLiterals(formula, (literal) => {
    let term = literal.term;
    for (const name of literal.term.variables) {
      const value = model.get(name);
      if (value !== undefined) term = term.substitute(name, polynomial(value));
    }
    return restate(literal, term);
  });
}

/** `name = numerator / denominator`, with a positive denominator. */
export interface Solution {
  readonly name: string;
  readonly numerator: Polynomial;
  readonly denominator: bigint;
}

/**
 * "The solution is a natural number, and satisfies the formula."
 * Unless the denominator is 1, the formula must be linear in the name.
 */
export function instantiate(formula: Formula, solution: Solution): Formula {
  const { name, numerator, denominator } = solution;
  const body =
    denominator === 1n
      ? substitute(formula, name, numerator)
      : mapLiterals(formula, (literal) => {
          const coefficient = literal.term.coefficient(name);
          if (!coefficient) return literal;
          const rest = literal.term.minus(variable(name).times(coefficient)).times(denominator);
          return restate(literal, rest.plus(numerator.times(coefficient)), denominator);
        });
  return and(atLeast(numerator, 0n), multiple(numerator, denominator), body);
}

/** Solves `term = 0` for a variable that occurs in it, and only linearly. */
export function isolate(term: Polynomial, name: string): Solution | undefined {
  const coefficient = term.coefficient(name);
  if (!coefficient || !term.isLinearIn(name)) return undefined;
  const rest = term.minus(variable(name).times(coefficient));
  return {
    name,
    numerator: coefficient > 0n ? rest.times(-1n) : rest,
    denominator: abs(coefficient)
  };
}

function fixedByEquation(names: readonly string[], body: Formula): Solution | undefined {
  let second: Solution | undefined;
  for (const part of conjuncts(body)) {
    if (!isLiteral(part) || part.kind !== 'zero') continue;
    for (const name of names) {
      const solution = isolate(part.term, name);
      if (!solution) continue;
      const [isWhole, isLinear] = [solution.denominator === 1n, isLinearIn(body, name)];
      if (isWhole && isLinear) return solution;
      if (isWhole || isLinear) second ??= solution;
    }
  }
  return second;
}

/** "t = ab for some a, b ≥ 2" says that t is composite, which the solver has facts about. */
function asComposite(names: readonly string[], body: Formula): Formula | undefined {
  const parts = conjuncts(body).filter(isLiteral);
  if (names.length !== 2 || parts.length !== 3 || conjuncts(body).length !== 3) return undefined;
  const [a, b] = names.map(variable);
  const bounds = [a, b].map((factor) => literalKey(atLeast(factor, 2n) as Literal));
  const [equation, other] = parts.filter((part) => !bounds.includes(literalKey(part)));
  if (other || equation.kind !== 'zero') return undefined;
  const product = [a.times(b).minus(equation.term), a.times(b).plus(equation.term)].find((side) =>
    names.every((name) => !side.variables.has(name))
  );
  return product && and(atLeast(product, 2n), equal(apply('prime', product), 0n));
}

/** ∃ names. body, with every variable that an equation fixes already eliminated. */
export function exists(names: readonly string[], body: Formula): Formula {
  if (typeof body === 'boolean') return body;
  const used = names.filter((name) => dependsOn(body, name));
  if (used.length === 0) return body;
  if (body.kind === 'or') return any(body.parts.map((part) => exists(used, part)));
  const solution = fixedByEquation(used, body);
  if (solution) return exists(used, instantiate(body, solution));

  const outside: Formula[] = [];
  const inside: Formula[] = [];
  for (const part of conjuncts(body)) {
    (used.some((name) => dependsOn(part, name)) ? inside : outside).push(part);
  }
  if (outside.length) return and(...outside, exists(used, all(inside)));
  return asComposite(used, body) ?? { kind: 'exists', names: used, body, holds: true };
}

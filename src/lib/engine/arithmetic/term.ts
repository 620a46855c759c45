export type TermOperator =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'mod'
  | 'power'
  | 'negate'
  | 'factorial'
  | 'fibonacci'
  | 'abs'
  | 'min'
  | 'max'
  | 'gcd'
  | 'lcm'
  | 'binomial'
  | 'floor'
  | 'ceiling'
  | 'sqrt'
  /** The base, then the argument. */
  | 'log';

/** Arithmetic as written. `M` is whatever else can be measured, such as the length of a word. */
export type Term<M = never> =
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'measure'; readonly measure: M }
  | { readonly kind: 'apply'; readonly operator: TermOperator; readonly args: readonly Term<M>[] }
  | Piecewise<M>;

/** The value of the first branch that applies. It is undefined where none does. */
export interface Piecewise<M = never> {
  readonly kind: 'piecewise';
  readonly branches: readonly Branch<M>[];
}

export interface Branch<M = never> {
  /** Missing for "otherwise". */
  readonly test?: Test<M>;
  readonly value: Term<M>;
}

/** A condition on numbers alone. */
export type Test<M = never> =
  | Relation<M>
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Test<M>[] }
  | { readonly kind: 'not'; readonly body: Test<M> };

export type Comparison = '=' | '≠' | '<' | '≤' | '>' | '≥';

/** What holds of two numbers just when the comparison does not. */
export const OPPOSITES: Readonly<Partial<Record<string, Comparison>>> = {
  '=': '≠',
  '≠': '=',
  '<': '≥',
  '≤': '>',
  '>': '≤',
  '≥': '<'
};

export type Predicate =
  | 'even'
  | 'odd'
  | 'prime'
  | 'composite'
  | 'square'
  | 'cube'
  | 'factorial'
  | 'fibonacci'
  /** The value, then the base. */
  | 'powerOf'
  /** The divisor, then the value. */
  | 'divides'
  /** Two values, then the modulus. */
  | 'congruent';

/** A relation with an undefined term in it, such as n / 0, is false. */
export interface Relation<M = never> {
  readonly kind: 'relation';
  readonly relation: Comparison | Predicate;
  readonly args: readonly Term<M>[];
}

export const number = (value: bigint | number): Term => ({ kind: 'number', value: BigInt(value) });

export const named = (name: string): Term => ({ kind: 'variable', name });

export const operation = <M>(operator: TermOperator, ...args: Term<M>[]): Term<M> => ({
  kind: 'apply',
  operator,
  args
});

export const relation = <M>(name: Comparison | Predicate, ...args: Term<M>[]): Relation<M> => ({
  kind: 'relation',
  relation: name,
  args
});

export function relationsIn<M>(test: Test<M>): Relation<M>[] {
  if (test.kind === 'relation') return [test];
  return test.kind === 'not' ? relationsIn(test.body) : test.parts.flatMap(relationsIn);
}

function operands<M>(term: Term<M>): readonly Term<M>[] {
  if (term.kind === 'apply') return term.args;
  if (term.kind !== 'piecewise') return [];
  return term.branches.flatMap(({ test, value }) => [
    ...(test ? relationsIn(test).flatMap(({ args }) => args) : []),
    value
  ]);
}

export const subterms = <M>(term: Term<M>): Term<M>[] => [
  term,
  ...operands(term).flatMap(subterms)
];

export const isApplication = <M>(
  term: Term<M>,
  ...operators: TermOperator[]
): term is Term<M> & { kind: 'apply' } =>
  term.kind === 'apply' && operators.includes(term.operator);

export const termVariables = <M>(term: Term<M>): string[] =>
  subterms(term).flatMap((part) => (part.kind === 'variable' ? [part.name] : []));

function withTerms<M>(test: Test<M>, change: (term: Term<M>) => Term<M>): Test<M> {
  if (test.kind === 'relation') return { ...test, args: test.args.map(change) };
  if (test.kind === 'not') return { ...test, body: withTerms(test.body, change) };
  return { ...test, parts: test.parts.map((part) => withTerms(part, change)) };
}

export function replaceVariables<M>(
  term: Term<M>,
  replacement: (name: string) => Term<M> | undefined
): Term<M> {
  if (term.kind === 'variable') return replacement(term.name) ?? term;
  const replace = (part: Term<M>): Term<M> => replaceVariables(part, replacement);
  if (term.kind === 'apply') return { ...term, args: term.args.map(replace) };
  if (term.kind !== 'piecewise') return term;
  const branches = term.branches.map(({ test, value }) => ({
    test: test && withTerms(test, replace),
    value: replace(value)
  }));
  return { ...term, branches };
}

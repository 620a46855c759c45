/** The parameter of a family of languages, as the k of "L_k = … where k = 3". */
import { replaced, type Traced } from './edits';

export interface Parameter {
  readonly name: string;
  readonly value: number;
}

export const MAX_PARAMETER = 999;

const SUBSCRIPT = /(?<![\p{L}\\])[A-Z]_\{?([d-t])\}? ?=/u;
const valueClause = (name: string): RegExp =>
  new RegExp(`[,;]?\\s*\\b(?:where|for|with)\\s+\\$?${name}\\s*=\\s*(\\d{1,3})\\$?\\s*\\.?\\s*$`);

/** The letter under the language's name, and the value that the text ends by giving it. */
export function parameterIn({ text }: Traced): { name: string; value?: number } | undefined {
  const name = SUBSCRIPT.exec(text)?.[1];
  const digits = name && valueClause(name).exec(text)?.[1];
  return name ? { name, value: digits ? Number(digits) : undefined } : undefined;
}

/** Without what only says which values the parameter has, and with "k-th" as a numeral. */
export function withParameterSet(input: Traced, { name, value }: Parameter): Traced {
  const range = `for (?:each|every|all|any) (?:integer )?${name}(?: ?[≥>] ?\\d| ?∈ ?ℕ)?`;
  const plain = replaced(
    replaced(input, new RegExp(valueClause(name), 'g'), ''),
    new RegExp(`^\\s*${range},?(?: let\\b)?|(?<=\\}),? ${range}\\.?\\s*$`, 'gi'),
    ''
  );
  return replaced(
    plain,
    new RegExp(`\\b${name}(?:-|\\^\\{? ?)?th\\b(?:(?<=\\{ ?th) ?\\})?`, 'g'),
    `${value}th`
  );
}

/** The text as typed, ending in a clause that gives this value. */
export const withParameter = (source: string, { name, value }: Parameter): string =>
  `${source.replace(valueClause(name), '').trimEnd().replace(/\.$/, '')} where ${name} = ${value}`;

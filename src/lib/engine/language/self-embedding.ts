/** The words x uⁿ w vⁿ y of a grammar, for each variable A that derives uAv. They are where it may have to count. */
import { named } from '../arithmetic/term';
import { charge } from '../limits';
import { type Grammar, type GrammarSymbol, type Pattern, text } from '../notation';

/** What is derived on either side of a variable. */
type Sides = readonly [string, string];

const MAX_RULES = 60;
const LONGEST_PART = 40;

/** A short word for each variable that has one. */
function shortWords({ rules }: Grammar): (part: readonly GrammarSymbol[]) => string | undefined {
  const words = new Map<string, string>();
  const wordOf = (symbols: readonly GrammarSymbol[]): string | undefined => {
    const parts = symbols.map((each) =>
      'terminal' in each ? each.terminal : words.get(each.variable)
    );
    return parts.includes(undefined) || parts.join('').length > LONGEST_PART
      ? undefined
      : parts.join('');
  };
  for (let pass = 0; pass < rules.length; pass++) {
    for (const { left, right } of rules) {
      const word = wordOf(right);
      if (word !== undefined && word.length < (words.get(left)?.length ?? Infinity))
        words.set(left, word);
    }
  }
  return wordOf;
}

export function selfEmbeddings(grammar: Grammar): Pattern[] {
  const { rules } = grammar;
  if (rules.length > MAX_RULES) return [];
  charge(20 * rules.length ** 2);
  const wordOf = shortWords(grammar);

  /** A shortest way to reach each variable from this one, for each choice of the sides that are not empty. */
  function reached(start: string): { variable: string; sides: Sides }[] {
    const found = new Map([
      [`${start} false false`, { variable: start, sides: ['', ''] as Sides }]
    ]);
    for (const { variable, sides } of found.values()) {
      for (const { right } of rules.filter(({ left }) => left === variable)) {
        right.forEach((part, at) => {
          const [before, after] = [wordOf(right.slice(0, at)), wordOf(right.slice(at + 1))];
          if ('terminal' in part || before === undefined || after === undefined) return;
          const wider: Sides = [sides[0] + before, after + sides[1]];
          const key = `${part.variable} ${!!wider[0]} ${!!wider[1]}`;
          if (wider.join('').length >= (found.get(key)?.sides.join('').length ?? Infinity)) return;
          // Put last, so that what it leads to is looked at again.
          found.delete(key);
          found.set(key, { variable: part.variable, sides: wider });
        });
      }
    }
    return [...found.values()];
  }

  const repeated = (base: string): Pattern => [
    { kind: 'power', base: text(base), exponent: named('n') }
  ];
  const seen = new Set<string>();
  return reached(rules[0].left).flatMap(({ variable, sides: [x, y] }): Pattern[] => {
    if (seen.has(variable)) return [];
    seen.add(variable);
    const loop = reached(variable).find(
      (each) => each.variable === variable && each.sides.every(Boolean)
    );
    const middle = wordOf([{ variable }]);
    if (!loop || middle === undefined) return [];
    const [u, v] = loop.sides.map(repeated);
    return [[...text(x), ...u, ...text(middle), ...v, ...text(y)]];
  });
}

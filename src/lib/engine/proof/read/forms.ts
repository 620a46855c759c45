/** How a word is made: as a pattern with some values for its letters, or by the rules of a grammar. */
import { minBy, unique } from '../../collections';
import {
  allOf,
  type Condition,
  conditionsOf,
  freeVariables,
  type Grammar,
  member,
  occurs,
  type Pattern,
  renamed,
  sameTree,
  signed,
  some
} from '../../notation';
import { pattern, RULES, term } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import type { Derivation } from '../proof';
import type { ClaimReader } from './claim-reader';
import { languageOf } from './languages';
import { moving, type Reading, stating } from './statement';

/** The conditions after "with", as far as they are about the pattern's letters. */
function qualification(
  r: ClaimReader,
  shape: Pattern,
  letters: readonly string[]
): Condition | undefined {
  for (const [name, sort] of freeVariables(shape)) {
    r.scope[sort === 'word' ? 'words' : 'numbers'].add(name);
    r.scope[sort === 'word' ? 'numbers' : 'words'].delete(name);
  }
  const said = r.attempt(
    () => r.match(/,? ?(?:with|where)\b/) && RULES.clauses(r, { commas: false })
  );
  r.refresh();
  return said && letters.some((letter) => freeVariables(said).has(letter)) ? said : undefined;
}

/** "is of the form aⁿbᵐ with n < m". The letters of the language's own pattern are never the proof's. */
export function form(r: ClaimReader, word: Pattern): Reading | undefined {
  const isDenied = [denial(r), r.says('be', 'have') && denial(r)].some(Boolean);
  r.says('of', 'inside');
  if (!r.saysThe('form')) return undefined;
  const language = r.attempt(() => languageOf(r));
  if (language) return { statements: [stating(signed(member(word, language), isDenied))] };
  const shape = pattern(r);
  // In "has the form x = aʳ" the x starts a statement of its own.
  if (!shape || r.peek(/[=∈∉≠]/)) return undefined;
  const { sorts, parsed, workspace } = r.discourse;
  const { tree } = workspace.language;
  const isNew = (name: string): boolean => !sorts.has(name) || parsed.has(name);
  const isOwn = tree.kind === 'builder' && sameTree(tree.pattern, shape);
  const letters = [...freeVariables(shape)].filter(([name]) => isOwn || isNew(name));
  // "y is of the form aᵏ" names k for the rest of the proof.
  const keepsNumbers = !isOwn && !isDenied && r.discourse.isPart(word);
  const inShape = letters.flatMap(([name, sort]) =>
    sort === 'number' && keepsNumbers ? [] : name
  );
  const further = inShape.length ? qualification(r, shape, inShape) : undefined;
  const own = unique([...inShape, ...[...freeVariables(further).keys()].filter(isNew)]);
  const apart = new Map(own.map((name) => [name, `${name}~0`]));
  const parse = {
    names: [...apart.values()],
    condition: allOf([
      occurs('whole', renamed(shape, apart), word),
      ...(further ? [renamed(further, apart)] : [])
    ])
  };
  const isWhole =
    isOwn &&
    !further &&
    conditionsOf(tree.condition).every(
      (part) => part.kind === 'member' && part.language.kind === 'star'
    );
  const condition = isWhole ? member(word, workspace.subject) : some(parse.names, parse.condition);
  const isOpened = own.length > 0 && !isDenied;
  return {
    statements: [
      isOpened ? { kind: 'parse', parse, condition } : stating(signed(condition, isDenied))
    ]
  };
}

/** "S → aSb", by its place in the grammar. */
function rule(r: ClaimReader, { rules }: Grammar): number | undefined {
  const written = rules.flatMap(({ left, right }, at) => {
    const parts = [
      left,
      '→',
      ...(right.length ? right.map((part) => Object.values(part)[0]) : 'ε')
    ];
    const escaped = parts.map(
      (part) => `"?${part.replace(/[^\p{L}\d→]/gu, (sign) => `[\\${sign}]`)}"?`
    );
    const found = r.peek(new RegExp(escaped.join(' ?')))?.[0];
    return found ? { at, found } : [];
  });
  const longest = minBy(written, ({ found }) => -found.length);
  if (longest) r.eat(longest.found);
  return longest?.at;
}

/** "is derived by using S → aSb p times, and then S → ε". */
export function derivation(r: ClaimReader, word: Pattern): Reading | undefined {
  const { tree } = r.discourse.workspace.language;
  const isSaid = r.match(/(?:is|can be) (?:derived|generated|obtained) by (?:using |applying )?/);
  if (tree.kind !== 'grammar' || !isSaid) return undefined;
  const use = (): Derivation['uses'][number] | undefined => {
    const at = rule(r, tree);
    const times = r.attempt(() => {
      r.match(/,? ?(?:exactly\b)?/);
      const count = term(r);
      return r.match(/times\b/) && count;
    });
    return at === undefined ? undefined : { rule: at, times };
  };
  const uses = r.list(use, () => r.match(/,? ?(?:(?:and )?then|and)\b|,/));
  return uses && { statements: [moving({ kind: 'derivation', word, uses })] };
}

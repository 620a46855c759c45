import type { Relation } from '../../arithmetic/term';
import { groupBy } from '../../collections';
import { functionName, morphismName, printPattern, printSymbols, printTerm } from './term';
import { EMPTY_WORD } from './word';
import { sameTree, walk } from '../traversal';
import {
  allOf,
  type Builder,
  type Condition,
  conditionsOf,
  type Grammar,
  type LanguageTree,
  type Measure,
  type Morphism,
  type Occurrence,
  type Range,
  soleVariable
} from '../tree';
import {
  joinMaths,
  maths,
  type Maths,
  plural,
  prose,
  superscript,
  symbols,
  variableName
} from './typeset';

/** Prose between formulas, after which a long definition may wrap. */
const word = (text: string): Maths => ({ text, tex: `${prose(text).tex}\\allowbreak ` });
const BAR = { text: ' | ', tex: '\\mid ' };
const COMMA = { text: ', ', tex: ',\\allowbreak\\ ' };

const PROPERTIES: Record<string, string> = {
  even: 'even',
  odd: 'odd',
  prime: 'prime',
  composite: 'composite',
  square: 'a perfect square',
  cube: 'a perfect cube',
  factorial: 'a factorial',
  fibonacci: 'a Fibonacci number'
};

function printRelation({ relation, args }: Relation<Measure>, negated: boolean): Maths | undefined {
  const [a, b, c] = args.map((arg, at) => printTerm(arg, at));
  const is = negated ? ' is not ' : ' is ';
  if (relation in PROPERTIES) return maths`${a}${prose(is + PROPERTIES[relation])}`;
  if (relation === 'powerOf') return maths`${a}${prose(`${is}a power of `)}${b}`;
  if (relation === 'divides')
    return maths`${printTerm(args[1])}${prose(`${is}a multiple of `)}${printTerm(args[0], 1)}`;
  if (relation === 'congruent') {
    return maths`${a} ${negated ? '≢' : '≡'} ${b}${{ text: ` (mod ${c.text})`, tex: `\\pmod{${c.tex}}` }}`;
  }
  const bothRemainders = args.every((arg) => arg.kind === 'apply' && arg.operator === 'mod');
  return negated ? undefined : maths`${a} ${relation} ${bothRemainders ? printTerm(args[1]) : b}`;
}

function printOccurrence({ place, part, whole }: Occurrence, negated: boolean): Maths {
  const [inner, outer] = [printPattern(part), printPattern(whole)];
  if (place === 'whole') return maths`${outer} ${negated ? '≠' : '='} ${inner}`;
  if (place === 'subsequence')
    return maths`${inner}${prose(` is ${negated ? 'not ' : ''}a subsequence of `)}${outer}`;
  const [verb, link] = {
    prefix: ['start', ' with'],
    suffix: ['end', ' with'],
    substring: ['contain', '']
  }[place];
  // "contains a b" would be read with an article.
  const object = /^a /.test(inner.text) ? { ...inner, text: `"a"${inner.text.slice(1)}` } : inner;
  return maths`${outer}${prose(negated ? ` does not ${verb}${link} ` : ` ${verb}s${link} `)}${object}`;
}

/** A statement that can carry its own "not". */
function printStatement(condition: Condition, negated: boolean): Maths | undefined {
  switch (condition.kind) {
    case 'relation':
      return printRelation(condition, negated);
    case 'occurs':
      return printOccurrence(condition, negated);
    case 'member':
      return maths`${printPattern(condition.word)} ${negated ? '∉' : '∈'} ${printTree(condition.language, 2)}`;
    case 'palindrome':
    case 'balanced': {
      const what = condition.kind === 'balanced' ? 'balanced' : 'a palindrome';
      return maths`${printPattern(condition.word)}${prose(` is ${negated ? 'not ' : ''}${what}`)}`;
    }
    case 'gap':
      return negated ? undefined : prose('□');
    case 'integer':
      return negated ? undefined : maths`${variableName(condition.name)} ∈ ℤ`;
    default:
      return undefined;
  }
}

function printRange({ place, whole, symbol }: Range): Maths {
  const [of, word] = [prose(' of '), printPattern(whole)];
  if (!symbol) return maths`${of}${word}`;
  if (place === 'run') return maths`${of}${printSymbols(symbol)}${prose(' in ')}${word}`;
  return maths`${of}${word}${prose(' separated by ')}${printSymbols(symbol)}`;
}

/** Anything but a plain statement is bracketed when `nested`, so that nobody needs precedence rules. */
export function printCondition(condition: Condition, nested = false): Maths {
  const inner = (part: Condition): Maths => printCondition(part, true);
  const wrap = (whole: Maths): Maths => (nested ? maths`(${whole})` : whole);
  switch (condition.kind) {
    case 'and':
    case 'or':
      return wrap(joinMaths(condition.parts.map(inner), word(` ${condition.kind} `)));
    case 'not':
      return (
        printStatement(condition.body, true) ??
        maths`${prose('not ')}(${printCondition(condition.body)})`
      );
    case 'implies':
      return wrap(
        maths`${prose('if ')}${inner(condition.left)}${word(' then ')}${inner(condition.right)}`
      );
    case 'iff':
      return wrap(
        maths`${inner(condition.left)}${word(' if and only if ')}${inner(condition.right)}`
      );
    case 'some':
    case 'every': {
      const { kind, among, body } = condition;
      const names = joinMaths(condition.names.map(variableName), ', ');
      const noun =
        among && (condition.names.length > 1 ? `two ${among.place}s ` : `${among.place} `);
      const lead = prose(`for ${kind} ${noun ?? ''}`);
      const range = among ? printRange(among) : '';
      return wrap(
        maths`${lead}${names}${range}${{ text: ': ', tex: '\\colon\\allowbreak ' }}${printCondition(body)}`
      );
    }
    default:
      return printStatement(condition, false)!;
  }
}

function printBuilder({ pattern, condition }: Builder): Maths {
  const [first, ...rest] = conditionsOf(condition);
  const declares =
    first?.kind === 'member' &&
    rest.length > 0 &&
    soleVariable(pattern) &&
    sameTree(first.word, pattern);
  const head = declares ? printCondition(first) : printPattern(pattern);
  const body = !first
    ? head
    : joinMaths([head, printCondition(declares ? allOf(rest) : condition)], BAR);
  return { text: `{${body.text}}`, tex: `\\{\\,${body.tex}\\,\\}` };
}

function printGrammar({ rules }: Grammar): Maths {
  const name = (variable: string): Maths =>
    /^[A-Z]\d*'*$/.test(variable) ? { ...variableName(variable), text: variable } : prose(variable);
  const lines = [...groupBy(rules, ({ left }) => left)].map(([left, alternatives]) => {
    const sides = alternatives.map(({ right }) => {
      const parts = right.map((part) =>
        'variable' in part
          ? name(part.variable)
          : part.terminal === 'e'
            ? { ...symbols('e'), text: '"e"' }
            : printSymbols(part.terminal)
      );
      return parts.length ? joinMaths(parts, { text: ' ', tex: '' }) : EMPTY_WORD;
    });
    return maths`${name(left)} → ${joinMaths(sides, BAR)}`;
  });
  return joinMaths(lines, { text: '; ', tex: ';\\allowbreak\\quad ' });
}

const OPERATIONS = {
  prefixes: 'Prefix',
  suffixes: 'Suffix',
  substrings: 'Substring',
  half: 'Half'
};

const inverted = ({ text, tex }: Maths): Maths => ({ text: `${text}⁻¹`, tex: `${tex}^{-1}` });

function printParts(parts: readonly LanguageTree[], context: number, sign: Maths | string): Maths {
  const printed = parts.map((part) => printTree(part, context));
  return joinMaths(printed, sign);
}

/** `context`: 0 anywhere, 1 in an intersection, 2 in a concatenation, 3 under an exponent. */
function printTree(tree: LanguageTree, context = 0): Maths {
  const wrap = (level: number, inner: Maths): Maths =>
    level < context ? maths`(${inner})` : inner;
  const raised = (of: LanguageTree, exponent: Maths): Maths => {
    const whole = superscript(printTree(of, 3), exponent);
    return context === 3 ? maths`(${whole})` : whole;
  };
  switch (tree.kind) {
    case 'builder':
      return printBuilder(tree);
    case 'grammar':
      return printGrammar(tree);
    case 'automaton':
      return prose(`the language of an automaton with ${plural(tree.nfa.size, 'state')}`);
    case 'word':
      return tree.text ? wrap(tree.text.length > 1 ? 2 : 3, printSymbols(tree.text)) : EMPTY_WORD;
    case 'anySymbol':
      return maths`Σ`;
    case 'union':
      if (tree.parts.length === 0) return maths`∅`;
      if (tree.parts.every(({ kind }) => kind === 'word')) {
        return maths`{${printParts(tree.parts, 0, COMMA)}}`;
      }
      return wrap(0, printParts(tree.parts, 1, ' ∪ '));
    case 'difference':
      return wrap(0, printParts(tree.parts, 2, { text: ' − ', tex: '\\setminus ' }));
    case 'intersection':
      return wrap(0, printParts(tree.parts, 2, ' ∩ '));
    case 'concatenation':
      return wrap(2, printParts(tree.parts, 2, { text: '·', tex: '' }));
    case 'star':
      return raised(tree.of, maths`*`);
    case 'plus':
      return raised(tree.of, maths`+`);
    case 'reversal':
      return raised(tree.of, maths`R`);
    case 'repeat':
      return raised(tree.of, maths`${tree.times}`);
    case 'prefixes':
    case 'suffixes':
    case 'substrings':
    case 'half':
      return maths`${functionName(OPERATIONS[tree.kind])}(${printTree(tree.of)})`;
    case 'image':
      return maths`${morphismName(tree.morphism)}(${printTree(tree.of)})`;
    case 'preimage':
      return maths`${inverted(morphismName(tree.morphism))}(${printTree(tree.of)})`;
    case 'quotient':
    case 'leftQuotient': {
      const [whole, removed] = tree.parts.map((part) => maths`(${printTree(part)})`);
      return tree.kind === 'quotient'
        ? maths`(${whole}/${removed})`
        : maths`(${inverted(removed)}${whole})`;
    }
    case 'complement': {
      const { text, tex } = printTree(tree.of);
      return { text: `∁(${text})`, tex: `\\overline{${tex}}` };
    }
  }
}

/** The language, and then the homomorphisms that it uses. */
export function printLanguage(tree: LanguageTree, context = 0): Maths {
  const morphisms = new Map<string, Morphism>();
  walk(tree, (node) => {
    if ('morphism' in node && node.morphism.name !== 'flip')
      morphisms.set(node.morphism.name, node.morphism);
  });
  const equations = [...morphisms.values()].flatMap((morphism) =>
    Object.entries(morphism.images).map(
      ([symbol, image]) =>
        maths`${morphismName(morphism)}(${printSymbols(symbol)}) = ${image ? printSymbols(image) : EMPTY_WORD}`
    )
  );
  const language = printTree(tree, context);
  return equations.length
    ? maths`${language}${word(' where ')}${joinMaths(equations, COMMA)}`
    : language;
}

export const printDefinition = (tree: LanguageTree): Maths =>
  maths`L${tree.kind === 'grammar' ? ':' : ' ='} ${printLanguage(tree)}`;

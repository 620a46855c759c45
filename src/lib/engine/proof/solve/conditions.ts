/** Why a condition about written-out words is true. */
import { number, relation } from '../../arithmetic/term';
import { findMap, range, subsets, uniqueBy } from '../../collections';
import { bracketPairs, isFiniteState } from '../../language';
import { surrounded } from '../../language/plan';
import {
  allOf,
  anyOf,
  type Condition,
  conditionsOf,
  count,
  freeVariables,
  length,
  type Measure,
  mirroredIn,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  rewrite,
  sameTree,
  signed,
  someNode,
  substituted,
  text,
  treeKey,
  walk
} from '../../notation';
import { mirror } from '../../words/symbolic';
import { firstDifference, startsOf } from './differences';
import { plainly, whyOfNumbers } from './numbers';
import { claim, continued, inTurn, type Sentence, therefore } from './sentences';
import { spelled, type Standpoint } from './standpoint';
import type { Reasons } from './reasons';

/** "Not (A and B)" as "not A or not B", and so on, one level deep. */
function opened(condition: Condition): Condition {
  const isDenied = condition.kind === 'not';
  const said = isDenied ? condition.body : condition;
  const [both, either] = isDenied ? [anyOf, allOf] : [allOf, anyOf];
  const part = (inner: Condition): Condition => signed(inner, isDenied);
  if (said.kind === 'and' || said.kind === 'or')
    return (said.kind === 'and' ? both : either)(said.parts.map(part));
  if (said.kind === 'implies') return either([negation(said.left), said.right].map(part));
  if (isDenied && said.kind === 'every')
    return { ...said, kind: 'some', body: negation(said.body) };
  if (isDenied && said.kind === 'some' && said.among)
    return { ...said, kind: 'every', body: negation(said.body) };
  if (said.kind !== 'iff') return condition;
  return anyOf([
    allOf([said.left, part(said.right)]),
    allOf([said.left, part(said.right)].map(negation))
  ]);
}

/** The condition with a term for each of its measures, and the equations that say so. */
export function measured(
  from: Standpoint,
  condition: Condition
): { values: Condition[]; numeric: Condition } | undefined {
  const measures: Measure[] = [];
  walk(condition, (node) => void (node.kind === 'measure' && measures.push(node.measure)));
  const isKnown = [...freeVariables(measures).keys()].every((name) => from.names.includes(name));
  const values = new Map(
    uniqueBy(isKnown ? measures : [], treeKey).map((measure) => [
      treeKey(measure),
      { measure, value: from.valueOf(measure) }
    ])
  );
  if (!isKnown || [...values.values()].some(({ value }) => !value)) return undefined;
  return {
    values: [...values.values()].map(({ measure, value }) =>
      relation('=', { kind: 'measure', measure }, value!)
    ),
    numeric: rewrite(condition, (node) =>
      node.kind === 'measure' ? values.get(treeKey(node.measure))!.value : undefined
    )
  };
}

const isNumeric = (condition: Condition): boolean =>
  !someNode(condition, ({ kind }) =>
    ['occurs', 'member', 'palindrome', 'balanced', 'some', 'every'].includes(kind)
  );

export class Conditions {
  constructor(
    private readonly from: Standpoint,
    private readonly reasons: Reasons
  ) {}

  /** The condition must have been proved. There are no sentences if it goes without saying. */
  why(given: Condition): Sentence[] {
    const condition = opened(given);
    if (condition.kind === 'and') return this.whyAll(condition.parts);
    if (condition.kind === 'or') {
      const part = condition.parts.find((each) => this.from.proves(each));
      if (part) return this.why(part);
      return isNumeric(condition) ? this.whyAll([condition]) : this.stated(given, true);
    }
    const isDenied = condition.kind === 'not';
    const said = isDenied ? condition.body : condition;
    return (
      this.whyOfAtom(said, isDenied) ??
      this.stated(condition, isDenied && (said.kind === 'some' || said.kind === 'balanced'))
    );
  }

  /** All the counts are given first, and once. Plain comparisons share a sentence. */
  private whyAll(parts: readonly Condition[]): Sentence[] {
    const counted = parts.filter(isNumeric);
    const others = parts.filter((part) => !isNumeric(part)).map((part) => this.why(part));
    const { values, numeric } = measured(this.from, allOf(counted)) ?? {};
    if (!values || !numeric)
      return inTurn('here', [...counted.map((part) => this.why(part)), ...others]);
    const relations = this.relationsBehind(numeric);
    const compared = relations ? whyOfNumbers(this.from, relations) : this.oneOrOther(numeric);
    return inTurn('here', [
      values.length ? continued([claim('here', allOf(values))], compared) : compared,
      ...others
    ]);
  }

  /** Relations and their denials that are all true, and that make the condition so. */
  private relationsBehind(given: Condition): Condition[] | undefined {
    const condition = opened(given);
    if (condition.kind === 'integer') return [];
    if (condition.kind === 'or') {
      const part = condition.parts.find((each) => this.from.proves(each));
      return part && this.relationsBehind(part);
    }
    const parts =
      condition.kind === 'and'
        ? condition.parts.map((part) => this.relationsBehind(part))
        : [[condition]];
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }

  /** Two comparisons of which one is true, though which depends on the values. */
  private oneOrOther(given: Condition): Sentence[] {
    const alternatives = (condition: Condition): Condition[] => {
      const open = opened(condition);
      return open.kind === 'or' ? open.parts.flatMap(alternatives) : [plainly(open)];
    };
    const simple = alternatives(given).filter(({ kind }) => kind === 'relation');
    const pair = findMap(subsets(simple, 2), (parts) =>
      this.from.proves(anyOf(parts)) ? anyOf(parts) : undefined
    );
    return this.stated(pair ?? given, !pair);
  }

  private stated(condition: Condition, isLeap: boolean): Sentence[] {
    return [[{ ...claim('here', condition), isLeap }, ...this.from.since(condition)]];
  }

  private whyOfAtom(said: Condition, isDenied: boolean): Sentence[] | undefined {
    const { from } = this;
    const condition = signed(said, isDenied);
    switch (said.kind) {
      case 'integer':
        return [];
      case 'relation':
        return measured(from, condition) && this.whyAll([condition]);
      case 'member':
        if (!isFiniteState(said.language))
          return this.reasons.of(said.word, said.language, !isDenied);
        return from.procedures.smallDfa(said.language)?.size === 1
          ? []
          : [[claim('here', condition)]];
      case 'palindrome':
        return this.whyMirrored(said.word, isDenied, condition);
      case 'balanced':
        return this.whyBalanced(said.word, isDenied);
      case 'occurs':
        return this.whyOccurs(said, isDenied);
      case 'some':
      case 'every':
        return this.whyQuantified(said, isDenied);
      default:
        return undefined;
    }
  }

  private whyMirrored(
    word: Pattern,
    isDenied: boolean,
    condition: Condition
  ): Sentence[] | undefined {
    const reverse: Pattern = [{ kind: 'reverse', base: word }];
    const backwards = spelled(mirror(this.from.symbolic(word)));
    const shown = [claim('here', occurs('whole', backwards, reverse))];
    if (!isDenied) return therefore([shown], condition);
    const difference = firstDifference(this.from, word, reverse)?.sentence;
    return difference && therefore(inTurn('here', [[shown], [difference]]), condition);
  }

  private whyBalanced(word: Pattern, isDenied: boolean): Sentence[] | undefined {
    const { from } = this;
    const balanced = signed({ kind: 'balanced', word }, isDenied);
    const pairs = bracketPairs(from.workspace.alphabet).filter(
      ([open]) => !from.proves(relation('=', count(open, word), number(0))) || isDenied
    );
    const even = pairs.map(([open, close]) => relation('=', count(open, word), count(close, word)));
    if (!isDenied) {
      const inOrder = pairs
        .map(([open, close]) => negation(occurs('substring', text(close + open), word)))
        .filter((each) => from.proves(each));
      return therefore(this.why(allOf([...even, ...inOrder])), balanced);
    }
    const uneven = even.map(negation).find((each) => from.proves(each));
    return uneven && therefore(this.why(uneven), balanced);
  }

  private whyOccurs(
    said: Condition & { kind: 'occurs' },
    isDenied: boolean
  ): Sentence[] | undefined {
    const { from } = this;
    const { place, part, whole } = said;
    const condition = signed(said, isDenied);
    const mirrored = mirroredIn(said);
    if (mirrored) return this.whyMirrored(mirrored, isDenied, condition);
    if (!isDenied) return sameTree(part, whole) ? [] : undefined;
    if (!freeVariables(part).size) return undefined;
    const sizes = [
      length,
      ...from.workspace.alphabet.map(
        (symbol) =>
          (word: Pattern): Quantity =>
            count(symbol, word)
      )
    ];
    const tooLarge = sizes
      .map((size) => relation(place === 'whole' ? '≠' : '>', size(part), size(whole)))
      .find((each) => from.proves(each));
    const difference =
      !tooLarge && place === 'whole' ? firstDifference(from, whole, part)?.sentence : undefined;
    const reason = tooLarge ? this.why(tooLarge) : difference && [difference];
    return reason ? therefore(reason, condition) : this.stated(condition, true);
  }

  private whyQuantified(
    said: Condition & { kind: 'some' | 'every' },
    isDenied: boolean
  ): Sentence[] | undefined {
    const { from } = this;
    const { names, among } = said;
    // An example settles "for some", and the denial of "for every".
    const needsExample = (said.kind === 'some') !== isDenied;
    const body = signed(said.body, said.kind === 'every');
    if (
      among &&
      names.length === 1 &&
      needsExample &&
      among.place !== 'run' &&
      among.place !== 'item'
    ) {
      const { place, whole } = among;
      const ends = range(whole.length).map((start) => whole.slice(start));
      return findMap(place === 'suffix' ? ends : startsOf(whole), (part) => {
        const instance = substituted(body, new Map([[names[0], part]]));
        if (!from.proves(instance)) return undefined;
        const isPart =
          place === 'prefix' && sameTree(part, whole)
            ? []
            : [[claim('here', occurs(place, part, whole))]];
        return inTurn('here', [isPart, this.why(instance)]);
      });
    }
    if (among) return undefined;
    const parts = conditionsOf(body);
    const match = parts.find(
      (part) =>
        part.kind === 'occurs' &&
        part.place !== 'subsequence' &&
        names.some((name) => freeVariables(part.part).has(name))
    );
    if (match?.kind !== 'occurs') return this.reasons.ofNumbers(names, body, needsExample);
    const pattern = surrounded(match.place, match.part);
    const builder = {
      kind: 'builder',
      pattern,
      condition: allOf(parts.filter((part) => part !== match))
    } as const;
    return this.reasons.ofParsing(match.whole, builder, needsExample);
  }
}

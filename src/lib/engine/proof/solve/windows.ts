/** The cases of a proof with two loops: by the blocks that vxy can reach, and where need be by what vy holds. */
import { variable } from '../../arithmetic/polynomial';
import { named, number, operation, relation } from '../../arithmetic/term';
import { findMap, lazy, minBy, range, uniqueBy } from '../../collections';
import { isCommutative } from '../../language';
import { withinEffort, withinLimits } from '../../limits';
import {
  allOf,
  anyOf,
  type Condition,
  count,
  freeVariables,
  type LanguageTree,
  length,
  member,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { loopsIn } from '../../pumping/lemma';
import { join, type SymbolicWord, withSingleSymbols } from '../../words/symbolic';
import { pumpedWord } from '../check';
import type { Split } from '../proof';
import { Reasons } from './reasons';
import {
  calling,
  type CaseOf,
  claim,
  hasLeap,
  inTurn,
  type Sentence,
  withNames
} from './sentences';
import { spelled, type Standpoint } from './standpoint';

interface Frame {
  readonly split: Split;
  readonly tree: LanguageTree;
  /** The language as the proof has named it. */
  readonly called: LanguageTree;
  /** The letters for the pumping length and the number of copies. */
  readonly p: string;
  readonly count: string;
}

/** The splits that meet `tests`. Their loops hold symbols only of the `open` blocks, and some of each `held` one. */
interface Region {
  readonly tests: readonly Condition[];
  readonly open: readonly number[];
  readonly held: readonly number[];
}

/** A case that is known to be beaten. */
interface Beaten {
  readonly tests: readonly Condition[];
  readonly times: Quantity;
  readonly word: Pattern;
  readonly from: Standpoint;
  /** Its numbers, with what each counts if that can be said. */
  readonly numbers: readonly { readonly name: string; readonly value?: Quantity }[];
  readonly facts: readonly Condition[];
  readonly reasons: () => Sentence[];
}

const MAX_OPEN = 4;
const REASONING_EFFORT = 1_500_000;

const sum = (terms: readonly Quantity[]): Quantity =>
  terms.reduce((a, b) => operation('add', a, b));
const isPositive = (term: Quantity): Condition => relation('≥', term, number(1));

export class WindowCases {
  private readonly blocks: SymbolicWord;
  private readonly loops: Pattern[];
  private readonly choices: Quantity[];
  private readonly letters: string[] = [];

  /** `choices` are the values of i that the plan was proved with. */
  constructor(
    private readonly from: Standpoint,
    word: SymbolicWord,
    private readonly frame: Frame,
    choices: readonly Quantity[]
  ) {
    this.blocks = withSingleSymbols(word);
    this.loops = loopsIn(frame.split.parts).map(wordVariable);
    const values = choices.flatMap((i) =>
      i.kind === 'piecewise' ? i.branches.map(({ value }) => value) : i
    );
    const isWritable = (i: Quantity): boolean =>
      [...freeVariables(i).keys()].every((name) => from.names.includes(name));
    // Removing the loops cannot disorder the blocks, so it needs the fewest cases.
    const usual = this.blocks.length > 1 ? [number(0), number(2)] : [number(2)];
    this.choices = uniqueBy([...usual, ...values.filter(isWritable)], treeKey);
  }

  /** Undefined if some window cannot be argued. */
  all(): CaseOf[] | undefined {
    const found = this.windows().map((open) =>
      this.argued({ tests: this.placeOf(open), open, held: [] })
    );
    if (!found.every((cases) => cases !== undefined)) return undefined;
    return found
      .flat()
      .map((each, at, { length: total }) => this.written(each, total > 1 ? `~${at + 2}` : ''));
  }

  /** More cases are taken only where that gives every one of them a reason. */
  private argued(region: Region): Beaten[] | undefined {
    const leaps = (cases: readonly Beaten[]): boolean =>
      cases.some(({ reasons }) => hasLeap(reasons()));
    const fewest = this.beaten(region);
    const finer = fewest?.length === 1 && leaps(fewest) ? this.divided(region) : undefined;
    return finer && !leaps(finer) ? finer : fewest;
  }

  /** The longest rows of blocks that vxy can touch at once. */
  private windows(): number[][] {
    const { blocks, from, frame } = this;
    const isTooWide = (first: number, last: number): boolean => {
      const between = blocks.slice(first + 1, last).map(({ exponent }) => quantityOf(exponent));
      return (
        between.length > 0 &&
        from.proves(relation('>', sum([...between, number(2)]), named(frame.p)))
      );
    };
    const rows = range(blocks.length).map((first) =>
      range(blocks.length - first, first).filter((last) => !isTooWide(first, last))
    );
    return rows.filter((row, at) => !at || row.at(-1)! > rows[at - 1].at(-1)!);
  }

  private has(block: number): Condition {
    return occurs('substring', text(this.blocks[block].base), this.loops.flat());
  }

  private placeOf(open: readonly number[]): Condition[] {
    const { blocks, frame } = this;
    const outside = range(blocks.length).filter((block) => !open.includes(block));
    const isTold = outside.every((block) =>
      open.every((other) => blocks[other].base !== blocks[block].base)
    );
    if (isTold)
      return uniqueBy(
        outside.map((block) => negation(this.has(block))),
        treeKey
      );
    const [before, after] = [blocks.slice(0, open[0]), blocks.slice(open.at(-1)! + 1)];
    const [u, z] = [frame.split.parts[0], frame.split.parts.at(-1)!].map(wordVariable);
    return [
      ...(before.length ? [occurs('prefix', spelled(before), u)] : []),
      ...(after.length ? [occurs('suffix', spelled(after), z)] : [])
    ];
  }

  /** Whether the block is the only open one of its symbol. */
  private isTold({ open }: Region, block: number): boolean {
    return open.every(
      (other) => other === block || this.blocks[other].base !== this.blocks[block].base
    );
  }

  /** As few cases as will do. */
  private beaten(region: Region): Beaten[] | undefined {
    const { open } = region;
    if (!open.length) return [];
    if (open.length > MAX_OPEN) return undefined;
    const whole = findMap(this.choices, (times) =>
      withinLimits(() => this.beatenBy(region, times))
    );
    return whole ?? this.divided(region);
  }

  private divided(region: Region): Beaten[] | undefined {
    const { tests, open, held } = region;
    // A lone marker comes first: with it in a loop, one reason usually does.
    const isMarker = (block: number): boolean => this.blocks[block].exponent.isConstant;
    const markers = open.filter((block) => isMarker(block) && !held.includes(block));
    const divisions = (markers.length ? markers : open)
      .filter((block) => open.length > 1 && !held.includes(block) && this.isTold(region, block))
      .flatMap((block) => {
        const some = this.beaten({
          tests: [...tests, this.has(block)],
          open,
          held: [...held, block]
        });
        const none =
          some &&
          this.beaten({
            tests: [...tests, negation(this.has(block))],
            open: open.filter((other) => other !== block),
            held
          });
        return none ? [[...some, ...none]] : [];
      });
    return minBy(divisions, ({ length: cases }) => cases);
  }

  private letter(at: number): string {
    return (this.letters[at] ??= this.from.letters.take('number', ...'jlkrtmqd')[0]);
  }

  private beatenBy(region: Region, times: Quantity): Beaten[] | undefined {
    const { open, tests } = region;
    const borders = open.filter((block) => open.includes(block + 1));
    const mayDisorder =
      treeKey(times) !== treeKey(number(0)) &&
      borders.length > 0 &&
      !isCommutative(this.frame.tree);
    if (mayDisorder && borders.length > 1) return undefined;
    const orderly = this.inOrder(region, times);
    if (!orderly || !mayDisorder) return orderly && [orderly];
    const pair = text(this.blocks[borders[0]].base + this.blocks[borders[0] + 1].base);
    const straddles = this.loops.map((loop) => occurs('substring', pair, loop));
    const mixed = this.outOfOrder(region, borders[0]);
    // Where the two symbols meet only once in the word, nothing else need be said of the case.
    const meetsOnce =
      this.blocks.filter(
        ({ base }, at) => treeKey(text(base + (this.blocks[at + 1]?.base ?? '?'))) === treeKey(pair)
      ).length === 1;
    return (
      mixed && [
        { ...orderly, tests: [...tests, ...straddles.map(negation)] },
        { ...mixed, tests: [...(meetsOnce && open.length === 2 ? [] : tests), anyOf(straddles)] }
      ]
    );
  }

  /** Each open block grows or shrinks by what the loops hold of it. */
  private inOrder(region: Region, times: Quantity): Beaten | undefined {
    const { tests, open, held } = region;
    const { blocks, from, frame } = this;
    const sizes = open.map((_, at) => named(this.letter(at)));
    const facts = held.length
      ? held.map((block) => isPositive(sizes[open.indexOf(block)]))
      : [isPositive(sum(sizes))];
    const narrowed = from.and(
      [...facts, relation('≤', sum(sizes), named(frame.p))],
      open.map((block, at) => relation('≤', sizes[at], quantityOf(blocks[block].exponent)))
    );
    const pieces = blocks.map(({ base, exponent }, block): Pattern[number] => {
      const size = sizes[open.indexOf(block)];
      const added = size && operation('subtract', operation('multiply', times, size), size);
      const own = quantityOf(exponent);
      return {
        kind: 'power',
        base: text(base),
        exponent: added ? operation('add', own, added) : own
      };
    });
    const word = spelled(narrowed.symbolic(pieces));
    const valueOf = (block: number): Quantity | undefined => {
      if (open.length === 1) return length(this.loops.flat());
      return open.every((each) => this.isTold(region, each))
        ? count(blocks[block].base, this.loops.flat())
        : undefined;
    };
    const numbers = open.map((block, at) => ({ name: this.letter(at), value: valueOf(block) }));
    return this.ifOutside({ tests, times, word, from: narrowed, numbers, facts });
  }

  /** One loop has the end of a block and the start of the next, and is doubled. The other may lengthen either block. */
  private outOfOrder({ open }: Region, first: number): Beaten | undefined {
    const { blocks, from, frame } = this;
    if (open.length > 2) return undefined;
    const names = range(4).map((at) => this.letter(at));
    const [j, l, before, after] = names.map(variable);
    const [one, next] = blocks.slice(first);
    const word = join(
      blocks.slice(0, first),
      [
        { ...one, exponent: one.exponent.plus(before) },
        { ...next, exponent: l },
        { ...one, exponent: j },
        { ...next, exponent: next.exponent.plus(after) }
      ],
      blocks.slice(first + 2)
    );
    const facts = names.slice(0, 2).map(named).map(isPositive);
    const narrowed = from.and(facts, [relation('≤', sum(names.map(named)), named(frame.p))]);
    return this.ifOutside({
      tests: [],
      times: number(2),
      word: spelled(word),
      from: narrowed,
      numbers: names.map((name) => ({ name })),
      facts
    });
  }

  private ifOutside(found: Omit<Beaten, 'reasons'>): Beaten | undefined {
    const { from, word } = found;
    const { tree, called } = this.frame;
    if (!from.proves(negation(member(word, tree)))) return undefined;
    const reasons = lazy(
      () =>
        withinEffort(REASONING_EFFORT, () => new Reasons(from).of(word, tree, false, called)) ?? [
          [{ ...claim('here', negation(member(word, called))), isLeap: true }]
        ]
    );
    return { ...found, reasons };
  }

  /** `suffix` keeps the names of one case apart from another's. */
  private written({ tests, times, word, numbers, facts, reasons }: Beaten, suffix: string): CaseOf {
    const { split, tree, count: i } = this.frame;
    const isNamed = times.kind !== 'number';
    const pumped = pumpedWord(split, isNamed ? named(i) : times);
    const spelledOut = occurs('whole', word, pumped);
    const defined = numbers.flatMap(({ name, value }): Sentence[] =>
      value ? [[{ kind: 'number', name, value }]] : []
    );
    const isOrderKept = !isCommutative(tree) || this.blocks.length === 1;
    const introduction: Sentence[] = defined.length
      ? [
          ...defined,
          [claim('then', allOf(facts)), ...(isOrderKept ? [claim('and', spelledOut)] : [])]
        ]
      : [
          [
            claim(
              'then',
              allOf([spelledOut, ...facts]),
              numbers.map(({ name }) => name)
            )
          ]
        ];
    const sentences: Sentence[] = [
      ...(isNamed ? [[{ kind: 'number', name: i, value: times } as const]] : []),
      ...introduction,
      ...calling(inTurn('here', [reasons()]), word, pumped)
    ];
    const apart = new Map(
      [...numbers.map(({ name }) => name), i].map((name) => [name, name + suffix])
    );
    return {
      hypothesis: { names: [], condition: allOf(tests) },
      sentences: sentences.map((sentence) => sentence.map((said) => withNames(said, apart)))
    };
  }
}

/** A pumping plan that has been checked, as the steps of a proof. */
import { isApplication, named, number, relation, subterms } from '../../arithmetic/term';
import { groupBy, unique, uniqueBy } from '../../collections';
import {
  allOf,
  anyOf,
  type Condition,
  conditionsOf,
  freeVariables,
  type LanguageTree,
  length,
  member,
  negation,
  occurs,
  type Quantity,
  renamed,
  sameTree,
  some,
  substituted,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { isContextFree, loopsIn, windowIn } from '../../pumping/lemma';
import type { StrategyProof } from '../../pumping/strategy-proof';
import type { SymbolicWord } from '../../words/symbolic';
import { pumpedWord } from '../check';
import type { Naming, Split } from '../proof';
import type { Workspace } from '../workspace';
import { brokenShape } from './invariants';
import type { Letters } from './letters';
import { Reasons } from './reasons';
import {
  calling,
  type CaseOf,
  claim,
  hasLeap,
  inTurn,
  paragraph,
  type Said,
  type Sentence,
  therefore,
  withNames
} from './sentences';
import { type Way, waysOf } from './splits';
import { spelled, Standpoint } from './standpoint';
import { WindowCases } from './windows';

const MAX_CASES = 12;

const isFraction = (term: Quantity): boolean =>
  subterms(term).some((part) =>
    isApplication(part, 'divide', 'binomial', 'floor', 'ceiling', 'mod', 'min', 'max', 'abs')
  );

/** Whether some y of the other way, which starts elsewhere, looks like one of this way. */
function mayShareY(way: Way, other: Way): boolean {
  const apart = new Map([...freeVariables(way.y).keys()].map((name) => [name, `${name}'`]));
  const looksAlike = some([...apart.values()], occurs('whole', renamed(way.y, apart), other.y));
  return !sameTree(way.x, other.x) && !other.from.proves(negation(looksAlike));
}

export class PumpingWriter {
  private readonly names: Map<string, string>;
  private readonly split: Split;
  private readonly count: string;

  /** `called` is the plan's language as the proof has named it. */
  constructor(
    private readonly workspace: Workspace,
    private readonly letters: Letters,
    private readonly plan: StrategyProof,
    private readonly called: LanguageTree
  ) {
    const { p, w, parts } = letters.ofLemma(plan.lemma);
    // Cases on two loops name their own numbers.
    const hasTwoLoops = isContextFree(plan.lemma);
    const isSimple = hasTwoLoops || plan.cases()!.length === 1;
    const [k] = hasTwoLoops ? ['k~'] : letters.take('number', ...'ktrl');
    const [q] = plan.strategy.primeFrom ? letters.take('number', ...'qrt') : ['q'];
    const [j, l] = isSimple ? ['j~', 'l~'] : letters.take('number', 'jl', 'rt', 'jr', 'mr');
    [this.count] = letters.take('number', ...'imrlj');
    this.names = new Map(Object.entries({ n: p, k, q, j, l }));
    this.split = { kind: 'split', word: wordVariable(w), parts, before: [], after: [] };
  }

  /** Undefined if a case cannot be written out. */
  argument(): (Sentence | CaseOf)[] | undefined {
    const { plan, split, names } = this;
    const { sentences, from, word } = this.chosenWord();
    const cases = isContextFree(split) ? this.casesOfWindow(from, word) : this.casesOfY(from);
    if (!cases?.length || cases.length > MAX_CASES) return undefined;
    const [window, loops] = [windowIn(split.parts), loopsIn(split.parts)].map((parts) =>
      length(parts.flatMap(wordVariable))
    );
    const near = relation(plan.lemma.strict ? '<' : '≤', window, named(names.get('n')!));
    const bySplit = paragraph([
      [
        split,
        claim('with', allOf([near, relation('≥', loops, number(1))])),
        { kind: 'lemma', language: this.called, count: this.count }
      ]
    ]);
    const [{ hypothesis, sentences: own }] = cases;
    const shape = conditionsOf(hypothesis.condition).length
      ? [[claim('since', near), claim('comma', hypothesis.condition, hypothesis.names)]]
      : [];
    return [
      ...sentences,
      ...bySplit,
      ...(cases.length > 1 ? cases : [...shape, ...paragraph(own)]),
      ...paragraph([[{ kind: 'contradiction', inEveryCase: cases.length > 1 }]])
    ];
  }

  private casesOfY(from: Standpoint): CaseOf[] | undefined {
    const { plan, names } = this;
    const found = plan
      .cases()!
      .map((each) => waysOf(each, from, names, plan.language.tree, plan.lemma.strict));
    if (!found.every((ways) => ways !== undefined)) return undefined;
    const groups = this.merged(found.flat());
    if (groups.length > MAX_CASES) return undefined;
    return groups.map((ways, at) =>
      this.caseOf(ways, found.flat(), groups.length > 1 ? `~${at + 2}` : '')
    );
  }

  private casesOfWindow(from: Standpoint, word: SymbolicWord): CaseOf[] | undefined {
    const { plan, names, split, called, count } = this;
    const choices = plan.cases()!.flatMap((each) => renamed(each.choices, names));
    const { tree } = plan.language;
    return new WindowCases(
      from,
      word,
      { split, called, tree, count, p: names.get('n')! },
      choices
    ).all();
  }

  private chosenWord(): { sentences: Sentence[]; from: Standpoint; word: SymbolicWord } {
    const { plan, split, names, letters, workspace } = this;
    const { word: typed, primeFrom } = renamed(plan.strategy, names);
    const [p, q] = ['n', 'q'].map((name) => named(names.get(name)!));
    const least = relation('≥', p, number(plan.strategy.from));
    const prime = primeFrom ? [relation('prime', q), relation('≥', q, primeFrom)] : [];
    // Blocks have polynomial exponents, so any other is given a name.
    const definitions = new Map<string, Quantity>();
    const word = typed.map((piece) => {
      if (piece.kind !== 'power' || !isFraction(piece.exponent)) return piece;
      const [earlier] = [...definitions].find(([, term]) => sameTree(term, piece.exponent)) ?? [];
      const name = earlier ?? letters.take('number', ...'mrtl')[0];
      definitions.set(name, piece.exponent);
      return { ...piece, exponent: named(name) };
    });
    const from = new Standpoint(workspace, letters, [least, ...prime], [], definitions);
    const plain = spelled(from.symbolic(word));
    this.nameFractions(from.symbolic(word));
    const size = from.valueOf({ kind: 'length', of: plain })!;
    const isLong = relation(plan.lemma.strict ? '>' : '≥', size, p);
    const long = allOf([
      relation('=', length(split.word), size),
      ...(sameTree(size, p) ? [] : [isLong])
    ]);
    const choices: Said[] = [
      ...(primeFrom
        ? [{ kind: 'choose', names: [names.get('q')!], condition: allOf(prime) } as const]
        : []),
      ...[...definitions].map(([name, value]): Said => ({ kind: 'number', name, value })),
      { kind: 'word', name: [...freeVariables(split.word).keys()][0], value: word }
    ];
    const sentences = [
      [{ kind: 'length', name: names.get('n')!, language: this.called } as const],
      ...(plan.strategy.from > 1
        ? [[{ kind: 'restrict', names: [], condition: least } as const]]
        : []),
      ...paragraph(choices.map((said) => [said])),
      ...calling(
        inTurn('then', [new Reasons(from).of(plain, plan.language.tree, true, this.called)]),
        plain,
        split.word
      ),
      [claim('also', long)]
    ];
    return { sentences, from, word: from.symbolic(word) };
  }

  /** The plan has an unknown of its own for each fraction. It takes the name that the proof gave that block's exponent. */
  private nameFractions(blocks: SymbolicWord): void {
    this.plan.word().value.forEach(({ exponent }, at) => {
      const [unknown] = exponent.variables;
      const [name] = blocks[at]?.exponent.variables ?? [];
      if (unknown && name && !this.names.has(unknown)) this.names.set(unknown, name);
    });
  }

  /** Ways that give the same word are one case, and so are those that spoil the blocks. */
  private merged(ways: readonly Way[]): Way[][] {
    const spoils = (way: Way): boolean =>
      ways.length > 2 && !way.tests.length && !!this.spoiled([way]);
    const key = (way: Way): string => treeKey([way.times, way.tests, spoils(way) || way.word]);
    const byWord = (group: readonly Way[]): Way[][] => [
      ...groupBy(group, ({ word }) => treeKey(word)).values()
    ];
    return [...groupBy(ways, key).values()].flatMap((group) =>
      byWord(group).length > 1 && hasLeap(this.spoiled(group)!) ? byWord(group) : [group]
    );
  }

  private spoiled(ways: readonly Way[]): Sentence[] | undefined {
    return brokenShape(ways, pumpedWord(this.split, ways[0].times), this.plan.language.tree);
  }

  /** The plainest thing that is true of y in these ways and in no other. */
  private mark(ways: readonly Way[], all: readonly Way[]): Condition | undefined {
    const name = this.split.parts[1];
    const y = wordVariable(name);
    const has = this.workspace.alphabet.map((symbol) => occurs('substring', text(symbol), y));
    const marks = [
      ...has,
      ...has.flatMap((a, at) => has.slice(at + 1).map((b) => allOf([a, b]))),
      relation('odd', length(y))
    ];
    return marks.find((mark) =>
      all.every((way) => {
        const said = substituted(mark, new Map([[name, way.y]]));
        return way.from.proves(ways.includes(way) ? said : negation(said));
      })
    );
  }

  /** `suffix` keeps the names of one case apart from another's. */
  private caseOf(ways: readonly Way[], all: readonly Way[], suffix: string): CaseOf {
    const [{ times, tests, word, from }] = ways;
    const [x, y] = this.split.parts.map(wordVariable);
    const [k, j, l] = ['k', 'j', 'l'].map((name) => this.names.get(name)!);
    const isAlike = ways.every((way) => sameTree(way.word, word));
    const shapeOf = (way: Way): Condition => {
      const isAmbiguous = all.some((other) => !ways.includes(other) && mayShareY(way, other));
      const needsX = isAmbiguous || (isAlike && freeVariables([way.word, way.y]).has(j));
      return allOf([...(needsX ? [occurs('whole', way.x, x)] : []), occurs('whole', way.y, y)]);
    };
    const shapes =
      (!isAlike && this.mark(ways, all)) || anyOf(uniqueBy(ways.map(shapeOf), treeKey));
    const usesLength = freeVariables([shapes, times, tests]).has(k);
    const p = named(this.names.get('n')!);
    const bounds = [
      relation('≤', number(1), named(k)),
      relation(this.plan.lemma.strict ? '<' : '≤', named(k), p)
    ];
    const size = !freeVariables(shapes).has(k) ? [relation('=', length(y), named(k))] : bounds;
    const condition = allOf([shapes, ...(usesLength ? size : []), ...tests]);

    const isNamed = times.kind !== 'number';
    const name = pumpedWord(this.split, isNamed ? named(this.count) : times);
    const outside = negation(member(name, this.called));
    const sentences = [
      ...(isNamed ? this.choosing(times, from) : []),
      ...(isAlike
        ? [
            [claim('then', occurs('whole', word, name))],
            ...calling(
              inTurn('here', [
                new Reasons(from).of(word, this.plan.language.tree, false, this.called)
              ]),
              word,
              name
            )
          ]
        : therefore(
            inTurn('then', [brokenShape(ways, name, this.plan.language.tree) ?? []]),
            outside
          ))
    ];
    const own = [k, j, l].filter((each) => freeVariables(condition).has(each));
    const apart = new Map([...own, this.count].map((each) => [each, each + suffix]));
    const hypothesis: Naming = {
      names: own.map((each) => apart.get(each)!),
      condition: renamed(condition, apart)
    };
    return {
      hypothesis,
      sentences: sentences.map((sentence) => sentence.map((said) => withNames(said, apart)))
    };
  }

  private choosing(times: Quantity, from: Standpoint): Sentence[] {
    const quotients = unique(subterms(times).filter((part) => isApplication(part, 'divide')));
    const divisible = quotients
      .map(({ args }) => relation('divides', args[1], args[0]))
      .filter((each) => from.proves(each));
    return [
      ...divisible.map((each) => [claim('here', each), ...from.since(each)]),
      [{ kind: 'number', name: this.count, value: times }]
    ];
  }
}

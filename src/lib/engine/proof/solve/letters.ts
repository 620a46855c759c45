/** The letters of a found proof. They give way to the alphabet's symbols and to the definition's own letters. */
import { unique } from '../../collections';
import {
  type Builder,
  builderVariables,
  type LanguageTree,
  renamed,
  soleVariable,
  type Sort,
  walk
} from '../../notation';
import { isContextFree, type Lemma, lettersOf } from '../../pumping/lemma';
import type { Alphabet } from '../../words/alphabet';

const NUMBERS = [...'nmrtlkjip'];
const WORDS = [...'suvwxyz'];
/** For an alphabet that has used up the letters. */
const SPARE: Readonly<Record<Sort, readonly string[]>> = {
  number: [...'NKPQ'],
  word: [...'αβγσω']
};

export class Letters {
  private readonly taken: Set<string>;
  private readonly ofDefinition = new Set<string>();

  constructor(
    tree: LanguageTree,
    private readonly alphabet: Alphabet
  ) {
    this.taken = new Set(alphabet);
    walk(tree, (node) => {
      if (node.kind !== 'builder') return;
      for (const name of builderVariables(node).keys())
        if (name !== soleVariable(node.pattern)) this.ofDefinition.add(name);
    });
  }

  /** The first choice that is free. One that the definition uses is taken only if nothing else is left. */
  take(sort: Sort, ...choices: string[]): string[] {
    const isFree = (choice: string): boolean =>
      [...choice].every((letter) => !this.taken.has(letter));
    const free = choices.filter(isFree);
    const chosen =
      free.find((choice) => [...choice].every((letter) => !this.ofDefinition.has(letter))) ??
      free[0];
    const letters = chosen ? [...chosen] : [...choices[0]].map(() => this.spare(sort));
    letters.forEach((letter) => this.taken.add(letter));
    return letters;
  }

  ofLemma(lemma: Lemma): { p: string; w: string; parts: string[] } {
    const [p] = this.take('number', lemma.length, ...'pnm');
    const usual = isContextFree(lemma) ? ['uvxyz', 'uvwxy'] : ['xyz', 'uvw'];
    const parts = this.take('word', lemma.parts, ...usual);
    const [w] = this.take('word', lettersOf(lemma).w.text, ...'swz');
    return { p, w, parts };
  }

  /** The set, with other letters for those that the proof has taken, or that would not be read back as their sort. */
  apart(builder: Builder, kept: readonly string[] = []): Builder {
    const variables = builderVariables(builder);
    const isUsable = (name: string, sort: Sort): boolean =>
      !this.taken.has(name) &&
      !name.includes('~') &&
      (sort === 'word' ? WORDS : [...NUMBERS, ...'qs']).includes(name[0]);
    const used = new Set([...this.taken, ...variables.keys()]);
    const names = new Map<string, string>();
    for (const [name, sort] of variables) {
      if (kept.includes(name) || isUsable(name, sort)) continue;
      const pool = sort === 'word' ? WORDS : NUMBERS;
      const indexed = pool
        .filter((letter) => !this.alphabet.includes(letter))
        .flatMap((letter) => [1, 2, 3, 4].map((index) => letter + index));
      const other =
        [...pool, ...indexed, ...SPARE[sort]].find((letter) => !used.has(letter)) ?? name;
      used.add(other);
      names.set(name, other);
    }
    return renamed(builder, names);
  }

  private spare(sort: Sort): string {
    const letter =
      unique([...(sort === 'word' ? WORDS : NUMBERS), ...SPARE[sort]]).find(
        (each) => !this.taken.has(each)
      ) ?? SPARE[sort][0];
    this.taken.add(letter);
    return letter;
  }
}

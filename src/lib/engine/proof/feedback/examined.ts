/** A proof that has been read and checked, and its own words, numbers and languages as they are shown back. */
import type { Language } from '../../language';
import { type Pattern, wordVariable } from '../../notation';
import type { Maths } from '../../notation/print';
import type { Word } from '../../words/word';
import {
  type CheckedProof,
  checkProof,
  chosenWord,
  pumpedWord,
  spelledAt,
  type Values
} from '../check';
import { Typesetter } from '../print/typesetter';
import { type ReadProof, readProof } from '../read';

/** A text, what was read in it, and what the checker found. */
export class Examined extends Typesetter {
  readonly read: ReadProof;
  readonly checked: CheckedProof;

  constructor(
    readonly language: Language,
    readonly text: string
  ) {
    const read = readProof(language, text);
    super(read.discourse.workspace.subject, read.discourse.languages);
    this.read = read;
    this.checked = checkProof(language, read.proof);
  }

  /** The letters in use where the proof stops, or the usual ones. */
  get letters(): Record<'L' | 'p' | 'w' | 'x' | 'y' | 'z' | 'pumped', Maths> {
    const { scope, target } = this.checked;
    const parts = scope.split?.parts ?? this.read.discourse.parts ?? this.read.discourse.usualParts;
    const [x, y, z] = parts.map((part) => this.name(part));
    const split = scope.split ?? { kind: 'split', word: [], parts, before: [], after: [] };
    return {
      L: this.set(target),
      p: this.name(scope.length ?? 'p'),
      w: this.word(chosenWord(scope) ?? wordVariable('w')),
      x,
      y,
      z,
      pumped: this.word(pumpedWord(split, { kind: 'variable', name: 'i' }))
    };
  }

  spelledAt(word: Pattern, values: Values): Word | undefined {
    return spelledAt(this.read.discourse.workspace.procedures, word, values);
  }
}

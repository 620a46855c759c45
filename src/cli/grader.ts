import { basename } from 'node:path';
import { type ExerciseSet, type Item, itemId, SetSchema, versionsOf } from '$lib/course/assignment';
import { readDocument } from '$lib/course/documents';
import { type Grade, unreadable } from '$lib/course/gradebook';
import { gradeFile } from '$lib/course/grading';
import { cached } from '$lib/engine/collections';
import { decodeFile } from '$lib/engine/formats/decode';
import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { Study } from '$lib/engine/regularity/study';
import { readBytes } from './files';
import { errorAnswer } from './output';

/** Grades answer files on disk against one set. */
export class Grader {
  readonly set: ExerciseSet;
  private readonly studies = new Map<string, Study>();

  constructor(setPath: string) {
    this.set = readDocument('pigeonhole-set', SetSchema, decodeFile(readBytes(setPath)));
    // A fault in the set itself is the instructor's, and stops everything.
    for (const item of this.set.items.flatMap(versionsOf)) asRequest(() => this.studyOf(item));
  }

  grade(path: string): Grade {
    try {
      return gradeFile(this.set, basename(path), readBytes(path), (item) => this.studyOf(item));
    } catch (error) {
      return unreadable(basename(path), errorAnswer(error).error.message);
    }
  }

  private studyOf(item: Item): Study {
    return cached(
      this.studies,
      itemId(item),
      () => new Study(readLanguage(item.language, item.alphabet))
    );
  }
}

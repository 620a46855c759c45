/** What is made from a whole set, an item at a time. */
import { asset } from '$app/paths';
import {
  type ExerciseSet,
  itemId,
  MAX_VARIANTS,
  type SetItem,
  type Variant,
  versionsOf
} from '$lib/course/assignment';
import type { TypesetItem } from '$lib/course/export/sheet';
import { engine, type Job } from '$lib/worker/client';
import { series, valueOf } from '$lib/worker/series';
import { download } from '../../shared/download';

async function variantsFor(item: SetItem, report: () => void): Promise<Variant[]> {
  const found: Variant[] = [];
  for (const candidate of await valueOf(engine('sets').candidates(item))) {
    if (found.length === MAX_VARIANTS) break;
    report();
    const reply = await engine('sets').isFair(item, candidate).reply;
    if ('value' in reply && reply.value) found.push(candidate);
  }
  return found;
}

/** The variants of each item that has none yet, under its id. */
export const newVariants = ({ items }: ExerciseSet): Job<Map<string, Variant[]>> =>
  series(async (report) => {
    const made = new Map<string, Variant[]>();
    for (const [at, item] of items.entries())
      if (!item.variants)
        made.set(itemId(item), await variantsFor(item, () => report(`question ${at + 1}`)));
    return made;
  });

export const savePaper = (
  kind: 'sheet' | 'key',
  set: ExerciseSet,
  names: readonly string[]
): Job<void> =>
  series(async (report) => {
    const typeset: [string, TypesetItem][] = [];
    for (const [at, item] of set.items.entries())
      for (const version of versionsOf(item)) {
        report(`question ${at + 1}`);
        typeset.push([itemId(version), await valueOf(engine('sets').typeset(version))]);
      }
    download(`${kind}.tex`, await valueOf(engine('sets')[kind](set, new Map(typeset), names)));
  });

export const saveAutograder = (set: ExerciseSet): Job<void> =>
  series(async () => {
    const response = await fetch(asset('/autograder.js'));
    if (!response.ok) throw new Error('The marker could not be fetched from this site.');
    const marker = new Uint8Array(await response.arrayBuffer());
    download('autograder.zip', await valueOf(engine('sets').autograder(set, marker)));
  });

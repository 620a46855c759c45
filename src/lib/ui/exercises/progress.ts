import {
  type Change,
  NO_PROGRESS,
  type Progress,
  ProgressSchema,
  withEntries
} from '$lib/course/progress';
import { PROGRESS_KEY } from '$lib/course/storage';
import { Stored } from '../shared/stored.svelte';

export const progress = new Stored<Progress>(PROGRESS_KEY, ProgressSchema, NO_PROGRESS);

export function save(id: string, change: Change): void {
  const entry = { id, ...change, savedAt: Date.now() };
  progress.update((stored) => withEntries(stored, [entry]));
}

/** What an exported Gradescope autograder runs. Its one argument stands for /autograder. */
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { resultsOf } from '$lib/course/export/gradescope';
import { type Grade, unreadable } from '$lib/course/gradebook';
import { parseJson } from '$lib/course/storage';
import { loadMachineReaders } from '$lib/engine/formats/load';
import { loadForeignVocabularies } from '$lib/engine/notation/phrases';
import { Grader } from './grader';

const MAX_FILES = 20;
const MetadataSchema = v.object({ users: v.array(v.object({ name: v.string() })) });

function submittersIn(path: string): string[] {
  const metadata = existsSync(path) ? parseJson(readFileSync(path, 'utf8')) : undefined;
  return v.is(MetadataSchema, metadata) ? metadata.users.map(({ name }) => name) : [];
}

/** Students zip folders, rename files and add others, so every file is tried, JSON first. */
function filesIn(folder: string): string[] {
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  return names
    .filter((name) => !/(?:^|\/)(?:\.|__MACOSX)/.test(name))
    .sort((a, b) => Number(b.endsWith('.json')) - Number(a.endsWith('.json')))
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .slice(0, MAX_FILES);
}

function gradeOf(grader: Grader, folder: string): Grade {
  const grades = filesIn(folder).map((path) => grader.grade(path));
  const read = grades.filter(({ problem }) => !problem);
  if (read.length === 1) return read[0];
  const faults = read.length
    ? [`There are several answer files: ${read.map(({ file }) => file).join(', ')}.`]
    : grades.map(({ file, problem }) => `${file}: ${problem}`);
  const advice = 'Submit the one file that “Export my answers” saves.';
  return unreadable(
    '',
    [...(faults.length ? faults : ['No file was submitted.']), advice].join('\n')
  );
}

await loadForeignVocabularies();
await loadMachineReaders();
const [root] = process.argv.slice(2);
const grader = new Grader(join(root, 'source', 'set.json'));
const grade = gradeOf(grader, join(root, 'submission'));
const results = resultsOf(grader.set, grade, submittersIn(join(root, 'submission_metadata.json')));
mkdirSync(join(root, 'results'), { recursive: true });
writeFileSync(join(root, 'results', 'results.json'), JSON.stringify(results, null, 2));

import * as v from 'valibot';
import { InputError } from '$lib/engine/input-error';
import { DOCUMENT_VERSION } from './schemas';
import { parseJson, versionOf } from './storage';

const NAMES: Record<string, string> = {
  'pigeonhole-set': 'an exercise set',
  'pigeonhole-answers': 'a student’s answers',
  'pigeonhole-progress': 'saved progress'
};

/** Reads a file of one of our formats, or says what it is instead. */
export function readDocument<T>(
  format: string,
  schema: v.GenericSchema<unknown, T>,
  text: string
): T {
  const json = parseJson(text);
  const parsed = v.safeParse(schema, json);
  if (parsed.success) return parsed.output;
  const wanted = NAMES[format];
  if (json === undefined)
    throw new InputError(`This file is not ${wanted}: it is cut short, or is not JSON.`);
  const found = v.is(v.object({ format: v.string() }), json) ? json.format : '';
  if (found !== format)
    throw new InputError(
      `This file is ${Object.hasOwn(NAMES, found) ? `${NAMES[found]}, ` : ''}not ${wanted}.`
    );
  if ((versionOf(json) ?? 0) > DOCUMENT_VERSION)
    throw new InputError('This file was saved by a newer Pigeonhole. Update this one to open it.');
  throw new InputError(`This file is damaged at ${v.getDotPath(parsed.issues[0]) ?? 'its start'}.`);
}

export const writeDocument = (document: object): string => `${JSON.stringify(document, null, 2)}\n`;

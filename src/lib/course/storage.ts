/** Versioned records in browser storage. A record that cannot be read is reported and never overwritten. */
import * as v from 'valibot';

export type StorageTrouble = 'blocked' | 'full' | 'damaged' | 'newer';

export const PROGRESS_KEY = 'pigeonhole.progress';

export type Backing = Pick<Storage, 'getItem' | 'setItem'>;

export const versionOf = (json: unknown): number | undefined =>
  v.is(v.object({ version: v.number() }), json) ? json.version : undefined;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export class StoredRecord<T extends { version: number }> {
  value: T;
  trouble?: StorageTrouble;
  /** Changes that could not be saved yet. They are applied again over whatever is stored. */
  private unsaved: ((current: T) => T)[] = [];

  constructor(
    readonly key: string,
    private readonly schema: v.GenericSchema<unknown, T>,
    private readonly initial: T,
    private readonly backing: () => Backing
  ) {
    this.value = initial;
    this.refresh();
  }

  /** Reads again, as another tab may have written. */
  refresh(): void {
    this.trouble = this.unsaved.length ? this.trouble : undefined;
    this.value = this.unsaved.reduce((value, change) => change(value), this.read() ?? this.initial);
  }

  /** Changes what is stored now, not what this tab saw last, so that two tabs add up. */
  update(change: (current: T) => T): void {
    this.unsaved.push(change);
    this.trouble = undefined;
    this.refresh();
    if (this.trouble) return;
    try {
      this.backing().setItem(this.key, JSON.stringify(this.value));
      this.unsaved = [];
    } catch {
      this.trouble = 'full';
    }
  }

  private read(): T | undefined {
    let text: string | null;
    try {
      text = this.backing().getItem(this.key);
    } catch {
      this.trouble = 'blocked';
      return undefined;
    }
    if (text === null) return undefined;
    const json = parseJson(text);
    const parsed = v.safeParse(this.schema, json);
    if (parsed.success) return parsed.output;
    this.trouble = (versionOf(json) ?? 0) > this.initial.version ? 'newer' : 'damaged';
    return undefined;
  }
}

/** Settles what a hand-written link means before the router starts, so that all else sees a plain address. */
import { FIRST_LANGUAGE } from '$lib/course/first-language';
import { engine } from '$lib/worker/client';
import type { Overview } from '$lib/worker/language';
import { type LinkReading, linkReadings, plainSearch } from './link-readings';

interface ValidReading extends LinkReading {
  readonly overview: Overview;
}

interface Doubt {
  readonly taken: LinkReading;
  readonly others: readonly ValidReading[];
}

/** `doubt` is set when the reader should be told how the link was read. */
export const openedLink: { doubt?: Doubt } = {};

/** The readings that define a language, without those that repeat an earlier one. */
async function validAmong(readings: readonly LinkReading[]): Promise<ValidReading[]> {
  const byMeaning = new Map<string, ValidReading>();
  for (const reading of readings) {
    const text = reading.query.get('lang') ?? FIRST_LANGUAGE;
    const reply = await engine('language').preview(text, reading.query.get('alphabet') ?? '').reply;
    if (!('value' in reply)) continue;
    const { formula, table, alphabet } = reply.value;
    const meaning = JSON.stringify([formula, table, alphabet]);
    if (!byMeaning.has(meaning)) byMeaning.set(meaning, { ...reading, overview: reply.value });
  }
  return [...byMeaning.values()];
}

export const isAmbiguous = (href: string): boolean => linkReadings(href).length > 1;

export async function settleLink(): Promise<void> {
  const readings = linkReadings(location.href);
  const [likeliest] = readings;
  const [taken = likeliest, ...others] = await validAmong(readings);
  if (others.length || taken.query !== likeliest.query) openedLink.doubt = { taken, others };
  history.replaceState(history.state, '', location.pathname + plainSearch(taken));
}

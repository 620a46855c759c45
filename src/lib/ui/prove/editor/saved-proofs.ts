/** Each language's proof under each lemma, kept in the browser. Nothing is dropped unless its writer deletes it. */
import * as v from 'valibot';
import { isContextFree } from '$lib/engine/pumping/lemma';
import type { Setting } from '$lib/worker/setting';
import { Stored } from '../../shared/stored.svelte';

const ProofsSchema = v.object({
  version: v.literal(1),
  entries: v.array(
    v.object({
      language: v.string(),
      alphabet: v.string(),
      lemma: v.optional(v.literal('context-free')),
      text: v.string(),
      /** Drafts that another has taken the place of, latest first. */
      earlier: v.array(v.string())
    })
  )
});

type Proofs = v.InferOutput<typeof ProofsSchema>;
type Entry = Proofs['entries'][number];
export type Saved = Pick<Entry, 'text' | 'earlier'>;

export const proofs = new Stored<Proofs>('pigeonhole.proofs', ProofsSchema, {
  version: 1,
  entries: []
});

const lemmaOf = ({ lemma }: Setting): Entry['lemma'] =>
  isContextFree(lemma) ? 'context-free' : undefined;

const isFor = (setting: Setting, { language, alphabet, lemma }: Entry): boolean =>
  language === setting.text && alphabet === setting.alphabet && lemma === lemmaOf(setting);

export const savedFor = (setting: Setting, { entries } = proofs.value): Saved =>
  entries.find((entry) => isFor(setting, entry)) ?? { text: '', earlier: [] };

export function save(setting: Setting, change: (saved: Saved) => Saved): void {
  proofs.update((stored) => {
    const { text, earlier } = change(savedFor(setting, stored));
    const entries = stored.entries.filter((entry) => !isFor(setting, entry));
    if (text || earlier.length)
      entries.push({
        language: setting.text,
        alphabet: setting.alphabet,
        lemma: lemmaOf(setting),
        text,
        earlier
      });
    return { ...stored, entries };
  });
}

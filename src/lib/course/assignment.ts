/** Exercise sets that an instructor hands out, and the answer files that students hand back. */
import * as v from 'valibot';
import { CLAIM_NAMES } from './claims';
import { seedOf } from './dice';
import { AnswerSchema, type Question, type Task } from './exercise';
import { bestAnswer, entryOf, type Progress } from './progress';
import { DOCUMENT_VERSION, DocumentVersion } from './schemas';

export const MAX_ITEMS = 40;
export const MAX_VARIANTS = 8;

/** The tasks that can be set on a language. Their names are stored. */
export const ASSIGNABLE = {
  round: { title: 'Win a round', task: { kind: 'round' } },
  proof: { title: 'Plan a proof', task: { kind: 'proof' } },
  pumping: { title: 'Plan a proof by pumping', task: { kind: 'proof', method: 'pumping' } },
  distinguishing: {
    title: 'Plan a proof with a distinguishing set',
    task: { kind: 'proof', method: 'distinguishing' }
  },
  order: { title: 'Order the lines of a proof', task: { kind: 'order' } },
  gaps: { title: 'Fill the gaps in a proof', task: { kind: 'gaps' } },
  repair: { title: 'Find and mend a mistake', task: { kind: 'repair' } },
  written: { title: 'Write a proof', task: { kind: 'written' } },
  'written-pumping': {
    title: 'Write a proof by pumping',
    task: { kind: 'written', method: 'pumping' }
  },
  'written-distinguishing': {
    title: 'Write a proof with a distinguishing set',
    task: { kind: 'written', method: 'distinguishing' }
  },
  'written-closure': {
    title: 'Write a proof by closure',
    task: { kind: 'written', method: 'closure' }
  },
  decide: { title: 'Regular or not?', task: { kind: 'decide' } },
  set: { title: 'A largest distinguishing set', task: { kind: 'set' } },
  machine: { title: 'The minimal DFA', task: { kind: 'machine' } },
  length: { title: 'The minimum pumping length', task: { kind: 'length' } }
} as const satisfies Record<string, { title: string; task: Task }>;

const VariantSchema = v.object({ language: v.string(), alphabet: v.optional(v.string(), '') });

const ItemSchema = v.object({
  ...VariantSchema.entries,
  task: v.picklist([...(Object.keys(ASSIGNABLE) as (keyof typeof ASSIGNABLE)[]), 'claim']),
  claim: v.optional(v.picklist(CLAIM_NAMES))
});

export const SetSchema = v.object({
  format: v.literal('pigeonhole-set'),
  version: DocumentVersion,
  title: v.string(),
  items: v.pipe(
    v.array(
      v.object({
        ...ItemSchema.entries,
        /** Other languages that a student may get instead. They are stored, so that no later release deals others. */
        variants: v.optional(v.pipe(v.array(VariantSchema), v.maxLength(MAX_VARIANTS)))
      })
    ),
    v.maxLength(MAX_ITEMS)
  )
});

export const AnswersSchema = v.object({
  format: v.literal('pigeonhole-answers'),
  version: DocumentVersion,
  name: v.string(),
  answers: v.array(
    v.object({
      ...ItemSchema.entries,
      /** The id of the item that this is a variant of. */
      variantOf: v.optional(v.string()),
      answer: v.optional(AnswerSchema)
    })
  )
});

export type Variant = v.InferOutput<typeof VariantSchema>;
export type Item = v.InferOutput<typeof ItemSchema>;
export type ExerciseSet = v.InferOutput<typeof SetSchema>;
export type SetItem = ExerciseSet['items'][number];
export type Answers = v.InferOutput<typeof AnswersSchema>;

export const EMPTY_SET: ExerciseSet = {
  format: 'pigeonhole-set',
  version: DOCUMENT_VERSION,
  title: '',
  items: []
};

/** An item is known by its content, so that reordering or retitling a set loses no answers. */
export const itemId = ({ task, alphabet, language, claim }: Item): string =>
  JSON.stringify([task, alphabet, language, ...(claim ? [claim] : [])]);

export function questionOf(item: Item): Question {
  const { language, alphabet, task, claim = CLAIM_NAMES[0] } = item;
  const asked =
    task === 'claim' ? { title: 'True or false?', task: { kind: task, claim } } : ASSIGNABLE[task];
  return { id: itemId(item), language, alphabet, ...asked };
}

export const hasVariants = ({ items }: ExerciseSet): boolean =>
  items.some(({ variants }) => variants?.length);

/** The item as it was set comes first. */
export const versionsOf = ({ variants = [], ...item }: SetItem): Item[] => [
  item,
  ...variants.map((variant) => ({ ...item, ...variant }))
];

/** Case, accents, punctuation and the order of a name's parts make no difference. */
export function nameKey(name: string): string {
  const bare = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (bare.match(/[\p{L}\p{N}]+/gu) ?? []).toSorted().join(' ');
}

/** The version of each question that this student gets. */
export const itemsFor = ({ items }: ExerciseSet, name: string): Item[] =>
  items.map((item) => {
    const versions = versionsOf(item);
    return versions[seedOf(`${nameKey(name)}\n${itemId(item)}`) % versions.length];
  });

/** With those to any variant that the student had under an earlier name. */
export function answersTo(set: ExerciseSet, progress: Progress): Answers {
  const dealt = itemsFor(set, progress.name).map(itemId);
  const answers = set.items.flatMap((item, at) =>
    versionsOf(item).flatMap((version, index) => {
      const answer = bestAnswer(entryOf(progress, itemId(version)));
      const variantOf = index ? itemId(item) : undefined;
      return answer || itemId(version) === dealt[at] ? { ...version, variantOf, answer } : [];
    })
  );
  return { format: 'pigeonhole-answers', version: DOCUMENT_VERSION, name: progress.name, answers };
}

import * as v from 'valibot';
import {
  Count,
  FamilyClaimSchema,
  MachineSchema,
  PositionSchema,
  SplitSchema,
  StrategySchema
} from './schemas';
import type { LemmaName } from '$lib/engine/pumping/lemma';
import type { Stage } from '$lib/engine/pumping/round';
import type { Slip } from '$lib/engine/proof/puzzles';
import type { TypedPlan } from '$lib/engine/regularity/plan-report';
import type { Game, Method } from '$lib/engine/regularity/solution';
import type { ClaimName } from './claims';
import type { Skill } from './practice/skills';

export const FLAWS = {
  length: 'It chooses the pumping length.',
  split: 'It chooses the split.',
  outside: 'Its word is not in the language.',
  down: 'It forgets that i may be 0.',
  converse: 'It treats “can be pumped” as “is regular”.',
  superset: 'It assumes that a superset of a non-regular language is not regular.',
  different: 'It takes different words to be distinguishable.'
} as const;

export type Flaw = keyof typeof FLAWS;

/** Made from the proof by this plan, or else from one that is found by this method or by any. */
interface FromProof {
  readonly method?: Method;
  readonly plan?: TypedPlan;
}

export type PuzzleTask =
  | (FromProof & { readonly kind: 'order' })
  | (FromProof & { readonly kind: 'gaps' })
  | (FromProof & { readonly kind: 'repair'; readonly slip?: Slip });

export type Task =
  /** Give a word of at least this length that is in the language, or is not. */
  | { readonly kind: 'word'; readonly isMember: boolean; readonly minLength: number }
  /** Win a round as the challenger. `guide` talks a newcomer through it. */
  | { readonly kind: 'round'; readonly guide?: Partial<Record<Stage, string>> }
  /** Give a word whose every split can be beaten. */
  | { readonly kind: 'choice'; readonly n: number }
  /** Give a split of this word that survives every i. */
  | { readonly kind: 'split'; readonly n: number; readonly word: string }
  /** Give a plan that wins for every n. */
  | { readonly kind: 'proof'; readonly method?: Game }
  | PuzzleTask
  | { readonly kind: 'written'; readonly method?: Method }
  /** The minimum pumping length. */
  | { readonly kind: 'length' }
  | { readonly kind: 'claim'; readonly claim: ClaimName }
  /** Regular or not: a machine or a proof. */
  | { readonly kind: 'decide' }
  /** A distinguishing set of this size, or a largest one. */
  | { readonly kind: 'set'; readonly size?: number }
  /** The minimal DFA. */
  | { readonly kind: 'machine' }
  | {
      readonly kind: 'flaw';
      readonly lines: readonly string[];
      readonly line: number;
      readonly flaw: Flaw;
    };

export type TaskOf<Kind extends Task['kind']> = Extract<Task, { kind: Kind }>;

export const isInSentences = (task: Task): task is PuzzleTask | TaskOf<'written'> =>
  ['order', 'gaps', 'repair', 'written'].includes(task.kind);

/** It holds the whole text, so that it can be marked even if the task is worded otherwise one day. */
const ProofAnswerSchema = v.object({
  proof: v.string(),
  fills: v.optional(v.array(v.string())),
  /** The line that was picked as the first faulty one, from 0. */
  faulty: v.optional(Count)
});

const ClaimAnswerSchema = v.object({ holds: v.boolean(), A: v.string(), B: v.string() });

export type ProofAnswer = v.InferOutput<typeof ProofAnswerSchema>;
export type ClaimAnswer = v.InferOutput<typeof ClaimAnswerSchema>;

/** Part of the saved progress and of answer files, so each shape stays readable. */
export const AnswerSchema = v.union([
  v.object({ text: v.string() }),
  v.object({ position: PositionSchema }),
  v.object({ split: SplitSchema }),
  v.object({ pumping: StrategySchema }),
  v.object({ distinguishing: FamilyClaimSchema }),
  v.object({ machine: MachineSchema }),
  v.object({ line: Count, flaw: v.picklist(Object.keys(FLAWS) as Flaw[]) }),
  v.object({ least: Count, witness: v.string() }),
  ProofAnswerSchema,
  ClaimAnswerSchema
]);

export type Answer = v.InferOutput<typeof AnswerSchema>;

export function planIn(answer: Answer): TypedPlan | undefined {
  if ('pumping' in answer) return answer.pumping;
  return 'distinguishing' in answer ? answer.distinguishing : undefined;
}

export interface Question {
  /** Progress is saved under this, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly language: string;
  readonly alphabet?: string;
  readonly lemma?: LemmaName;
  readonly task: Task;
}

/** In the course's own prose, $…$ holds LaTeX. */
export interface Exercise extends Question {
  readonly hints: readonly string[];
  /** Missing where the engine writes it. */
  readonly solution?: Answer;
  /** Of the model solution, so it is shown only beside that. */
  readonly explanation?: string;
}

export interface Unit {
  readonly title: string;
  readonly summary: string;
  readonly skill?: Skill;
  readonly exercises: readonly Exercise[];
}

/** Whether a form was passed with nothing entered. */
export function isEmpty(answer: Answer): boolean {
  if ('machine' in answer)
    return 'regex' in answer.machine
      ? !answer.machine.regex
      : answer.machine.table.rows.every(({ accepting, moves }) => !accepting && !moves.join(''));
  if ('proof' in answer) return !answer.proof.trim();
  if ('text' in answer) return !answer.text.trim();
  return 'pumping' in answer
    ? !answer.pumping.word
    : 'distinguishing' in answer && !answer.distinguishing.family;
}

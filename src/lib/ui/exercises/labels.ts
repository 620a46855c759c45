import type { Aid } from '$lib/course/progress';

/** A tick is for the student's own work. */
export const AID_LABELS: Record<
  Aid,
  { sign: string; label: string; tone: string; colour: string }
> = {
  unaided: { sign: '✓', label: 'Solved', tone: 'tone-good', colour: 'text-good' },
  hinted: { sign: '(✓)', label: 'Solved with a hint', tone: 'tone-good', colour: 'text-good' },
  shown: { sign: '◎', label: 'Done after seeing a solution', tone: 'bg-wash', colour: 'text-muted' }
};

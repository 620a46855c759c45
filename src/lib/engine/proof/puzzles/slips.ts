/** The mistakes that can be planted in a proof. */
export const SLIPS = ['length', 'split', 'direction', 'count', 'pair', 'operation'] as const;

export type Slip = (typeof SLIPS)[number];

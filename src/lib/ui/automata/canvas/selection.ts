export type Selection =
  | { readonly kind: 'state'; readonly from: number }
  /** The next state that is picked is where an arrow from this one goes. */
  | { readonly kind: 'aiming'; readonly from: number }
  /** An arrow exists only once it has a symbol, so this may be one that is still to be. */
  | { readonly kind: 'arrow'; readonly from: number; readonly to: number };

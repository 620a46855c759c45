/** What a page shows when its address names no language. */
export const FIRST_LANGUAGE = '{0^n 1^n | n >= 0}';

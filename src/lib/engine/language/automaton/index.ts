/** The exact DFA. */
export { asTree, withWord } from './builder';
export { around, AutomatonCompiler, containing } from './compiler';

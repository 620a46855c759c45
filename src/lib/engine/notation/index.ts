/** The syntax tree of a definition, and ways to walk it. */
export { imageOf, inverseOf, mappedTree } from './morphisms';
export { avoiding } from './rename';
export {
  builderVariables,
  freeVariables,
  renamed,
  rewrite,
  sameTree,
  someNode,
  type Sort,
  substituted,
  treeKey,
  walk,
  withSubjects
} from './traversal';
export {
  allOf,
  ANY_WORD,
  type Derived,
  member,
  type Mapped,
  type Morphism,
  type Range,
  anyOf,
  type Builder,
  combined,
  type Condition,
  conditionsOf,
  type Grammar,
  type GrammarSymbol,
  type LanguageTree,
  length,
  type Measure,
  negation,
  type Occurrence,
  occurs,
  type Pattern,
  type Piece,
  type Place,
  type Quantity,
  count,
  signed,
  soleVariable,
  some,
  text,
  wordVariable
} from './tree';

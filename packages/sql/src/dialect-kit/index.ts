export {
  ExpressionReader,
  type ExpressionRules,
  nameOrString,
  negatedIf,
  notDistinct,
  seesSubquery,
} from './expression.ts';
export { columnNames, subjectOf, tableIn, textFrom } from './failures.ts';
export { type Lexicon, tokenizeWith } from './lexer.ts';
export { refuseOther } from './other-statements.ts';
export { optionalJoinCondition, optionalLimit, optionalWith, type Page, selectClauses } from './query.ts';
export { comparesRows, hasOwnNode, type SyntaxNode, walkSyntax, widthOf } from './syntax-tree.ts';
export {
  isInRange,
  MAX_TIME,
  padded,
  readDateTime,
  readTime,
  shortened,
  shortenedDateTime,
  writeDate,
  writeDateTime,
  writeTime,
} from './timestamps.ts';
export { limitedText, weighedText } from './weighed-text.ts';

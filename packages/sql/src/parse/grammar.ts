import type { Expression, SortKey } from '../syntax/expression.ts';
import type { Query } from '../syntax/query.ts';
import type { Statement } from '../syntax/statement.ts';
import { type KeywordClass, postgresKeywordClass } from './keywords.ts';
import { type Lexed, tokenize } from './lexer.ts';
import type { TokenStream } from './token-stream.ts';

/** What sets one dialect's text apart from another's. */
export interface Grammar {
  tokenize(text: string): Lexed;
  /** Undefined for a word that may be any kind of name. */
  readonly keywordClass: (word: string) => KeywordClass | undefined;
  /** SHOW SCHEMAS, SHOW TABLES and USE. */
  readonly browsingStatements?: boolean;
  readonly variant?: Variant;
}

/** MySQL and SQLite have readers of their own, so that each rejects what only PostgreSQL's would take. */
interface Variant {
  statement(input: TokenStream): Statement;
  query(input: TokenStream): Query;
  expression(input: TokenStream): Expression;
  sortKey(input: TokenStream): SortKey;
}

export const postgresGrammar: Grammar = {
  tokenize: (text) => tokenize(text, { nameQuotes: '"', operatorCharacters: '+-*/<>=~!@#%^&|?`' }),
  keywordClass: postgresKeywordClass,
};

/** PostgreSQL, and the few extras that users of HoloDB type. */
export const lenientGrammar: Grammar = {
  tokenize: (text) => tokenize(text, { nameQuotes: '"`', operatorCharacters: '+-*/<>=~!@#%^&|?' }),
  keywordClass: postgresKeywordClass,
  browsingStatements: true,
};

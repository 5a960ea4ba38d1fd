import type { Expression } from '../syntax/expression.ts';
import type { LockClause, SelectItem, With } from '../syntax/query.ts';
import type { Statement, Write } from '../syntax/statement.ts';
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

/** The parts that MySQL and SQLite read in their own way. The frame of a query is the same in all. */
export interface Variant {
  expression(input: TokenStream): Expression;
  selectItem(input: TokenStream): SelectItem;
  /** Undefined, with nothing taken, unless a write is next. */
  write(input: TokenStream, common: With | undefined, at: number): Write | undefined;
  /** Any statement but a query or a write. */
  command(input: TokenStream): Statement;
  /** Passes over advice to the planner, after SELECT or after a table. */
  skipHints(input: TokenStream, after: 'select' | 'table'): void;
  locks(input: TokenStream): LockClause[];
  /** INTERSECT binds no more tightly than UNION. */
  readonly setOperationsInTurn: boolean;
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

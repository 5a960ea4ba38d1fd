import { type KeywordClass, postgresKeywordClass } from './keywords.ts';

/** What sets one dialect's text apart from another's. */
export interface Grammar {
  /** Each of these characters opens a name, closes it, and stands for itself when doubled. */
  readonly nameQuotes: string;
  readonly operatorCharacters: string;
  /** Longer names are cut to this many bytes of UTF-8. */
  readonly maxNameBytes: number;
  /** Undefined for a word that may be any kind of name. */
  readonly keywordClass: (word: string) => KeywordClass | undefined;
  /** SHOW SCHEMAS, SHOW TABLES and USE. */
  readonly browsingStatements: boolean;
}

export const postgresGrammar: Grammar = {
  nameQuotes: '"',
  operatorCharacters: '+-*/<>=~!@#%^&|?`',
  maxNameBytes: 63,
  keywordClass: postgresKeywordClass,
  browsingStatements: false,
};

/** PostgreSQL, and the few extras that users of HoloDB type. */
export const lenientGrammar: Grammar = {
  ...postgresGrammar,
  nameQuotes: '"`',
  operatorCharacters: '+-*/<>=~!@#%^&|?',
  browsingStatements: true,
};

import { type Grammar, wordSet } from '@holorm/sql';
import { type Lexicon, tokenizeWith } from '@holorm/sql/dialect-kit';
import { reader } from './read-expression.ts';
import { sortKey, sqliteQuery } from './read-query.ts';
import { statement } from './read-statement.ts';

/** The keywords that can be no name. */
const RESERVED = wordSet(`add all alter and as autoincrement between case check collate commit constraint create default
  deferrable delete distinct drop else escape except exists foreign from group having in index insert intersect into is
  isnull join limit not nothing notnull null on or order primary references returning select set table then to
  transaction union unique update using values when where`);

const lexicon: Lexicon = {
  blank: /\s+|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y,
  nameQuotes: { '"': '"', '`': '`', '[': ']' },
  stringQuotes: "'",
  word: /[a-z_\u0080-\uffff][\w$\u0080-\uffff]*/iy,
  malformed: /x'[^']*'?|(?!0x[\da-f])(?=((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))\1[a-z_][\w$]*/iy,
  operator: /->>|->|<<|>>|<=|>=|<>|!=|==|\|\||[-+*/%&|~<>=]/y,
  synonyms: new Map([
    ['!=', '<>'],
    ['==', '='],
  ]),
  parameter: /\?\d*|[:@$][\w\u0080-\uffff]+/y,
  hexadecimal: (digits) => ['number', String(BigInt.asIntN(64, BigInt(`0x${digits}`)))],
};

export const grammar: Grammar = {
  tokenize: (text) => tokenizeWith(text, lexicon),
  keywordClass: (word) => (RESERVED.has(word) ? 'reserved' : undefined),
  variant: { statement, query: sqliteQuery, expression: reader.expression, sortKey },
};

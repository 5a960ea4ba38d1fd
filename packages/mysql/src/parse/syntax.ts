import type { Grammar } from '@holorm/sql';
import { type Lexicon, tokenizeWith } from '@holorm/sql/dialect-kit';
import type { Flavour } from '../server/flavour.ts';
import { reservedWords } from './keywords.ts';
import { readCommand } from './read-command.ts';
import { QueryReader, sortKey } from './read-query.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

const lexicon: Lexicon = {
  blank: /\s+|(?:#|--(?=\s|$))[^\n]*|\/\*(?!M?!)[\s\S]*?\*\//y,
  refused: { pattern: /\/\*M?!/y, feature: 'a comment that holds code' },
  nameQuotes: { '`': '`' },
  stringQuotes: `'"`,
  escaped: (character) => ESCAPES[character] ?? character,
  word: /(?!0x[\da-f]+\b|\d+e[-+]?\d)\d*[a-z_$\u0080-\uffff][\w$\u0080-\uffff]*/iy,
  malformed: /x'[^']*'?/iy,
  operator: /<=>|->>|->|<<|>>|<=|>=|<>|!=|&&|\|\||:=|[-+*/%^&|~!<>=]/y,
  synonyms: new Map([
    ['!=', '<>'],
    ['&&', 'and'],
    ['||', 'or'],
  ]),
  parameter: /\?/y,
  variable: /@@?[\w.$]+/y,
  hexadecimal: (digits) => ['bytes', digits.length % 2 ? `0${digits}` : digits],
};

export function grammarOf(flavour: Flavour): Grammar {
  let reserved: ReadonlySet<string> | undefined;
  const reader = new QueryReader(flavour);
  return {
    keywordClass(word) {
      reserved ??= reservedWords(flavour);
      return reserved.has(word) ? 'reserved' : undefined;
    },
    tokenize: (text) => tokenizeWith(text, lexicon),
    variant: {
      statement: (input) => readCommand(input, reader),
      query: reader.query,
      expression: reader.expressions.expression,
      sortKey,
    },
  };
}

import type { Grammar } from '../../parse/grammar.ts';
import { wordSet } from '../../parse/keywords.ts';
import { lockClauses } from '../../parse/query.ts';
import type { TokenStream } from '../../parse/token-stream.ts';
import type { LockClause, SelectItem } from '../../syntax/query.ts';
import { ExpressionReader } from '../loose/expression.ts';
import { type Lexicon, tokenizeLoosely } from '../loose/lexer.ts';
import type { Flavour } from './flavour.ts';
import { readCommand } from './read-command.ts';
import { expressionRules } from './read-expression.ts';
import { optionalWrite } from './read-write.ts';

/** The words that both servers reserve, less those that only definitions and stored programs use. */
const RESERVED = wordSet(`add all alter and as asc between binary both by call case change check collate column
  condition constraint convert create cross current_date current_time current_timestamp current_user default delete desc
  describe distinct distinctrow div drop dual else except exists explain false fetch for force foreign from fulltext
  grant group having if ignore in index inner insert intersect interval into is join key keys kill leading left like
  limit lines load localtime localtimestamp lock long match mod natural not null on option or order out outer over
  partition primary range read references regexp release rename repeat replace require restrict return returning right
  rlike rows select set show signal sql straight_join table then to trailing trigger true union unique unlock unsigned
  update usage use using utc_date utc_time utc_timestamp values when where window with write xor`);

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
  // A comment that opens with `!` holds code, and is left to fail as a syntax error.
  blank: /\s+|(?:#|--(?=\s|$))[^\n]*|\/\*(?!M?!)[\s\S]*?\*\//y,
  nameQuotes: { '`': '`' },
  stringQuotes: `'"`,
  escaped: (character) => ESCAPES[character] ?? character,
  operator: /<=>|->>|->|<<|>>|<=|>=|<>|!=|&&|\|\||:=|[-+*/%^&|~!<>=]/y,
  synonyms: new Map([
    ['!=', '<>'],
    ['&&', 'and'],
    ['||', 'or'],
    [':=', '='],
  ]),
  parameter: /\?/y,
  variable: /@@?[\w.$]+/y,
  hexadecimal: (digits) => ['bytes', digits.length % 2 ? `0${digits}` : digits],
};

const SELECT_HINT = /^(high_priority|straight_join|sql_(small_result|big_result|buffer_result|cache|no_cache))$/;

function skipHints(input: TokenStream, after: 'select' | 'table'): void {
  while (after === 'select' && SELECT_HINT.test(input.token.key)) input.take();
  input.refuse('SQL_CALC_FOUND_ROWS', 'sql_calc_found_rows');
  input.refuse('STRAIGHT_JOIN', 'straight_join');
  input.refuse('PARTITION', 'partition');
  while (after === 'table' && input.acceptOneOf('use', 'force', 'ignore')) {
    input.expectOneOf('index', 'key');
    while (!input.sees(')') && !input.seesKind('end') && !input.seesKind('unreadable')) input.take();
    input.expect(')');
  }
}

export function grammarOf(flavour: Flavour): Grammar {
  const reader = new ExpressionReader(expressionRules(flavour));
  /** A string is named by its value, and no name holds a character beyond U+FFFF. */
  function selectItem(input: TokenStream): SelectItem {
    const isBracketed = input.sees('(');
    const { node: item, sql } = input.quoted(reader.selectItem);
    const { expression } = item;
    if (item.alias !== sql) return item;
    const name = expression.kind === 'string' && !isBracketed ? expression.value : sql;
    return { expression, alias: name.replace(/[\u{10000}-\u{10ffff}]/gu, '?') };
  }
  function locks(input: TokenStream): LockClause[] {
    const isShared = input.acceptPhrase('lock', 'in', 'share', 'mode');
    if (flavour.name === 'mysql') return isShared ? [{ strength: 'share', of: [], wait: 'wait' }] : lockClauses(input);
    if (!isShared && !input.acceptPhrase('for', 'update')) return [];
    const strength = isShared ? 'share' : 'update';
    if (input.accept('wait')) return [{ strength, of: [], wait: Math.trunc(Number(input.expectKind('number').value)) }];
    const wait = input.acceptPhrase('skip', 'locked') ? 'skip locked' : (input.acceptOneOf('nowait') ?? 'wait');
    return [{ strength, of: [], wait }];
  }
  return {
    keywordClass: (word) => (RESERVED.has(word) ? 'reserved' : undefined),
    tokenize: (text) => tokenizeLoosely(text, lexicon),
    variant: {
      expression: reader.expression,
      selectItem,
      write: (input, common, at) => optionalWrite(input, { with: common, at }, flavour),
      command: readCommand,
      skipHints,
      locks,
      setOperationsInTurn: false,
    },
  };
}

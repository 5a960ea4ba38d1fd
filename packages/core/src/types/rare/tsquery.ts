import { DatabaseError } from '../../errors.ts';
import { QUOTED_LEXEME, quoteLexeme, unquoteLexeme } from './tsvector.ts';

export interface TsTerm {
  readonly operator?: undefined;
  readonly lexeme: string;
  readonly isPrefix: boolean;
  /** The letters of the weights that match, in order; empty for any. */
  readonly weights: string;
}

export type TsQuery =
  | TsTerm
  | { readonly operator: '!'; readonly operand: TsQuery }
  /** `distance` is how far `right` must follow `left` under `<->`, and 0 otherwise. */
  | { readonly operator: Infix; readonly left: TsQuery; readonly right: TsQuery; readonly distance: number };

type Infix = (typeof INFIXES)[number];

/** From the loosest to the tightest. */
const INFIXES = ['|', '&', '<->'] as const;
const MAX_TOKENS = 2000;

/** Undefined for a query with no terms. */
export function readTsQuery(text: string): TsQuery | undefined {
  const term = String.raw`(${QUOTED_LEXEME}|(?:[^\s'!&|()<:\\]|\\.)(?:[^\s!&|()<:\\]|\\.)*)(?::([a-d*]*))?`;
  const tokens = [...text.matchAll(new RegExp(String.raw`${term}|<(-|\d+)>|\S`, 'gis'))];
  if (tokens.length > MAX_TOKENS) throw new DatabaseError('54000', 'tsquery is too large');
  let at = 0;
  const fail = (problem: string): never => {
    throw new DatabaseError('42601', `${problem} in tsquery: "${text}"`);
  };

  const readOperand = (): TsQuery => {
    const [token, word, flags = ''] = tokens[at++] ?? fail('no operand');
    if (token === '!') return { operator: '!', operand: readOperand() };
    if (token === '(') {
      const inner = readLevel(0);
      return tokens[at++]?.[0] === ')' ? inner : fail('syntax error');
    }
    const weights = [...'ABCD'].filter((weight) => flags.toUpperCase().includes(weight)).join('');
    return { lexeme: unquoteLexeme(word ?? fail('syntax error')), isPrefix: flags.includes('*'), weights };
  };
  const readLevel = (level: number): TsQuery => {
    const operator = INFIXES[level];
    if (!operator) return readOperand();
    let left = readLevel(level + 1);
    while (operator === '<->' ? tokens[at]?.[3] : tokens[at]?.[0] === operator) {
      const gap = tokens[at++]![3];
      left = { operator, left, right: readLevel(level + 1), distance: gap === '-' ? 1 : Number(gap ?? 0) };
    }
    return left;
  };

  const query = tokens.length > 0 ? readLevel(0) : undefined;
  return at < tokens.length ? fail('syntax error') : query;
}

function writeAbove(query: TsQuery, tightness: number): string {
  if (!query.operator) {
    const flags = (query.isPrefix ? '*' : '') + query.weights;
    return quoteLexeme(query.lexeme) + (flags && `:${flags}`);
  }
  if (query.operator === '!') return `!${writeAbove(query.operand, INFIXES.length)}`;
  const level = INFIXES.indexOf(query.operator);
  const isPhrase = query.operator === '<->';
  const sign = isPhrase && query.distance !== 1 ? `<${query.distance}>` : query.operator;
  const text = `${writeAbove(query.left, level)} ${sign} ${writeAbove(query.right, isPhrase ? level + 1 : level)}`;
  return level < tightness ? `( ${text} )` : text;
}

/** The value that stands for a query; it is also the server's output. */
export function writeTsQuery(query: TsQuery | undefined): string {
  return query ? writeAbove(query, 0) : '';
}

import { DatabaseError, readTsQuery, type TsQuery, type TsTerm } from '@holorm/core';
import { lexemesOf, type SearchConfiguration } from './words.ts';

/** What is left of a query without its stop words, and the positions that they took on either side of it. */
interface Pruned {
  readonly query?: TsQuery;
  readonly before: number;
  readonly after: number;
}

type Infix = '&' | '|' | '<->';

const MAX_TERMS = 2000;
const NOTHING: Pruned = { before: 0, after: 0 };

function join(operator: Infix, left: Pruned, right: Pruned, gap: number): Pruned {
  const isPhrase = operator === '<->';
  if (left.query && right.query) {
    const query = {
      operator,
      left: left.query,
      right: right.query,
      distance: isPhrase ? left.after + gap + right.before : 0,
    };
    return isPhrase ? { query, before: left.before, after: right.after } : { ...NOTHING, query };
  }
  if (!isPhrase) return left.query ? left : right.query || left.before === right.before ? right : NOTHING;
  const skipped = left.after + gap + right.before;
  if (left.query) return { ...left, after: skipped };
  return right.query ? { ...right, before: skipped } : { before: skipped, after: skipped };
}

/** The lexemes of a text in a row. Stop words at its ends are dropped, and those inside widen a phrase. */
function ofText(configuration: SearchConfiguration, text: string, operator: Infix, flags?: TsTerm): Pruned {
  const lexemes = lexemesOf(configuration, text);
  if (lexemes.length > MAX_TERMS) throw new DatabaseError('54000', 'tsquery is too large');
  const terms = lexemes
    .slice(Math.max(lexemes.findIndex(Boolean), 0), lexemes.findLastIndex(Boolean) + 1)
    .map(
      (lexeme): Pruned =>
        lexeme ? { ...NOTHING, query: { isPrefix: false, weights: '', ...flags, lexeme } } : NOTHING,
    );
  return terms.length > 0 ? terms.reduce((left, right) => join(operator, left, right, 1)) : NOTHING;
}

const negate = (operand: Pruned): Pruned =>
  operand.query ? { ...operand, query: { operator: '!', operand: operand.query } } : operand;

export function toQuery(configuration: SearchConfiguration, text: string): TsQuery | undefined {
  const normalize = (query: TsQuery): Pruned => {
    if (!query.operator) return ofText(configuration, query.lexeme, '<->', query);
    if (query.operator === '!') return negate(normalize(query.operand));
    return join(query.operator, normalize(query.left), normalize(query.right), query.distance);
  };
  const written = readTsQuery(text);
  return written && normalize(written).query;
}

export const plainQuery = (configuration: SearchConfiguration, text: string): TsQuery | undefined =>
  ofText(configuration, text, '&').query;

export const phraseQuery = (configuration: SearchConfiguration, text: string): TsQuery | undefined =>
  ofText(configuration, text, '<->').query;

/** As a search box reads: words, "phrases", `or` and `-`. No text is an error. */
export function webQuery(configuration: SearchConfiguration, text: string): TsQuery | undefined {
  const operand = /([-\s!&|()<]*)(?:"([^"]*)"?|([^-\s!&|()<"][^\s!&|()<":]*))/y;
  const or = /[\s!&|()<]*or(?![-_\p{Alphabetic}\d])(?=.\s*\S)/isuy;
  const branches: Pruned[][] = [[]];
  for (let match = operand.exec(text), count = 0; match; match = operand.exec(text)) {
    if (++count > MAX_TERMS) throw new DatabaseError('54000', 'tsquery is too large');
    const [, signs = '', phrase, word = ''] = match;
    const negations = [...signs].filter((sign) => sign === '-');
    branches.at(-1)!.push(negations.reduce(negate, ofText(configuration, phrase ?? word, '<->')));
    or.lastIndex = operand.lastIndex;
    if (!or.test(text)) continue;
    operand.lastIndex = or.lastIndex;
    branches.push([]);
  }
  const all = (operator: Infix, parts: readonly Pruned[]): Pruned =>
    parts.reduce((left, right) => join(operator, left, right, 0), NOTHING);
  return all(
    '|',
    branches.map((parts) => all('&', parts)),
  ).query;
}

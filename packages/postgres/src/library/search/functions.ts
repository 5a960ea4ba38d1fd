import {
  DatabaseError,
  type Occurrence,
  readTsQuery,
  readTsVector,
  type TsQuery,
  type Value,
  writeTsQuery,
  writeTsVector,
} from '@holorm/core';
import { cachePatterns } from '@holorm/sql';
import { type Overload, type ResolvedCall, scalar } from '../../overloads/declare.ts';
import { invalidArgument } from '../../types/call-errors.ts';
import { matches } from './match.ts';
import { phraseQuery, plainQuery, toQuery, webQuery } from './queries.ts';
import { rank } from './rank.ts';
import { configurationNamed, lexemesOf, type SearchConfiguration } from './words.ts';

const DEFAULT_WEIGHTS = [0.1, 0.2, 0.4, 1];
const MAX_OCCURRENCES = 255;

const defaultOf = ({ session }: ResolvedCall): SearchConfiguration =>
  configurationNamed(session.setting('default_text_search_config') ?? 'english');

function toVector(configuration: SearchConfiguration, text: string): Map<string, Occurrence[]> {
  const vector = new Map<string, Occurrence[]>();
  for (const [index, lexeme] of lexemesOf(configuration, text).entries()) {
    if (lexeme === undefined) continue;
    const occurrences = vector.get(lexeme) ?? [];
    if (occurrences.length < MAX_OCCURRENCES) occurrences.push({ position: index + 1, weight: 'D' });
    vector.set(lexeme, occurrences);
  }
  return vector;
}

function mapOccurrences(vector: string, change: (occurrences: readonly Occurrence[]) => Occurrence[]): string {
  return writeTsVector(
    new Map(Array.from(readTsVector(vector), ([lexeme, occurrences]) => [lexeme, change(occurrences)])),
  );
}

/** The second vector's positions follow the last of the first's. */
function concatenate(a: string, b: string): string {
  const joined = new Map(readTsVector(a));
  const last = [...joined.values()].flat().reduce((most, { position }) => Math.max(most, position), 0);
  for (const [lexeme, occurrences] of readTsVector(b)) {
    joined.set(lexeme, [
      ...(joined.get(lexeme) ?? []),
      ...occurrences.map(({ position, weight }) => ({ position: position + last, weight })),
    ]);
  }
  return writeTsVector(joined);
}

function setWeight(vector: string, letter: string): string {
  const weight = letter.slice(0, 1).toUpperCase();
  if (!/[A-D]/.test(weight)) throw new DatabaseError('XX000', `unrecognized weight: ${letter.charCodeAt(0) || 0}`);
  return mapOccurrences(vector, (occurrences) => occurrences.map(({ position }) => ({ position, weight })));
}

function connect(operator: '&' | '|' | '<->', a: string, b: string, distance = 0): string {
  if (distance < 0 || distance > 16384) {
    throw invalidArgument('distance in phrase operator must be an integer value between zero and 16384 inclusive');
  }
  const [left, right] = [readTsQuery(a), readTsQuery(b)];
  return writeTsQuery(left && right ? { operator, left, right, distance } : (left ?? right));
}

function readWeights(weights: readonly Value[]): number[] {
  if (weights.length < 4) throw new DatabaseError('2202E', 'array of weight is too short');
  if (weights.includes(null)) throw new DatabaseError('22004', 'array of weight must not contain nulls');
  if (weights.slice(0, 4).some((weight) => Number(weight) > 1)) throw invalidArgument('weight out of range');
  return DEFAULT_WEIGHTS.map((usual, i) => (Number(weights[i]) >= 0 ? Number(weights[i]) : usual));
}

const countNodes = (query: TsQuery): number =>
  1 +
  (!query.operator
    ? 0
    : query.operator === '!'
      ? countNodes(query.operand)
      : countNodes(query.left) + countNodes(query.right));

export function searchOverloads(): Overload[] {
  const queryOf = cachePatterns(readTsQuery);
  const test = (vector: ReturnType<typeof readTsVector>, query: TsQuery | undefined): boolean =>
    query !== undefined && matches(vector, query);
  const readers = {
    to_tsquery: toQuery,
    plainto_tsquery: plainQuery,
    phraseto_tsquery: phraseQuery,
    websearch_to_tsquery: webQuery,
  };
  return [
    scalar('to_tsvector(regconfig, text): tsvector', (name, text) =>
      writeTsVector(toVector(configurationNamed(name), text)),
    ),
    scalar('to_tsvector(text): tsvector', (text, site) => writeTsVector(toVector(defaultOf(site), text))),
    ...Object.entries(readers).flatMap(([name, read]) => [
      scalar(`${name as 'to_tsquery'}(regconfig, text): tsquery`, (configuration, text) =>
        writeTsQuery(read(configurationNamed(configuration), text)),
      ),
      scalar(`${name as 'to_tsquery'}(text): tsquery`, (text, site) => writeTsQuery(read(defaultOf(site), text))),
    ]),
    scalar('@@ @@@(tsvector, tsquery): bool', (vector, query) => test(readTsVector(vector), queryOf(query))),
    scalar('@@ @@@(tsquery, tsvector): bool', (query, vector) => test(readTsVector(vector), queryOf(query))),
    scalar('@@(text, tsquery): bool', (text, query, site) => test(toVector(defaultOf(site), text), queryOf(query))),
    scalar('@@(text, text): bool', (text, words, site) =>
      test(toVector(defaultOf(site), text), plainQuery(defaultOf(site), words)),
    ),
    scalar('ts_rank(tsvector, tsquery, int4?): float4', (vector, query, method = 0) =>
      rank(DEFAULT_WEIGHTS, readTsVector(vector), queryOf(query), method),
    ),
    scalar('ts_rank(float4[], tsvector, tsquery, int4?): float4', (weights, vector, query, method = 0) =>
      rank(readWeights(weights), readTsVector(vector), queryOf(query), method),
    ),
    scalar('||(tsvector, tsvector): tsvector', concatenate),
    scalar('setweight(tsvector, text): tsvector', setWeight),
    scalar('strip(tsvector): tsvector', (vector) => mapOccurrences(vector, () => [])),
    scalar('length(tsvector): int4', (vector) => readTsVector(vector).size),
    scalar('tsvector_to_array(tsvector): text[]', (vector) => [...readTsVector(vector).keys()]),
    scalar('&&(tsquery, tsquery): tsquery', (a, b) => connect('&', a, b)),
    scalar('||(tsquery, tsquery): tsquery', (a, b) => connect('|', a, b)),
    scalar('<->(tsquery, tsquery): tsquery', (a, b) => connect('<->', a, b, 1)),
    scalar('tsquery_phrase(tsquery, tsquery, int4?): tsquery', (a, b, distance = 1) => connect('<->', a, b, distance)),
    scalar('!!(tsquery): tsquery', (query) => query && writeTsQuery({ operator: '!', operand: queryOf(query)! })),
    scalar('numnode(tsquery): int4', (query) => (query === '' ? 0 : countNodes(queryOf(query)!))),
  ];
}

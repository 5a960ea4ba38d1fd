import type { Overload } from '../overloads/declare.ts';

/**
 * Overloads that the server or a common extension has, of names that the library knows. They take part in resolution,
 * so that a call to one is refused by name, and neither bound to a neighbour nor said not to exist.
 */
const SIGNATURES = [
  'btrim ltrim rtrim like_escape(bytea, bytea): bytea',
  'overlay(bytea, bytea, int4, int4?): bytea',
  'trunc(macaddr): macaddr',
  'unnest(tsvector): record',
  'length(bytea, name): int4',
  'reverse min max(bytea): bytea',
  '~~ !~~(bytea, bytea): bool',
  '~<~ ~<=~ ~>=~ ~>~(text, text): bool',
  '*< *<= *<> *= *> *>=(record, record): bool',
  'min max(record): record',
  'rank dense_rank percent_rank cume_dist(...any): int8',
  'overlaps(time, interval, time, interval): bool',
  'overlaps(time, time, time, interval): bool',
  'overlaps(time, interval, time, time): bool',
  'timezone(timestamptz): timestamp',
  'timezone(timetz): timetz',
  'generate_series(timestamptz, timestamptz, interval, text): timestamptz',
  'random(any, any): any',
  '@? @@(jsonb, jsonpath): bool',
  'json_strip_nulls(json, bool): json',
  'jsonb_strip_nulls(jsonb, bool): jsonb',
  'to_tsvector(json): tsvector',
  'to_tsvector(jsonb): tsvector',
  'to_tsvector(regconfig, json): tsvector',
  'to_tsvector(regconfig, jsonb): tsvector',
  'setweight(tsvector, text, text[]): tsvector',
  '%> %>> <% <<% <->> <->>> <<-> <<<->(text, text): bool',
  'translate(citext, citext, text): text',
  'hstore(text[], text[]?): hstore',
  'hstore(record): hstore',
  '||(ltree, text): ltree',
  '||(text, ltree): ltree',
];

export function absentOverloads(): Overload[] {
  return SIGNATURES.map((signature) => ({ signature }));
}

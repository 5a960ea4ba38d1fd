import { readHstore, readJson, writeHstore } from '@holorm/core';
import { nullAware, type Overload, scalar, tableFunction } from '../overloads/declare.ts';
import { hstoreToJson } from '../types/to-json.ts';

function contains(outer: string, inner: string): boolean {
  const pairs = readHstore(outer);
  return [...readHstore(inner)].every(([key, value]) => pairs.get(key) === value);
}

const without = (hstore: string, keys: readonly (string | null)[]): string =>
  writeHstore(new Map([...readHstore(hstore)].filter(([key]) => !keys.includes(key))));

/** The hstore extension. */
export function hstoreOverloads(): Overload[] {
  return [
    scalar('->(hstore, text): text', (hstore, key) => readHstore(hstore).get(key)),
    scalar('->(hstore, text[]): text[]', (hstore, keys) =>
      keys.map((key) => (key === null ? null : (readHstore(hstore).get(key) ?? null))),
    ),
    scalar('? exist(hstore, text): bool', (hstore, key) => readHstore(hstore).has(key)),
    scalar('?|(hstore, text[]): bool', (hstore, keys) =>
      keys.some((key) => key !== null && readHstore(hstore).has(key)),
    ),
    scalar('?&(hstore, text[]): bool', (hstore, keys) =>
      keys.every((key) => key === null || readHstore(hstore).has(key)),
    ),
    scalar('@>(hstore, hstore): bool', contains),
    scalar('<@(hstore, hstore): bool', (inner, outer) => contains(outer, inner)),
    scalar('||(hstore, hstore): hstore', (a, b) => writeHstore(new Map([...readHstore(a), ...readHstore(b)]))),
    scalar('- delete(hstore, text): hstore', (hstore, key) => without(hstore, [key])),
    scalar('- delete(hstore, text[]): hstore', without),
    scalar('- delete(hstore, hstore): hstore', (a, b) =>
      writeHstore(new Map([...readHstore(a)].filter(([key, value]) => readHstore(b).get(key) !== value))),
    ),
    nullAware('hstore(text, text): hstore', (key, value) =>
      key === undefined ? null : writeHstore(new Map([[key, value ?? null]])),
    ),
    scalar('akeys(hstore): text[]', (hstore) => [...readHstore(hstore).keys()]),
    scalar('avals(hstore): text[]', (hstore) => [...readHstore(hstore).values()]),
    tableFunction('each(hstore): (key text, value text)', readHstore),
    scalar('hstore_to_json(hstore): json', hstoreToJson),
    scalar('hstore_to_jsonb(hstore): jsonb', (hstore) => readJson(hstoreToJson(hstore))),
  ];
}

import type { DataType } from '../../model/data-type.ts';
import { defineType } from '../basic/define.ts';
import { numericType } from '../basic/numeric.ts';
import { compareLists, compareText } from '../basic/order.ts';
import { countBytes, parseText } from '../basic/text.ts';
import { checkJson, type Json, type JsonNumber, type JsonObject, readJson } from './json-reader.ts';

/** Shorter keys come first. */
function sortedEntries(object: JsonObject): [string, Json][] {
  return [...object].sort(([a], [b]) => countBytes(a) - countBytes(b) || compareText(a, b));
}

/** The value of the jsonb type that stands for a tree; it is also the server's output. */
export function writeJsonb(json: Json): string {
  if (json === null || typeof json !== 'object') return JSON.stringify(json);
  if (Array.isArray(json)) return `[${json.map(writeJsonb).join(', ')}]`;
  if (!(json instanceof Map)) return json.digits;
  const members = sortedEntries(json).map(([key, value]) => `${JSON.stringify(key)}: ${writeJsonb(value)}`);
  return `{${members.join(', ')}}`;
}

function rank(json: Json): number {
  if (json === null) return 0;
  if (typeof json !== 'object') return typeof json === 'string' ? 1 : 3;
  return Array.isArray(json) ? 4 : json instanceof Map ? 5 : 2;
}

/** Null, strings, numbers, booleans, arrays, objects; containers go by their size first. */
export function compareJson(a: Json, b: Json): number {
  if (a === null || rank(a) !== rank(b)) return Math.sign(rank(a) - rank(b));
  if (typeof a === 'string') return compareText(a, b as string);
  if (typeof a === 'boolean') return Number(a) - Number(b);
  if (!Array.isArray(a) && !(a instanceof Map)) return numericType.compare(a.digits, (b as JsonNumber).digits);
  const x = Array.isArray(a) ? a : sortedEntries(a);
  const y = Array.isArray(b) ? b : sortedEntries(b as JsonObject);
  return Math.sign(x.length - y.length) || compareLists<Json>(x, y, compareJson);
}

export const jsonType: DataType<string> = defineType<string>('json', 'json', {
  ordering: 'none',
  parse(text) {
    const value = parseText(text);
    checkJson(value);
    return value;
  },
});

export const jsonbType: DataType<string> = defineType<string>('jsonb', 'jsonb', {
  parse: (text) => writeJsonb(readJson(parseText(text))),
  compare(a, b) {
    if (a === b) return 0;
    // The server keeps a lone scalar in an array of one, so an empty array sorts below it.
    if (a === '[]' || b === '[]') return a === '[]' ? -1 : 1;
    return compareJson(readJson(a), readJson(b));
  },
});

import { compareJson, DatabaseError, type Json, readJson, splitJson, writeJsonb } from '@holorm/core';
import { nullAware, type Overload, scalar } from '../../overloads/declare.ts';
import { invalidArgument } from '../../types/call-errors.ts';
import { readIndex } from './inspect.ts';

type Path = readonly (string | null)[];
type Edit =
  { readonly action: 'delete' } | { readonly action: 'replace' | 'put' | 'before' | 'after'; readonly value: Json };

const isScalar = (json: Json): boolean => !Array.isArray(json) && !(json instanceof Map);
const asArray = (json: Json): Json[] => (Array.isArray(json) ? json : [json]);

function containsNested(outer: Json, inner: Json): boolean {
  if (inner instanceof Map) {
    return (
      outer instanceof Map && [...inner].every(([key, part]) => outer.has(key) && containsNested(outer.get(key)!, part))
    );
  }
  if (!Array.isArray(inner)) return compareJson(outer, inner) === 0;
  return Array.isArray(outer) && inner.every((part) => outer.some((member) => containsNested(member, part)));
}

/** Only at the top may an array contain a bare scalar. */
const contains = (outer: Json, inner: Json): boolean =>
  containsNested(outer, Array.isArray(outer) && isScalar(inner) ? [inner] : inner);

const hasKey = (json: Json, key: string): boolean =>
  json instanceof Map ? json.has(key) : asArray(json).includes(key);

function without(json: Json, keys: Path): Json {
  if (json instanceof Map) return new Map([...json].filter(([key]) => !keys.includes(key)));
  if (Array.isArray(json)) return json.filter((member) => typeof member !== 'string' || !keys.includes(member));
  throw invalidArgument('cannot delete from scalar');
}

function withoutIndex(json: Json, index: number): Json {
  if (Array.isArray(json)) return json.filter((_, i) => i !== (index < 0 ? json.length + index : index));
  throw invalidArgument(
    json instanceof Map ? 'cannot delete from object using integer index' : 'cannot delete from scalar',
  );
}

function editArray(array: Json[], index: number, edit: Edit): Json[] {
  const exists = index >= 0 && index < array.length;
  if (edit.action === 'delete') return exists ? array.toSpliced(index, 1) : array;
  if (!exists) return edit.action === 'replace' ? array : array.toSpliced(Math.max(index, 0), 0, edit.value);
  if (edit.action === 'replace' || edit.action === 'put') return array.with(index, edit.value);
  return array.toSpliced(edit.action === 'after' ? index + 1 : index, 0, edit.value);
}

function editObject(object: Map<string, Json>, key: string, edit: Edit): Json {
  if (edit.action === 'delete') return without(object, [key]);
  if (object.has(key) && (edit.action === 'before' || edit.action === 'after')) {
    throw new DatabaseError('22023', 'cannot replace existing key', {
      hint: 'Try using the function jsonb_set to replace key value.',
    });
  }
  return object.has(key) || edit.action !== 'replace' ? new Map(object).set(key, edit.value) : object;
}

/** Copies what lies along the path, and shares the rest. */
function editBelow(json: Json, path: Path, level: number, edit: Edit): Json {
  const step = path[level]!;
  if (step === null) throw new DatabaseError('22004', `path element at position ${level + 1} is null`);
  const isLast = level === path.length - 1;
  if (json instanceof Map) {
    if (isLast) return editObject(json, step, edit);
    return json.has(step) ? new Map(json).set(step, editBelow(json.get(step)!, path, level + 1, edit)) : json;
  }
  if (!Array.isArray(json)) return json;
  const written = readIndex(step);
  if (written === undefined)
    throw new DatabaseError('22P02', `path element at position ${level + 1} is not an integer: "${step}"`);
  const index = written < 0 ? json.length + written : written;
  if (isLast) return editArray(json, index, edit);
  return index in json ? json.with(index, editBelow(json[index]!, path, level + 1, edit)) : json;
}

function editAt(json: Json, path: Path, edit: Edit): Json {
  if (isScalar(json)) throw invalidArgument(`cannot ${edit.action === 'delete' ? 'delete' : 'set'} path in scalar`);
  const isEmpty = json instanceof Map ? json.size === 0 : asArray(json).length === 0;
  if (path.length === 0 || (isEmpty && (edit.action === 'delete' || edit.action === 'replace'))) return json;
  return editBelow(json, path, 0, edit);
}

const set = (json: Json, path: Path, value: Json, create = true): Json =>
  editAt(json, path, { action: create ? 'put' : 'replace', value });

function setOrElse(json: Json, path: Path, create: boolean, treatment: string): Json {
  if (treatment === 'use_json_null') return set(json, path, null, create);
  if (treatment === 'delete_key') return editAt(json, path, { action: 'delete' });
  if (treatment === 'return_target') return json;
  if (treatment === 'raise_exception') throw new DatabaseError('22004', 'JSON value must not be null');
  throw invalidArgument(
    'null_value_treatment must be "delete_key", "return_target", "use_json_null", or "raise_exception"',
  );
}

/** On the text, since json keeps the order of keys and the spelling of numbers. */
function stripNulls(json: string): string {
  const text = json.trim();
  if (text[0] === '"') return writeJsonb(readJson(text));
  if (text[0] === '[') return `[${splitJson(text).map((member) => stripNulls(member.text))}]`;
  if (text[0] !== '{') return text;
  const kept = splitJson(text).filter((member) => member.text !== 'null');
  return `{${kept.map((member) => `${JSON.stringify(member.key)}:${stripNulls(member.text)}`)}}`;
}

function pretty(json: Json, indent: string): string {
  if (isScalar(json)) return writeJsonb(json);
  const inner = `${indent}    `;
  const lines =
    json instanceof Map
      ? Array.from(json, ([key, part]) => `${inner}${JSON.stringify(key)}: ${pretty(part, inner)}`)
      : asArray(json).map((part) => inner + pretty(part, inner));
  return json instanceof Map ? `{${lines}${indent}}` : `[${lines}${indent}]`;
}

export function jsonEditingOverloads(): Overload[] {
  return [
    scalar('@> jsonb_contains(jsonb, jsonb): bool', contains),
    scalar('<@ jsonb_contained(jsonb, jsonb): bool', (inner, outer) => contains(outer, inner)),
    scalar('? jsonb_exists(jsonb, text): bool', hasKey),
    scalar('?| jsonb_exists_any(jsonb, text[]): bool', (json, keys) =>
      keys.some((key) => key !== null && hasKey(json, key)),
    ),
    scalar('?& jsonb_exists_all(jsonb, text[]): bool', (json, keys) =>
      keys.every((key) => key === null || hasKey(json, key)),
    ),
    scalar('|| jsonb_concat(jsonb, jsonb): jsonb', (a, b) =>
      a instanceof Map && b instanceof Map ? new Map([...a, ...b]) : [...asArray(a), ...asArray(b)],
    ),
    scalar('-(jsonb, text): jsonb', (json, key) => without(json, [key])),
    scalar('-(jsonb, text[]): jsonb', without),
    scalar('-(jsonb, int4): jsonb', withoutIndex),
    scalar('#-(jsonb, text[]): jsonb', (json, path) => editAt(json, path, { action: 'delete' })),
    scalar('jsonb_set(jsonb, text[], jsonb, bool?): jsonb', set, {
      names: ['jsonb_in', 'path', 'replacement', 'create_if_missing'],
    }),
    nullAware(
      'jsonb_set_lax(jsonb, text[], jsonb, bool?, text?): jsonb',
      (json, path, value, create = true, treatment = 'use_json_null') => {
        if (json === undefined || !path) return undefined;
        return value === undefined ? setOrElse(json, path, create, treatment) : set(json, path, value, create);
      },
      { names: ['jsonb_in', 'path', 'replacement', 'create_if_missing', 'null_value_treatment'] },
    ),
    scalar(
      'jsonb_insert(jsonb, text[], jsonb, bool?): jsonb',
      (json, path, value, after) => editAt(json, path, { action: after ? 'after' : 'before', value }),
      { names: ['jsonb_in', 'path', 'replacement', 'insert_after'] },
    ),
    scalar('json_strip_nulls(json): json', stripNulls),
    scalar('jsonb_strip_nulls(jsonb!): jsonb', (json) => readJson(stripNulls(json))),
    scalar('jsonb_pretty(jsonb): text', (json) => pretty(json, '\n')),
  ];
}

import {
  DatabaseError,
  type DataType,
  type Field,
  type Json,
  type JsonMember,
  packValues,
  readJson,
  splitJson,
  type Value,
  writeJsonb,
} from '@holorm/core';
import { type Overload, type ResolvedCall, scalar, tableFunction } from '../../overloads/declare.ts';
import { invalidArgument } from '../../types/call-errors.ts';

type Path = readonly (string | null)[];

const KINDS: Readonly<Record<string, string>> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};
const kindOf = (json: string): string => KINDS[json.trimStart()[0]!] ?? 'number';

/** A step of a path as an index into an array, if it is a whole number. */
export function readIndex(step: string): number | undefined {
  return /^\s*[+-]?\d+$/.test(step) && Math.abs(Number(step)) < 2 ** 31 ? Number(step) : undefined;
}

/** What `->>` gives: a string loses its quotes, and a JSON null is NULL. */
function unquote(json: string | undefined): string | undefined {
  if (json === undefined || kindOf(json) === 'null') return undefined;
  return kindOf(json) === 'string' ? (readJson(json) as string) : json;
}

function treeToText(json: Json | undefined): string | undefined {
  if (json === undefined || json === null) return undefined;
  return typeof json === 'string' ? json : writeJsonb(json);
}

const field = (json: string, key: string): string | undefined =>
  kindOf(json) === 'object' ? splitJson(json).findLast((member) => member.key === key)?.text : undefined;

const element = (json: string, index: number | undefined): string | undefined =>
  kindOf(json) === 'array' && index !== undefined ? splitJson(json).at(index)?.text : undefined;

/** Of repeated keys, the last under which the rest of the path leads anywhere. */
function follow(json: string, [step, ...rest]: Path): string | undefined {
  if (step === undefined || step === null) return step === null ? undefined : json.trim();
  const members =
    kindOf(json) === 'object'
      ? splitJson(json).filter(({ key }) => key === step)
      : [{ text: element(json, readIndex(step)) }];
  return members.map(({ text }) => text && follow(text, rest)).findLast(Boolean);
}

function followTree(json: Json, path: Path): Json | undefined {
  let found: Json | undefined = json;
  for (const step of path) {
    if (step === null) return undefined;
    const index = readIndex(step);
    if (found instanceof Map) found = found.get(step);
    else found = Array.isArray(found) && index !== undefined ? found.at(index) : undefined;
  }
  return found;
}

const treeField = (json: Json, key: string): Json | undefined => (json instanceof Map ? json.get(key) : undefined);

/** The server keeps a lone scalar in an array of one, and lets it be indexed as such. */
const treeElement = (json: Json, index: number): Json | undefined =>
  json instanceof Map ? undefined : (Array.isArray(json) ? json : [json]).at(index);

export function membersOf(json: string, wanted: 'array' | 'object', action: string): JsonMember[] {
  const kind = kindOf(json);
  if (kind === wanted) return splitJson(json);
  throw invalidArgument(`cannot ${action} ${kind === 'array' || kind === 'object' ? `an ${kind}` : 'a scalar'}`);
}

export function toCell(json: string | undefined, type: DataType): Value {
  const text = unquote(json);
  if (json === undefined || text === undefined) return null;
  if (type.kind === 'json' || type.kind === 'jsonb') return type.parse(json);
  if (!type.element || kindOf(json) === 'string') return type.fit(type.parse(text));
  if (kindOf(json) !== 'array') throw new DatabaseError('22P02', 'expected JSON array');
  return packValues(splitJson(json).map((member) => toCell(member.text, type.element!)));
}

function toRow(json: string, columns: readonly Field[]): Value[] {
  const members = new Map(membersOf(json, 'object', 'make a record of').map(({ key, text }) => [key, text]));
  return columns.map(({ name, type }) => toCell(members.get(name), type));
}

/** These work on the text of either type: each member of a jsonb's text is itself in jsonb's form. */
function onText(t: 'json' | 'jsonb'): Overload[] {
  const as = `${t}!` as const;
  const elements = (json: string): string[] =>
    membersOf(json, 'array', 'extract elements from').map(({ text }) => text);
  const entries = (json: string): JsonMember[] => membersOf(json, 'object', `call ${t}_each on`);
  return [
    scalar(`${t}_typeof(${as}): text`, kindOf),
    scalar(`${t}_array_length(${as}): int4`, (json: string) => {
      if (kindOf(json) === 'object') throw invalidArgument('cannot get array length of a non-array');
      return membersOf(json, 'array', 'get array length of').length;
    }),
    tableFunction(`${t}_object_keys(${as}): text`, (json: string) =>
      membersOf(json, 'object', `call ${t}_object_keys on`).map(({ key }) => key),
    ),
    tableFunction(`${t}_array_elements(${as}): (value ${as})`, (json: string) => elements(json).map((text) => [text])),
    tableFunction(`${t}_array_elements_text(${as}): (value text)`, (json: string) =>
      elements(json).map((text) => [unquote(text)]),
    ),
    tableFunction(`${t}_each(${as}): (key text, value ${as})`, (json: string) =>
      entries(json).map(({ key, text }) => [key, text]),
    ),
    tableFunction(`${t}_each_text(${as}): (key text, value text)`, (json: string) =>
      entries(json).map(({ key, text }) => [key, unquote(text)]),
    ),
    tableFunction(`${t}_to_record(${as}): (given)`, (json: string, { columns }: ResolvedCall) => [
      toRow(json, columns),
    ]),
    tableFunction(`${t}_to_recordset(${as}): (given)`, (json: string, { columns }: ResolvedCall) =>
      membersOf(json, 'array', `call ${t}_to_recordset on`).map(({ text }) => toRow(text, columns)),
    ),
  ];
}

export function jsonInspectionOverloads(): Overload[] {
  return [
    ...onText('json'),
    ...onText('jsonb'),
    scalar('->(json, text): json', field),
    scalar('->(json, int4): json', element),
    scalar('->>(json, text): text', (json, key) => unquote(field(json, key))),
    scalar('->>(json, int4): text', (json, index) => unquote(element(json, index))),
    scalar('#>(json, text[]): json', follow),
    scalar('#>>(json, text[]): text', (json, path) => unquote(follow(json, path))),
    scalar('json_extract_path(json, ...text): json', follow),
    scalar('json_extract_path_text(json, ...text): text', (json, path) => unquote(follow(json, path))),
    scalar('->(jsonb, text): jsonb', treeField),
    scalar('->(jsonb, int4): jsonb', treeElement),
    scalar('->>(jsonb, text): text', (json, key) => treeToText(treeField(json, key))),
    scalar('->>(jsonb, int4): text', (json, index) => treeToText(treeElement(json, index))),
    scalar('#>(jsonb, text[]): jsonb', followTree),
    scalar('#>>(jsonb, text[]): text', (json, path) => treeToText(followTree(json, path))),
    scalar('jsonb_extract_path(jsonb, ...text): jsonb', followTree),
    scalar('jsonb_extract_path_text(jsonb, ...text): text', (json, path) => treeToText(followTree(json, path))),
  ];
}

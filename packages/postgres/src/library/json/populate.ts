import { type DataType, packValues, types, unpackValues, type Value } from '@holorm/core';
import type { Routine } from '@holorm/sql';
import { membersOf, toCell } from './inspect.ts';

/**
 * `json_populate_record` and its kin, whose result has the row type of their first argument. A field that the JSON lacks
 * keeps that argument's value. Undefined for any other call.
 */
export function populatingRoutine(name: string, [base, given, ...rest]: readonly DataType[]): Routine | undefined {
  const [, kind, set] = /^(jsonb?)_populate_record(set)?$/.exec(name) ?? [];
  const columns = base?.fields;
  if (!kind || !columns || rest.length > 0 || ![kind, 'unknown'].includes(given?.kind ?? '')) return undefined;

  const populated = (record: Value, json: string, action: string): Value[] => {
    const members = new Map(membersOf(json, 'object', action).map(({ key, text }) => [key, text]));
    const kept = record === null ? [] : unpackValues(String(record));
    return columns.map(({ name, type }, at) =>
      members.has(name) ? toCell(members.get(name), type) : (kept[at] ?? null),
    );
  };
  const signature = { parameters: [base, kind === 'json' ? types.json : types.jsonb], returns: base };
  if (!set) {
    const call = ([record = null, json = null]: readonly Value[]): Value =>
      json === null ? record : packValues(populated(record, String(json), 'call populate_composite on'));
    return { kind: 'scalar', ...signature, strict: false, volatile: false, call };
  }
  const rows = ([record = null, json = null]: readonly Value[]): Value[][] =>
    (json === null ? [] : membersOf(String(json), 'array', `call ${name} on`)).map(({ text }) =>
      populated(record, text, `call ${name} with an array that holds`),
    );
  return { kind: 'table', ...signature, columns, rows };
}

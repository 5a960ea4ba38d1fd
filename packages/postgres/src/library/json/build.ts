import { DatabaseError, type DataType, type Datum, readJson, types, type Value } from '@holorm/core';
import { nullAware, nullAwareAggregate, type Overload, scalar } from '../../overloads/declare.ts';
import { invalidArgument } from '../../types/call-errors.ts';
import { type Cell, membersToJson, toJsonText } from '../../types/to-json.ts';

function toKey(value: Cell, type: DataType): string {
  if (value === null || value === undefined) throw invalidArgument('null value not allowed for object key');
  if (type.element || type.fields || type.kind === 'json' || type.kind === 'jsonb') {
    throw invalidArgument('key value must be scalar, not array, composite, or json');
  }
  const text = toJsonText(value, type);
  return text[0] === '"' ? text : JSON.stringify(text);
}

function buildObject(values: readonly Cell[], typeAt: (index: number) => DataType): string {
  if (values.length % 2 === 1) {
    throw new DatabaseError('22023', 'argument list must have even number of elements', {
      hint: 'The arguments must consist of alternating keys and values.',
    });
  }
  const pairs: string[] = [];
  for (let i = 0; i < values.length; i += 2) {
    pairs.push(`${toKey(values[i], typeAt(i))} : ${toJsonText(values[i + 1], typeAt(i + 1))}`);
  }
  return `{${pairs.join(', ')}}`;
}

function objectOfTexts(first: readonly (string | null)[], second?: readonly (string | null)[]): string {
  if (second ? first.length !== second.length : first.length % 2 === 1) {
    throw new DatabaseError(
      '2202E',
      second ? 'mismatched array dimensions' : 'array must have even number of elements',
    );
  }
  const flat = second ? first.flatMap((key, i) => [key, second[i]]) : first;
  if (flat.some((text, i) => text === null && i % 2 === 0)) {
    throw new DatabaseError('22004', 'null value not allowed for object key');
  }
  return buildObject(flat, () => types.text);
}

/** Both types are built as text; jsonb then reads it back. */
function builders(name: 'json' | 'jsonb'): Overload[] {
  const t = name as 'json';
  const finish = (name === 'json' ? String : readJson) as (text: string) => string;
  return [
    scalar(`to_${t}(anyelement): ${t}`, (value, { parameters }) => finish(toJsonText(value, parameters[0]!))),
    nullAware(`${t}_build_array(...any?): ${t}`, (values, { parameters }) =>
      finish(`[${values.map((value, i) => toJsonText(value, parameters[i]!)).join(', ')}]`),
    ),
    nullAware(`${t}_build_object(...any?): ${t}`, (values, { parameters }) =>
      finish(buildObject(values, (i) => parameters[i]!)),
    ),
    scalar(`${t}_object(text[], text[]?): ${t}`, (first, second) => finish(objectOfTexts(first, second))),
    nullAwareAggregate(`${t}_agg(anyelement): ${t}`, ({ parameters }) => {
      const type = parameters[0]!;
      const members: string[] = [];
      const onNewLine = (value?: Datum): boolean =>
        members.length > 0 && value !== undefined && Boolean(type.element ?? type.fields);
      return {
        add: (value) => members.push((onNewLine(value) ? '\n ' : '') + toJsonText(value, type)),
        result: () => (members.length > 0 ? finish(`[${members.join(', ')}]`) : undefined),
      };
    }),
    nullAwareAggregate(`${t}_object_agg(any, any): ${t}`, ({ parameters }) => {
      const pairs: string[] = [];
      return {
        add: (key, value) => pairs.push(`${toKey(key, parameters[0]!)} : ${toJsonText(value, parameters[1]!)}`),
        result: () => (pairs.length > 0 ? finish(`{ ${pairs.join(', ')} }`) : undefined),
      };
    }),
  ];
}

export function jsonBuildingOverloads(): Overload[] {
  const write = (members: readonly Value[], pretty: boolean | undefined, type: DataType): string =>
    membersToJson(members, type, pretty ? ',\n ' : ',');
  return [
    ...builders('json'),
    ...builders('jsonb'),
    scalar('row_to_json(record, bool?): json', (row, pretty, { parameters }) => write(row, pretty, parameters[0]!)),
    scalar('array_to_json(anyarray, bool?): json', (all, pretty, { parameters }) => write(all, pretty, parameters[0]!)),
  ];
}

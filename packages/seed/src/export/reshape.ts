import {
  compileTemplate,
  emptySource,
  isRecord,
  type Place,
  type ProcessorSettings,
  problemAt,
  suggest,
  templateValue,
  types,
  type Value,
} from '@holorm/core';
import { loadModule } from '@holorm/files';
import { jsonFormatter } from '../source/formatters.ts';
import type { Stage, StageColumn } from './staged-table.ts';

type Writer = (row: readonly Value[]) => string;

const LONE_COLUMN = /^\{\{\s*([\p{L}\d_-]+)\s*\}\}$/u;

/** Turns each row into one JSON text of the template's shape. A text that is one column alone keeps that column's type. */
export function reshaping(
  columns: readonly StageColumn[],
  shape: NonNullable<ProcessorSettings['schemaTransform']>,
  table: string,
): Stage {
  const names = columns.map(({ name }) => name);
  if (!/^[\w-]+$/.test(shape.name))
    throw problemAt(shape.place, 'The name goes into a file name. Use letters, digits, - and _.');

  function textWriter(text: string, place: Place): Writer {
    const { paths, render } = compileTemplate(text, place, loadModule);
    const read = paths.map(([name]) => {
      if (names.includes(name!)) return names.indexOf(name!);
      const remedy = `${suggest(name!, names)} Name the tables that the processor is for.`;
      throw problemAt(place, `${table} has no column '${name}' at this step.${remedy}`);
    });
    if (!LONE_COLUMN.test(text) || read.length === 0)
      return (row) =>
        JSON.stringify(
          render(Object.fromEntries(read.map((at) => [names[at], templateValue(columns[at]!.type, row[at]!)]))),
        );
    const [at, spell] = [read[0]!, jsonFormatter(columns[read[0]!]!.type)];
    return (row) => (row[at] === null ? 'null' : spell(row[at]!));
  }

  function writerOf(place: Place): Writer {
    const { value } = place;
    if (typeof value === 'string') return textWriter(value, place);
    if (!Array.isArray(value) && !isRecord(value))
      return () => (typeof value === 'bigint' ? String(value) : JSON.stringify(value ?? null));
    const isList = Array.isArray(value);
    const members = Object.keys(value).map(
      (key) => [isList ? '' : `${JSON.stringify(key)}:`, writerOf(place.at(key))] as const,
    );
    return (row) => `${isList ? '[' : '{'}${members.map(([key, write]) => key + write(row))}${isList ? ']' : '}'}`;
  }

  const write = writerOf(shape.place.at('template'));
  const column = { name: shape.name, type: types.text };
  return {
    columns: [{ ...column, origin: { ...column, nullable: false, source: emptySource } }],
    run: (rows) => rows.map((row) => [write(row)]),
  };
}

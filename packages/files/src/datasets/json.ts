import { isRecord, type PlainRow } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';
import { JsonFault, parseJson } from '../reading/json-text.ts';
import { ROW_LABEL, type Sheet, sheetOf } from './sheet.ts';

const LONG_INTEGER = /\d{16}/;

/** A whole number that no double holds becomes a bigint. */
function exactly(_key: string, value: unknown, context?: { source?: string }): unknown {
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (!context?.source) throw new Error(`${value} is too long a number for this version of Node`);
  return /^-?\d+$/.test(context.source) ? BigInt(context.source) : value;
}

function parse(text: string, file: string, firstLine: number, remedy: string): unknown {
  try {
    return parseJson(text, LONG_INTEGER.test(text) ? exactly : undefined);
  } catch (error) {
    const line = firstLine + (error instanceof JsonFault ? error.line - 1 : 0);
    throw fileProblem(`${file}:${line}`, `This cannot be read as JSON: ${(error as Error).message}. ${remedy}`);
  }
}

/** What pandas' to_json() writes by default: `{ column: { label: cell } }`, with the same labels in every column. */
function frameIn(data: unknown, file: string): Sheet | undefined {
  const columns = isRecord(data) ? Object.values(data) : [];
  if (columns.length === 0 || !columns.every(isRecord)) return undefined;
  const labels = Object.keys(columns[0]!);
  const hasLabels = (column: PlainRow): boolean =>
    Object.keys(column).length === labels.length && labels.every((label) => Object.hasOwn(column, label));
  // With other labels than numbers, this could as well be rows by their keys.
  if (!labels.every((label) => /^\d+$/.test(label)) || !columns.every(hasLabels)) return undefined;
  const names = Object.keys(data as PlainRow);
  if (names.includes(ROW_LABEL)) return undefined;
  return {
    names: [ROW_LABEL, ...names],
    rows: labels.map((label) => [Number(label), ...columns.map((column) => column[label])]),
    isNumbered: labels.every((label, row) => label === String(row)),
    whereIs: (row) => `${file}, row ${labels[row]}`,
  };
}

export function readJsonSheet(text: string, file: string): Sheet {
  const data = parse(text, file, 1, 'Correct it, or set dataset.format: jsonl if it has an object a line.');
  if (Array.isArray(data)) return sheetOf(data, (row) => `${file}, item ${row + 1}`);
  const frame = frameIn(data, file);
  if (frame) return frame;
  const remedy = "Keep only that list. In pandas, write it with orient='records'.";
  throw fileProblem(`${file}:1`, `A JSON dataset is a list of objects. ${remedy}`);
}

export function readJsonLines(text: string, file: string): Sheet {
  const lines = text.split('\n');
  const filled = [...lines.keys()].filter((line) => lines[line]!.trim() !== '');
  const remedy = 'Put one object on each line, or set dataset.format: json.';
  return sheetOf(
    filled.map((line) => parse(lines[line]!, file, line + 1, remedy)),
    (row) => `${file}:${filled[row]! + 1}`,
  );
}

import { fileProblem } from '../file-problem.ts';
import { type Sheet, sheetOf } from './sheet.ts';

const LONG_INTEGER = /\d{16}/;

/** A whole number that no double holds becomes a bigint. */
function exactly(_key: string, value: unknown, context?: { source?: string }): unknown {
  if (typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (!context?.source) throw new Error(`${value} is too long a number for this version of Node`);
  return /^-?\d+$/.test(context.source) ? BigInt(context.source) : value;
}

function parse(text: string, place: string, remedy: string): unknown {
  try {
    return JSON.parse(text, LONG_INTEGER.test(text) ? exactly : undefined);
  } catch (error) {
    throw fileProblem(place, `This cannot be read as JSON: ${(error as Error).message}. ${remedy}`);
  }
}

export function readJson(text: string, file: string): Sheet {
  const data = parse(text, file, 'Correct it, or set dataset.format: jsonl if it has an object a line.');
  if (!Array.isArray(data)) throw fileProblem(file, 'A JSON dataset is a list of objects. Keep only that list.');
  return sheetOf(data, (row) => `${file}, item ${row + 1}`);
}

export function readJsonLines(text: string, file: string): Sheet {
  const lines = text.split('\n');
  const filled = [...lines.keys()].filter((line) => lines[line]!.trim() !== '');
  const whereIs = (row: number): string => `${file}:${filled[row]! + 1}`;
  const remedy = 'Put one object on each line, or set dataset.format: json.';
  return sheetOf(
    filled.map((line, row) => parse(lines[line]!, whereIs(row), remedy)),
    whereIs,
  );
}

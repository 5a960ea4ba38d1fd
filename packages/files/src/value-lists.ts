import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { bundleAtResource, ConfigError, type Place, type Problems, recordOrigin, SOURCE_KEYS } from '@holorm/core';
import { readTextFile } from './reading/text-file.ts';
import type { Warn } from './reading/warn.ts';

const LIMIT = { megabytes: 50, remedy: 'Shorten the list, or describe its values by a pattern.' };

/** The keys that lead to objects which may hold column keys. */
const LEVELS = [
  'schemas',
  'schemaDefaults',
  'tables',
  'tableDefaults',
  'columns',
  'columnDefaults',
  'when',
  'items',
  'guesses',
  'use',
];

function* resourceKeys(place: Place): Generator<Place> {
  const { value } = place;
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    for (const index of value.keys()) yield* resourceKeys(place.at(index));
    return;
  }
  for (const key of LEVELS) yield* resourceKeys(place.at(key));
  for (const name of Object.keys(place.at('fields').value ?? {})) yield* resourceKeys(place.at('fields').at(name));
  // Beside another source the key stays as it is, so that the error names it.
  const sources = SOURCE_KEYS.filter((key) => place.at(key).value != null);
  const holdsColumnKeys = [place.key, place.parent?.key].some((key) =>
    /^(column|when|items|fields|use)/.test(String(key)),
  );
  if (holdsColumnKeys && sources.join() === 'valuesResource') yield place.at('valuesResource');
}

async function firstFile(candidates: readonly string[]): Promise<string | undefined> {
  for (const candidate of candidates) {
    if ((await stat(candidate).catch(() => undefined))?.isFile()) return candidate;
  }
  return undefined;
}

/** One value a line, trimmed. Blank lines are skipped. */
async function readValueList(file: string, warn: Warn): Promise<string[]> {
  const values: string[] = [];
  const lines: number[] = [];
  for (const [index, line] of (await readTextFile(file, LIMIT, warn)).split('\n').entries()) {
    const value = line.trim();
    if (value === '') continue;
    values.push(value);
    lines.push(index + 1);
  }
  recordOrigin(values, { file, line: 1, members: { get: (index) => ({ line: lines[index as number] ?? 1 }) } });
  return values;
}

/** Replaces each `valuesResource` that names a file with the `values` in it. A file is read once. */
export async function inlineValueLists(
  config: Place,
  configFile: string,
  problems: Problems,
  warn: Warn,
  onFile?: (file: string) => void,
): Promise<void> {
  const lists = new Map<string, string[]>();
  const folder = dirname(configFile);
  for (const place of resourceKeys(config)) {
    if (typeof place.value !== 'string' || place.value === '' || bundleAtResource(place.value)) continue;
    const path = place.value.replaceAll('\\', '/');
    const candidates = [...(isAbsolute(path) ? [path] : []), join(folder, path), join(folder, 'resources', path)];
    const file = await firstFile(candidates);
    if (file === undefined) {
      problems.add(place, `There is no file '${place.value}'. Put it at ${candidates.join(' or ')}.`);
      continue;
    }
    onFile?.(file);
    try {
      if (!lists.has(file)) lists.set(file, await readValueList(file, warn));
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      for (const problem of error.problems) problems.add(problem.place, problem.message);
      continue;
    }
    const keys = place.parent!.value as Record<string, unknown>;
    delete keys.valuesResource;
    keys.values = lists.get(file);
  }
}

import { type Json, unsupported } from '@holorm/core';
import { cachePatterns } from '@holorm/sql';

/** A key, a position, or with `any` each key or position. */
export type Step = string | number | { readonly any: 'key' | 'position' };

const STEP = /\s*(?:\.\s*(?:(\*)|("(?:[^"\\]|\\.)*")|([^\s.[*"]+))|\[\s*(\*|\d+)\s*\])/y;

export const readPath: (path: string) => Step[] = cachePatterns((written) => {
  const path = written.trim();
  const steps: Step[] = [];
  for (let at = 1; at < path.length || path[0] !== '$'; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const [found, star, quoted, key, position] = (path[0] === '$' && STEP.exec(path)) || [];
    if (!found) throw unsupported(`the JSON path '${written}'`);
    steps.push(
      star
        ? { any: 'key' }
        : position === '*'
          ? { any: 'position' }
          : position
            ? Number(position)
            : (key ?? JSON.parse(quoted!)),
    );
  }
  return steps;
});

export const isWild = (step: Step): boolean => typeof step === 'object';

/** All that the path leads to. A value that is no array counts as an array of itself. */
export function follow(json: Json, steps: readonly Step[]): Json[] {
  let found = [json];
  for (const step of steps) {
    found = found.flatMap((value): Json[] => {
      if (typeof step === 'number') return (Array.isArray(value) ? value : [value]).slice(step, step + 1);
      if (typeof step === 'string') return value instanceof Map && value.has(step) ? [value.get(step)!] : [];
      return step.any === 'key' ? (value instanceof Map ? [...value.values()] : []) : Array.isArray(value) ? value : [];
    });
  }
  return found;
}

/** Puts `change(old)` at the path, if its parent exists. Undefined stands for no value, before or after. */
export function edit(
  json: Json,
  steps: readonly Step[],
  change: (old: Json | undefined) => Json | undefined,
): Json | undefined {
  const [step, ...rest] = steps;
  if (step === undefined) return change(json);
  if (typeof step === 'object') throw unsupported('a wildcard in the path of a JSON change');
  const next = (old: Json | undefined): Json | undefined =>
    rest.length === 0 ? change(old) : old === undefined ? old : edit(old, rest, change);
  if (typeof step === 'string') {
    if (!(json instanceof Map)) return json;
    const [copy, value] = [new Map(json), next(json.get(step))];
    if (value === undefined) copy.delete(step);
    else copy.set(step, value);
    return copy;
  }
  const list = Array.isArray(json) ? json : [json];
  const value = next(list[step]);
  if (!Array.isArray(json) && (step === 0 || value === undefined))
    return step === 0 && value !== undefined ? value : json;
  return list.toSpliced(step, 1, ...(value === undefined ? [] : [value]));
}

import { remembered } from '../remembered.ts';
import type { Run } from './run.ts';

const results = new WeakMap<Run, Map<object, unknown>>();

/** What `compute` gives the first time that a statement asks for `key`. Each key stands for one sort of result. */
export function oncePerRun<T>(run: Run, key: object, compute: () => T): T {
  const known = remembered(results, run, () => new Map());
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as T;
}

import type { DataType } from '../../model/data-type.ts';
import { isInteger } from '../../types/classes.ts';
import { largestInteger } from '../fallback-values/numbers.ts';
import { rootOf } from './resolve-sources.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec, targetOf } from './specs.ts';

const TEXTS = ['text', 'varchar'];

/** The two hold the same value the same way and sort it alike, though one may have less room. */
export function holdAlike(a: DataType, b: DataType): boolean {
  if (a.weigh || b.weigh) return a.compare === b.compare;
  return (isInteger(a) && isInteger(b)) || (TEXTS.includes(a.kind) && TEXTS.includes(b.kind));
}

export function isNarrower(a: DataType, b: DataType): boolean {
  if (isInteger(a)) return largestInteger(a) < largestInteger(b);
  return (a.length ?? Infinity) < (b.length ?? Infinity);
}

function markShared(column: ColumnSpec, atRoot: 'root' | 'twin'): void {
  const reached = new Set([column]);
  for (const one of reached) {
    one.prefersValues = true;
    if (one.sharing !== 'twin') one.sharing = sourceColumnOf(one) ? 'copy' : atRoot;
    for (const source of one.sources) reached.add(source);
  }
}

/** Tells each column that others refer to what they need of it, since it is laid out before them. */
export function prepareParents(tables: readonly TableSpec[]): void {
  for (const table of tables) {
    for (const { key, columns } of table.keys) {
      if (key.nullsNotDistinct) for (const column of columns) column.prefersValues = true;
    }
    for (const column of table.columns) {
      const targets = table.references.flatMap((reference) => targetOf(reference, column) ?? []);
      const roots = targets.map(rootOf);
      for (const target of targets) target.prefersValues = true;
      for (const root of roots) {
        if (holdAlike(column.type, root.valueType) && isNarrower(column.type, root.valueType))
          root.valueType = column.type;
      }
      const closesCycle = column.sources.length === 0 && targets.some((target) => target !== column);
      if (closesCycle) markShared(column, 'twin');
      else if (targets.length < 2 && !targets.includes(column)) continue;
      column.prefersValues = true;
      for (const target of targets) markShared(target, closesCycle || new Set(roots).size > 1 ? 'twin' : 'root');
    }
  }
}

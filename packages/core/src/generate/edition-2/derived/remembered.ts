import { statementSerial } from '../../../interrupts.ts';
import type { Assembly } from '../../layout/layout.ts';

/** Computes once for each table or column. It suits what their names and types decide, which no rule changes. */
export function oncePer<Spec extends object, T>(compute: (spec: Spec) => T): (spec: Spec) => T {
  const known = new WeakMap<Spec, T>();
  return (spec) => {
    if (!known.has(spec)) known.set(spec, compute(spec));
    return known.get(spec) as T;
  };
}

/** Several columns share what `make` gives, and a config may be assembled more than once. */
export const perAssembly = <T>(make: (assembly: Assembly) => T): ((assembly: Assembly) => T) => oncePer(make);

/** Calls `make` at the first use, so that no cell is read at start. */
export function onDemand<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

const MOST_REMEMBERED = 20_000;

/** For results that cost many rows each. They are forgotten with the statement, so its count of rows is its own. */
export function rememberedInStatement<T>(compute: (row: number) => T): (row: number) => T {
  const known = new Map<number, T>();
  let serial = 0;
  return (row) => {
    if (serial !== statementSerial() || known.size >= MOST_REMEMBERED) known.clear();
    serial = statementSerial();
    if (known.has(row)) return known.get(row)!;
    const result = compute(row);
    known.set(row, result);
    return result;
  };
}

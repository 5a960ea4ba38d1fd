import { hash, randomStream } from '../../math/hash.ts';
import { toPlain } from '../../types/plain.ts';
import { calling } from '../config/user-code.ts';
import { cycleProblem } from '../spec/dependencies.ts';
import { propertyNameOf } from '../spec/names.ts';
import { sourceOf } from '../spec/plugin-sources.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import type { Assembly } from './layout.ts';

/** The columns whose functions are running, outermost first. */
const running: ColumnSpec[] = [];

export function streamOf(seed: number): () => number {
  let rowChoices = 0;
  return () => randomStream(seed, rowChoices++);
}

/** Calls `generate`. Its row's columns go by their names and by their properties', and only those that it reads are computed. */
export function generator(column: ColumnSpec, size: number, { sourceOf }: Assembly): (row: number) => unknown {
  const { settings, table, seed } = column;
  const state = calling(settings.place.at('init'), 'init', () => settings.init?.({ size, random: streamOf(~seed) }));
  const others = table.columns.filter(({ index }) => index !== column.index);
  const byName = new Map([
    ...others.map((other) => [propertyNameOf(other), other] as const),
    ...others.map((other) => [other.name, other] as const),
  ]);
  const handler: ProxyHandler<{ index: number }> = {
    get({ index }, name) {
      const other = byName.get(name as string);
      return other && toPlain(other.type, sourceOf(other).at(index));
    },
    has: (_, name) => byName.has(name as string),
    ownKeys: () => others.map(({ name }) => name),
    getOwnPropertyDescriptor: (_, name) =>
      byName.has(name as string) ? { enumerable: true, configurable: true } : undefined,
  };
  return (index) => {
    if (running.includes(column)) throw cycleProblem([...running.slice(running.indexOf(column)), column]);
    running.push(column);
    try {
      return settings.generate!({
        row: new Proxy({ index }, handler),
        index,
        random: streamOf(hash(seed, index)),
        state,
      });
    } finally {
      running.pop();
    }
  };
}

/** Undefined unless the source has a value for each row. */
export function pluginCells(column: ColumnSpec): ((row: number) => unknown) | undefined {
  const [source, options] = sourceOf(column);
  if (!('cells' in source)) return undefined;
  const compute = calling(column.settings.place, `The source ${column.settings.valuesFrom}`, () =>
    source.cells(options),
  );
  return (row) => compute(row, streamOf(hash(column.seed, row)));
}

import type { ColumnSource } from '../columns/column-source.ts';
import { fillerText } from '../columns/filler-text.ts';
import { problemAt } from '../config/config-error.ts';
import { patternSampler } from '../patterns/sample.ts';
import { diceFor, hash, randomStream } from '../random/hash.ts';
import { cellOf } from '../schema/literals.ts';
import { identityOf } from '../schema/resolve-columns.ts';
import type { ColumnSpec } from '../schema/specs.ts';
import type { Value } from '../types/data-type.ts';
import type { Assembly, ColumnPlan, Workbench } from './layout.ts';
import { nestedSource } from './nested-values.ts';
import { blanked, nullsAmong } from './nulls.ts';
import { blaming } from './stated-values.ts';

const TRIAL_ROWS = 64;

type Build = ColumnPlan['build'];

function fromText(column: ColumnSpec, key: string, writer: () => (row: number) => string): Build {
  const { type } = column;
  const place = column.settings.place.at(key);
  const write = blaming(place, type, writer);
  const at = (row: number): Value => blaming(place, type, () => type.fit(type.parse(write(row))));
  const trials = type.kind === 'text' || type.kind === 'varchar' ? 1 : TRIAL_ROWS;
  for (let row = 0; row < trials; row++) at(row);
  return () => ({ at });
}

function fromFactory(column: ColumnSpec, size: number): Build {
  const { settings, table, type, seed } = column;
  const { sourceFactory: factory, sourceFactoryData: data } = settings;
  const place = settings.place.at('sourceFactory');
  const example = 'sourceFactory: ({ data, random }) => (row) => value';
  if (typeof factory !== 'function') {
    const cause = /^(\w+\.)+[A-Z]/.test(factory!)
      ? 'is a Java class, which cannot run here. Port it to'
      : 'names no known source. Give';
    throw problemAt(place, `'${factory}' ${cause} a function, in a config written in JavaScript: ${example}`);
  }
  return () => {
    const random = (row: number, draw = 0): number => randomStream(hash(seed, draw), row);
    const compute = factory({ schema: table.schema, table: table.name, column: column.name, type, size, data, random });
    if (typeof compute !== 'function')
      throw problemAt(place, `sourceFactory must return a function. Example: ${example}`);
    function at(row: number): Value {
      const value = cellOf(compute(row), type, place);
      if (value !== null || column.nullable) return value;
      throw problemAt(place, `sourceFactory gave no value for row ${row}. Return one, or make the column nullable.`);
    }
    at(0);
    return { at };
  };
}

function fromSql(column: ColumnSpec, sql: string, { expressions, tableOf }: Assembly): ColumnSource {
  let evaluate: ReturnType<typeof expressions> | undefined;
  let isBusy = false;
  return {
    at(row: number): Value {
      const table = tableOf(column.table);
      if (isBusy) throw problemAt(column.settings.place, 'generatedAs depends on its own column. Break the cycle.');
      const { storage } = column;
      evaluate ??= expressions(sql, table, storage?.type ?? column.type);
      isBusy = true;
      try {
        const value = evaluate((index) => table.columns[index]!.source.at(row));
        return value === null ? null : column.type.fit(storage ? storage.load(value) : value);
      } finally {
        isBusy = false;
      }
    },
  };
}

/** A default such as `now()` is evaluated once, so that a cell is the same at every read. */
function fromDefault(column: ColumnSpec, sql: string, assembly: Assembly): ColumnSource {
  const source = fromSql(column, sql, assembly);
  let value: Value | undefined;
  return {
    at(): Value {
      if (value === undefined) value = source.at(0);
      return value;
    },
  };
}

/** Adds a column that is computed from its row and must be scanned. False if the column is not of that kind. */
export function addComputedColumn(bench: Workbench, column: ColumnSpec): boolean {
  const { size } = bench;
  const { settings, seed, type } = column;
  const { generatedAs, ignore, defaultSql, valuesDynamicPattern: pattern, valuesTextKind: kind } = settings;
  function add(build: Build, filled = nullsAmong([column], size).filled): true {
    bench.planners.set(column, () => blanked({ filled: size, distinct: false, build }, size, filled, seed));
    return true;
  }
  if (generatedAs !== undefined) return add((assembly) => fromSql(column, generatedAs, assembly), size);
  if (ignore) {
    return defaultSql !== undefined && !identityOf(column) && add((all) => fromDefault(column, defaultSql, all), size);
  }
  if (settings.sourceFactory !== undefined) {
    // Only its author can know that a function never repeats itself.
    bench.proofs.push((columns) => columns.includes(column));
    return add(fromFactory(column, size), settings.nullCount === undefined && !settings.nullRatio ? size : undefined);
  }
  if (settings.fields || settings.items) return add((assembly) => nestedSource(column, size, assembly));
  if (kind)
    return add(fromText(column, 'valuesTextKind', () => (row) => fillerText(kind, diceFor(seed, row), type.length)));
  if (pattern === undefined) return false;
  return add(
    fromText(column, 'valuesDynamicPattern', () => {
      const sample = patternSampler(pattern, type);
      return (row) => sample(diceFor(seed, row));
    }),
  );
}

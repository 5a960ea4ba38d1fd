import { hash, randomStream, seededRandom } from '../../math/hash.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { Value } from '../../model/data-type.ts';
import { fillerText } from '../columns/filler-text.ts';
import { problemAt } from '../config/config-error.ts';
import { calling } from '../config/user-code.ts';
import { patternSampler } from '../patterns/sample.ts';
import { unformatted } from '../pools/formats.ts';
import { blaming } from '../pools/stated-values.ts';
import { clockDefault } from '../spec/clock-defaults.ts';
import { fakerMethod } from '../spec/faker-values.ts';
import { isFormatted } from '../spec/implied-type.ts';
import { cellOf } from '../spec/literals.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { formatIn } from '../value-sets/formatted.ts';
import { rowExpression } from './cases.ts';
import { generator, pluginCells } from './generated-values.ts';
import type { Assembly, ColumnPlan, LayoutContext } from './layout.ts';
import { modelAnswers } from './model-values.ts';
import { nestedSource } from './nested-values.ts';
import { blanked, nullsAmong, statedNulls } from './nulls.ts';
import { rowTemplate } from './row-template.ts';
import { validator } from './validation.ts';

const SAMPLE_ROWS = 64;

type Build = ColumnPlan['build'];

function fromText(column: ColumnSpec, key: string, writer: () => (row: number) => string): Build {
  const { type } = column;
  const place = column.settings.place.at(key);
  const write = blaming(place, type, writer);
  const at = (row: number): Value => blaming(place, type, () => type.fit(type.parse(write(row))));
  const samples = type.kind === 'text' || type.kind === 'varchar' ? 1 : SAMPLE_ROWS;
  for (let row = 0; row < samples; row++) at(row);
  return () => ({ at });
}

function required({ nullable, settings }: ColumnSpec, key: string, row: number, value: Value): Value {
  if (value !== null || nullable) return value;
  throw problemAt(
    settings.place.at(key),
    `${key} gave no value for row ${row}. Return one, or make the column nullable.`,
  );
}

function fromFunction(column: ColumnSpec, key: string, compute: (row: number) => unknown): ColumnSource {
  const place = column.settings.place.at(key);
  const cellAt = (row: number): Value => calling(place, key, () => cellOf(compute(row), column.type, place), row);
  return { at: (row) => required(column, key, row, cellAt(row)) };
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
    const random = (row: number, choice = 0): number => randomStream(hash(seed, choice), row);
    const context = { schema: table.schema, table: table.name, column: column.name, type, size, data, random };
    const compute = calling(place, 'sourceFactory', () => factory(context));
    if (typeof compute !== 'function')
      throw problemAt(place, `sourceFactory must return a function. Example: ${example}`);
    const source = fromFunction(column, 'sourceFactory', compute);
    source.at(0);
    return source;
  };
}

function fromSql(column: ColumnSpec, sql: string, assembly: Assembly): ColumnSource {
  const { storage, type } = column;
  const evaluate = rowExpression(column.table, sql, storage?.type ?? type, assembly);
  return {
    at(row: number): Value {
      const value = evaluate(row);
      return value === null ? null : type.fit(storage ? storage.load(value) : value);
    },
  };
}

/** A default such as `now()` is evaluated once, so that a cell is the same at every read. */
function fromDefault(column: ColumnSpec, sql: string, assembly: Assembly): ColumnSource {
  const source = fromSql(column, sql, assembly);
  let value: Value | undefined = clockDefault(column, column.table.now);
  return {
    at(): Value {
      if (value === undefined) value = source.at(0);
      return value;
    },
  };
}

/** The text is read as the column's type. An empty one is NULL, if the column may hold that. */
function fromTemplate(column: ColumnSpec, text: string, assembly: Assembly): ColumnSource {
  const { table, type, nullable, settings } = column;
  const place = settings.place.at('template');
  const write = rowTemplate(table, text, place, assembly);
  return {
    at(row) {
      const written = write(row);
      return written === '' && nullable ? null : blaming(place, type, () => type.fit(type.parse(written)));
    },
  };
}

/** How to compute the cells of a column that has to be scanned. Undefined if it is not of that kind. */
function computation(column: ColumnSpec, size: number): Build | undefined {
  const { settings, seed, type } = column;
  const { expr, valuesDynamicPattern: pattern, valuesTextKind: kind } = settings;
  if (expr !== undefined) {
    return (assembly) => {
      const source = fromSql(column, expr, assembly);
      return { at: (row) => required(column, 'expr', row, source.at(row)) };
    };
  }
  if (settings.sourceFactory !== undefined) return fromFactory(column, size);
  if (settings.generate) return (assembly) => fromFunction(column, 'generate', generator(column, size, assembly));
  if (settings.template) return (assembly) => fromTemplate(column, settings.template!, assembly);
  if (settings.llm) return (assembly) => fromFunction(column, 'llm', modelAnswers(column, size, assembly));
  if (settings.validate) return (assembly) => fromFunction(column, 'validate', validator(column, assembly));
  const cells = settings.valuesFrom && pluginCells(column);
  if (cells) return () => fromFunction(column, 'valuesFrom', cells);
  if (settings.faker) return () => fromFunction(column, 'faker', fakerMethod(column));
  if (settings.fields || settings.items) return (assembly) => nestedSource(column, size, assembly);
  if (kind)
    return fromText(column, 'valuesTextKind', () => (row) => fillerText(kind, seededRandom(seed, row), type.length));
  if (pattern === undefined) return undefined;
  return fromText(column, 'valuesDynamicPattern', () => {
    const sample = patternSampler(pattern, type);
    return (row) => sample(seededRandom(seed, row));
  });
}

function formattedComputation(column: ColumnSpec, size: number): Build | undefined {
  const { format, inner } = unformatted(column);
  const build = computation(inner, size);
  if (!build) return undefined;
  return (assembly) => {
    const { at } = build(assembly);
    return fromFunction(column, 'format', (row) => {
      const value = at(row);
      return value === null ? null : formatIn(format, value, inner.type);
    });
  };
}

/** Adds a column that is computed from its row and must be scanned. False if the column is not of that kind. */
export function addComputedColumn(layoutContext: LayoutContext, column: ColumnSpec): boolean {
  const { size } = layoutContext;
  const { settings, seed } = column;
  const { generatedAs, ignore, defaultSql } = settings;
  function add(build: Build, filled = size): true {
    layoutContext.planners.set(column, () => blanked({ filled: size, distinct: false, build }, size, filled, seed));
    return true;
  }
  if (generatedAs !== undefined) return add((assembly) => fromSql(column, generatedAs, assembly));
  if (ignore)
    return defaultSql !== undefined && !identityOf(column) && add((all) => fromDefault(column, defaultSql, all));
  const build = (isFormatted(settings) ? formattedComputation : computation)(column, size);
  if (!build) return false;
  // Only its author can know that a function never repeats itself, and where it gives NULL.
  const isOwnCode = (settings.sourceFactory ?? settings.generate ?? settings.expr ?? settings.template) !== undefined;
  if (isOwnCode) layoutContext.proofs.push((columns) => columns.includes(column));
  const isFull = isOwnCode || settings.llm || settings.validate;
  return add(build, isFull ? size - (statedNulls(column, size) ?? 0) : nullsAmong([column], size).filled);
}

import { hash, randomStream } from '../../../math/hash.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { ageInputsOf, agesOf } from '../derived/ages.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { perAssembly } from '../derived/remembered.ts';
import { SECOND, timeEncodingOf } from '../derived/time-encodings.ts';

export type InstantReader = (row: number) => number;

/** A formula that gives each row of a table an instant, in microseconds. It has one even where the column is NULL. */
export interface Moment {
  readonly inputs: readonly ColumnSpec[];
  /** It never falls along the rows' ages, or along the order of that column. Small tables make no use of that. */
  readonly risesWith: 'age' | ColumnSpec | undefined;
  reader(assembly: Assembly): InstantReader;
}

export type DurationRange = readonly [least: number, most: number];

/** Keeps its last result, since the dates of one row all follow the same few moments. */
export function momentFrom(from: readonly Pick<Moment, 'inputs' | 'risesWith'>[], make: Moment['reader']): Moment {
  const { risesWith } = from[0]!;
  return {
    inputs: [...new Set(from.flatMap(({ inputs }) => inputs))],
    risesWith: from.every((other) => other.risesWith === risesWith) ? risesWith : undefined,
    reader: perAssembly((assembly) => {
      const read = make(assembly);
      let [lastRow, last] = [-1, 0];
      return (row) => {
        if (row !== lastRow) [last, lastRow] = [read(row), row];
        return last;
      };
    }),
  };
}

export const birthMoment = (table: TableSpec): Moment =>
  momentFrom([{ inputs: ageInputsOf(table), risesWith: 'age' }], (assembly) => agesOf(table, assembly).bornAt);

/** The cells of a column that has values of its own, or `otherwise` where it has none. */
export function columnMoment(column: ColumnSpec, otherwise: Moment): Moment {
  const inputs = column.nullable ? [column, ...otherwise.inputs] : [column];
  return momentFrom([{ inputs, risesWith: column }], (assembly) => {
    const [source, encoding, fallback] = [
      assembly.sourceOf(column),
      timeEncodingOf(column)!,
      otherwise.reader(assembly),
    ];
    return (row) => {
      const instant = encoding.instantOf(source.at(row));
      return Number.isNaN(instant) ? fallback(row) : instant;
    };
  });
}

/** The instants that pinned rows give a column, by row. */
export function pinnedInstants(column: ColumnSpec, { pinned }: Assembly): Map<number, number> {
  const { instantOf } = timeEncodingOf(column)!;
  const instants = Array.from(pinned?.cellsOf(column) ?? [], ([row, cell]) => [row, instantOf(cell)] as const);
  return new Map(instants.filter(([, instant]) => !Number.isNaN(instant)));
}

/** The moment of a computed column for those that follow it, which is the pinned cell where there is one. */
export function withPinnedCells(column: ColumnSpec, moment: Moment): Moment {
  if (!column.table.settings.rows?.length) return moment;
  return momentFrom([moment, { inputs: [column], risesWith: moment.risesWith }], (assembly) => {
    const [read, pinned] = [moment.reader(assembly), pinnedInstants(column, assembly)];
    return (row) => pinned.get(row) ?? read(row);
  });
}

export function mapMoment(moment: Moment, change: (instant: number, row: number) => number): Moment {
  return momentFrom([moment], (assembly) => {
    const read = moment.reader(assembly);
    return (row) => change(read(row), row);
  });
}

export function latestOf(moments: readonly Moment[]): Moment {
  if (moments.length === 1) return moments[0]!;
  return momentFrom(moments, (assembly) => {
    const readers = moments.map((moment) => moment.reader(assembly));
    return (row) => readers.reduce((latest, read) => Math.max(latest, read(row)), -Infinity);
  });
}

export const floorTo = (instant: number, unit: number): number => Math.floor(instant / unit) * unit;
export const ceilTo = (instant: number, unit: number): number => Math.ceil(instant / unit) * unit;

/**
 * Adds a delay. In a large table it is drawn at evenly spaced instants and interpolated between them, so a later
 * instant never gives an earlier result. In a small one each row draws its own, and short ones are more common.
 */
export function delayBy(
  { table, seed }: ColumnSpec,
  [least, most]: DurationRange,
): (instant: number, row: number) => number {
  const reach = most - least;
  if (reach === 0) return (instant) => instant + least;
  if (table.size <= SMALL) {
    return (instant, row) => {
      const share = randomStream(seed, row);
      return instant + least + Math.floor(reach * share * (0.3 + 0.7 * share));
    };
  }
  const endOf = (knot: number): number => knot * reach + Math.floor(randomStream(seed, knot) * reach);
  return (instant) => {
    const knot = Math.floor(instant / reach);
    const from = endOf(knot);
    return least + from + Math.floor(((instant - knot * reach) / reach) * (endOf(knot + 1) - from));
  };
}

/** Later than `earlier` by a span, or where that would pass `now`, by a part of the time that is left. */
export function pastMoment(column: ColumnSpec, earlier: Moment, span: DurationRange): Moment {
  const { table, seed } = column;
  const [delay, now, own] = [delayBy(column, span), Number(table.now), hash(seed, 1)];
  return mapMoment(earlier, (instant, row) => {
    const share = table.size <= SMALL ? 0.2 + 0.6 * randomStream(own, row) : 0.5;
    const limit = now - Math.floor((now - instant) * (1 - share));
    return Math.max(instant, floorTo(Math.min(delay(instant, row), limit), SECOND));
  });
}

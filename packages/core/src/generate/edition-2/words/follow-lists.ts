import { randomBelow } from '../../../math/hash.ts';
import type { ColumnOrder, ColumnSource } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { isText } from '../../../types/classes.ts';
import { types } from '../../../types/types.ts';
import { regroupedSource } from '../../columns/regrouped-source.ts';
import { derive } from '../../layout/derived-columns.ts';
import { blanked, nullsAmong } from '../../layout/nulls.ts';
import { formValues, type ListReader } from '../../pools/text-kinds.ts';
import { listedBy } from '../../spec/listed.ts';
import { type ColumnSpec, type Derivation, keysOf, sourceColumnOf } from '../../spec/specs.ts';
import { sampleOf } from '../../value-sets/slices.ts';

/** The forms of the values that go with a cell of another column. Each gives about as many as any other. */
export type FormsByLead = (lead: string | undefined) => readonly string[];

/** The most values that a sortable follower has in all. Sorting them is a one-time cost, paid at its first read. */
const MOST_VALUES = 4000;
const MOST_LEADS = 1000;
/** The values for each lead, where the leads can't be counted. */
const USUAL_COUNT = 64;

const followers = new WeakSet<Derivation>();

/** Its values are few, and it can be read with no pass over the table. */
function hasFewValues(lead: ColumnSpec): boolean {
  const { derivation, settings, follows } = lead;
  if (derivation) return followers.has(derivation);
  if (sourceColumnOf(lead) || follows || settings.when) return false;
  if (settings.valuesKind)
    return keysOf(lead).length === 0 && !settings.uniqueValues && settings.valuesKind !== 'fileName';
  return (listedBy(settings)?.length ?? Infinity) <= MOST_LEADS;
}

/** The runs of equal values in an order, and last its NULLs. O(count of values · log size). */
function runsOf(order: ColumnOrder, size: number): { start: number; end: number; value: Value }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (let start = 0; start < size; start = runs.at(-1)!.end) {
    const value = start < order.filled ? order.valueAt(start) : null;
    runs.push({ start, end: value === null ? size : order.upperBound(value), value });
  }
  return runs;
}

/** A source with a value in every row, made at its first use. */
function lazySource(size: number, make: () => ColumnSource): ColumnSource {
  let made: ColumnSource | undefined;
  function source(): ColumnSource {
    made ??= make();
    return made;
  }
  return {
    at: (row) => source().at(row),
    order: {
      filled: size,
      rowAt: (position) => source().order!.rowAt(position),
      positionOf: (row) => source().order!.positionOf(row),
      valueAt: (position) => source().order!.valueAt(position),
      lowerBound: (value) => source().order!.lowerBound(value),
      upperBound: (value) => source().order!.upperBound(value),
    },
  };
}

/** Derives a column from another of its row. It can be searched and sorted if that one has few values and an order. */
export function followLists(column: ColumnSpec, lead: ColumnSpec, formsBy: FormsByLead, lists: ListReader): void {
  const { type, valueType, seed } = column;
  const cellOf = (text: Datum): Datum =>
    type.fit(type.parse(String(text).slice(0, isText(type) ? valueType.length : undefined)));
  function valuesFor(cell: Value, count: number): Datum[] {
    const forms = formsBy(cell === null ? undefined : lead.type.format(cell).trim());
    return forms.flatMap((form) => {
      const set = (isText(type) && formValues([form], lists, valueType)) || formValues([form], lists, types.text)!;
      const some = sampleOf(set, Math.min(set.size, Math.ceil(count / forms.length)), seed);
      return Array.from({ length: some.size }, (_, at) => cellOf(some.at(at)));
    });
  }
  function sourceOver({ at, order }: ColumnSource, size: number): ColumnSource {
    if (order && hasFewValues(lead)) {
      return lazySource(size, () => {
        const runs = runsOf(order, size);
        const most = Math.ceil(MOST_VALUES / runs.length);
        const groups = runs.map((run) => ({
          ...run,
          values: valuesFor(run.value, Math.min(most, run.end - run.start)),
        }));
        return regroupedSource(order, groups, type, seed);
      });
    }
    const known = new Map<Value, Datum[]>();
    return {
      at(row) {
        const cell = at(row);
        const values = known.get(cell) ?? valuesFor(cell, USUAL_COUNT);
        if (known.size < MOST_LEADS) known.set(cell, values);
        return values[randomBelow(seed, row, values.length)]!;
      },
    };
  }
  if (lead.unguessed) lead.prefersValues = true;
  derive(
    column,
    {
      source: `values that go with ${lead.name}`,
      inputs: [lead],
      addTo({ planners, size }, own) {
        planners.set(own, () =>
          blanked(
            { filled: size, distinct: false, build: ({ sourceOf }) => sourceOver(sourceOf(lead), size) },
            size,
            nullsAmong([own], size).filled,
            seed,
          ),
        );
      },
    },
    `it agrees with ${lead.name}; give it values of its own to turn that off`,
  );
  followers.add(column.derivation!);
}

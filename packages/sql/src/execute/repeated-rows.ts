import { GrowingIndex, keyMap, type Row, type Value } from '@holorm/core';
import type { CountedRows } from '../bound/block.ts';
import { constant } from '../bound/build.ts';
import { isInvariant, isVolatile } from '../bound/traverse.ts';
import type { Probe } from '../emit/probes.ts';
import type { Producer } from '../emit/program.ts';
import type { NumberedRow } from '../engine/host.ts';
import { remembered } from '../remembered.ts';
import { evaluate } from './evaluate.ts';
import { oncePerRun } from './once.ts';
import { produce } from './produce.ts';
import { type Env, withRow } from './run.ts';

/** A probe, and the value that it looks for this time. */
export interface Probed {
  readonly site: number;
  readonly probe: Probe;
  readonly value: Value;
}

/** The rows that may have the probes' values, which include all that do. */
type Search = (probed: readonly Probed[]) => Iterable<NumberedRow>;

/** A producer's searches, by the sites of their probes. */
export type Searches = Map<Producer, Map<string, Search>>;

/**
 * The rows of a producer that takes nothing from the program's other rows, which the engine asks for again with each of
 * those. They are computed once, and looked up by the probes. `own` lasts for one run of the program.
 */
export function repeatedRows(
  producer: Producer,
  probed: readonly Probed[],
  env: Env,
  own: Searches,
): Iterable<NumberedRow> {
  const { rows } = producer;
  if (rows.kind === 'members' || (probed.length === 0 && rows.kind !== 'counted'))
    return numbered(produce(producer, env));
  const isShared = isInvariant(rows);
  // Rows that depend on an outer query are kept only where no half-read query could be left behind.
  if (!isShared && (/^(shared|lateral|locking)$/.test(rows.kind) || isVolatile(rows)))
    return numbered(produce(producer, env));
  const searches = isShared
    ? oncePerRun(env.run, producer, () => new Map<string, Search>())
    : remembered(own, producer, () => new Map<string, Search>());
  return remembered(searches, probed.map(({ site }) => site).join(), () => {
    const byValue = probed.findIndex(
      ({ probe: { key, operator } }) => operator === '=' && key.kind === 'column' && key.index === 0,
    );
    const isGroupSearch = rows.kind === 'counted' && 'group' in rows && !rows.period && byValue >= 0;
    return isGroupSearch ? groupSearch(rows, byValue, env) : indexSearch(producer, probed, env);
  })(probed);
}

/** The first reading keeps nothing, since there may be no second. */
function indexSearch(producer: Producer, first: readonly Probed[], env: Env): Search {
  const parts = first.map(({ probe: { subject, key, operator } }) => ({
    type: key.type,
    matchesNull: operator === 'is',
    of: ({ row }: NumberedRow): Value => evaluate(key, withRow(env, subject, row)),
  }));
  let readings = 0;
  let index: GrowingIndex<NumberedRow> | undefined;
  return (probed) => {
    if (++readings === 1) return numbered(produce(producer, env));
    index ??= new GrowingIndex(numbered(produce({ ...producer, readsAll: false }, env)), parts);
    return index.find(probed.map(({ value }) => value));
  };
}

/** One group of a table is counted without the others, however many there are. */
function groupSearch(rows: CountedRows & { group: { column: number } }, at: number, env: Env): Search {
  const { column } = rows.group;
  const { type } = rows.table.columns[column]!;
  const known = keyMap<NumberedRow[]>(type);
  return (probed) => {
    const { value } = probed[at]!;
    if (value === null) return [];
    return remembered(known, value, () => {
      const predicates = [
        { kind: 'column', column, operator: '=', args: [constant(type, value)] } as const,
        ...rows.predicates,
      ];
      return [...numbered(produce({ rows: { ...rows, predicates }, captures: [], readsAll: false }, env))];
    });
  };
}

export function* numbered(rows: Iterable<Row>): Generator<NumberedRow> {
  let id = 0;
  for (const row of rows) yield { id: ++id, row };
}

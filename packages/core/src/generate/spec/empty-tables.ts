import type { Table } from '../../model/table.ts';
import type { ConfigProblem } from '../config/config-error.ts';
import type { TableSpec } from './specs.ts';

/** Names the tables that were to have rows and got none, unless a table that is meant to be empty explains that. */
export function emptyTableWarning(tables: ReadonlyMap<TableSpec, Table>): ConfigProblem | undefined {
  const empty = [...tables].flatMap(([spec, { size }]) => (size === 0 && !spec.closure ? spec : []));
  const explained = new Set(empty.filter(({ size, isGivenUp }) => size === 0 && !isGivenUp));
  for (const parent of explained) {
    for (const table of empty) if (table.references.some((it) => it.parent === parent)) explained.add(table);
  }
  const [first, ...others] = empty.filter((table) => !explained.has(table)).map(({ label }) => label);
  if (first === undefined) return undefined;
  const subject = others.length === 0 ? 'It starts' : `It and ${others.join(', ')} start`;
  const remedy = 'Make one of the references nullable, or set size: 0 to silence this warning.';
  return {
    place: first,
    message: `${subject} empty, since no rows were found that meet all keys and references. ${remedy}`,
  };
}

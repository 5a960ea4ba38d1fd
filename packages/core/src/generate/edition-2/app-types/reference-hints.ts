import type { Problems } from '../../config/config-error.ts';
import { sourceColumnOf, type TableSpec } from '../../spec/specs.ts';

/** The keys that shape a column's own values, which a reference does not have, and what to do in their place. */
const REMEDIES = {
  baseColumn: 'To make two references agree, let one parent refer to the other, and name it in ownedBy',
  uniqueValues: "Set the parent's size, or use childrenPerParent",
  weights: 'Use distribution or childrenPerParent',
} as const;

export function checkReferenceHints({ columns }: TableSpec, problems: Problems): void {
  for (const column of columns.filter(sourceColumnOf))
    for (const [key, remedy] of Object.entries(REMEDIES)) {
      if (Reflect.get(column.own, key) === undefined) continue;
      const cause = `The column refers to ${sourceColumnOf(column)!.table.label}, so ${key} cannot hold for it`;
      problems.add(column.own.place, `${cause}. ${remedy}.`);
    }
}

import { mayDependOn } from '../../spec/dependencies.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import type { Ownership } from '../ownership/ownership.ts';
import { tableOf } from '../ownership/primary-parents.ts';
import { isRequired, outwardReferences } from '../tables/roles.ts';
import { birthOf } from './births.ts';

/** The references whose parents must be older than the row. Where tables form a cycle, its weakest reference is left out. */
export class Elders {
  readonly #above = new Map<TableSpec, ReferenceSpec[]>();
  readonly #below = new Map<TableSpec, ReferenceSpec[]>();

  constructor(tables: readonly TableSpec[], ownership: Ownership) {
    for (const table of tables) for (const map of [this.#above, this.#below]) map.set(table, []);
    const strengthOf = (it: ReferenceSpec): number =>
      ownership.primaries.of(tableOf(it)) === it ? 2 : Number(isRequired(it));
    // These draw from the row's own descendants, or repeat what an elder already has.
    const isDerived = (it: ReferenceSpec): boolean =>
      ownership.tiesOf(it).some((tie) => tie.kind === 'repeat' || (tie.path.length === 0 && !tie.member));
    const references = tables.flatMap(outwardReferences).filter((it) => !isDerived(it));
    for (const reference of references.sort((a, b) => strengthOf(b) - strengthOf(a))) {
      const [table, { parent }] = [tableOf(reference), reference];
      const [own, theirs] = [birthOf(table), birthOf(parent)];
      const isHintedLater = own && theirs && !theirs.settings.generate && !mayDependOn(own, theirs);
      if (isHintedLater || this.#descends(parent, table)) continue;
      this.#above.get(table)!.push(reference);
      if (!table.standsApart) this.#below.get(parent)!.push(reference);
    }
  }

  of(table: TableSpec): readonly ReferenceSpec[] {
    return this.#above.get(table)!;
  }

  /** The references that have this table as an elder. */
  to(table: TableSpec): readonly ReferenceSpec[] {
    return this.#below.get(table)!;
  }

  #descends(table: TableSpec, ancestor: TableSpec): boolean {
    const reached = new Set([table]);
    for (const each of reached) for (const { parent } of this.of(each)) reached.add(parent);
    return reached.has(ancestor);
  }
}

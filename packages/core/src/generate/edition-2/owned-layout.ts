import type { Permutation } from '../../math/permutation.ts';
import { wordsIn } from '../guess/words.ts';
import type { LayoutRules } from '../layout/edition.ts';
import type { Assembly, LayoutContext, TableLayout } from '../layout/layout.ts';
import { addReferences } from '../layout/reference-columns.ts';
import { linkedPlan, tellsParentsApart } from '../layout/reference-plans.ts';
import type { ReferenceSpec, TableSpec } from '../spec/specs.ts';
import { unlinkTypeAndId } from './app-types/type-and-id.ts';
import type { History } from './history/history.ts';
import { amongSiblings } from './ownership/links.ts';
import { type Leeway, OwnedReferences, placedIn } from './ownership/owned-references.ts';
import type { Ownership } from './ownership/ownership.ts';
import { reachOf } from './ownership/placements.ts';
import { tableOf } from './ownership/primary-parents.ts';
import { checkStatedOwner, describeTie } from './ownership/reasons.ts';
import { spreadSharedFamilies } from './ownership/spread.ts';
import type { Tie } from './ownership/ties.ts';
import { isLarge, type LateOrders } from './tables/late-orders.ts';

const SUPERIOR = /^(manager|supervisor|boss|reports|lead|mentor)$/;

/** Most employees have a manager, and most issues have no parent. */
function familyShapeOf({ columns }: ReferenceSpec): [members: number, span: number] {
  return wordsIn(columns[0]!.name).some((word) => SUPERIOR.test(word)) ? [8, 8] : [3, 7];
}

const stepsOf = (tie: Tie): readonly ReferenceSpec[] =>
  tie.kind === 'repeat' ? tie.path : [...tie.path, ...tie.targetPath, ...(tie.member ? [tie.member] : [])];

/** Lays out references so that they agree on owners, and keys so that they follow time. */
export class OwnedLayout implements LayoutRules {
  readonly #ownership: Ownership;
  readonly #history: History;
  readonly #orders: LateOrders;
  readonly #untied = new Set<TableSpec>();
  readonly #even = new Set<TableSpec>();
  readonly #kept = new WeakMap<TableLayout, ReadonlyMap<ReferenceSpec, Tie | undefined>>();

  constructor(ownership: Ownership, history: History, orders: LateOrders) {
    [this.#ownership, this.#history, this.#orders] = [ownership, history, orders];
  }

  addReferences(context: LayoutContext, searched: readonly ReferenceSpec[]): void {
    const leeway = this.#leewayOf(context.table);
    const { settled } = new OwnedReferences(context, this.#ownership, this.#orders, leeway);
    for (const reference of leeway.isUntied ? [] : this.#ownership.siblingReferencesOf(context.table)) {
      const tie = this.#addAmongSiblings(context, reference);
      if (tie) settled.set(reference, tie);
    }
    this.#kept.set(context, settled);
    addReferences(context, [...searched, ...settled.keys()]);
    if (!leeway.isEven) spreadSharedFamilies(context, settled);
  }

  orderKeys(context: LayoutContext): void {
    this.#history.orderKeys(context);
  }

  inputsOf(table: TableSpec, layoutOf: LayoutContext['layoutOf']): unknown {
    const ownership = this.#ownership;
    const steps = ownership
      .referencesOf(table)
      .flatMap((it) => [...ownership.primaries.chainOf(it.parent), ...ownership.tiesOf(it).flatMap(stepsOf)]);
    const facts = [...new Set(steps)].map((step) => {
      const layout = tableOf(step) === table ? undefined : layoutOf(tableOf(step));
      const placed = placedIn(layout, step);
      if (!placed) return layout?.links.has(step);
      const [{ count, lead }, placement] = [placed.parents, placed.placement()];
      const { rows, distribution, most, fewest } = placement;
      const samples = distribution.size > 0 && [rows.at(0), distribution.indexAt(Math.floor(distribution.size / 3))];
      return [
        count,
        !lead,
        !placed.parents.layout,
        rows.size,
        distribution.size,
        reachOf(placement),
        most,
        fewest,
        samples,
      ];
    });
    return [this.#leewayOf(table), table.keys.length, facts];
  }

  giveWay(table: TableSpec): boolean {
    return this.#loosen(table) || unlinkTypeAndId(table);
  }

  /** First the tables that it draws from give each parent equally many children. Then its references go their own ways. */
  #loosen(table: TableSpec): boolean {
    const isTied = (it: ReferenceSpec): boolean =>
      this.#ownership.tiesOf(it).length > 0 || it.columns.some(({ sharing }) => sharing);
    if (!table.references.some(isTied)) return false;
    const evened = this.#even.size;
    const reached = new Set([table]);
    for (const each of reached) {
      const ties = this.#ownership.referencesOf(each).flatMap((it) => this.#ownership.tiesOf(it));
      for (const step of [...each.references, ...ties.flatMap(stepsOf)]) reached.add(step.parent).add(tableOf(step));
    }
    for (const each of reached) this.#even.add(each);
    if (this.#even.size > evened) return true;
    return !table.settings.ownedBy && this.#untied.size < this.#untied.add(table).size;
  }

  finish(tables: readonly TableSpec[], assembly: Assembly): void {
    this.#orders.finish(assembly);
    for (const table of tables) {
      const kept = this.#kept.get(assembly.layoutOf(table)!);
      for (const reference of table.references) {
        const [column] = reference.columns;
        checkStatedOwner(reference, kept?.get(reference), this.#ownership);
        const reason = describeTie(reference, kept?.get(reference), this.#ownership);
        if (reason) column!.reason = column!.reason ? `${column!.reason}, and ${reason}` : reason;
      }
    }
  }

  storedOrder(table: TableSpec, assembly: Assembly): Permutation | undefined {
    return this.#history.storedOrder(table, assembly);
  }

  #leewayOf(table: TableSpec): Leeway {
    return { isUntied: this.#untied.has(table), isEven: this.#even.has(table) };
  }

  #addAmongSiblings(context: LayoutContext, reference: ReferenceSpec): Tie | undefined {
    const { table, size } = context;
    const scope = this.#ownership.siblingScopeOf(table)!;
    const placed = placedIn(context, scope);
    if (!placed) return undefined;
    const { columns } = reference;
    const shape = familyShapeOf(reference);
    const link = (assembly: Assembly): ReturnType<typeof amongSiblings> => {
      const { rows } = placed.placement();
      // A small table takes its dates from these links, and a large one these links from its dates.
      const ageOf = (position: number): number =>
        (isLarge(table) ? this.#history.birthsOf(table, assembly)?.rows.indexOf(rows.at(position)) : undefined) ??
        position;
      return amongSiblings(placed.placement(), shape, ageOf);
    };
    context.links.set(reference, link);
    context.planners.set(columns[0]!, () => linkedPlan(reference, columns[0]!, context, 0, link));
    context.rowChoices.push({
      columns,
      size,
      seed: columns[0]!.seed,
      choices: size,
      filled: 0,
      nullsAreOpen: false,
      imposed: () => ({ ...placed.placement(), most: shape[0] }),
      showsIn: (shown) => tellsParentsApart(reference, undefined, shown),
      describe: () => `each parent has ${shape[0] - 1} children`,
    });
    return { kind: 'repeat', owner: scope.parent, path: [scope] };
  }
}

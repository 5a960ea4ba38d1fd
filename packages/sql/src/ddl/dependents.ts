import {
  type CatalogEntry,
  DatabaseError,
  type ForeignKey,
  type QualifiedName,
  type StoredTable,
  type StoredView,
  unsupported,
} from '@holorm/core';
import { bindView } from '../bind/from.ts';
import { newBinder } from '../bind/scope.ts';
import type { BoundQuery } from '../bound/block.ts';
import type { Namespace } from '../dialect/namespace.ts';

/** Something that can't stand without a catalog entry. */
export type Dependent =
  | { readonly kind: 'view'; readonly owner: StoredView }
  | { readonly kind: 'constraint'; readonly owner: StoredTable; readonly key: ForeignKey }
  | { readonly kind: 'column'; readonly owner: StoredTable; readonly name: string };

/** Binds a view only to learn its shape and what it reads, so one that is not populated is no obstacle. */
export function inspectView(
  namespace: Namespace,
  view: StoredView,
  onRead: Namespace['onRead'] = () => {},
): BoundQuery {
  return bindView(newBinder({ ...namespace, onRead }), view);
}

/** In the order in which they were created. A view counts only if it names the entry itself. */
export function dependentsOf(namespace: Namespace, entry: CatalogEntry): Dependent[] {
  const { catalog } = namespace;
  if (entry.kind === 'type') {
    return catalog
      .tablesUsing(entry)
      .flatMap((owner) =>
        owner.columns
          .filter(({ type }) => (type.element ?? type) === entry.type)
          .map(({ name }): Dependent => ({ kind: 'column', owner, name })),
      );
  }
  const links = catalog
    .referencesTo(entry.kind === 'index' ? entry.table : entry)
    .filter(({ key }) => entry.kind !== 'index' || indexBehind(catalog.parentOf(key), key) === entry.name);
  return [
    ...links.map(({ child, key }): Dependent => ({ kind: 'constraint', owner: child, key })),
    ...(entry.kind === 'index' ? [] : readersOf(namespace, entry)).map((owner): Dependent => ({ kind: 'view', owner })),
  ];
}

/** A view is kept as text, so a new relation must not take over a name that one of them reads. */
export function assertHidesNothing(namespace: Namespace, place: QualifiedName): void {
  const { catalog } = namespace;
  for (const view of catalog.viewsMentioning(place)) {
    const path = searchPathOf(namespace, view);
    const later = path.includes(place.schema) ? path.slice(path.indexOf(place.schema) + 1) : [];
    const namesakes = later
      .map((schema) => catalog.relation({ schema, name: place.name }))
      .filter((each) => each?.name === place.name);
    const hidden =
      namesakes.length > 0 && namedBy(namespace, view).find((read) => namesakes.includes(read as StoredView));
    if (hidden) {
      const feature = `creating a relation that hides "${hidden.schema}.${place.name}" from the view "${view.name}"`;
      throw unsupported(feature, 'Create the view afterwards.');
    }
  }
}

/** Nor may a view's new columns reach the `*` of another. */
export function assertReadersKeepColumns(before: Namespace, after: Namespace, replaced: CatalogEntry): void {
  for (const view of readersOf(before, replaced)) {
    if (inspectView(before, view).names.length === inspectView(after, view).names.length) continue;
    const feature = `adding columns to the view "${replaced.name}", which the view "${view.name}" reads with *`;
    throw unsupported(feature, 'Name the columns in that view.');
  }
}

function searchPathOf({ searchPath }: Namespace, view: StoredView): readonly string[] {
  return view.searchPath ?? [...searchPath, view.schema];
}

function indexBehind({ uniqueKeys }: StoredTable, { parentColumns }: ForeignKey): string | undefined {
  const wanted = parentColumns.toSorted().join();
  return uniqueKeys.find(({ columns, where }) => !where && columns.toSorted().join() === wanted)?.name;
}

function readersOf(namespace: Namespace, entry: CatalogEntry): StoredView[] {
  // With a schema for each tenant, most views that mention the name mean another tenant's.
  const isAliased = entry.kind === 'table' && entry.aliases.length > 0;
  const mayReach = (view: StoredView): boolean =>
    isAliased ||
    searchPathOf(namespace, view).includes(entry.schema) ||
    /\W/.test(entry.schema) ||
    /u&"/i.test(view.sql) ||
    view.sql.toLowerCase().includes(entry.schema.toLowerCase());
  return namespace.catalog
    .viewsMentioning(entry)
    .filter((view) => mayReach(view) && namedBy(namespace, view).includes(entry));
}

/** What a view's own text names. A declared view that can't be bound reads what it had reached. */
function namedBy(namespace: Namespace, view: StoredView): CatalogEntry[] {
  const reads: CatalogEntry[] = [];
  try {
    inspectView(namespace, view, (relation) => reads.push(relation));
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
  }
  return reads;
}

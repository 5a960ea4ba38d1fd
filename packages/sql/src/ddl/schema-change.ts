import {
  type Catalog,
  DatabaseError,
  findSequence,
  type Mutation,
  type QualifiedName,
  type StoredTable,
  type TakenNames,
} from '@holorm/core';
import type { Namespace } from '../dialect/namespace.ts';
import type { Run } from '../execute/run.ts';
import { assertHidesNothing } from './dependents.ts';

const CATALOG = {};

/** The table that has a unique key, and so an index, of that name. */
export function ownerOfKey(catalog: Catalog, place: QualifiedName): StoredTable | undefined {
  return catalog
    .tablesWith('constraint', place)
    .find(({ uniqueKeys }) => uniqueKeys.some(({ name }) => name === place.name));
}

/** One DDL statement's hold on the catalog. One transaction at a time may change it. */
export class SchemaChange {
  readonly run: Run;
  readonly mutation: Mutation;
  /** As it stands after the steps so far. */
  namespace: Namespace;

  constructor(command: string, namespace: Namespace, run: Run) {
    this.run = run;
    this.namespace = namespace;
    this.mutation = run.mutation(command);
    this.mutation.context.transaction.lock(CATALOG, 'catalog', 'exclusive');
  }

  get catalog(): Catalog {
    return this.namespace.catalog;
  }

  define(catalog: Catalog): void {
    this.namespace = { ...this.namespace, catalog };
    this.mutation.context.transaction.apply({ kind: 'define', catalog });
  }

  /** The names that relations and indexes have in a schema, with those of its constraints. */
  takenNames(schema: string): TakenNames {
    const { catalog } = this;
    const added = new Set<string>();
    return {
      add: (name) => added.add(name),
      has: (name) =>
        added.has(name) ||
        catalog.relation({ schema, name })?.name === name ||
        catalog.type({ schema, name }) !== undefined ||
        catalog.tablesWith('constraint', { schema, name }).length > 0,
    };
  }

  /** Whether a relation, an index or a sequence has that name, and which. */
  kindAt(place: QualifiedName): 'table' | 'view' | 'index' | 'sequence' | undefined {
    const { catalog } = this;
    const kind = catalog.relation(place)?.kind ?? (ownerOfKey(catalog, place) && 'index');
    return kind ?? (findSequence(catalog, place) && 'sequence');
  }

  /** For a table or a view, whose rows are a type of the same name. */
  claimWithType(place: QualifiedName, ifNotExists: boolean): boolean {
    if (!this.claim(place, ifNotExists)) return false;
    if (this.catalog.type(place)) throw new DatabaseError('42710', `type "${place.name}" already exists`);
    assertHidesNothing(this.namespace, place);
    return true;
  }

  /** False if the name is taken and `ifNotExists` excuses that. */
  claim(place: QualifiedName, ifNotExists: boolean): boolean {
    if (!this.kindAt(place)) return true;
    if (ifNotExists) return false;
    throw new DatabaseError('42P07', `relation "${place.name}" already exists`);
  }
}

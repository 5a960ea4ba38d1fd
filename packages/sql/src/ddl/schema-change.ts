import { type Catalog, DatabaseError, type Mutation, type QualifiedName } from '@holorm/core';
import type { Namespace } from '../bind/namespace.ts';
import type { Run } from '../execute/run.ts';

const CATALOG = {};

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
    this.mutation.context.transaction.lock(CATALOG, 'catalog', 'update');
  }

  get catalog(): Catalog {
    return this.namespace.catalog;
  }

  define(catalog: Catalog): void {
    this.namespace = { ...this.namespace, catalog };
    this.mutation.context.transaction.apply({ kind: 'define', catalog });
  }

  /** The names that relations and indexes have in a schema, with those of its constraints. */
  takenNames(schema: string): Set<string> {
    const entries = this.catalog.entries.filter((entry) => entry.schema === schema);
    const constraints = entries.flatMap((entry) =>
      entry.kind === 'table' ? [...entry.uniqueKeys, ...entry.foreignKeys, ...entry.checks] : [],
    );
    return new Set([...entries, ...constraints].map(({ name }) => name));
  }

  /** False if the name is taken and `ifNotExists` excuses that. */
  claim(place: QualifiedName, ifNotExists: boolean): boolean {
    const isIndex = this.catalog.tables.some(
      ({ schema, uniqueKeys }) => schema === place.schema && uniqueKeys.some(({ name }) => name === place.name),
    );
    if (!isIndex && !this.catalog.relation(place)) return true;
    if (ifNotExists) return false;
    throw new DatabaseError('42P07', `relation "${place.name}" already exists`);
  }
}

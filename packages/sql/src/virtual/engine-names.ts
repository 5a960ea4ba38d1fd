import type { DataType, StoredTable } from '@holorm/core';
import type { EngineConnection } from '../engine/connection.ts';
import { remembered } from '../remembered.ts';
import { ProducedVirtualTable } from './produced-table.ts';
import { StoredVirtualTable } from './stored-table.ts';

/** The names under which a connection knows our tables and orders. Each is registered when a statement first needs it. */
export class EngineNames {
  readonly #connection: EngineConnection;
  readonly #stored = new Map<StoredTable, { readonly name: string; readonly virtual: StoredVirtualTable }>();
  readonly #produced = new Map<number, string>();
  readonly #collations = new Map<string, string>();

  constructor(connection: EngineConnection) {
    this.#connection = connection;
  }

  stored(table: StoredTable): { readonly name: string; readonly virtual: StoredVirtualTable } {
    return remembered(this.#stored, table, () => {
      const virtual = new StoredVirtualTable(table, (type) => this.collation(type));
      return { name: this.#connection.addTable(virtual), virtual };
    });
  }

  produced(width: number): string {
    return remembered(this.#produced, width, () => this.#connection.addTable(new ProducedVirtualTable(width)));
  }

  collation(type: DataType): string {
    if (type.ordering === 'native' || type.ordering === 'none') return 'BINARY';
    return remembered(this.#collations, JSON.stringify(orderKey(type)), () =>
      this.#connection.addCollation(type.compare),
    );
  }

  aggregate(site: number): string {
    return this.#connection.addAggregate(site);
  }
}

/** All that decides how a type's values compare. */
function orderKey({ name, labels, element, fields }: DataType): unknown {
  return [name, labels, element && orderKey(element), fields?.map(({ type }) => orderKey(type))];
}

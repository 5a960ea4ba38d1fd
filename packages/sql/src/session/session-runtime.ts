import type { Catalog, CompiledSchema, DataType, StoreImage, Table } from '@holorm/core';
import type { RowExpression } from '../bind/statement.ts';
import type { ScalarRoutine } from '../contract/routine.ts';
import type { Namespace } from '../dialect/namespace.ts';
import type { Compiler } from '../execute/compiler.ts';
import type { ServerDialect } from './session-state.ts';
import type { StatementCache } from './statement-cache.ts';

/** What sessions need of all that a database shares with its forks. */
export interface SessionRuntime {
  readonly dialect: ServerDialect;
  readonly databaseName: string;
  readonly compiledSchema: Pick<CompiledSchema, 'seed' | 'scanLimit'>;
  readonly pristine: StoreImage;
  readonly compiler: Compiler;
  readonly scripts: StatementCache;
  readonly initialSettings: ReadonlyMap<string, string>;
  namespace(catalog: Catalog, searchPath: readonly string[]): Namespace;
  rowExpression(catalog: Catalog, table: Table, sql: string, type: DataType): RowExpression;
  shownSchemas(catalog: Catalog): string[];
  addFunction(add: (functions: { addUntyped(name: string, call: ScalarRoutine['call']): void }) => void): void;
  /** One of the databases that share it has closed. */
  release(): void;
}

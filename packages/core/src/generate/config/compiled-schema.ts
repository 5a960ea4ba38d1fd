import type { DataType, Int } from '../../model/data-type.ts';
import type { QualifiedName, Table, View } from '../../model/table.ts';
import type { ConfigProblem } from './config-error.ts';
import type { ProcessorSettings } from './processor-keys.ts';

/** Everything that a config declares. */
export interface CompiledSchema {
  readonly processors?: readonly ProcessorSettings[];
  readonly seed: number;
  /** The instant that default dates lead up to, in microseconds since 1970. */
  readonly now: Int;
  /** In declared order, empty ones included. */
  readonly schemas: readonly string[];
  readonly tables: readonly Table[];
  readonly views: readonly View[];
  /** The types that casts can name: enums. */
  readonly types: readonly (QualifiedName & { readonly type: DataType })[];
  readonly scanLimit: number;
  /** Of the tables that were to have rows and got none. */
  readonly warning?: ConfigProblem;
}

import type { Permutation } from '../../math/permutation.ts';
import type { Table } from '../../model/table.ts';
import type { RootSettings } from '../config/config.ts';
import type { ConfigProblem, Problems } from '../config/config-error.ts';
import type { GeneratorHost } from '../spec/host.ts';
import type { ReferenceSpec, TableSpec } from '../spec/specs.ts';
import type { Assembly, LayoutContext, Reviser } from './layout.ts';

/** The tables with their pinned rows. */
export interface Pinning {
  readonly assembly: Assembly;
  /** The stored order of each table that has pinned rows. */
  readonly orders: ReadonlyMap<TableSpec, Permutation | undefined>;
  rowsOf(table: TableSpec): Table['pinnedRows'];
}

/** What an edition has decided of the tables' references, for the layout to carry out. */
export interface LayoutRules {
  /** What the user should know of, such as an option that no column makes use of. */
  readonly warnings?: readonly ConfigProblem[];
  /** Gives values to the table's references, but for those whose parents were `searched`. */
  addReferences(context: LayoutContext, searched: readonly ReferenceSpec[]): void;
  /** It is called once every column has its planner, and before the keys are solved. */
  orderKeys?(context: LayoutContext): void;
  /** As plain data, all that these rules take from other tables' layouts. The table is laid out again when it changes. */
  inputsOf?(table: TableSpec, layoutOf: LayoutContext['layoutOf']): unknown;
  /** For a table that failed or shrank to a row or none: asks less of it, unless nothing is left to give up. */
  giveWay?(table: TableSpec): boolean;
  /** It is called once the layouts are final, and before any source is built. */
  finish?(tables: readonly TableSpec[], assembly: Assembly): void;
  /** From the rows as they are stored to the rows as they were laid out, if the two differ. */
  storedOrder(table: TableSpec, assembly: Assembly): Permutation | undefined;
  /** Present if any table has `rows`. `assemble` makes a new assembly of the laid-out tables. */
  pinRows?(laidOut: Assembly, assemble: (reviser: Reviser) => Assembly): Pinning;
}

/** Decides all that no hint says. It gets tables whose keys, references and types are resolved. */
export type Inference = (tables: readonly TableSpec[], problems: Problems) => LayoutRules;

/** A set of rules, word lists and defaults. A released edition never changes a value. */
export type Edition = (config: RootSettings, host: GeneratorHost) => Inference;

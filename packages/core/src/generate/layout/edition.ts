import type { Permutation } from '../../math/permutation.ts';
import type { RootSettings } from '../config/config.ts';
import type { Problems } from '../config/config-error.ts';
import type { GeneratorHost } from '../spec/host.ts';
import type { ReferenceSpec, TableSpec } from '../spec/specs.ts';
import type { Assembly, LayoutContext } from './layout.ts';

/** What an edition has decided of the tables' references, for the layout to carry out. */
export interface LayoutRules {
  /** Gives values to some of the table's references, and returns those. The others are placed each on its own. */
  addReferences(context: LayoutContext): readonly ReferenceSpec[];
  /** From the rows as they are stored to the rows as they were laid out, if the two differ. */
  storedOrder(table: TableSpec, assembly: Assembly): Permutation | undefined;
}

/** Decides all that no hint says. It gets tables whose keys, references and types are resolved. */
export type Inference = (tables: readonly TableSpec[], problems: Problems) => LayoutRules;

/** A set of rules, word lists and defaults. A released edition never changes a value. */
export type Edition = (config: RootSettings, host: GeneratorHost) => Inference;

import type { QualifiedName } from '../../model/table.ts';
import type { ValueConfig } from '../config/config-types.ts';
import type { Fact } from './host.ts';

/**
 * Under this key, a column, a field or a table of a config carries what the app's own code says of it. That counts for
 * less than a hint and for more than a name. Only the ORMs' adapters set it, and only edition 2 reads it.
 */
export const APP_FACTS: symbol = Symbol.for('holorm.appFacts');

export interface PropertyFacts {
  /** Bounds on its values and lengths, as a check would give them. */
  readonly limits?: readonly Fact[];
  readonly guess?: PropertyGuess;
  /** What a new entity holds, as it is stored. It stands for a default. */
  readonly initial?: unknown;
  /** It is a relation whose author did not ask for NULLs, and may well not expect any. */
  readonly isNullableByDefault?: boolean;
  /** The relations in the JSON that it holds. */
  readonly relations?: readonly DocumentRelation[];
  /** How the app turns the property's text into what is stored, and back. */
  readonly codec?: { store(text: string): string; load(stored: string): unknown };
}

export interface PropertyGuess {
  readonly keys: ValueConfig;
  /** For `explain`. One that starts with `shaped` rules out all other values. */
  readonly reason: string;
  /** A rule for the column's name is better if it gives one of these kinds. `list` is any list in JSON. */
  readonly yieldsTo?: readonly string[];
}

export interface ParentRows {
  readonly parent: QualifiedName;
  readonly parentColumns: readonly string[];
  readonly where?: { readonly column: string; readonly in: readonly string[] };
}

export interface DocumentRelation extends ParentRows {
  /** The keys that lead to it. Lists on the way are entered item by item. */
  readonly path: readonly string[];
  readonly isInList: boolean;
}

/** A reference whose parent table is named by another column of the row. */
export interface PolymorphicReference {
  readonly typeColumn: string;
  readonly targets: readonly (ParentRows & { readonly value: string; readonly columns: readonly string[] })[];
}

export interface TableFacts {
  readonly polymorphic: readonly PolymorphicReference[];
  /** The properties that map each reference. */
  readonly relations: readonly { readonly columns: readonly string[]; readonly properties: readonly string[] }[];
}

import { DatabaseError } from '../../errors.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { DataType, Datum, Int } from '../../model/data-type.ts';
import type { Column, ForeignKey, UniqueKey } from '../../model/table.ts';
import type { Storage, TypeSystem } from '../../model/type-system.ts';
import type { ValueSet } from '../../model/value-set.ts';
import type { CaseSettings } from '../config/column-keys.ts';
import type { ColumnSettings, TableSettings } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import type { GuessSettings } from '../config/guess-keys.ts';
import type { Place } from '../config/place.ts';

import type { KindName, TextKindName } from '../vocabulary/kind-names.ts';

import type { CyclingSettings } from './datasets.ts';
import type { GeneratorHost } from './host.ts';

/** A table of the config, with inherited keys merged in and every name resolved. */
export interface TableSpec {
  readonly schema: string;
  readonly name: string;
  /** What errors call it. */
  readonly label: string;
  readonly settings: TableSettings;
  /** The names that its columns' seeds derive from. */
  readonly seedPath: readonly string[];
  readonly now: Int;
  /** Absent for PostgreSQL. */
  readonly typeSystem?: TypeSystem;
  readonly host: GeneratorHost;
  /** The config's own rules for guessing. */
  readonly guesses: readonly GuessSettings[];
  /** No other table's guesses take it into account. */
  readonly standsApart: boolean;
  size: number;
  /** The size was stated, so keys that cannot fill it are an error, and not a reason to shrink. */
  firm: boolean;
  readonly columns: ColumnSpec[];
  readonly keys: KeySpec[];
  /** What gives columns their values; `foreignKeys` is what writes are checked against. */
  readonly references: ReferenceSpec[];
  readonly foreignKeys: ForeignKey[];
  /** The references that share columns with others, and could not be laid out for that reason. */
  readonly failedOverlaps: Set<ReferenceSpec>;
  /** Its overlapping references find their parents by a search, and not by construction. */
  searchesParents?: boolean;
  /** Its size is 0 because that search found none. */
  isGivenUp?: boolean;
  /** For a table that stands behind a column's objects or arrays. */
  readonly nesting?: Nesting;
  closure?: { readonly forest: ReferenceSpec; readonly ancestor: ReferenceSpec; readonly descendant: ReferenceSpec };
}

export interface Nesting {
  /** The count of objects and arrays around its rows. */
  readonly depth: number;
  /** The most of its rows that one cell of the outermost column holds. */
  readonly rowsInCell: number;
  /** Counted so far in the outermost column: its fields and items, and the most values that one of its cells holds. */
  readonly totals: { members: number; values: number };
}

export interface ColumnSpec {
  readonly table: TableSpec;
  readonly index: number;
  readonly name: string;
  readonly label: string;
  /** With what was guessed, once that is known. */
  settings: ColumnSettings;
  /** The keys that the column gives itself, with none inherited. */
  readonly own: CyclingSettings;
  readonly seed: number;
  type: DataType;
  /** How values of `type` are kept, where statements see another type. */
  storage?: Storage;
  nullable: boolean;
  default?: Column['default'];
  /** What the app's own code starts a new row with. Guesses take it for a default. */
  initial?: Datum;
  /** Turns the cells that other columns follow into those that statements see. */
  encode?: (source: ColumnSource) => ColumnSource;
  /** For an omitted column that an edition has added: the column whose cells are made from it. */
  readonly shownBy?: ColumnSpec;
  /** The columns that it refers to and may take its values from. Following these always ends. */
  sources: readonly ColumnSpec[];
  /** What default values must fit: the type, or a narrower one of a column that refers to this. */
  valueType: DataType;
  /** It holds no NULLs unless the config asks for some. */
  prefersValues: boolean;
  /**
   * Overlapping references meet in this column or in one that refers to it, as they do in a tenant's id.
   * - `root`: they all take their values from here.
   * - `copy`: it refers to another such column, and leaves none out below its highest value.
   * - `twin`: they take values from here and from unrelated columns, which must all get the same ones.
   */
  sharing?: 'root' | 'copy' | 'twin';
  /** What the name says that it holds, whatever its source. `qualifier` is the rest of the name, as in `billing`. */
  meaning?: { readonly kind: KindName; readonly qualifier: string };
  /** Its settings before a guess or a check gave it values. Keys and types may overrule those. */
  unguessed?: ColumnSettings;
  /** The kinds of timestamps that cases of its `when` named, before they were expanded. */
  caseKinds?: ReadonlyMap<CaseSettings, KindName>;
  /** Why it holds what it does, where no hint says. */
  reason?: string;
  /** The names that an e-mail address, a username, a slug or a full name is made from. */
  follows?: readonly ColumnSpec[];
  /** An edition's rule gives it its cells, in the place of its settings' source of values. */
  derivation?: Derivation;
  /** An edition's rule leaves it NULL in some rows, whatever gives it its values. */
  presence?: StatedPresence;
  /** An edition's own text for the column's kind, in the place of the first edition's. */
  wording?: Wording;
  /** Its default only stands in until the app has a value, as an empty name does, so no rows are set aside for it. */
  skipsDefault?: boolean;
  /** An edition's rule has made it agree with other columns, and no hint asked for that. */
  isInferred?: boolean;
  /** Such a rule broke a check or a transformer, so none may touch it. */
  readonly isIndependent?: boolean;
  readonly limits: Limits;
}

export interface StatedPresence {
  /** The rows that hold a value, as `explain` words it. */
  readonly text: string;
  /** The columns that decide it. */
  readonly inputs: readonly ColumnSpec[];
}

export interface Wording {
  /** Sorted values that fit the type: `atLeast` of them, and `wanted` if that takes no numbering. */
  values(kind: TextKindName, type: DataType, seed: number, atLeast?: number, wanted?: number): ValueSet | undefined;
  /** The length of the longest value of a kind, if its values keep their order in lower case. */
  longestInOrder(kind: KindName | undefined): number | undefined;
  /** A name in ASCII, for the e-mail address, username or slug that this column makes of it. */
  spell(name: string): string;
  /** What that starts with if nothing is left of the name. */
  readonly standIn: string;
}

export interface Derivation {
  /** What `explain` gives as the column's source. */
  readonly source: string;
  /** The columns that its cells are computed from, in any table. */
  readonly inputs: readonly ColumnSpec[];
  /** A cell depends on other rows of its table, so a pinned row may move any of them. */
  readonly readsSiblings?: boolean;
}

export interface StatedBound {
  readonly value: Datum;
  readonly isStrict: boolean;
}

/** What checks ask of a column. */
export interface Limits {
  least?: StatedBound;
  greatest?: StatedBound;
  without?: readonly Datum[];
  shortest?: number;
  pattern?: RegExp;
  /** An edition's own text for `pattern`, for when the usual text does not match. */
  matches?: () => ValueSet | undefined;
  apartFrom?: ColumnSpec;
  /** For one of two references of which one must be the lower: the half of the parents that it takes. */
  half?: 0 | 1;
}

export interface KeySpec {
  readonly key: UniqueKey;
  readonly columns: readonly ColumnSpec[];
  readonly place: Place;
}

/** The rows in which a column holds one of some values. */
export interface StatedCondition {
  readonly column: ColumnSpec;
  readonly values: readonly Datum[];
  readonly place: Place;
}

export interface ReferenceSpec {
  readonly columns: readonly ColumnSpec[];
  readonly parent: TableSpec;
  readonly targets: readonly ColumnSpec[];
  readonly place: Place;
  /** Only a name suggests it, so it gives way if there is no parent. */
  readonly isGuessed?: boolean;
  /** It is one choice of a polymorphic reference, and counts only in the rows of this type. */
  onlyIf?: { readonly column: ColumnSpec; readonly value: Datum };
  /** The entity's properties that map it, by any of which a hint may name it. */
  properties?: readonly string[];
  /** A closure table lists the tree that it forms. */
  hasClosure?: boolean;
  readonly where?: { readonly column: string; readonly in: readonly unknown[]; readonly place: Place };
}

export function targetOf(reference: ReferenceSpec, column: ColumnSpec): ColumnSpec {
  return reference.targets[reference.columns.indexOf(column)]!;
}

/** The column that this one takes its values from, if any. */
export function sourceColumnOf(column: ColumnSpec): ColumnSpec | undefined {
  return column.sources[0];
}

export function keysOf(column: ColumnSpec): KeySpec[] {
  return column.table.keys.filter(({ columns }) => columns.includes(column));
}

/** Runs a step in making a column's values. An error of its type, such as an overflow, becomes a problem with it. */
export function forColumn<T>({ settings }: ColumnSpec, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    const cause = `Its values cannot be computed: ${error.message}`;
    throw problemAt(settings.place, `${cause}. Change its type or its source of values.`);
  }
}

export function nameList(columns: readonly ColumnSpec[]): string {
  return `(${columns.map((column) => column.name).join(', ')})`;
}

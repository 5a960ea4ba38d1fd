import type { Check, ForeignKey, QualifiedName, UniqueKey } from '@holorm/core';

/** Users keep these files, so a change to what follows takes a new version, and old versions stay readable. */
export const VERSION = 1;
export const FORMAT = 'holorm-state';

export interface SavedState {
  readonly basis: Basis;
  readonly schemas: readonly string[];
  /** Declared objects that are gone. One that was made anew is also in its list below. */
  readonly dropped: readonly ObjectName[];
  readonly types: readonly SavedType[];
  /** Those that DDL made, and the declared ones that changed. */
  readonly tables: readonly SavedTable[];
  readonly views: readonly SavedView[];
  readonly indexes: readonly SavedIndex[];
  readonly lastRowId: number;
  readonly randomDraws: number;
}

export interface ObjectName extends QualifiedName {
  readonly kind: string;
}

/** What the changes lie on top of. */
export interface Basis {
  readonly seed: number;
  readonly now: string;
  readonly objects: readonly DeclaredObject[];
}

export interface DeclaredObject extends ObjectName {
  /** A digest. */
  readonly definition: string;
  readonly size?: number;
  /** `values` is a digest of what decides the computed cells. */
  readonly columns?: readonly { readonly name: string; readonly type: string; readonly values: string }[];
}

/** A value in the server's text form, which does not depend on how Holorm holds it. */
export type SavedCell = string | null;

export type SavedRow = readonly [id: number, ...cells: SavedCell[]];

export interface SavedTable extends QualifiedName {
  /** Only for a table that DDL made. */
  readonly columns?: readonly SavedColumn[];
  /** Absent while they are as declared. */
  readonly constraints?: SavedConstraints;
  readonly sequences: readonly { readonly column: string; readonly last: string; readonly called: boolean }[];
  readonly truncated: boolean;
  readonly deleted: readonly number[];
  readonly rows: Iterable<SavedRow>;
}

export interface SavedConstraints {
  readonly uniqueKeys: readonly UniqueKey[];
  readonly expressionKeys?: readonly (Pick<UniqueKey, 'name' | 'where' | 'nullsNotDistinct'> & {
    readonly terms: readonly (SavedTypeName & { readonly sql: string })[];
  })[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly checks: readonly Check[];
}

export interface SavedTypeName {
  readonly type: string;
  /** For an enum, or an array of one. */
  readonly labels?: readonly string[];
}

export interface SavedColumn extends SavedTypeName {
  readonly name: string;
  readonly nullable: boolean;
  readonly default?: { readonly value: SavedCell } | { readonly sql: string };
  readonly identity?: 'serial' | 'byDefault' | 'always' | 'counter';
  readonly generatedAs?: string;
}

export interface SavedType extends QualifiedName {
  /** As columns spell it. */
  readonly type: string;
  readonly labels: readonly string[];
}

export interface SavedView extends QualifiedName {
  readonly sql: string;
  readonly materialized: boolean;
  readonly columns?: readonly string[];
  readonly searchPath?: readonly string[];
  readonly populated?: boolean;
  readonly contents?: SavedTable;
}

export interface SavedIndex extends QualifiedName {
  readonly table: QualifiedName;
  readonly plain?: { readonly columns: readonly string[]; readonly where?: string };
}

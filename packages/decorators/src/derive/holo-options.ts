import type { HoloConfig } from '@holorm/core';
import type { ColumnHints, TableHints } from '../hints.ts';

export interface EntityHints extends TableHints {
  /** By property name. A property of an embedded object is written `address.city`. */
  readonly columns?: Readonly<Record<string, ColumnHints>>;
}

export interface HoloOptions extends Pick<HoloConfig, 'seed' | 'now' | 'scanLimit'> {
  /** The rows of an entity that has no size of its own: 50 unless given. 0 gives empty tables. */
  readonly size?: TableHints['size'];
  /** Hints by entity name, which win over decorators. A join table goes by its relation: `Post.tags`. */
  readonly entities?: Readonly<Record<string, EntityHints>>;
}

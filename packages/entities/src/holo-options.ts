import type { HoloConfig } from '@holorm/core';
import type { ColumnHints, PathIn, TableHints } from '@holorm/decorators';

/** The hints for one entity, given in place of decorators. */
export interface EntityHints<Entity = unknown> extends TableHints {
  /** Hints by property name. A property of an embedded object is written `address.city`. */
  readonly columns?: { readonly [Path in PathIn<Entity>]?: ColumnHints<Entity> };
}

/**
 * What decides the rows of a mock that is made from entities.
 * `{ … } satisfies HoloOptions<{ User: User }>` checks the names of entities and properties as they are typed.
 */
export interface HoloOptions<Entities = Record<string, unknown>>
  extends Pick<
    HoloConfig,
    'edition' | 'seed' | 'now' | 'locale' | 'password' | 'scanLimit' | 'guesses' | 'plugins' | 'export'
  > {
  /** The rows of an entity that has no size of its own: 50 unless given. 0 gives empty tables. */
  readonly size?: TableHints['size'];
  /** Hints by entity name, which win over decorators. A join table goes by its relation: `Post.tags`. */
  readonly entities?: { readonly [Name in keyof Entities]?: EntityHints<Entities[Name]> } & {
    readonly [relation: `${string}.${string}`]: EntityHints | undefined;
  };
}

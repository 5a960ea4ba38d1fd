import { editionOf, type HoloConfig } from '@holorm/core';
import type { TableModel } from './entity-model.ts';
import type { HoloOptions } from './holo-options.ts';
import { preferredSizes } from './sizes.ts';

const USUAL_SIZE = 50;

interface Sizes {
  readonly preferred: ReadonlyMap<TableModel, number>;
  readonly tableDefaults?: HoloConfig['tableDefaults'];
}

/** What the editions derive differently from the same entities. */
export interface EntityRules {
  /** For the tables that have no stated size. `usual` is the `size` option. */
  sizes(tables: readonly TableModel[], stated: ReadonlyMap<TableModel, number>, usual: number | undefined): Sizes;
}

const edition1: EntityRules = {
  sizes: (tables, stated, usual = USUAL_SIZE) => ({ preferred: preferredSizes(tables, stated, usual) }),
};

/** Sizes follow from the tables' roles, which the config's own rules tell. */
const edition2: EntityRules = {
  sizes: (_tables, _stated, size) => ({
    preferred: new Map(),
    tableDefaults: size === undefined ? undefined : { size },
  }),
};

export function rulesOf(options: HoloOptions): EntityRules {
  return editionOf(options) === 2 ? edition2 : edition1;
}

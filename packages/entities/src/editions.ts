import type { HoloConfig } from '@holorm/core';
import type { EntityModel, TableModel } from './entity-model.ts';
import type { HintResolver } from './hint-resolver.ts';
import { preferredSizes } from './sizes.ts';

const USUAL_SIZE = 50;

interface Sizes {
  readonly preferred: ReadonlyMap<TableModel, number>;
  readonly tableDefaults?: HoloConfig['tableDefaults'];
}

/** What the editions derive differently from the same entities. */
export interface EntityRules {
  /** The model with whatever more the edition reads from the app's classes. */
  refine(model: EntityModel, resolver: HintResolver): EntityModel;
  /** For the tables that have no stated size. `usual` is the `size` option. */
  sizes(tables: readonly TableModel[], stated: ReadonlyMap<TableModel, number>, usual: number | undefined): Sizes;
}

export const FIRST_RULES: EntityRules = {
  refine: (model) => model,
  sizes: (tables, stated, usual = USUAL_SIZE) => ({ preferred: preferredSizes(tables, stated, usual) }),
};

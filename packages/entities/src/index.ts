export { collationWarning, isHonoured } from './collations.ts';
export { deriveConfig } from './derive-config.ts';
export {
  type ColumnModel,
  type ColumnRole,
  type ColumnStructure,
  type Declaration,
  type EmbeddedRelation,
  type EntityModel,
  type EntityType,
  type PolymorphicModel,
  type Property,
  type ReferenceModel,
  type Subtype,
  type TableModel,
  tableKeyOf,
  type ViewModel,
} from './entity-model.ts';
export type { EntityHints, HoloOptions } from './holo-options.ts';
export { inCheckedOrder } from './key-order.ts';
export { sampleOptionsOf } from './sample-options.ts';
export { withShortNames } from './short-names.ts';
export { warnOfSkippedMigrations, warnOnce } from './warn.ts';

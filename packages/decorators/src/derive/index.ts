export type { Class } from '../hint-store.ts';
export { collationWarning, isHonoured } from './collations.ts';
export { deriveConfig } from './derive-config.ts';
export type {
  ColumnModel,
  ColumnRole,
  ColumnStructure,
  EntityModel,
  EntityType,
  Property,
  ReferenceModel,
  Subtype,
  TableModel,
  UniqueKeyModel,
  ViewModel,
} from './entity-model.ts';
export { keyOf } from './entity-model.ts';
export type { EntityHints, HoloOptions } from './holo-options.ts';
export { inCheckedOrder } from './key-order.ts';
export { withShortNames } from './short-names.ts';
export { trialOptionsOf } from './trial-options.ts';
export { warnOfSkippedMigrations, warnOnce } from './warn.ts';

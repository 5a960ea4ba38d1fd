export { postgres } from './postgres.ts';
export { BUILT_IN_TYPES, categoryOf, typeId } from './types/type-catalog.ts';
export { typeLength, typeModifier } from './types/type-layout.ts';

// All that this package takes from edition 2, which `load-edition.ts` loads on first use.
export { HoloError } from '@holorm/core';
export { edition2 as edition } from '@holorm/core/edition-2';
export { SECOND_RULES as rules } from '@holorm/entities/edition-2';

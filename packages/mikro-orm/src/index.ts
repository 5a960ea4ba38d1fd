export type { EntityHints, HoloOptions } from '@holorm/decorators/derive';
export { holoOf, withHolo } from './with-holo.ts';

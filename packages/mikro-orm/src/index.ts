export type { EntityHints, HoloOptions } from '@holorm/entities';
export { holoOf, withHolo } from './with-holo.ts';

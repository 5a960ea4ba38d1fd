export type { EntityHints, HoloOptions } from '@holorm/entities';
export { HoloDataSource } from './holo-data-source.ts';

export type { EntityHints, HoloOptions } from '@holorm/decorators/derive';
export { HoloDataSource } from './holo-data-source.ts';

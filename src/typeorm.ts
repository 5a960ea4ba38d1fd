export { type EntityHints, HoloDataSource, type HoloOptions } from '@holorm/typeorm';

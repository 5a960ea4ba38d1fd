export { type EntityHints, type HoloOptions, holoOf, withHolo } from '@holorm/mikro-orm';

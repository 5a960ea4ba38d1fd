export {
  type HoloClassDecorator,
  HoloColumn,
  HoloIgnore,
  type HoloPropertyDecorator,
  HoloTable,
  HoloVirtualColumn,
} from './decorators.ts';
export type { ColumnHints, PathIn, TableHints, VirtualColumnHints } from './hints.ts';

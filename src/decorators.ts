export {
  type ColumnHints,
  type HoloClassDecorator,
  HoloColumn,
  HoloIgnore,
  type HoloPropertyDecorator,
  HoloTable,
  HoloVirtualColumn,
  type PathIn,
  type TableHints,
  type VirtualColumnHints,
} from '@holorm/decorators';

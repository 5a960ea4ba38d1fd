export {
  type ColumnHints,
  HoloColumn,
  HoloIgnore,
  HoloTable,
  HoloVirtualColumn,
  type TableHints,
  type VirtualColumnHints,
} from '@holorm/decorators';

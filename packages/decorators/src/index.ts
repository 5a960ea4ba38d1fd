export { HoloColumn, HoloIgnore, HoloTable, HoloVirtualColumn } from './decorators.ts';
export type { ColumnHints, TableHints, VirtualColumnHints } from './hints.ts';

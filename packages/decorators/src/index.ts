export {
  type HoloClassDecorator,
  HoloColumn,
  HoloIgnore,
  type HoloPropertyDecorator,
  HoloTable,
  HoloVirtualColumn,
} from './decorators.ts';
export { type Class, type ClassDeclaration, ownDeclaration } from './hint-store.ts';
export type { ColumnHints, PathIn, StructuralKey, TableHints, VirtualColumnHints } from './hints.ts';

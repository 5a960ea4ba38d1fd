import { APP_FACTS, type PropertyFacts, type TableFacts } from '../../spec/app-facts.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';

export const factsOfColumn = ({ own }: ColumnSpec): PropertyFacts | undefined =>
  Reflect.get(Object(own.place.value), APP_FACTS);

export const factsOfTable = ({ settings }: TableSpec): TableFacts | undefined =>
  Reflect.get(Object(settings.place.value), APP_FACTS);

import { Problems, show, suggest } from '@holorm/core';
import { type Class, ownDeclaration, type StructuralKey, type TableHints } from '@holorm/decorators';
import type { ColumnModel, EntityModel, EntityType, Property, TableModel } from './entity-model.ts';
import type { HintResolver } from './hint-resolver.ts';
import type { EntityHints, HoloOptions } from './holo-options.ts';
import { toCount } from './sizes.ts';

const OPTION_KEYS = [
  'edition',
  'seed',
  'size',
  'now',
  'locale',
  'password',
  'scanLimit',
  'guesses',
  'plugins',
  'export',
  'entities',
] satisfies (keyof HoloOptions)[];
const TABLE_KEYS = [
  'size',
  'dataset',
  'writeable',
  'schema',
  'name',
  'ownedBy',
  'periods',
  'rows',
] satisfies (keyof TableHints)[];
const STRUCTURAL_KEYS = [
  'name',
  'label',
  'nullable',
  'identity',
  'generatedAs',
  'onUpdateSql',
  'enumName',
  'enumLabels',
  'treeRole',
] satisfies StructuralKey[];

/** Checks what only the model can judge: the names of entities and properties, and where a hint may stand. */
export function checkHoloOptions(model: EntityModel, options: HoloOptions): void {
  const problems = new Problems();
  if (checkRecord(options, 'holoOptions', problems, OPTION_KEYS)) {
    checkSize(options.size, 'holoOptions', problems);
    if (checkRecord(options.entities ?? {}, 'holoOptions.entities', problems)) {
      for (const [name, hints] of Object.entries(options.entities ?? {})) checkEntity(model, name, hints!, problems);
    }
  }
  problems.throwIfAny();
}

export function checkDecorators({ tables }: EntityModel, resolver: HintResolver): void {
  const problems = new Problems();
  for (const table of tables) {
    for (const { name, target } of table.entities) {
      const hints = resolver.decorators(target).table;
      checkRecord(hints, name, problems, TABLE_KEYS);
      checkSize(hints.size, name, problems);
    }
    for (const { name, target } of table.subtypes) {
      const isChild = target && !table.entities.some((entity) => entity.target === target);
      if (isChild && isForWholeTable(ownDeclaration(target)?.table ?? {})) problems.add(name, sharesTable(table));
    }
    for (const entity of [...table.entities, ...table.subtypes]) checkProperties(table, entity, resolver, problems);
    for (const hints of resolver.virtualColumns(table)) checkVirtualColumn(table, hints, problems);
  }
  problems.throwIfAny();
}

function checkEntity({ tables, views }: EntityModel, name: string, hints: EntityHints, problems: Problems): void {
  const place = `holoOptions.entities.${name}`;
  const all = tables.flatMap((table) => [...table.entities, ...table.subtypes].map((entity) => ({ table, entity })));
  const named = all.filter(({ entity }) => entity.name === name);
  if (named.length === 0) {
    const remedy = suggest(name, [...new Set(all.map(({ entity }) => entity.name))]);
    const isView = views.some(({ entity }) => entity === name);
    problems.add(
      place,
      isView ? `${name} is a view. Give hints to the entities that it reads.` : `There is no such entity.${remedy}`,
    );
    return;
  }
  if (!checkRecord(hints, place, problems, [...TABLE_KEYS, 'columns'])) return;
  const { columns = {}, ...tableHints } = hints;
  for (const { table, entity } of named) {
    if (table.entities.some((it) => it.name === name)) checkTableHints(tableHints, place, table, problems);
    else if (isForWholeTable(tableHints)) problems.add(place, sharesTable(table));
    if (!checkRecord(columns, `${place}.columns`, problems)) continue;
    const paths = [...new Set(propertiesOf(table, entity).map(({ path }) => path.join('.')))];
    for (const [path, columnHints] of Object.entries(columns)) {
      if (paths.includes(path)) checkColumnHints(columnHints, `${name}.${path}`, problems);
      else problems.add(`${name}.${path}`, `${name} keeps no such property in its table.${suggest(path, paths)}`);
    }
  }
}

function checkTableHints(hints: TableHints, place: string, table: TableModel, problems: Problems): void {
  checkSize(hints.size, place, problems);
  if (table.closureOf && hints.size !== undefined) {
    problems.add(place, 'The size of a closure table follows from its tree. Set the size of the tree instead.');
  }
}

/** A `@HoloColumn` that no column reads would do nothing, so it is an error. */
function checkProperties(table: TableModel, entity: EntityType, resolver: HintResolver, problems: Problems): void {
  const holders = new Map<Class | undefined, { place: string; stored: Set<string> }>();
  for (const { path, embeddables } of propertiesOf(table, entity)) {
    const holder = path.length > 1 ? embeddables.at(-1) : entity.target;
    if (!holders.has(holder))
      holders.set(holder, { place: [entity.name, ...path.slice(0, -1)].join('.'), stored: new Set() });
    holders.get(holder)!.stored.add(path.at(-1)!);
  }
  for (const [holder, { place, stored }] of holders) {
    for (const [name, hints] of resolver.decorators(holder).properties) {
      if (stored.has(name)) checkColumnHints(hints, `${place}.${name}`, problems);
      else if (!hints.ignore) {
        problems.add(
          `${place}.${name}`,
          '@HoloColumn is on a property that has no column of its own. Move it to a column, to the side of a relation ' +
            'that holds the key, or to a property of the embedded class.',
        );
      }
    }
  }
}

function checkColumnHints(hints: unknown, place: string, problems: Problems): void {
  if (!checkRecord(hints, place, problems)) return;
  for (const key of STRUCTURAL_KEYS.filter((it) => Object.hasOwn(hints, it))) {
    problems.add(place, `'${key}' is the ORM's to say. Remove it from the hint, and declare it on the column.`);
  }
  for (const key of ['numColumns', 'omit'].filter((it) => Object.hasOwn(hints, it))) {
    problems.add(place, `'${key}' would take away a column that the ORM reads. Use it in @HoloVirtualColumn.`);
  }
}

function checkVirtualColumn(table: TableModel, hints: { name?: unknown; type?: unknown }, problems: Problems): void {
  const entity = table.entities[0]!.name;
  if (typeof hints?.name !== 'string' || typeof hints.type !== 'string') {
    problems.add(entity, "@HoloVirtualColumn needs a name and a type, as in { name: 'score', type: 'integer' }.");
  } else if (table.columns.some(({ name }) => name === hints.name)) {
    problems.add(`${entity}.${hints.name}`, 'The table has this column already. Use @HoloColumn on its property.');
  }
}

function checkSize(size: unknown, place: string, problems: Problems): void {
  if (size === undefined || toCount(size) !== undefined) return;
  problems.add(
    place,
    `size must be a whole number from 0 to 2^53 - 1, as in size: 1000, but it is ${typeof size === 'object' && size !== null ? show(size) : String(size)}.`,
  );
}

function checkRecord(value: unknown, place: string, problems: Problems, keys?: readonly string[]): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    problems.add(place, `This must be an object, but it is ${Array.isArray(value) ? 'a list' : String(value)}.`);
    return false;
  }
  for (const key of Object.keys(value)) {
    if (keys && !keys.includes(key)) problems.add(place, `Unknown key '${key}'.${suggest(key, keys)}`);
  }
  return true;
}

function propertiesOf(table: TableModel, entity: EntityType): Property[] {
  const within = ({ properties, document }: ColumnModel): Property[] => [
    ...properties,
    ...(document?.fields.flatMap(within) ?? []),
  ];
  return table.columns.flatMap(within).filter((it) => it.entity === entity);
}

/** A class of a single-table hierarchy may only pin rows of its own. */
const isForWholeTable = (hints: TableHints): boolean => Object.keys(hints).some((key) => key !== 'rows');

function sharesTable(table: TableModel): string {
  const root = table.entities[0]!.name;
  return `Its rows are in the table of ${root}, shared evenly among the subclasses. Give table hints to ${root}.`;
}

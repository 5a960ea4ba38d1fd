import { type Check, parseTypeName } from '@holorm/core';
import {
  type ColumnModel,
  type ColumnRole,
  type ColumnStructure,
  type EntityType,
  isHonoured,
  type Property,
} from '@holorm/entities';
import { type EntityProperty, isA, type Metadata, type TargetColumn, type TargetTable } from './orm.ts';
import { declarationOf } from './read-declaration.ts';
import { embeddedRelationsOf } from './read-keys.ts';
import type { ModelReading } from './read-model.ts';
import type { Mapper } from './read-table.ts';

const isInDocument = (entity: Metadata, { embedded }: EntityProperty): boolean => {
  const holder = embedded && entity.properties[embedded[0]];
  return holder !== undefined && (holder.object === true || isInDocument(entity, holder));
};

function propertiesIn(entity: Metadata, column: string): EntityProperty[] {
  const holds = (it: EntityProperty): boolean =>
    it.kind === 'scalar' ||
    it.kind === 'm:1' ||
    (it.kind === '1:1' && it.owner === true) ||
    (it.kind === 'embedded' && it.object === true);
  return entity.props.filter((it) => holds(it) && it.fieldNames?.includes(column) && !isInDocument(entity, it));
}

function propertyOf(entity: Metadata, type: EntityType, { name, embedded }: EntityProperty): Property {
  const holder = embedded && entity.properties[embedded[0]];
  if (!holder) return { entity: type, path: [name], embeddables: [] };
  const { path, embeddables } = propertyOf(entity, type, holder);
  return { entity: type, path: [...path, embedded[1]], embeddables: [...embeddables, holder.embeddable] };
}

export function readColumn(
  column: TargetColumn,
  isPrimary: boolean,
  mappers: readonly Mapper[],
  reading: ModelReading,
): ColumnModel {
  const [root] = mappers[0]!;
  const own = propertiesIn(root, column.name);
  const property = own.find(({ persist }) => persist !== false) ?? own[0];
  const scalar = property?.kind === 'scalar' ? property : undefined;
  const isTagged = property?.polymorphic && property.fieldNames![0] === column.name;
  return {
    name: column.name,
    structure: structureOf(column, isPrimary, scalar, reading),
    role: scalar && roleOf(root, scalar),
    values: isTagged
      ? Object.keys(property.discriminatorMap!).slice(0, 1)
      : scalar?.name === root.discriminatorColumn
        ? undefined
        : valuesOf(column, scalar),
    document: property?.kind === 'embedded' ? documentOf(property, mappers, reading) : undefined,
    convert: scalar && conversionOf(scalar, reading),
    store: scalar && storingOf(scalar, reading),
    declared: property && declarationOf(property, mappers),
    properties: mappers.flatMap(([entity, type]) =>
      propertiesIn(entity, column.name).map((it) => propertyOf(entity, type, it)),
    ),
  };
}

function conversionOf({ customType }: EntityProperty, { platform }: ModelReading): ColumnModel['convert'] {
  return customType && ((stored) => customType.convertToJSValue(stored, platform));
}

function storingOf({ customType, columnTypes = [] }: EntityProperty, { platform }: ModelReading): ColumnModel['store'] {
  if (!customType) return undefined;
  const isJson = isA(customType, 'JsonType') || /^json/.test(columnTypes[0] ?? '');
  return (value) => {
    const stored = customType.convertToDatabaseValue(value, platform);
    return isJson && typeof stored === 'string' ? JSON.parse(stored) : stored;
  };
}

const isLabelled = ({ nativeEnumName, enumItems, mappedType }: TargetColumn): boolean =>
  enumItems !== undefined && (nativeEnumName !== undefined || isA(mappedType, 'EnumType'));

function valuesOf({ type }: TargetColumn, property: EntityProperty | undefined): readonly unknown[] | undefined {
  if (!property?.items?.length) return undefined;
  return property.array && /^json/.test(type) ? property.items.map((item) => [item]) : property.items;
}

function structureOf(
  column: TargetColumn,
  isPrimary: boolean,
  property: EntityProperty | undefined,
  reading: ModelReading,
): ColumnStructure {
  const { dialect } = reading;
  const identity = /^(always|by default)?\s*(?:as\s+)?identity/i.exec(column.generated ?? '');
  const stated = column.default ?? undefined;
  const structure: ColumnStructure = {
    ...typeOf(column, reading),
    nullable: !isPrimary && (column.nullable === true || (column.generated !== undefined && !identity)),
    identity: identity
      ? /^by/i.test(identity[1] ?? '')
        ? 'byDefault'
        : 'always'
      : column.autoincrement
        ? 'serial'
        : undefined,
    defaultSql:
      stated === undefined || /^(null|\s*)$/.test(String(stated)) || column.autoincrement ? undefined : String(stated),
    onUpdateSql: /\bon update\s+(\w+(?:\(\d*\))?)/i.exec(column.extra ?? '')?.[1],
    generatedAs: identity
      ? undefined
      : column.generated?.replace(/\s*(stored|virtual|persistent)?(\s+(not )?null)?\s*$/i, ''),
    encoding: property && encodingOf(column, property, dialect),
  };
  return Object.fromEntries(Object.entries(structure).filter(([, it]) => it !== undefined)) as ColumnStructure;
}

function typeOf(column: TargetColumn, { dialect, enums }: ModelReading): Omit<ColumnStructure, 'nullable'> {
  const { type, nativeEnumName, enumItems, unsigned } = column;
  const collation = isHonoured(column.collation, dialect) ? column.collation : undefined;
  const enumLabels = enumItems?.map(String);
  if (dialect === 'postgres') {
    // A column that refers to an enum, or has it for its `columnType`, knows only the name. A built-in type wins.
    const enumName = (nativeEnumName ?? type.replace(/"|\[\]$/g, '')).split('.').at(-1)!;
    if (nativeEnumName || (enums.has(enumName) && !parseTypeName(type)))
      return {
        type: type.endsWith('[]') ? 'enum[]' : 'enum',
        enumName,
        enumLabels: nativeEnumName && enumLabels?.length ? enumLabels : enums.get(enumName),
      };
    return { type: isLabelled(column) && !type.endsWith('[]') ? 'text' : type };
  }
  if (isLabelled(column) && dialect !== 'sqlite' && !/^(text|json)$/.test(type)) return { type: 'enum', enumLabels };
  const sign = unsigned && dialect !== 'sqlite' && !/unsigned/i.test(type) ? ' unsigned' : '';
  // On SQLite, only an INTEGER key counts up by itself.
  return {
    type:
      dialect === 'sqlite' && column.autoincrement
        ? 'integer'
        : `${type}${sign}${collation ? ` collate ${collation}` : ''}`,
  };
}

function encodingOf(
  { mappedType, type }: TargetColumn,
  property: EntityProperty,
  dialect: ModelReading['dialect'],
): ColumnStructure['encoding'] {
  const { customType, runtimeType } = property;
  if (isA(customType, 'JsonType')) return 'json';
  if (dialect === 'postgres') return undefined;
  if (isA(customType, 'ArrayType')) return 'comma-list';
  if (isA(mappedType, 'UuidType') || /^uuid(type)?$/i.test(property.type) || isA(customType, 'UuidType')) return 'uuid';
  if (runtimeType === 'boolean') return 'boolean';
  return dialect === 'sqlite' && /^datetime/.test(type) ? 'milliseconds' : undefined;
}

function roleOf(
  root: Metadata,
  { name, version, runtimeType, nullable, onCreate, onUpdate }: EntityProperty,
): ColumnRole | undefined {
  if (name === root.discriminatorColumn) return 'discriminator';
  if (runtimeType !== 'Date') return version ? 'version' : undefined;
  if (onUpdate || onCreate) return onUpdate ? 'updated' : 'created';
  const wantsNull = (test: unknown): boolean => test === null || Reflect.get(Object(test), '$eq') === null;
  const isFiltered = Object.values(root.filters).some(
    ({ cond }) => typeof cond === 'object' && wantsNull(Reflect.get(Object(cond), name)),
  );
  return nullable && (isFiltered || /^deleted_?at$/i.test(name)) ? 'deleted' : undefined;
}

/** By a property's type in JavaScript. */
const FIELD_TYPES = new Map(
  Object.entries({
    string: 'text',
    number: 'integer',
    bigint: 'integer',
    boolean: 'boolean',
    Date: 'timestamptz',
    'string[]': 'text[]',
    'number[]': 'integer[]',
  }),
);

function documentOf(
  holder: EntityProperty,
  mappers: readonly Mapper[],
  reading: ModelReading,
): ColumnModel['document'] {
  const fields = Object.values(holder.embeddedProps ?? {}).filter(
    ({ kind }) => kind === 'embedded' || kind === 'scalar',
  );
  return {
    isList: holder.array === true,
    relations: embeddedRelationsOf(holder, reading),
    fields: fields.map((field) => ({
      name: field.fieldNames?.[0] ?? field.embedded![1],
      structure: { nullable: false, type: fieldTypeOf(field) },
      convert: conversionOf(field, reading),
      store: storingOf(field, reading),
      declared: declarationOf(field, mappers),
      values: field.items?.length ? field.items : undefined,
      document: field.kind === 'embedded' ? documentOf(field, mappers, reading) : undefined,
      properties: mappers.flatMap(([entity, type]) =>
        entity.properties[field.name] ? propertyOf(entity, type, field) : [],
      ),
    })),
  };
}

function fieldTypeOf({ kind, runtimeType = '', columnTypes = [], items, array }: EntityProperty): string | undefined {
  if (kind === 'embedded' || (items?.length && !array)) return undefined;
  const declared = /^(uuid|date|time|numeric|decimal|double|float|real)\b/.exec(columnTypes[0] ?? '')?.[0];
  return declared ?? FIELD_TYPES.get(runtimeType) ?? (array ? 'text[]' : 'jsonb');
}

/** MikroORM 6 leaves the check of an enum that is text to Knex. */
export function enumCheck(
  table: TargetTable,
  column: TargetColumn,
  { dialect, platform }: ModelReading,
): Check | undefined {
  const isText = dialect === 'sqlite' || (dialect === 'postgres' && !column.nativeEnumName);
  if (!isText || !isLabelled(column) || /\[\]$|^json/.test(column.type)) return undefined;
  const labels = column.enumItems!.map((label) => `'${String(label).replaceAll("'", "''")}'`);
  return {
    name: platform.getIndexName(table.name, [column.name], 'check'),
    sql: `${platform.quoteIdentifier(column.name)} in (${labels.join(', ')})`,
  };
}

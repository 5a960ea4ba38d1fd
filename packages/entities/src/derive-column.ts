import { APP_FACTS, type ColumnConfig, type MemberConfig, mergeColumnKeys, SOFT_DELETED } from '@holorm/core';
import type { ColumnHints, VirtualColumnHints } from '@holorm/decorators';
import type { ColumnModel, TableModel } from './entity-model.ts';
import type { HintResolver } from './hint-resolver.ts';
import { readableField, readableText } from './readable-text.ts';

export function deriveColumn(table: TableModel, column: ColumnModel, resolver: HintResolver): ColumnConfig {
  const { hints, when } = hintsBySubtype(table, column, resolver);
  const { defaultSql, ...structure } = column.structure;
  return {
    name: column.name,
    label: labelOf(table, column),
    ...structure,
    ...(defaultSql === undefined || hints.defaultValue !== undefined ? {} : { defaultSql }),
    ...(hints.ignore ? hints : mergeColumnKeys(expectations(table, column, resolver), hints)),
    ...(when.length > 0 ? { when } : {}),
    ...(column.facts && { [APP_FACTS]: column.facts }),
  };
}

/** It is nullable because the ORM's inserts leave it out, yet has a value in every computed row unless told otherwise. */
export function deriveVirtualColumn(table: TableModel, hints: VirtualColumnHints): ColumnConfig {
  const label = `${table.entities[0]!.name}.${hints.name}`;
  return { ...mergeColumnKeys({ nullCount: 0 }, hints), name: hints.name, label, nullable: true };
}

function timestampKind({ structure }: ColumnModel, valuesKind: 'createdAt' | 'updatedAt' | 'deletedAt'): ColumnHints {
  return /^(date|timestamp)/.test(structure.type ?? '') ? { valuesKind } : {};
}

/** What the column would hold had the ORM itself written the rows. */
function expectations(table: TableModel, column: ColumnModel, resolver: HintResolver): ColumnHints {
  const filled = column.structure.nullable ? { nullCount: 0 } : {};
  switch (column.role) {
    case 'version':
      return { ...filled, values: [1] };
    case 'created':
      return { ...filled, ...timestampKind(column, 'createdAt') };
    case 'updated':
      return { ...filled, ...timestampKind(column, 'updatedAt') };
    case 'deleted':
      return { ...SOFT_DELETED, ...timestampKind(column, 'deletedAt') };
    case 'discriminator':
      return { ...filled, values: column.values ?? resolver.subtypes(table).map(({ discriminator }) => discriminator) };
    default:
      if (isReference(table, column)) return column.isFilled ? filled : {};
      // A subtype's column is nullable only for the sake of the other subtypes.
      return {
        ...acceptable(table, column, resolver),
        ...(!column.isFilled && table.subtypes.every((it) => belongsTo(column, it)) ? {} : filled),
      };
  }
}

/** Values that the ORM can read into its property. */
function acceptable(table: TableModel, column: ColumnModel, resolver: HintResolver): ColumnHints {
  const { values, document } = column;
  if (!document) return values ? { values } : readableText(column);
  function memberOf(field: ColumnModel): MemberConfig {
    const hints = resolver.column(table, field);
    const usual = acceptable(table, { ...field, convert: undefined }, resolver);
    const isOpen = Object.keys({ ...usual, ...hints }).length === 0;
    const keys = isOpen ? readableField(field) : mergeColumnKeys(usual, hints);
    return { ...field.structure, ...keys, ...(field.facts && { [APP_FACTS]: field.facts }) };
  }
  const fields = Object.fromEntries(document.fields.map((field) => [field.name, memberOf(field)]));
  return document.isList ? { items: { fields } } : { fields };
}

/** Hints that all the rows share, and the cases of the subtypes that lack the column or have hints of their own. */
function hintsBySubtype(
  table: TableModel,
  column: ColumnModel,
  resolver: HintResolver,
): { hints: ColumnHints; when: NonNullable<ColumnConfig['when']> } {
  const shared = resolver.column(table, column);
  const discriminator = table.columns.find(({ role }) => role === 'discriminator');
  if (!discriminator || column === discriminator || table.subtypes.length === 0) return { hints: shared, when: [] };

  const subtypes = resolver.subtypes(table);
  const owners = subtypes.filter((subtype) => belongsTo(column, subtype));
  const others = subtypes.filter((subtype) => !belongsTo(column, subtype));
  if (owners.length === 0) return { hints: { ignore: true }, when: [] };

  const variants = owners.map((subtype) => resolver.column(table, column, subtype));
  const hints = variants.every((variant) => isSame(variant, variants[0]!)) ? variants[0]! : shared;
  const cases = [
    ...(others.length > 0 ? [{ in: others.map((it) => it.discriminator), ignore: true }] : []),
    ...owners.flatMap((it, i) =>
      isSame(variants[i]!, hints) ? [] : [{ in: [it.discriminator], ignore: false, ...variants[i] }],
    ),
  ];
  return { hints, when: cases.map((it) => ({ column: discriminator.name, ...it })) };
}

function belongsTo(column: ColumnModel, subtype: object): boolean {
  return column.properties.some(({ entity }) => entity === subtype);
}

/** A reference may need its NULLs: for the roots of a tree, for a cycle, or for want of parents. */
function isReference(table: TableModel, column: ColumnModel): boolean {
  return table.references.some(({ columns }) => columns.includes(column.name));
}

function isSame(a: ColumnHints, b: ColumnHints): boolean {
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, it]) => Reflect.get(b, key) === it);
}

/** A column that only one subtype has goes by that subtype's name. */
function labelOf(table: TableModel, column: ColumnModel): string {
  const owners = table.subtypes.filter((subtype) => belongsTo(column, subtype));
  const entity = owners.length === 1 && table.subtypes.length > 1 ? owners[0]! : table.entities[0]!;
  return `${entity.name}.${column.properties[0]?.path.join('.') ?? column.name}`;
}

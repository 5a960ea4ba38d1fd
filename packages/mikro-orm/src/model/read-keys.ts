import type { Deferral, DialectName, Index, KeyDefinition, ReferentialAction } from '@holorm/core';
import {
  type EmbeddedRelation,
  inCheckedOrder,
  type PolymorphicModel,
  type ReferenceModel,
  warnOnce,
} from '@holorm/entities';
import { type EntityProperty, isSameEntity, type Metadata, type TargetIndex, type TargetTable } from './orm.ts';
import type { ModelReading } from './read-model.ts';

const deferralOf = (mode: string | undefined): Deferral | undefined =>
  mode === 'deferred' || mode === 'immediate' ? mode : undefined;

/** `CREATE UNIQUE INDEX … (a, b) WHERE …` and `ALTER TABLE … ADD UNIQUE … (a, b)`. */
const RAW_UNIQUE = /\bunique\b[^(]*\(([^()]*)\)\s*(?:where\s+(.*?))?[\s;]*$/is;

export function readUniqueKeys(table: TargetTable, entity: string, dialect: DialectName): KeyDefinition[] {
  const columns = new Map(table.getColumns().map((column) => [column.name, column]));
  const keys = table.getIndexes().flatMap((index) => {
    if (index.primary || !(index.expression ? /\bunique\b/i.test(index.expression) : index.unique)) return [];
    const key = keyOf(index);
    if (key.columns.length > 0 && key.columns.every((name) => columns.has(name))) return key;
    warnOnce(
      `${entity} has the unique index "${index.keyName}" on more than plain columns, which Holorm does not enforce. Test it on a real server.`,
    );
    return [];
  });
  return inCheckedOrder(keys, dialect, (name) => columns.get(name)!.nullable === true);
}

/** The ordinary ones that are not unique. */
export function readIndexes(table: TargetTable): Index[] {
  const stored = new Set(table.getColumns().map(({ name }) => name));
  return table
    .getIndexes()
    .filter((it) => !it.primary && !it.unique && !it.expression && !it.type && it.columnNames.length > 0)
    .filter(({ columnNames }) => columnNames.every((name) => stored.has(name)))
    .map(({ keyName, columnNames, where }) => ({ name: keyName, columns: columnNames, where }));
}

const unquoted = (name: string): string =>
  name
    .trim()
    .replace(/\s+(asc|desc)$/i, '')
    .replace(/^["`]|["`]$/g, '');

function keyOf({ keyName, columnNames, expression, where, deferMode }: TargetIndex): KeyDefinition {
  if (!expression) return { name: keyName, columns: columnNames, where, deferrable: deferralOf(deferMode) };
  const [, listed, condition] = RAW_UNIQUE.exec(expression) ?? [];
  const stated = /\bunique\s+(?:index|key)\s+(?:if not exists\s+)?(?!on\b)(["`]?\w+["`]?)/i.exec(expression)?.[1];
  return {
    name: stated ? unquoted(stated) : keyName,
    columns: listed?.split(',').map(unquoted) ?? [],
    where: condition,
  };
}

export function readReferences(table: TargetTable, root: Metadata, reading: ModelReading): ReferenceModel[] {
  const stored = new Set(table.getColumns().map(({ name }) => name));
  const usual: ReferentialAction =
    reading.dialect === 'mysql' || reading.dialect === 'mariadb' ? 'restrict' : 'no action';
  const references = new Map<string, ReferenceModel>();
  const constraintOn = (columns: readonly string[]): ReferenceModel['constraint'] => {
    const key = Object.values(table.getForeignKeys()).find(
      ({ columnNames }) => columnNames.join('\0') === columns.join('\0'),
    );
    const action = (rule: string | undefined): ReferentialAction =>
      (rule?.toLowerCase() as ReferentialAction | undefined) ?? usual;
    const [, onDelete = key?.deleteRule, listed] = /^(set \w+)\s*\((.*)\)$/i.exec(key?.deleteRule ?? '') ?? [];
    return (
      key && {
        name: key.constraintName,
        onDelete: action(onDelete),
        onDeleteColumns: listed?.split(',').map(unquoted),
        onUpdate: action(key.updateRule),
        deferrable: deferralOf(key.deferMode),
      }
    );
  };
  for (const property of root.props) {
    const columns = property.fieldNames?.slice(property.polymorphic ? 1 : 0) ?? [];
    const parent =
      isOwning(property) && columns.length > 0 && columns.every((name) => stored.has(name))
        ? parentOf(property, reading)
        : undefined;
    if (!parent || references.get(columns.join('\0'))?.constraint) continue;
    references.set(columns.join('\0'), {
      constraint: constraintOn(columns),
      columns,
      parent: reading.placeOf(parent),
      parentColumns: property.referencedColumnNames!,
      parentSubtypes: subtypesOf(parent, reading),
      oneToOne: property.kind === '1:1',
    });
  }
  if (root.tptParent) {
    const columns = table.getIndexes().find(({ primary }) => primary)!.columnNames;
    references.set(columns.join('\0'), {
      constraint: constraintOn(columns),
      columns,
      parent: reading.placeOf(root.tptParent),
      parentColumns: columns,
      oneToOne: true,
    });
  }
  return [...references.values()];
}

/** The discriminators of a class that shares its root's table, and of its subclasses. */
function subtypesOf(parent: Metadata, { entities }: ModelReading): string[] | undefined {
  if (isSameEntity(parent, parent.root) || parent.tptParent) return undefined;
  return entities
    .filter((it) => isSameEntity(it, parent) || (parent.class && it.class?.prototype instanceof parent.class))
    .map(({ discriminatorValue }) => String(discriminatorValue));
}

function endIn(parent: Metadata, { targetKey }: EntityProperty, reading: ModelReading): Omit<EmbeddedRelation, 'name'> {
  const key = targetKey ? [parent.properties[targetKey]!] : parent.getPrimaryProps();
  return {
    parent: reading.placeOf(parent),
    parentColumns: key.flatMap(({ fieldNames = [] }) => fieldNames),
    parentSubtypes: subtypesOf(parent, reading),
  };
}

const isOwning = ({ kind, owner }: EntityProperty): boolean => kind === 'm:1' || (kind === '1:1' && owner === true);

export function embeddedRelationsOf({ embeddedProps = {} }: EntityProperty, reading: ModelReading): EmbeddedRelation[] {
  return Object.values(embeddedProps)
    .filter((it) => isOwning(it) && !it.polymorphic && it.targetMeta)
    .map((it) => ({ name: it.fieldNames?.[0] ?? it.embedded![1], ...endIn(it.targetMeta!, it, reading) }));
}

/** A pivot table has a relation that is not persisted for each entity that its type column can name. */
export function readPolymorphic(table: TargetTable, root: Metadata, reading: ModelReading): PolymorphicModel[] {
  const stored = new Set(table.getColumns().map(({ name }) => name));
  const targetOf = (value: string, target: unknown, property?: EntityProperty, skipped = 0) => {
    const parent = reading.entities.find((it) => it.class === target);
    const columns = property?.fieldNames?.slice(skipped) ?? [];
    const end = parent && property && endIn(parent, property, reading);
    const fits = end?.parentColumns.length === columns.length && columns.every((name) => stored.has(name));
    return fits ? [{ ...end, value, columns }] : [];
  };
  const relations = root.props
    .filter((it) => it.polymorphic && isOwning(it) && stored.has(it.fieldNames?.[0] ?? ''))
    .map((it) => ({
      typeColumn: it.fieldNames![0]!,
      targets: Object.entries(it.discriminatorMap ?? {}).flatMap(([value, target]) => targetOf(value, target, it, 1)),
    }));
  const properties = Object.values(root.properties);
  const type = properties.find(({ kind, type }) => kind === 'scalar' && type === 'string');
  const linked = Object.entries(root.polymorphicDiscriminatorMap ?? {}).flatMap(([value, target]) =>
    targetOf(
      value,
      target,
      properties.find((it) => it.persist === false && it.targetMeta?.class === target),
    ),
  );
  return [...relations, { typeColumn: type?.fieldNames?.[0] ?? '', targets: linked }].filter(
    ({ typeColumn, targets }) => targets.length > 0 && stored.has(typeColumn),
  );
}

/** Under edition 1, a relation to one of several entities gets rows of the first. */
function parentOf(
  { polymorphic, discriminatorMap = {}, targetMeta }: EntityProperty,
  { entities }: ModelReading,
): Metadata | undefined {
  const parent = polymorphic ? entities.find((it) => it.class === Object.values(discriminatorMap)[0]) : targetMeta;
  return parent && 'expression' in parent && parent.expression ? undefined : parent;
}

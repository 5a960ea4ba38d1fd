import type { Class } from '@holorm/decorators';
import type { EntityType, Property, Subtype } from '@holorm/entities';
import type { EntityMetadata, RelationMetadata } from 'typeorm';
import { type ColumnMetadata, dataSourceOf } from './names.ts';

type Member = ColumnMetadata | RelationMetadata;

export function entityTypeOf({ name, target }: EntityMetadata): EntityType {
  return { name, target: classOf(target) };
}

/** The classes that rows belong to: the children of a single-table hierarchy, or its root if it has none. */
export function readSubtypes(root: EntityMetadata): Map<EntityMetadata, Subtype> {
  if (!root.discriminatorColumn) return new Map();
  const children = dataSourceOf(root).entityMetadatas.filter(
    ({ parentEntityMetadata }) => parentEntityMetadata === root,
  );
  return new Map(
    (children.length > 0 ? children : [root]).map((entity) => [
      entity,
      { ...entityTypeOf(entity), discriminator: String(entity.discriminatorValue) },
    ]),
  );
}

export function relationJoinedBy(junction: EntityMetadata): RelationMetadata | undefined {
  if (junction.tableType !== 'junction') return undefined;
  const relations = dataSourceOf(junction).entityMetadatas.flatMap((entity) => entity.ownerManyToManyRelations);
  return relations.find(({ junctionEntityMetadata }) => junctionEntityMetadata === junction);
}

export function propertyOf(entity: EntityType, { propertyName, embeddedMetadata }: Member): Property {
  const embeddeds = embeddedMetadata?.embeddedMetadataTree ?? [];
  return {
    entity,
    path: [...embeddeds.map((it) => it.propertyName), propertyName],
    embeddables: embeddeds.map((it) => classOf(it.type)),
  };
}

export function propertiesOf(
  root: EntityMetadata,
  column: ColumnMetadata,
  type: EntityType,
  subtypes: ReadonlyMap<EntityMetadata, Subtype>,
): Property[] {
  const isSame = ({ databaseName }: ColumnMetadata): boolean => databaseName === column.databaseName;
  const relations = root.relations.filter((it) => !it.isManyToMany && it.joinColumns.some(isSame));
  // A join column that no property declares is known by its relation alone.
  const declared = root.columns.filter((it) => isSame(it) && !(it.isVirtual && relations.length > 0));
  const members = [...declared, ...relations];
  return [
    ...members.map((member) => propertyOf(type, member)),
    ...[...subtypes].flatMap(([entity, subtype]) =>
      members.filter((member) => has(entity, member)).map((member) => propertyOf(subtype, member)),
    ),
  ];
}

/** A child's metadata also lists what only its own children declare, and lacks the columns that its tree added. */
function has(child: EntityMetadata, member: Member): boolean {
  if ('isVirtual' in member && member.isVirtual) return true;
  const listed: readonly Member[] = 'isVirtual' in member ? child.columns : child.relations;
  const declarer = classOf(member.target);
  const isDeclaredBelow = declarer && typeof child.target === 'function' && declarer.prototype instanceof child.target;
  return !isDeclaredBelow && listed.some(({ propertyPath }) => propertyPath === member.propertyPath);
}

function classOf(target: unknown): Class | undefined {
  return typeof target === 'function' ? (target as Class) : undefined;
}

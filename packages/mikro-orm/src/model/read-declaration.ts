import type { Declaration, EntityType } from '@holorm/entities';
import { type EntityProperty, isA, type Metadata } from './orm.ts';

/** The types that MikroORM brings for lists and JSON keep the property's own shape. */
const SHAPE_KEEPING = /^(Json|Array|EnumArray)Type$/;
const OPEN_TYPE = /[<{]|^(any|unknown|object|json\w*|dictionary)$/i;

/** MikroORM makes a column nullable for the sake of other subclasses, or of an embedded object that may be absent. */
function isRequiredIn(entity: Metadata, name: string): boolean {
  const { embedded, nullable } = entity.properties[name]!;
  const original = embedded && entity.properties[embedded[0]]?.targetMeta?.properties[embedded[1]];
  return !(original ? original.nullable : nullable);
}

/** MikroORM knows an alias of `string` only by its name, and reads any such type as it is stored. */
function fieldTypeOf({ type = '', columnTypes = [], customType, array }: EntityProperty): string | undefined {
  const isText = !/json|bytea|blob/.test(columnTypes[0] ?? '') && !customType && !array;
  return isText && !OPEN_TYPE.test(type) && !type.endsWith('[]') ? 'text' : undefined;
}

export function declarationOf(
  property: EntityProperty,
  mappers: readonly (readonly [Metadata, EntityType])[],
): Declaration {
  const { name, type = '', runtimeType = type, array, customType, onCreate } = property;
  const owners = mappers.slice(mappers.length > 1 ? 1 : 0).filter(([entity]) => entity.properties[name]);
  const isList = array || type.endsWith('[]') || isA(customType, 'ArrayType');
  const typeName = type.endsWith('[]') ? type : runtimeType;
  return {
    typeName: isList && !typeName.endsWith('[]') ? `${typeName}[]` : typeName,
    isRequired: owners.length > 0 && owners.every(([entity]) => isRequiredIn(entity, name)),
    isTransformed: customType !== undefined && !SHAPE_KEEPING.test(customType.constructor.name),
    fieldType: fieldTypeOf(property),
    onCreate: typeof onCreate === 'function' ? (entity) => onCreate(entity) : undefined,
  };
}

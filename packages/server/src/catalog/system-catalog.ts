import { arrayOf, type DataType, HoloError, isInteger, isText, type StoredTable, types } from '@holorm/core';
import { type HoloDatabase, instanceOf, type SystemCatalogMaker } from '@holorm/database';
import type { Dialect, ScalarRoutine } from '@holorm/sql';
import { DdlFormatter } from './definitions.ts';
import { systemRoutines } from './functions.ts';
import { INFORMATION_SCHEMA } from './information-schema.ts';
import { directoriesOf, objectType } from './object-types.ts';
import { Objects } from './objects.ts';
import { PG_CATALOG } from './pg-catalog.ts';
import { buildTable, type CatalogContext, OID, VECTOR } from './system-table.ts';

export const DATABASE_NAME = 'holorm';

const SCHEMAS = new Map(Object.entries({ pg_catalog: PG_CATALOG, information_schema: INFORMATION_SCHEMA }));

/** To all but casts, an object's type is a plain number, and a vector a plain array. */
function extended(base: Dialect, own: ReadonlySet<DataType>, findRoutine: ReturnType<typeof systemRoutines>): Dialect {
  const plain = (type: DataType): DataType => (own.has(type) ? OID : type === VECTOR ? arrayOf(types.smallint) : type);
  /** A name beside an object is that of another such object. */
  const shared = (all: readonly DataType[]): DataType | undefined => {
    const known = new Set(all.filter(({ kind }) => kind !== 'unknown'));
    return known.size === 1 ? [...known].find((type) => own.has(type)) : undefined;
  };
  return {
    ...base,
    cast(from, to, context) {
      if (own.has(to) && isText(from)) return (name) => to.parse(String(name));
      if (own.has(to) && isInteger(from)) return Number;
      if ((own.has(from) || from === VECTOR) && isText(to))
        return context === 'implicit' ? undefined : (value) => from.format(value);
      return plain(from).name === plain(to).name ? 'same' : base.cast(plain(from), plain(to), context);
    },
    commonType: (all, construct) => shared(all) ?? base.commonType(all.map(plain), construct),
    comparisonType: (operator, left, right) =>
      shared([left, right]) ?? base.comparisonType(operator, plain(left), plain(right)),
    operator: (operator, left, right) => base.operator(operator, left && plain(left), plain(right)),
    routine(name, shape) {
      const [first] = shape.types;
      const system = findRoutine(name, shape);
      if (system) return system;
      if (!first || !own.has(first) || !/^(next|curr|set)val$/.test(name)) {
        return base.routine(name, {
          ...shape,
          types: shape.types.map((type) => (type === VECTOR ? plain(type) : type)),
        });
      }
      // These take a sequence by its name.
      const routine = base.routine(name, shape) as ScalarRoutine;
      return {
        ...routine,
        parameters: [first, ...routine.parameters.slice(1)],
        call: ([oid, ...rest], context) => routine.call([first.format(oid!), ...rest], context),
      };
    },
    subscript(operand, index) {
      const routine = base.subscript!(plain(operand), index);
      if (operand !== VECTOR) return routine;
      return {
        ...routine,
        call: ([list, ...places], context) =>
          routine.call([list!, ...places.map((place) => Number(place) + 1)], context),
      };
    },
  };
}

/** Nothing is listed until a statement asks. */
const systemCatalog: SystemCatalogMaker = ({ catalog, searchPath, dialect }, fieldsOf) => {
  let made: CatalogContext | undefined;
  function catalogContext(): CatalogContext {
    const objects = made?.objects ?? new Objects(catalog, fieldsOf);
    made ??= { objects, formatter: new DdlFormatter(objects, searchPath), database: DATABASE_NAME };
    return made;
  }
  const directories = directoriesOf(catalogContext, searchPath);
  const objectTypes = new Map(
    Object.entries(directories).map(([name, directory]) => [name, objectType(name, directory)]),
  );
  const tables = new Map<string, StoredTable>();
  return {
    type: (name) => objectTypes.get(name),
    dialect: extended(
      dialect,
      new Set(objectTypes.values()),
      systemRoutines(catalogContext, directories, (name) => objectTypes.get(name)!),
    ),
    relation(parts) {
      const [name = '', schema = 'pg_catalog'] = parts.toReversed();
      const definitions = SCHEMAS.get(schema);
      if (!definitions || !Object.hasOwn(definitions, name)) return undefined;
      if (!tables.has(name)) tables.set(name, buildTable(schema, name, definitions[name]!, catalogContext()));
      return tables.get(name);
    },
  };
};

/** Lets the database's statements read `pg_catalog` and `information_schema`. */
export function withSystemCatalog(database: HoloDatabase): HoloDatabase {
  const { runtime } = instanceOf(database);
  if (runtime.dialect.name !== 'postgres') {
    throw new HoloError(
      'UNSUPPORTED_DIALECT',
      `Only a PostgreSQL mock can be served, and this one is ${runtime.dialect.name}. Seed a real database from it instead.`,
    );
  }
  runtime.useSystemCatalog(systemCatalog);
  return database;
}

import {
  arrayOf,
  DatabaseError,
  type DataType,
  defineType,
  parseTypeName,
  type QualifiedName,
  seedOf,
  unsupported,
} from '@holorm/core';
import { typeId } from '@holorm/postgres';
import { parseName, quoteName } from '@holorm/sql';
import { INFORMATION_SCHEMA } from './information-schema.ts';
import { CLASS_IDS, OWNER, OWNER_NAME, PG_CATALOG } from './pg-catalog.ts';
import type { CatalogContext } from './system-table.ts';

/** Finds objects by their names, and names them by their numbers. */
export interface Directory {
  find(text: string): number | undefined;
  nameOf(oid: number): string | undefined;
  missing(text: string): DatabaseError;
}

const systemId = (name: string): number => CLASS_IDS[name] ?? 3000 + ((seedOf(name) >>> 0) % 9000);

export function directoriesOf(
  context: () => CatalogContext,
  searchPath: readonly string[],
): Readonly<Record<string, Directory>> {
  function lookUp<Found extends QualifiedName>(all: readonly Found[], text: string): Found | undefined {
    const [name, schema] = parseName(text).toReversed();
    const schemas = schema === undefined ? ['pg_catalog', ...searchPath] : [schema];
    return schemas.flatMap((each) => all.filter((object) => object.schema === each && object.name === name))[0];
  }
  const systemTables = [
    ...Object.keys(PG_CATALOG).map((name) => ({ schema: 'pg_catalog', name, oid: systemId(name) })),
    ...Object.keys(INFORMATION_SCHEMA).map((name) => ({ schema: 'information_schema', name, oid: systemId(name) })),
  ];
  function findType(text: string): number | undefined {
    const [, member = '', brackets] = /^(.*?)(\[\])?$/s.exec(text.trim())!;
    const type =
      (/^[\w\s(),]+$/.test(member) && parseTypeName(member)) || lookUp(context().objects.types, member)?.type;
    return type && typeId(brackets ? arrayOf(type) : type);
  }
  return {
    regclass: {
      find: (text) => lookUp([...systemTables, ...context().objects.relations], text)?.oid,
      nameOf(oid) {
        const found = context().objects.numbered(oid) ?? systemTables.find((table) => table.oid === oid);
        return found && context().formatter.name(found);
      },
      missing: (text) => new DatabaseError('42P01', `relation "${parseName(text).join('.')}" does not exist`),
    },
    regtype: {
      find: findType,
      nameOf: (oid) => context().objects.types.find((type) => type.oid === oid)?.type.name,
      missing: (text) => new DatabaseError('42704', `type "${text}" does not exist`),
    },
    regnamespace: {
      find: (text) => context().objects.schemas.get(parseName(text).join('.')),
      nameOf: (oid) => [...context().objects.schemas].flatMap(([name, own]) => (own === oid ? quoteName(name) : []))[0],
      missing: (text) => new DatabaseError('3F000', `schema "${text}" does not exist`),
    },
    regrole: {
      find: (text) => (text === OWNER_NAME ? OWNER : undefined),
      nameOf: (oid) => (oid === OWNER ? OWNER_NAME : undefined),
      missing: (text) => new DatabaseError('42704', `role "${text}" does not exist`),
    },
    regproc: {
      find: () => undefined,
      nameOf: () => undefined,
      missing: () => unsupported('looking up a function by its name'),
    },
  };
}

/** A number that is read and written as the name of its object. */
export function objectType(name: string, { find, nameOf, missing }: Directory): DataType {
  return defineType<number>('other', name, {
    parse(text) {
      const oid = /^\d+$/.test(text) ? Number(text) : text === '-' ? 0 : find(text);
      if (oid === undefined) throw missing(text);
      return oid;
    },
    format: (oid) => nameOf(oid) ?? (oid === 0 ? '-' : String(oid)),
  });
}

import { type DataType, formatType, recordOf, types, unpackValues, type Value } from '@holorm/core';
import { typeId, typeModifier } from '@holorm/postgres';
import type { CallShape, Routine } from '@holorm/sql';
import type { Directory } from './object-types.ts';
import { OWNER_NAME } from './pg-catalog.ts';
import { type CatalogContext, NAME, OID } from './system-table.ts';

type Result = Value | boolean | undefined;

/** The types of its parameters, of which a call may leave out the last, and of its result. */
type SystemFunction = readonly [parameters: readonly DataType[], returns: DataType, call: (...args: never[]) => Result];

const { text, boolean, integer, bigint } = types;

/** Those of comments, sizes on disk, and objects that Holorm has none of. */
const ALWAYS_NULL =
  /^(pg_get_(triggerdef|ruledef|statisticsobjdef(_columns)?|partkeydef|partition_constraintdef|function(def|_result|_arguments|_identity_arguments))|(sh)?obj_description|col_description|pg_tablespace_location)$/;

function sizeInWords(bytes: number): string {
  const units = ['bytes', 'kB', 'MB', 'GB', 'TB'];
  const at = units.findIndex((_, power) => power === 4 || Math.round(Math.abs(Number(bytes)) / 1024 ** power) < 10_240);
  return `${Math.round(Number(bytes) / 1024 ** at)} ${units[at]}`;
}

function functionsOf(
  catalogContext: () => CatalogContext,
  directories: Readonly<Record<string, Directory>>,
  typeNamed: (name: string) => DataType,
): Record<string, SystemFunction> {
  const relation = (oid: number) => catalogContext().objects.numbered(oid);
  function typeNameOf(oid: number, modifier: number | null): string {
    const columns =
      modifier === null || modifier < 0 ? [] : catalogContext().objects.relations.flatMap((each) => each.columns);
    const column = columns.find(({ type }) => typeId(type) === oid && typeModifier(type) === modifier);
    return column ? formatType(column.type) : (directories.regtype!.nameOf(oid) ?? '???');
  }
  const size: SystemFunction = [[typeNamed('regclass')], bigint, () => 0];
  const finders = Object.entries(directories).map(([name, { find }]) => [
    `to_${name}`,
    [[text], typeNamed(name), find],
  ]);
  return {
    ...Object.fromEntries(finders),
    format_type: [[OID, integer], text, typeNameOf],
    pg_get_expr: [[text, OID, boolean], text, (sql: string) => sql],
    pg_get_userbyid: [[OID], NAME, () => OWNER_NAME],
    pg_get_viewdef: [[typeNamed('regclass'), boolean], text, (oid: number) => relation(oid)?.view?.sql],
    pg_get_indexdef: [
      [OID, integer, boolean],
      text,
      (oid: number, term = 0, isPretty = 0) =>
        relation(oid)?.terms &&
        (term > 0
          ? catalogContext().formatter.term(relation(oid)!, term - 1)
          : catalogContext().formatter.index(relation(oid)!, isPretty === 1)),
    ],
    pg_get_constraintdef: [
      [OID, boolean],
      text,
      (oid: number, isPretty = 0) =>
        catalogContext().objects.constraints.flatMap((each) =>
          each.oid === oid ? catalogContext().formatter.constraint(each, isPretty === 1) : [],
        )[0],
    ],
    pg_table_is_visible: [
      [OID],
      boolean,
      (oid: number) => relation(oid) && catalogContext().formatter.isVisible(relation(oid)!),
    ],
    pg_type_is_visible: [
      [OID],
      boolean,
      (oid: number) =>
        catalogContext().objects.types.some(
          (each, _, all) => each.oid === oid && catalogContext().formatter.isVisible(each, all),
        ),
    ],
    pg_function_is_visible: [[OID], boolean, () => true],
    pg_relation_is_publishable: [[OID], boolean, (oid: number) => relation(oid)?.kind === 'r'],
    pg_encoding_to_char: [[integer], NAME, (encoding: number) => (encoding === 6 ? 'UTF8' : '')],
    pg_my_temp_schema: [[], OID, () => 0],
    pg_is_other_temp_schema: [[OID], boolean, () => false],
    pg_size_pretty: [[bigint], text, sizeInWords],
    pg_table_size: size,
    pg_relation_size: size,
    pg_indexes_size: size,
    pg_total_relation_size: size,
  };
}

function scalar(parameters: readonly DataType[], returns: DataType, call: SystemFunction[2], strict = true): Routine {
  return {
    kind: 'scalar',
    parameters,
    returns,
    strict,
    volatile: false,
    call(args) {
      const result = args[0] === null ? null : call(...(args as never[]));
      return typeof result === 'boolean' ? Number(result) : (result ?? null);
    },
  };
}

/** Finds the functions that read the catalog. Undefined for any other. */
export function systemRoutines(
  ...context: Parameters<typeof functionsOf>
): (name: string, shape: CallShape) => Routine | undefined {
  const known = new Map(Object.entries(functionsOf(...context)));
  const typeNamed = context[2];
  return (name, { types: given }) => {
    const asGiven = given.map((type) => (type.kind === 'unknown' ? text : type));
    if (ALWAYS_NULL.test(name)) return scalar(asGiven, text, () => null);
    // There is one role, and it may do anything.
    if (/^(has_\w+_privilege|pg_has_role)$/.test(name)) return scalar(asGiven, boolean, () => true);
    if (name === 'pg_typeof' && given.length === 1) {
      return {
        kind: 'scalar',
        parameters: asGiven,
        returns: typeNamed('regtype'),
        strict: false,
        volatile: false,
        call: () => typeId(given[0]!),
      };
    }
    if (name === 'pg_partition_ancestors') {
      const type = typeNamed('regclass');
      return { kind: 'table', parameters: [type], returns: type, columns: [{ name: 'relid', type }], rows: () => [] };
    }
    if (name === '_pg_expandarray' && given[0]?.element) {
      const columns = [
        { name: 'x', type: given[0].element },
        { name: 'n', type: integer },
      ];
      const rows = ([list]: readonly Value[]) =>
        list === null ? [] : unpackValues(String(list)).map((member, at) => [member, at + 1]);
      return { kind: 'table', parameters: given, returns: recordOf(columns), columns, rows };
    }
    const [parameters, returns, call] = known.get(name) ?? [];
    return parameters && given.length <= parameters.length
      ? scalar(parameters.slice(0, given.length), returns!, call!, name !== 'format_type')
      : undefined;
  };
}

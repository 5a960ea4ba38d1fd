import { type DataType, sequenceMaximum } from '@holorm/core';
import { typeId } from '@holorm/postgres';
import type { CatalogConstraint, CatalogRelation } from './objects.ts';
import { OWNER_NAME } from './pg-catalog.ts';
import type { CatalogContext, SystemTable } from './system-table.ts';

const TABLE = 'table_catalog:name table_schema:name table_name:name';
const CONSTRAINT = 'constraint_catalog:name constraint_schema:name constraint_name:name';
const BITS: Readonly<Record<string, number>> = { smallint: 16, integer: 32, bigint: 64, real: 24, double: 53 };
const KINDS = { p: 'PRIMARY KEY', u: 'UNIQUE', f: 'FOREIGN KEY', c: 'CHECK' };

const yesOrNo = (is: unknown): string => (is ? 'YES' : 'NO');
const tableOf = ({ database }: CatalogContext, { schema, name }: CatalogRelation) => ({
  table_catalog: database,
  table_schema: schema,
  table_name: name,
});
const constraintOf = ({ database }: CatalogContext, { owner, name }: CatalogConstraint) => ({
  constraint_catalog: database,
  constraint_schema: owner.schema,
  constraint_name: name,
});
const listed = ({ objects }: CatalogContext): CatalogRelation[] =>
  objects.relations.filter(({ kind }) => kind === 'r' || kind === 'v');
const parentColumnsOf = ({ reference }: CatalogConstraint): number[] | undefined =>
  reference?.parentColumns.map((at) => at + 1);

function typeTraits({ objects, database }: CatalogContext, type: DataType) {
  const { kind, length, precision, scale } = type;
  const named = objects.types.find(({ oid }) => oid === typeId(type));
  const isCharacters = kind === 'varchar' || kind === 'char';
  return {
    data_type: type.element ? 'ARRAY' : named?.schema === 'pg_catalog' ? type.name : 'USER-DEFINED',
    character_maximum_length: isCharacters || /^bit/.test(type.name) ? length : undefined,
    character_octet_length: isCharacters || kind === 'text' ? (length ? 4 * length : 2 ** 30) : undefined,
    numeric_precision: kind === 'numeric' ? precision : BITS[kind],
    numeric_precision_radix: kind === 'numeric' ? 10 : BITS[kind] && 2,
    numeric_scale: kind === 'numeric' ? scale : /int(eger)?$/.test(kind) ? 0 : undefined,
    datetime_precision:
      kind === 'date' ? 0 : /^(time|interval)/.test(type.name) && !type.element ? (precision ?? 6) : undefined,
    udt_catalog: database,
    udt_schema: named?.schema,
    udt_name: named?.name,
  };
}

export const INFORMATION_SCHEMA: Readonly<Record<string, SystemTable>> = {
  schemata: [
    'catalog_name:name schema_name:name schema_owner:name default_character_set_catalog default_character_set_schema default_character_set_name sql_path',
    ({ objects, database }) =>
      [...objects.schemas.keys()].map((name) => ({
        catalog_name: database,
        schema_name: name,
        schema_owner: OWNER_NAME,
      })),
  ],
  tables: [
    `${TABLE} table_type self_referencing_column_name reference_generation user_defined_type_catalog user_defined_type_schema user_defined_type_name
    is_insertable_into is_typed commit_action`,
    (context) =>
      listed(context).map((it) => ({
        ...tableOf(context, it),
        table_type: it.table ? 'BASE TABLE' : 'VIEW',
        is_insertable_into: yesOrNo(it.table?.writeable),
        is_typed: 'NO',
      })),
  ],
  columns: [
    `${TABLE} column_name:name ordinal_position:int column_default is_nullable data_type character_maximum_length:int? character_octet_length:int?
    numeric_precision:int? numeric_precision_radix:int? numeric_scale:int? datetime_precision:int? interval_type interval_precision:int?
    character_set_catalog character_set_schema character_set_name collation_catalog collation_schema collation_name domain_catalog domain_schema
    domain_name udt_catalog:name udt_schema:name udt_name:name dtd_identifier is_self_referencing is_identity identity_generation identity_start
    identity_increment identity_maximum identity_minimum identity_cycle is_generated generation_expression is_updatable`,
    (context) =>
      listed(context).flatMap((owner) =>
        owner.columns.map((column, at) => {
          const generation =
            column.identity === 'always' ? 'ALWAYS' : column.identity === 'byDefault' ? 'BY DEFAULT' : undefined;
          return {
            ...tableOf(context, owner),
            ...typeTraits(context, column.type),
            column_name: column.name,
            ordinal_position: at + 1,
            column_default: column.generatedAs === undefined ? context.formatter.default(owner, column) : undefined,
            is_nullable: yesOrNo(!owner.table || column.nullable),
            dtd_identifier: at + 1,
            is_self_referencing: 'NO',
            is_identity: yesOrNo(generation),
            identity_generation: generation,
            identity_start: generation && 1,
            identity_increment: generation && 1,
            identity_cycle: 'NO',
            is_generated: column.generatedAs === undefined ? 'NEVER' : 'ALWAYS',
            generation_expression: column.generatedAs,
            is_updatable: yesOrNo(owner.table?.writeable),
          };
        }),
      ),
  ],
  views: [
    `${TABLE} view_definition check_option is_updatable is_insertable_into`,
    (context) =>
      listed(context).flatMap((it) =>
        it.view
          ? {
              ...tableOf(context, it),
              view_definition: it.view.sql,
              check_option: 'NONE',
              is_updatable: 'NO',
              is_insertable_into: 'NO',
            }
          : [],
      ),
  ],
  table_constraints: [
    `${CONSTRAINT} ${TABLE} constraint_type is_deferrable initially_deferred enforced`,
    (context) =>
      context.objects.constraints.map((it) => ({
        ...constraintOf(context, it),
        ...tableOf(context, it.owner),
        constraint_type: KINDS[it.kind],
        is_deferrable: yesOrNo(it.deferrable),
        initially_deferred: yesOrNo(it.deferrable === 'deferred'),
        enforced: 'YES',
      })),
  ],
  key_column_usage: [
    `${CONSTRAINT} ${TABLE} column_name:name ordinal_position:int position_in_unique_constraint:int?`,
    (context) =>
      context.objects.constraints
        .filter(({ kind }) => kind !== 'c')
        .flatMap((it) =>
          it.columns.map((number, at) => ({
            ...constraintOf(context, it),
            ...tableOf(context, it.owner),
            column_name: it.owner.columns[number - 1]!.name,
            ordinal_position: at + 1,
            position_in_unique_constraint:
              it.parent && it.index && it.index.terms!.indexOf(parentColumnsOf(it)![at]!) + 1,
          })),
        ),
  ],
  constraint_column_usage: [
    `${TABLE} column_name:name ${CONSTRAINT}`,
    (context) =>
      context.objects.constraints.flatMap((it) => {
        const used = it.parent ?? it.owner;
        return (parentColumnsOf(it) ?? it.columns).map((number) => ({
          ...constraintOf(context, it),
          ...tableOf(context, used),
          column_name: used.columns[number - 1]!.name,
        }));
      }),
  ],
  referential_constraints: [
    `${CONSTRAINT} unique_constraint_catalog:name unique_constraint_schema:name unique_constraint_name:name match_option update_rule delete_rule`,
    (context) =>
      context.objects.constraints
        .filter(({ kind }) => kind === 'f')
        .map((it) => ({
          ...constraintOf(context, it),
          unique_constraint_catalog: context.database,
          unique_constraint_schema: it.index?.schema,
          unique_constraint_name: it.index?.name,
          match_option: 'NONE',
          update_rule: it.reference!.onUpdate.toUpperCase(),
          delete_rule: it.reference!.onDelete.toUpperCase(),
        })),
  ],
  check_constraints: [
    `${CONSTRAINT} check_clause`,
    (context) =>
      context.objects.constraints.flatMap((it) =>
        it.sql ? { ...constraintOf(context, it), check_clause: `((${it.sql}))` } : [],
      ),
  ],
  sequences: [
    'sequence_catalog:name sequence_schema:name sequence_name:name data_type start_value minimum_value maximum_value increment cycle_option',
    ({ objects, database }) =>
      objects.relations
        .filter(({ sequence }) => /serial|counter/.test(sequence?.column.identity ?? ''))
        .map(({ schema, name, sequence }) => ({
          sequence_catalog: database,
          sequence_schema: schema,
          sequence_name: name,
          data_type: sequence!.column.type.name,
          start_value: 1,
          minimum_value: 1,
          maximum_value: sequenceMaximum(sequence!),
          increment: 1,
          cycle_option: 'NO',
        })),
  ],
  routines: [
    'specific_schema specific_name routine_catalog routine_schema routine_name routine_type data_type routine_definition',
  ],
  triggers: [
    'trigger_catalog trigger_schema trigger_name event_manipulation event_object_schema event_object_table action_statement action_timing',
  ],
};

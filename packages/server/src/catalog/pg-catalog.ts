import { arrayOf, isText, sequenceMaximum } from '@holorm/core';
import { categoryOf, typeId, typeLength, typeModifier } from '@holorm/postgres';
import type { CatalogRelation } from './objects.ts';
import type { CatalogContext, SystemTable } from './system-table.ts';

export const OWNER = 10;
export const OWNER_NAME = 'postgres';
/** The numbers that clients know the system tables by. */
export const CLASS_IDS: Readonly<Record<string, number>> = {
  pg_type: 1247,
  pg_attribute: 1249,
  pg_proc: 1255,
  pg_class: 1259,
  pg_database: 1262,
  pg_constraint: 2606,
  pg_namespace: 2615,
};

const [HEAP, BTREE, DEFAULT_COLLATION] = [2, 403, 100];
const ACTIONS = { 'no action': 'a', restrict: 'r', cascade: 'c', 'set null': 'n', 'set default': 'd' };

const ofKind = ({ objects }: CatalogContext, kind: CatalogRelation['kind']): CatalogRelation[] =>
  objects.relations.filter((relation) => relation.kind === kind);
const hasIndex = ({ objects }: CatalogContext, table: CatalogRelation): boolean =>
  objects.relations.some(({ owner, kind }) => owner === table && kind === 'i');
const hasTriggers = ({ objects }: CatalogContext, table: CatalogRelation): boolean =>
  objects.constraints.some(({ owner, parent }) => parent && (owner === table || parent === table));
const columnsOf = ({ objects }: CatalogContext) =>
  objects.relations.flatMap((owner) => owner.columns.map((column, at) => ({ owner, column, number: at + 1 })));

const ROLE = {
  oid: OWNER,
  rolname: OWNER_NAME,
  rolsuper: true,
  rolinherit: true,
  rolcreaterole: true,
  rolcreatedb: true,
  rolcanlogin: true,
  rolreplication: true,
  rolbypassrls: true,
  rolconnlimit: -1,
};

/** As in PostgreSQL 15. The system's own tables and functions are not listed in them. */
export const PG_CATALOG: Readonly<Record<string, SystemTable>> = {
  pg_namespace: [
    'oid:oid nspname:name nspowner:oid nspacl:text[]',
    ({ objects }) => [...objects.schemas].map(([nspname, oid]) => ({ oid, nspname, nspowner: OWNER })),
  ],
  pg_class: [
    `oid:oid relname:name relnamespace:oid reltype:oid reloftype:oid relowner:oid relam:oid relfilenode:oid reltablespace:oid relpages:int
    reltuples:real relallvisible:int reltoastrelid:oid relhasindex:bool relisshared:bool relpersistence relkind relnatts:int2 relchecks:int2
    relhasrules:bool relhastriggers:bool relhassubclass:bool relrowsecurity:bool relforcerowsecurity:bool relispopulated:bool relreplident
    relispartition:bool relrewrite:oid relacl:text[] reloptions:text[] relpartbound`,
    (context) =>
      context.objects.relations.map((it) => ({
        oid: it.oid,
        relname: it.name,
        relnamespace: context.objects.schemas.get(it.schema),
        relowner: OWNER,
        relam: it.kind === 'i' ? BTREE : /r|m/.test(it.kind) ? HEAP : 0,
        reltuples: it.table?.size ?? -1,
        relhasindex: hasIndex(context, it),
        relhastriggers: hasTriggers(context, it),
        relpersistence: 'p',
        relkind: it.kind,
        relnatts: it.columns.length,
        relchecks: it.table?.checks.length,
        relispopulated: it.view?.populated ?? true,
        relreplident: /r|m/.test(it.kind) ? 'd' : 'n',
      })),
  ],
  pg_attribute: [
    `attrelid:oid attname:name atttypid:oid attstattarget:int attlen:int2 attnum:int2 attndims:int atttypmod:int attbyval:bool attalign attstorage
    attcompression attnotnull:bool atthasdef:bool atthasmissing:bool attidentity attgenerated attisdropped:bool attislocal:bool attinhcount:int
    attcollation:oid attacl:text[] attoptions:text[] attfdwoptions:text[]`,
    (context) =>
      columnsOf(context).map(({ owner, column, number }) => ({
        attrelid: owner.oid,
        attname: column.name,
        atttypid: typeId(column.type),
        attstattarget: -1,
        attlen: typeLength(column.type),
        attnum: number,
        attndims: Number(column.type.element !== undefined),
        atttypmod: typeModifier(column.type),
        attstorage: column.type.kind === 'numeric' ? 'm' : typeLength(column.type) < 0 ? 'x' : 'p',
        attcompression: '',
        attnotnull: owner.kind === 'r' && !column.nullable,
        atthasdef: context.formatter.default(owner, column) !== undefined,
        attidentity: column.identity === 'always' ? 'a' : column.identity === 'byDefault' ? 'd' : '',
        attgenerated: column.generatedAs === undefined ? '' : 's',
        attislocal: true,
        attcollation: isText(column.type) ? DEFAULT_COLLATION : 0,
      })),
  ],
  pg_attrdef: [
    'oid:oid adrelid:oid adnum:int2 adbin',
    (context) =>
      columnsOf(context)
        .map(({ owner, column, number }, at) => ({
          oid: 14_000 + at,
          adrelid: owner.oid,
          adnum: number,
          adbin: context.formatter.default(owner, column),
        }))
        .filter(({ adbin }) => adbin !== undefined),
  ],
  pg_type: [
    `oid:oid typname:name typnamespace:oid typowner:oid typlen:int2 typbyval:bool typtype typcategory typispreferred:bool typisdefined:bool typdelim
    typrelid:oid typelem:oid typarray:oid typinput typreceive typalign typstorage typnotnull:bool typbasetype:oid typtypmod:int typndims:int
    typcollation:oid typdefaultbin typdefault typacl:text[]`,
    ({ objects }) =>
      objects.types.map(({ oid, name, schema, type }) => ({
        oid,
        typname: name,
        typnamespace: objects.schemas.get(schema),
        typowner: OWNER,
        typlen: typeLength(type),
        typtype: type.labels ? 'e' : categoryOf(type) === 'R' ? (/multi/.test(name) ? 'm' : 'r') : 'b',
        typcategory: categoryOf(type),
        typisdefined: true,
        typdelim: name === 'box' ? ';' : ',',
        typelem: type.element && typeId(type.element),
        typarray: type.element ? 0 : typeId(arrayOf(type)),
        typinput: type.element ? 'array_in' : type.labels ? 'enum_in' : `${name}in`,
        typreceive: type.element ? 'array_recv' : type.labels ? 'enum_recv' : `${name}recv`,
        typtypmod: -1,
        typcollation: isText(type) ? DEFAULT_COLLATION : 0,
      })),
  ],
  pg_enum: [
    'oid:oid enumtypid:oid enumsortorder:real enumlabel:name',
    ({ objects }) =>
      objects.types
        .flatMap(({ oid, type }) =>
          (type.labels ?? []).map((enumlabel, at) => ({ enumtypid: oid, enumsortorder: at + 1, enumlabel })),
        )
        .map((row, at) => ({ ...row, oid: 2_100_000_000 + at })),
  ],
  pg_index: [
    `indexrelid:oid indrelid:oid indnatts:int2 indnkeyatts:int2 indisunique:bool indnullsnotdistinct:bool indisprimary:bool indisexclusion:bool
    indimmediate:bool indisclustered:bool indisvalid:bool indcheckxmin:bool indisready:bool indislive:bool indisreplident:bool indkey:vector
    indoption:vector indexprs indpred`,
    (context) =>
      ofKind(context, 'i').map(({ oid, owner, terms = [], key, where }) => ({
        indexrelid: oid,
        indrelid: owner!.oid,
        indnatts: terms.length,
        indnkeyatts: terms.length,
        indisunique: key !== undefined,
        indnullsnotdistinct: key?.nullsNotDistinct,
        indisprimary: key && 'primary' in key && key.primary,
        indimmediate: !key?.deferrable,
        indisvalid: true,
        indisready: true,
        indislive: true,
        indkey: terms.map((term) => (typeof term === 'number' ? term : 0)),
        indoption: terms.map(() => 0),
        indexprs: terms.filter((term) => typeof term === 'string').join(', ') || undefined,
        indpred: where,
      })),
  ],
  pg_constraint: [
    `oid:oid conname:name connamespace:oid contype condeferrable:bool condeferred:bool convalidated:bool conrelid:oid contypid:oid conindid:oid
    conparentid:oid confrelid:oid confupdtype confdeltype confmatchtype conislocal:bool coninhcount:int connoinherit:bool conkey:int2[]
    confkey:int2[] conbin`,
    ({ objects }) =>
      objects.constraints.map(({ oid, name, kind, owner, columns, deferrable, index, reference, parent, sql }) => ({
        oid,
        conname: name,
        connamespace: objects.schemas.get(owner.schema),
        contype: kind,
        condeferrable: deferrable !== undefined,
        condeferred: deferrable === 'deferred',
        convalidated: true,
        conrelid: owner.oid,
        conindid: index?.oid,
        confrelid: parent?.oid,
        confupdtype: reference ? ACTIONS[reference.onUpdate] : ' ',
        confdeltype: reference ? ACTIONS[reference.onDelete] : ' ',
        confmatchtype: reference ? 's' : ' ',
        conislocal: true,
        connoinherit: kind !== 'c',
        conkey: columns,
        confkey: reference?.parentColumns.map((at) => at + 1),
        conbin: sql,
      })),
  ],
  pg_sequence: [
    'seqrelid:oid seqtypid:oid seqstart:int8 seqincrement:int8 seqmax:int8 seqmin:int8 seqcache:int8 seqcycle:bool',
    (context) =>
      ofKind(context, 'S').map(({ oid, sequence }) => ({
        seqrelid: oid,
        seqtypid: typeId(sequence!.column.type),
        seqstart: 1,
        seqincrement: 1,
        seqmax: sequenceMaximum(sequence!),
        seqmin: 1,
        seqcache: 1,
      })),
  ],
  pg_depend: [
    'classid:oid objid:oid objsubid:int refclassid:oid refobjid:oid refobjsubid:int deptype',
    (context) =>
      ofKind(context, 'S').map(({ oid, owner, sequence }) => ({
        classid: CLASS_IDS.pg_class,
        objid: oid,
        refclassid: CLASS_IDS.pg_class,
        refobjid: owner!.oid,
        refobjsubid: owner!.columns.indexOf(sequence!.column) + 1,
        deptype: /always|byDefault/.test(sequence!.column.identity!) ? 'i' : 'a',
      })),
  ],
  pg_tables: [
    'schemaname:name tablename:name tableowner:name tablespace:name hasindexes:bool hasrules:bool hastriggers:bool rowsecurity:bool',
    (context) =>
      ofKind(context, 'r').map((it) => ({
        schemaname: it.schema,
        tablename: it.name,
        tableowner: OWNER_NAME,
        hasindexes: hasIndex(context, it),
        hastriggers: hasTriggers(context, it),
      })),
  ],
  pg_views: [
    'schemaname:name viewname:name viewowner:name definition',
    (context) =>
      ofKind(context, 'v').map(({ schema, name, view }) => ({
        schemaname: schema,
        viewname: name,
        viewowner: OWNER_NAME,
        definition: view!.sql,
      })),
  ],
  pg_matviews: [
    'schemaname:name matviewname:name matviewowner:name tablespace:name hasindexes:bool ispopulated:bool definition',
    (context) =>
      ofKind(context, 'm').map(({ schema, name, view }) => ({
        schemaname: schema,
        matviewname: name,
        matviewowner: OWNER_NAME,
        ispopulated: view!.populated ?? true,
        definition: view!.sql,
      })),
  ],
  pg_indexes: [
    'schemaname:name tablename:name indexname:name tablespace:name indexdef',
    (context) =>
      ofKind(context, 'i').map((it) => ({
        schemaname: it.schema,
        tablename: it.owner!.name,
        indexname: it.name,
        indexdef: context.formatter.index(it, false),
      })),
  ],
  pg_database: [
    `oid:oid datname:name datdba:oid encoding:int datlocprovider datistemplate:bool datallowconn:bool datconnlimit:int dattablespace:oid datcollate
    datctype daticulocale datacl:text[]`,
    ({ database }) => [
      {
        oid: 5,
        datname: database,
        datdba: OWNER,
        encoding: 6,
        datlocprovider: 'c',
        datallowconn: true,
        datconnlimit: -1,
        dattablespace: 1663,
        datcollate: 'C.UTF-8',
        datctype: 'C.UTF-8',
      },
    ],
  ],
  pg_roles: [
    `rolname:name rolsuper:bool rolinherit:bool rolcreaterole:bool rolcreatedb:bool rolcanlogin:bool rolreplication:bool rolconnlimit:int
    rolpassword rolvaliduntil:time rolbypassrls:bool rolconfig:text[] oid:oid`,
    () => [ROLE],
  ],
  pg_user: [
    'usename:name usesysid:oid usecreatedb:bool usesuper:bool',
    () => [{ usename: OWNER_NAME, usesysid: OWNER, usecreatedb: true, usesuper: true }],
  ],
  pg_am: [
    'oid:oid amname:name amtype',
    () => [
      { oid: HEAP, amname: 'heap', amtype: 't' },
      { oid: BTREE, amname: 'btree', amtype: 'i' },
    ],
  ],
  pg_collation: [
    'oid:oid collname:name collnamespace:oid collowner:oid collprovider',
    () => [{ oid: DEFAULT_COLLATION, collname: 'default', collnamespace: 11, collowner: OWNER, collprovider: 'd' }],
  ],
  pg_tablespace: [
    'oid:oid spcname:name spcowner:oid spcacl:text[] spcoptions:text[]',
    () => [{ oid: 1663, spcname: 'pg_default', spcowner: OWNER }],
  ],

  // Holorm has none of what these list.
  pg_description: ['objoid:oid classoid:oid objsubid:int description'],
  pg_shdescription: ['objoid:oid classoid:oid description'],
  pg_inherits: ['inhrelid:oid inhparent:oid inhseqno:int inhdetachpending:bool'],
  pg_partitioned_table: ['partrelid:oid partstrat partnatts:int2 partdefid:oid partattrs:vector'],
  pg_foreign_table: ['ftrelid:oid ftserver:oid ftoptions:text[]'],
  pg_trigger: [
    'oid:oid tgrelid:oid tgparentid:oid tgname:name tgfoid:oid tgtype:int2 tgenabled tgisinternal:bool tgconstraint:oid tgdeferrable:bool tginitdeferred:bool',
  ],
  pg_event_trigger: ['oid:oid evtname:name evtevent:name evtowner:oid evtfoid:oid evtenabled evttags:text[]'],
  pg_rewrite: ['oid:oid rulename:name ev_class:oid ev_type ev_enabled is_instead:bool'],
  pg_policy: ['oid:oid polname:name polrelid:oid polcmd polpermissive:bool polroles:oid[] polqual polwithcheck'],
  pg_policies: ['schemaname:name tablename:name policyname:name permissive roles:name[] cmd qual with_check'],
  pg_statistic_ext: [
    'oid:oid stxrelid:oid stxname:name stxnamespace:oid stxowner:oid stxstattarget:int stxkeys:vector stxkind:text[]',
  ],
  pg_publication: ['oid:oid pubname:name pubowner:oid puballtables:bool'],
  pg_publication_rel: ['oid:oid prpubid:oid prrelid:oid prqual prattrs:int2[]'],
  pg_publication_namespace: ['oid:oid pnpubid:oid pnnspid:oid'],
  pg_auth_members: ['roleid:oid member:oid grantor:oid admin_option:bool'],
  pg_extension: ['oid:oid extname:name extowner:oid extnamespace:oid extrelocatable:bool extversion'],
  pg_language: ['oid:oid lanname:name lanowner:oid'],
  pg_range: ['rngtypid:oid rngsubtype:oid rngmultitypid:oid rngcollation:oid'],
  pg_proc: [
    `oid:oid proname:name pronamespace:oid proowner:oid prolang:oid prokind prosecdef:bool proisstrict:bool proretset:bool provolatile pronargs:int2
    prorettype:oid proargtypes:oid[] proallargtypes:oid[] proargmodes:text[] proargnames:text[] prosrc proacl:text[]`,
  ],
};

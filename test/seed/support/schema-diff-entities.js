import { isMysql, isSqlite } from '../../adapters/support/targets.ts';

// Entities with what the mock itself has no use for, and an ORM's schema diff still looks at.

const only = (condition, value) => (condition ? value : Array.isArray(value) ? [] : {});

export function typeOrmDiffEntities({ EntitySchema }, { client }) {
  const [isPostgres, id] = [client === 'postgres', { type: 'int', primary: true, generated: true }];
  return [
    {
      name: 'maker',
      comment: "who's who",
      columns: {
        id: { type: 'uuid', primary: true, generated: 'uuid' },
        name: { type: 'varchar', length: 40, comment: "it's ? $1", default: 'none' },
        grade: { type: 'simple-enum', enum: ['low', 'high'], default: 'low' },
        since: { type: Date, createDate: true },
        ...only(isMysql(client), { motto: { type: 'varchar', length: 30, charset: 'latin1' } }),
        ...only(isPostgres, { motto: { type: 'text', collation: 'C' } }),
      },
      indices: [
        { columns: ['name'], unique: true },
        ...only(isMysql(client), [{ columns: ['motto'], fulltext: true }]),
      ],
    },
    {
      name: 'tool',
      columns: {
        id,
        price: { type: 'int' },
        twice: { type: 'bigint', asExpression: 'price * 2', generatedType: 'STORED', nullable: true },
        code: { type: 'varchar', length: 20, unique: true },
        ...only(isPostgres, { tags: { type: 'text', array: true, default: () => "'{}'" } }),
      },
      relations: {
        maker: { type: 'many-to-one', target: 'maker', onDelete: 'CASCADE' },
        spare: { type: 'one-to-one', target: 'tool', joinColumn: true },
        users: { type: 'many-to-many', target: 'maker', joinTable: true },
      },
      ...only(!isMysql(client), { checks: [{ expression: 'price >= 0' }] }),
      ...only(isPostgres, {
        indices: [{ columns: ['tags'], type: 'gin' }],
        exclusions: [{ expression: 'USING btree (code WITH =)' }],
      }),
    },
    {
      name: 'dear_tool',
      type: 'view',
      expression: "SELECT id FROM tool WHERE price > 5 AND code <> '?'",
      columns: { id: { type: 'int' } },
    },
    ...only(isPostgres, [
      {
        name: 'tool_count',
        type: 'view',
        materialized: true,
        expression: 'SELECT count(*)::int AS total FROM tool',
        columns: { total: { type: 'int' } },
        indices: [{ columns: ['total'] }],
      },
      { name: 'log', schema: 'audit', columns: { id, level: { type: 'enum', enum: ['a', 'b'] } } },
    ]),
  ].map((options) => new EntitySchema(options));
}

export function mikroOrmDiffEntities({ EntitySchema }, { host, client }) {
  const [isPostgres, isSeven, id] = [client === 'postgres', host === 'mikro-orm-7', { type: 'number', primary: true }];
  const maker = new EntitySchema({
    name: 'Maker',
    ...only(!isSqlite(client), { comment: "who's who;\ncreate nothing" }),
    properties: {
      id,
      name: { type: 'string', length: 40, unique: true, ...only(!isSqlite(client), { comment: "it's" }) },
      grade: { enum: true, items: ['low', 'high'], default: 'low', ...only(isPostgres, { nativeEnumName: 'grade' }) },
      notes: { type: 'json', nullable: true },
      since: { type: 'Date', defaultRaw: 'current_timestamp', length: 0 },
    },
    indexes: [{ name: 'maker_since', expression: 'create index maker_since on maker (since desc)' }],
  });
  const tool = new EntitySchema({
    name: 'Tool',
    properties: {
      id,
      price: { type: 'number' },
      kind: { enum: true, items: ['saw', 'axe'] },
      maker: { kind: 'm:1', entity: () => maker, deleteRule: 'cascade' },
      spare: { kind: '1:1', entity: () => tool, owner: true, nullable: true },
      users: { kind: 'm:n', entity: () => maker, owner: true },
    },
    checks: [{ name: 'priced', expression: 'price >= 0' }],
    ...only(isSeven, {
      triggers: [
        {
          name: 'bump',
          timing: 'after',
          events: ['insert'],
          body: `update maker set name = 'fired'; update maker set grade = 'low'${isPostgres ? '; return new' : ''}`,
        },
      ],
    }),
  });
  const dear = { name: 'DearTool', view: true, expression: 'select id from tool where price > 5', properties: { id } };
  return [
    maker,
    tool,
    ...(isSeven ? [new EntitySchema(dear)] : []),
    ...(isPostgres ? [new EntitySchema({ name: 'Log', schema: 'audit', properties: { id } })] : []),
  ];
}

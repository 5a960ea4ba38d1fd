import { type ColumnType, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';

const plainTypes = [
  ...['smallint', 'int', 'bigint', 'numeric', 'real', 'float', 'boolean', 'uuid', 'bytea'],
  ...['text', 'varchar', 'char', 'citext', 'json', 'jsonb', 'simple-array', 'simple-json'],
  ...['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'interval'],
  ...['money', 'inet', 'cidr', 'macaddr', 'macaddr8', 'bit', 'varbit', 'tsvector', 'tsquery'],
  ...['point', 'line', 'lseg', 'box', 'path', 'polygon', 'circle'],
  ...['int4range', 'int8range', 'numrange', 'daterange', 'tsrange', 'tstzrange', 'int4multirange'],
] as ColumnType[];

const elementTypes = ['int', 'bigint', 'numeric', 'boolean', 'text', 'uuid', 'timestamptz', 'jsonb'] as const;

const columns: Record<string, EntitySchemaColumnOptions> = {
  id: { type: 'int', primary: true, generated: true },
  ...Object.fromEntries(plainTypes.map((type) => [String(type).replace('-', '_'), { type }])),
  ...Object.fromEntries(elementTypes.map((type) => [`${type}s`, { type, array: true }])),
  number: { type: Number },
  string: { type: String },
  flag: { type: Boolean },
  moment: { type: Date },
  code: { type: 'char', length: 3, unique: true },
  short: { type: 'varchar', length: 2 },
  fraction: { type: 'decimal', precision: 3, scale: 2 },
  seconds: { type: 'timestamp', precision: 0 },
  bits: { type: 'bit', length: 5 },
  mood: { type: 'enum', enum: ['sad', "it's ok", 'happy'] },
  moods: { type: 'enum', enum: ['sad', 'happy'], array: true },
  level: { type: 'enum', enum: [10, 2, 33] },
  simple_enum: { type: 'simple-enum', enum: ['a', 'b'] },
  optional: { type: 'text', nullable: true },
};

/** A column of every type that PostgreSQL has without further extensions, and no hints. */
export const Specimen = new EntitySchema<Record<string, unknown>>({ name: 'Specimen', columns });

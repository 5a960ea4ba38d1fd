import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { configJsonSchema, readConfig } from './config.ts';

const schema = configJsonSchema();
const validate = new Ajv({ strict: true, allowUnionTypes: true }).compile(schema);

function isRead(config: unknown) {
  try {
    return Boolean(readConfig(config));
  } catch {
    return false;
  }
}

const table = (keys: object) => ({ schemas: [{ name: 's', tables: [{ name: 't', ...keys }] }] });
const column = (keys: object) => table({ columns: [{ name: 'c', ...keys }] });

it.each([
  [true, {}],
  [
    true,
    {
      $schema: 'x.json',
      seed: '-12',
      tableDefaults: { size: '1_000' },
      schemaDefaults: { columnDefaults: { nullCount: 1 } },
    },
  ],
  [true, table({ writeable: 'yes', primaryKey: ['c'], uniqueKeys: [{ columns: ['c'], deferrable: 'deferred' }] })],
  [true, table({ primaryKey: { name: 'k', columns: ['c'] } })],
  [
    true,
    table({ foreignKeys: [{ columns: ['c'], references: { table: 't', columns: ['c'] }, onDelete: 'SET NULL' }] }),
  ],
  [true, column({ mode: 'COUNTER', shuffleQuality: 'Very_High', seedKey: 3, defaultValue: null })],
  [true, column({ values: [1, 'a', null, {}], when: [{ column: 'c', in: [1], ignore: true }] })],
  [false, { shemas: [] }],
  [false, { seed: 1.5 }],
  [false, { schemas: [{}] }],
  [false, table({ size: -1 })],
  [false, table({ size: 2 ** 53 })],
  [false, table({ size: 'many' })],
  [false, table({ primaryKey: [] })],
  [false, table({ foreignKeys: [{ columns: ['c'] }] })],
  [false, table({ columnDefaults: { name: 'c' } })],
  [false, column({ mode: 'count' })],
  [false, column({ valuesRange: [1, 2, 3] })],
  [false, column({ valuesForeignColumn: ['a', 'b', 'c', 'd'] })],
  [false, column({ nullRatio: 2 })],
  [false, column({ when: [{ column: 'c', in: [1], type: 'text' }] })],
])('says %s of %j, as the validation does', (isValid, config) => {
  expect([validate(config), isRead(config)]).toEqual([isValid, isValid]);
});

it('defines each key once, with a description', () => {
  const text = JSON.stringify(schema);
  expect(text.match(/"valuesPattern":\{"description"/g)).toHaveLength(1);
  expect(Object.values(schema.definitions as object).filter(({ description }) => !description)).toEqual([]);
  expect(text.length).toBeLessThan(60_000);
});

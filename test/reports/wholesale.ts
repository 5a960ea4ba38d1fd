import type { ColumnConfig, HoloConfig, TableConfig } from '@holorm/core';

const id: ColumnConfig = { name: 'id', type: 'integer', mode: 'counter' };
const remark: ColumnConfig = { name: 'remark', type: 'text', valuesTextKind: 'phrase' };
const phone: ColumnConfig = { name: 'phone', type: 'text', valuesPattern: '[123][0-9]-[0-9]{3}-[0-9]{4}' };

const integer = (name: string, low: number, high: number): ColumnConfig => ({
  name,
  type: 'integer',
  valuesRange: [low, high],
});
const decimal = (name: string, low: number, high: number): ColumnConfig => ({
  name,
  type: 'numeric(12,2)',
  valuesRange: [low, high],
  step: 0.01,
});
const day = (name: string): ColumnConfig => ({ name, type: 'date', valuesRange: ['2019-01-01', '2025-08-01'] });
const oneOf = (name: string, values: string): ColumnConfig => ({ name, type: 'text', values: values.split(', ') });
const pattern = (name: string, valuesPattern: string): ColumnConfig => ({ name, type: 'text', valuesPattern });
const reference = (name: string): ColumnConfig => ({ name, type: 'integer' });
const to = (table: string, columns: string[], parentColumns = ['id']) => ({
  columns,
  references: { table, columns: parentColumns },
});

/** A wholesaler's tables, in the proportions of the TPC-H benchmark. */
export function wholesale(orderLines: number): HoloConfig {
  const share = (divisor: number): number => Math.max(10, Math.round(orderLines / divisor));
  const tables: TableConfig[] = [
    {
      name: 'regions',
      size: 5,
      primaryKey: ['id'],
      columns: [id, { ...oneOf('name', 'Africa, America, Asia, Europe, Oceania'), mode: 'fixed' }],
    },
    {
      name: 'countries',
      size: 25,
      primaryKey: ['id'],
      foreignKeys: [to('regions', ['region_id'])],
      columns: [id, { name: 'name', type: 'text', mode: 'counter', format: 'Country %02d' }, reference('region_id')],
    },
    {
      name: 'suppliers',
      size: share(600),
      primaryKey: ['id'],
      foreignKeys: [to('countries', ['country_id'])],
      columns: [
        id,
        pattern('name', 'Supplier [A-Z]{5}'),
        reference('country_id'),
        phone,
        decimal('balance', -999, 9999),
        remark,
      ],
    },
    {
      name: 'customers',
      size: share(40),
      primaryKey: ['id'],
      foreignKeys: [to('countries', ['country_id'])],
      columns: [
        id,
        pattern('name', 'Customer [A-Z]{6}'),
        reference('country_id'),
        phone,
        decimal('balance', -999, 9999),
        oneOf('trade', 'building, cars, furniture, household, machinery'),
        remark,
      ],
    },
    {
      name: 'products',
      size: share(30),
      primaryKey: ['id'],
      columns: [
        id,
        pattern(
          'name',
          '(amber|azure|coral|forest|green|ivory|lime|navy|plum|sand)( (blue|green|grey|pink|red|rose|tan|teal)){2}',
        ),
        pattern('brand', 'Brand [1-5][1-5]'),
        pattern('kind', '(budget|large|medium|promo|small) (brushed|plated|polished) (brass|copper|steel|tin)'),
        integer('size', 1, 50),
        pattern('packing', '(jumbo|large|medium|small) (bag|box|case|pack)'),
      ],
    },
    {
      name: 'offers',
      size: 4 * share(30),
      primaryKey: ['product_id', 'supplier_id'],
      foreignKeys: [to('products', ['product_id']), to('suppliers', ['supplier_id'])],
      columns: [reference('product_id'), reference('supplier_id'), integer('stock', 1, 9999), decimal('cost', 1, 1000)],
    },
    {
      name: 'orders',
      size: share(4),
      primaryKey: ['id'],
      foreignKeys: [to('customers', ['customer_id'])],
      columns: [
        id,
        { ...reference('customer_id'), distribution: { kind: 'exponential' } },
        oneOf('status', 'closed, open'),
        decimal('total', 1000, 400_000),
        day('placed_on'),
        oneOf('priority', 'high, low, medium, none, urgent'),
        remark,
      ],
    },
    {
      name: 'order_lines',
      size: orderLines,
      primaryKey: ['id'],
      foreignKeys: [
        to('orders', ['order_id']),
        to('offers', ['product_id', 'supplier_id'], ['product_id', 'supplier_id']),
      ],
      columns: [
        id,
        reference('order_id'),
        reference('product_id'),
        reference('supplier_id'),
        integer('quantity', 1, 50),
        decimal('price', 900, 100_000),
        decimal('discount', 0, 0.1),
        decimal('tax', 0, 0.08),
        oneOf('fate', 'accepted, pending, returned'),
        oneOf('status', 'closed, open'),
        day('shipped_on'),
        { name: 'promised_on', type: 'date', after: 'shipped_on', within: '30 days' },
        { name: 'received_on', type: 'date', after: 'shipped_on', within: '40 days' },
        oneOf('handling', 'collect, in person, none, take back'),
        oneOf('carrier', 'air, courier, mail, rail, road, sea, van'),
      ],
    },
  ];
  return { seed: 22, schemas: [{ name: 'public', tables }] };
}

/** The same tables on a server, with an index on each key and each reference. */
export function wholesaleDdl(config: HoloConfig): string {
  const statements = config.schemas![0]!.tables!.flatMap(({ name, columns = [], primaryKey, foreignKeys = [] }) => [
    `CREATE TABLE ${name} (${columns.map((column) => `${column.name} ${column.type}`)}, PRIMARY KEY (${primaryKey}))`,
    ...foreignKeys.map((key, at) => `CREATE INDEX ${name}_${at} ON ${name} (${key.columns})`),
  ]);
  return [...statements, 'CREATE INDEX order_lines_supplier ON order_lines (supplier_id)'].join(';');
}

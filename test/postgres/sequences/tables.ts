/** What the generator knows of a table of the cascade schema. */
export interface TableModel {
  readonly name: string;
  /** The values to try in each column. */
  readonly columns: Readonly<Record<string, Pool>>;
  readonly primaryKey: readonly string[];
  /** The columns that an insert must give. */
  readonly required: readonly string[];
  /** What may follow ON CONFLICT. */
  readonly arbiters: readonly string[];
  /** Assignments whose success on many rows does not hang on the order of the rows. */
  readonly sweeps: readonly string[];
  /** A table to join, and how. */
  readonly join: readonly [table: string, on: string];
}

export interface Pool {
  readonly usual: readonly (string | number)[];
  /** Each fails, or is changed on its way in. */
  readonly awkward: readonly (string | number | null)[];
}

const upTo = (last: number): Pool => ({
  usual: Array.from({ length: last }, (_, index) => index + 1),
  awkward: [null, 99, -1],
});

const code: Pool = {
  usual: [...'abcde'].flatMap((first) => [...'xyz'].map((second) => first + second)),
  awkward: [null, 'long', 'ax   ', '', "'\\"],
};
const label: Pool = { usual: ['p', 'q', 'new'], awkward: [null, '', 'é'] };
const slot: Pool = { usual: [1, 2, 3], awkward: [null, 40_000] };

export const tables: readonly TableModel[] = [
  {
    name: 'sites',
    columns: { id: upTo(10), code, parent_id: upTo(8) },
    primaryKey: ['id'],
    required: ['code'],
    arbiters: ['(id)', '(code)', 'ON CONSTRAINT sites_code_key'],
    sweeps: ['parent_id = NULL', 'parent_id = 1', 'parent_id = t.id', 'parent_id = t.parent_id + 1', 'code = t.code'],
    join: ['bins', 'o.site_id = t.id'],
  },
  {
    name: 'bins',
    columns: { site_id: upTo(8), slot, label },
    primaryKey: ['site_id', 'slot'],
    required: ['site_id', 'slot'],
    arbiters: ['(site_id, slot)', '(slot, site_id)', 'ON CONSTRAINT bins_pkey'],
    sweeps: ["label = t.label || '+'", 'label = DEFAULT', 'slot = t.slot + SHIFT'],
    join: ['sites', 'o.id = t.site_id'],
  },
  {
    name: 'items',
    columns: {
      id: upTo(13),
      site_id: upTo(7),
      slot,
      sku: code,
      state: { usual: ['new', 'live', 'gone'], awkward: [null, 'lost'] },
      stock: upTo(9),
      price: { usual: ['0.5', 2, '60.00'], awkward: [null, '1.005', 100, 'NaN'] },
      place: upTo(20),
    },
    primaryKey: ['id'],
    required: ['sku'],
    arbiters: ['(id)', "(sku) WHERE state = 'live'", 'ON CONSTRAINT items_pkey'],
    sweeps: [
      'stock = t.stock - 2',
      'price = t.price * 1.5, stock = DEFAULT',
      'place = t.place + 1',
      'place = 15 - t.place',
      "state = 'live'",
      "state = 'gone'",
      '(site_id, slot) = (t.slot, t.site_id)',
      'stock = (SELECT count(*) FROM moves WHERE item_id = t.id)',
      'id = t.id + SHIFT',
    ],
    join: ['moves', 'o.item_id = t.id'],
  },
  {
    name: 'holds',
    columns: { id: upTo(5), item_id: upTo(11), code },
    primaryKey: ['id'],
    required: ['item_id'],
    arbiters: ['(id)'],
    sweeps: ['item_id = NULL', 'item_id = t.item_id + 1', 'code = (SELECT min(code) FROM sites)', 'code = NULL'],
    join: ['items', 'o.id = t.item_id'],
  },
  {
    name: 'moves',
    columns: { id: upTo(9), item_id: upTo(12), site_id: upTo(8), label },
    primaryKey: ['id'],
    required: ['item_id'],
    arbiters: ['(id)', '(item_id, label)'],
    sweeps: ["label = 'p'", 'label = NULL', 'site_id = DEFAULT', 'item_id = t.item_id + SHIFT', 'id = t.id + SHIFT'],
    join: ['items', 'o.id = t.item_id'],
  },
];

import type { ColumnConfig, HoloConfig, TableConfig } from '@holorm/core';
import * as fc from 'fast-check';

const words = (text: string) => text.trim().split(/\s+/);

const AMOUNTS =
  words(`subtotal tax tax_rate discount discount_percent shipping_cost total total_cents amount amount_paid
  balance_due refunded_amount quantity unit_price price sale_price compare_at_price cost price_per_night nights
  duration_minutes min_age max_age capacity seats_booked seats_available item_count total_quantity average_rating rating
  progress start_year end_year`);
const DATES = words(`created_at created_at updated_at issue_date sent_at paid_at shipped_at delivered_at cancelled_at
  started_at completed_at starts_at ends_at check_in check_out due_date expires_at trial_ends_at last_seen_at deleted_at
  published_at`);
const FLAGS = words('is_active is_paid is_published is_deleted cancelled');
const TEXTS = words('name currency product_name cancellation_reason tracking_number');
const STATUSES = [
  'pending paid shipped delivered cancelled',
  'draft sent partially_paid paid overdue void',
  'scheduled in_progress completed no_show',
  'trialing active past_due canceled expired',
  'red green',
].map(words);

const TYPES = {
  postgres: [
    ['integer', 'smallint', 'bigint', 'numeric(10,2)', 'numeric(5,2)', 'numeric(3,2)', 'numeric', 'real'],
    ['timestamptz', 'timestamptz', 'timestamp(0)', 'date', 'bigint'],
  ],
  mysql: [
    ['int', 'int unsigned', 'tinyint', 'decimal(10,2)', 'decimal(6,0)', 'decimal(19,4)', 'double'],
    ['datetime', 'datetime(6)', 'timestamp', 'date', 'int'],
  ],
  sqlite: [
    ['integer', 'decimal(10,2)', 'real'],
    ['datetime', 'datetime', 'date', 'integer', 'text'],
  ],
};

const rarely = <T>(...values: T[]) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 7 }, { arbitrary: fc.constantFrom(...values), weight: 1 });

function columnsFrom(names: string[], types: string[], hints: object[], most: number) {
  const column = fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...types), fc.boolean(), rarely(...hints))
    .map(([name, type, nullable, hint]): ColumnConfig => {
      const suits = !(hint && 'valuesRange' in hint && names === DATES && !/time|date/.test(type));
      return { name, type, nullable, ...(suits && hint) };
    });
  return fc.uniqueArray(column, { selector: ({ name }) => name, maxLength: most, size: 'max' });
}

function checksOn(columns: ColumnConfig[], forms: string[], picks: number[]) {
  if (columns.length < 2) return [];
  return picks.map((pick) => {
    const [a, b] = [pick, pick + 1 + ((pick >> 3) % (columns.length - 1))].map((at) => columns[at % columns.length]);
    return { sql: forms[(pick >> 5) % forms.length].replaceAll('A', a.name).replaceAll('B', b.name) };
  });
}

/** A column whose hint reads one that a rule may compute. */
function followersOf(columns: ColumnConfig[], pick: number | null): ColumnConfig[] {
  if (pick === null || columns.length === 0) return [];
  const { name, type } = columns[pick % columns.length];
  const keys = [
    { after: name, type },
    { expr: name, type },
    { baseColumn: [name], values: ['a', 'b'] },
  ][pick % 3];
  return [{ name: 'follower', nullable: true, ...keys }];
}

function table(name: string, parents: string[], dialect: keyof typeof TYPES, sizes: fc.Arbitrary<number>) {
  const [numberTypes, dateTypes] = TYPES[dialect];
  const picks = fc.array(fc.nat(9999), { maxLength: 1 });
  return fc
    .record({
      size: sizes,
      amounts: columnsFrom(
        AMOUNTS,
        numberTypes,
        [
          { valuesRange: [1, 9] },
          { values: [0, 2] },
          { unique: true },
          { expr: 'id % 7' },
          { nullable: true, nullRatio: 0.5 },
        ],
        7,
      ),
      dates: columnsFrom(
        DATES,
        dateTypes,
        [
          { valuesRange: ['2020-01-01', '2021-01-01'] },
          { unique: true },
          { nullable: true, nullRatio: 0.5 },
          { nullable: true, when: [{ if: 'id % 2 = 0', nullRatio: 1 }] },
        ],
        6,
      ),
      flags: columnsFrom(FLAGS, ['boolean'], [{ probability: 0.5 }], 2),
      texts: columnsFrom(TEXTS, ['varchar(255)', 'varchar(3)', 'text'], [{ values: ['a', 'b'] }], 2),
      status: fc.option(fc.constantFrom(...STATUSES), { freq: 3 }),
      isOptional: rarely(true),
      follower: fc.option(fc.nat(99)),
      amountChecks: picks,
      dateChecks: picks,
    })
    .map(
      ({ size, amounts, dates, flags, texts, status, isOptional, follower, amountChecks, dateChecks }): TableConfig => {
        const keys = parents.map((parent) => `${parent.slice(0, -1)}_id`);
        const dated = dates.filter(({ type }) => /time|date/.test(String(type)));
        return {
          name,
          size,
          primaryKey: ['id'],
          columns: [
            { name: 'id', type: 'bigint', identity: 'byDefault' },
            ...keys.map((key) => ({ name: key, type: 'bigint', nullable: isOptional })),
            ...(status ? [{ name: 'status', type: 'varchar(20)', values: status }] : []),
            ...[amounts, dates, flags, texts].flat(),
            ...followersOf([...amounts, ...dated], follower),
          ],
          foreignKeys: parents.map((it, at) => ({ columns: [keys[at]], references: { table: it, columns: ['id'] } })),
          checks: [
            ...checksOn(amounts, ['A >= 0', 'A > 0', 'A <= 100', 'A <= B', 'A < B', 'A > 0 OR B > 0'], amountChecks),
            ...checksOn(
              dated,
              ['A <= B', 'A < B', 'B IS NULL OR A <= B', 'A IS NULL OR B IS NULL', 'A <> B'],
              dateChecks,
            ),
          ],
        };
      },
    );
}

/** Related tables whose columns have names that rules act on, in any mixture of types, hints, keys and checks. */
export const tablesWithRules = (sizes: fc.Arbitrary<number>): fc.Arbitrary<HoloConfig> =>
  fc
    .tuple(
      fc.constantFrom('postgres', 'postgres', 'mysql', 'sqlite'),
      fc.constantFrom('room', 'product'),
      fc.constantFrom('order', 'invoice', 'booking', 'subscription', 'job'),
    )
    .chain(([dialect, goods, main]) =>
      fc
        .tuple(
          table(`${goods}s`, [], dialect, sizes),
          table(`${main}s`, [`${goods}s`], dialect, sizes),
          table(`${main}_items`, [`${main}s`, `${goods}s`], dialect, sizes),
          table('payments', [`${main}s`], dialect, sizes),
        )
        .map((tables) => ({ dialect, schemas: [{ name: dialect === 'sqlite' ? 'main' : 'public', tables }] })),
    );

import { describe, expect, it } from 'vitest';
import { numberIn, openOutline } from './outline.fixture.ts';
import {
  clinic,
  DIALECTS,
  expectRules,
  explained,
  invoicing,
  lodging,
  logistics,
  openTrade,
  scaled,
  school,
  shareWhere,
  subscriptions,
} from './trades.fixture.ts';

const ITEMS = 'FROM invoice_items l WHERE l.invoice_id = i.id';
const INVOICE_SUMS = [
  `subtotal_cents = (SELECT sum(amount_cents) ${ITEMS})`,
  'abs(tax_cents - (subtotal_cents - discount_cents) * tax_rate / 100.0) <= 0.501',
  'total_cents = subtotal_cents - discount_cents + tax_cents',
  'balance_due_cents = total_cents - amount_paid_cents',
  "(status = 'paid') = (balance_due_cents = 0)",
  "(status IN ('paid', 'partially_paid')) = (amount_paid_cents > 0)",
];

describe.each(DIALECTS)('with no hints on %s,', (dialect) => {
  it('an invoice in cents adds up, from its lines to its payments', async () => {
    await expectRules(await openTrade(invoicing, {}, { dialect }), {
      invoice_items: ['amount_cents = quantity * unit_price_cents'],
      'invoices i': INVOICE_SUMS,
      'invoices i JOIN clients c ON c.id = i.client_id': ['client_name = c.name'],
      'payments p JOIN invoices i ON i.id = p.invoice_id': ['amount_cents = total_cents'],
      'clients c': ['invoice_count = (SELECT count(*) FROM invoices i WHERE i.client_id = c.id)'],
    });
  });

  it("a stay costs its nights at its room's price", async () => {
    await expectRules(await openTrade(lodging, {}, { dialect }), {
      'bookings b JOIN rooms r ON r.id = b.room_id': [
        'abs(total_price - nights * price_per_night - cleaning_fee) < 0.001',
        'nights > 0',
      ],
      rooms: ['min_nights BETWEEN 1 AND max_nights'],
      'hotels h': [
        'room_count = (SELECT count(*) FROM rooms r WHERE r.hotel_id = h.id)',
        'abs(average_rating - (SELECT avg(rating) FROM reviews r WHERE r.hotel_id = h.id)) < 0.0051',
      ],
    });
  });
});

describe('with no hints,', () => {
  it('weights, readings and stock add up', async () => {
    await expectRules(await openTrade(logistics), {
      'shipments s': [
        'total_weight = (SELECT coalesce(sum(weight), 0) FROM packages WHERE shipment_id = s.id)',
        'package_count = (SELECT count(*) FROM packages WHERE shipment_id = s.id)',
      ],
      trips: ['start_odometer <= end_odometer'],
      stocks: ['quantity_available = quantity_on_hand - quantity_reserved', 'quantity_available >= 0'],
    });
  });

  it('names in camel case count too, and a use stays within its limit', async () => {
    await expectRules(await openTrade(school), {
      'courses c': [
        '"enrolledCount" = (SELECT count(*) FROM enrollments WHERE "courseId" = c.id)',
        '"enrolledCount" <= capacity',
      ],
      'courses WHERE "salePrice" IS NOT NULL': ['"salePrice" < price'],
      enrollments: ["(status = 'completed') = (progress = 100)"],
      attempts: ['score <= "maxScore"'],
    });
  });

  it("a row copies its parent's price or name, and its length is that of its period", async () => {
    await expectRules(await openTrade(subscriptions), {
      'subscriptions s JOIN plans p ON p.id = s.plan_id': [
        'unit_amount_cents = price_cents',
        'total_cents = seats * price_cents',
      ],
      jobs: ['attempts <= max_attempts'],
    });
    await expectRules(await openTrade(clinic), {
      'appointments a JOIN patients p ON p.id = a.patient_id': [
        "patient_name = first_name || ' ' || last_name",
        "ends_at = starts_at + duration_minutes * interval '1 minute'",
      ],
      prescriptions: ['refills_used <= refills_allowed'],
    });
  });

  it('no more is received or approved than was asked for', async () => {
    const database = await openOutline(`supplies: id, quantity_ordered integer, quantity_received integer
      claims: id, claimed_amount numeric(9,2), approved_amount numeric(9,2)`);
    await expectRules(database, {
      supplies: ['quantity_received <= quantity_ordered'],
      claims: ['approved_amount <= claimed_amount'],
    });
  });

  it('a pair of years stays a pair of years', async () => {
    const hints = { terms: { columns: { end_year: { valuesRange: [1990, 2025] } } } };
    const database = await openOutline('terms: id, start_year integer, end_year integer', hints);
    await expectRules(database, { terms: ['start_year BETWEEN 1990 AND end_year'] });
  });

  it('explains each rule, and how to turn it off', async () => {
    expect(explained(await openTrade(invoicing), 'invoice_items', 'amount_cents')).toMatchObject({
      source: 'quantity * unit_price_cents',
      reason: expect.stringMatching(/inferred.*valuesRange, turns that off/),
    });
  });

  it('a write changes no other cell', async () => {
    const database = await openTrade(invoicing, {}, { tableDefaults: { writeable: true } });
    const totals = async () => (await database.query('SELECT total_cents FROM invoices ORDER BY id')).rows;
    const before = await totals();
    await database.query('UPDATE invoice_items SET quantity = 99; DELETE FROM invoice_items WHERE invoice_id < 50');
    expect(await totals()).toEqual(before);
    expect(await shareWhere(database, 'amount_cents = quantity * unit_price_cents', 'invoice_items')).toBe(0);
  });
});

describe('a column with values of its own', () => {
  it('keeps them, and the sums follow', async () => {
    const database = await openTrade(invoicing, {
      invoice_items: { columns: { unit_price_cents: { values: [250] } } },
      invoices: { columns: { tax_rate: { values: [7.5] }, discount_cents: { values: [100] } } },
    });
    await expectRules(database, {
      invoice_items: ['amount_cents = quantity * 250'],
      'invoices i': [...INVOICE_SUMS, 'tax_rate = 7.5 AND discount_cents = 100'],
    });
  });

  it('is taken apart, if it is a total', async () => {
    const outline = 'receipts: id, subtotal numeric(8,2), tax numeric(8,2), total numeric(8,2)';
    const database = await openOutline(outline, { receipts: { columns: { total: { values: [10, 99.99] } } } });
    await expectRules(database, { receipts: ['total IN (10, 99.99)', 'total = subtotal + tax', 'tax > 0'] });
  });

  it('keeps them in a pinned row, and the sums follow', async () => {
    const database = await openTrade(invoicing, {
      invoices: { rows: [{ status: 'paid', tax_rate: 19 }] },
      invoice_items: { rows: [{ invoice_id: 1, quantity: 70, unit_price_cents: 3 }] },
    });
    await expectRules(database, {
      'invoice_items WHERE id = 1': ['amount_cents = 210 AND invoice_id = 1'],
      'invoices WHERE id = 1': ["status = 'paid' AND tax_rate = 19"],
      'invoices i': INVOICE_SUMS,
      'payments p JOIN invoices i ON i.id = p.invoice_id': ['amount_cents = total_cents'],
      'clients c': ['invoice_count = (SELECT count(*) FROM invoices i WHERE i.client_id = c.id)'],
    });
  });
});

describe('an inferred amount', () => {
  const LINES = 'cart_items 200: id, quantity integer, unit_price numeric(8,2), total';

  it('fits a narrow type, since guessed inputs give way', async () => {
    await expectRules(await openOutline(`${LINES} numeric(5,2)`), { cart_items: ['total = quantity * unit_price'] });
  });

  it('gives way to a unique key', async () => {
    const database = await openOutline(`${LINES} numeric(10,2)!`);
    expect(await numberIn(database, 'SELECT count(DISTINCT total) FROM cart_items')).toBe(200);
  });

  it('meets a check that states the same rule', async () => {
    const checks = [{ sql: 'total = quantity * unit_price' }, { sql: 'total > 0' }];
    await expectRules(await openOutline(`${LINES} numeric(10,2)`, { cart_items: { checks } }), {
      cart_items: checks.map(({ sql }) => sql),
    });
  });

  it('gives way to a check that it would break, and the other rules stay', async () => {
    const outline = `${LINES} numeric(10,2), min_age integer, max_age integer`;
    const hints = { checks: [{ sql: 'total + 1 < 100000' }], columns: { unit_price: { values: [99_999] } } };
    const database = await openOutline(outline, { cart_items: hints });
    await expectRules(database, { cart_items: ['total + 1 < 100000', 'min_age <= max_age'] });
    expect(explained(database, 'cart_items', 'total').source).toMatch(/^valuesRange/);
  });
});

describe('at a billion rows,', () => {
  const open = (scanLimit: number) => openTrade(scaled(invoicing, 1e7), {}, { scanLimit });

  it('an invoice adds up, and is read from a few rows', async () => {
    const database = await open(500);
    await expectRules(database, {
      'invoices i WHERE id IN (1, 2, 600000007, 1200000000)': INVOICE_SUMS,
      'clients c WHERE id IN (1, 123456789)': [
        'invoice_count = (SELECT count(*) FROM invoices i WHERE i.client_id = c.id)',
      ],
    });
  });

  it('the lines of a sum count against the scan limit, once in a statement', async () => {
    const database = await open(1000);
    const sums = 'subtotal_cents, tax_cents, total_cents, balance_due_cents';
    expect((await database.query(`SELECT ${sums} FROM invoices LIMIT 200`)).rows).toHaveLength(200);
    expect((await database.query('SELECT status FROM invoices LIMIT 900')).rows).toHaveLength(900);
    await expect(database.query('SELECT total_cents FROM invoices LIMIT 900')).rejects.toThrow(
      /each cell of public.invoices.subtotal_cents is computed from several/,
    );
  });
});

it('gives the bounds of an amount values of that amount', async () => {
  const database = await openOutline('vacancies: id, salary_min integer, salary_max integer');
  await expectRules(database, { vacancies: ['salary_min BETWEEN 10000 AND salary_max'] });
});

import { describe, expect, it } from 'vitest';
import { numberIn, openOutline } from './outline.fixture.ts';
import {
  clinic,
  DIALECTS,
  expectRules,
  explained,
  invoicing,
  logistics,
  openTrade,
  scaled,
  school,
  shareWhere,
  subscriptions,
} from './trades.fixture.ts';

/** The column holds a value in exactly those states. */
const filledIn = (column: string, states: string) =>
  `(${column} IS NOT NULL) = (status IN ('${states.replaceAll(' ', "', '")}'))`;

const INVOICES = [
  filledIn('sent_at', 'sent partially_paid paid overdue'),
  filledIn('paid_at', 'paid'),
  filledIn('voided_at', 'void'),
];

describe.each(DIALECTS)('with no hints on %s,', (dialect) => {
  it('a row has the dates and details of the stages that it has reached', async () => {
    await expectRules(await openTrade(clinic, {}, { dialect }), {
      appointments: [
        filledIn('checked_in_at', 'checked_in completed'),
        filledIn('completed_at', 'completed'),
        filledIn('cancelled_at', 'cancelled'),
        filledIn('cancellation_reason', 'cancelled'),
      ],
    });
  });

  it('a flag agrees with its date', async () => {
    const database = await openTrade(subscriptions, {}, { dialect });
    await expectRules(database, {
      accounts: ['email_verified = (email_verified_at IS NOT NULL)', 'is_banned = (banned_at IS NOT NULL)'],
      jobs: [filledIn('started_at', 'running succeeded failed'), filledIn('error_message', 'failed')],
      subscriptions: [filledIn('canceled_at', 'canceled'), filledIn('ended_at', 'canceled expired')],
    });
    expect(await shareWhere(database, 'email_verified AND NOT is_banned', 'accounts')).toSatisfy(
      (it) => it > 0.9 && it < 1,
    );
  });
});

describe('with no hints,', () => {
  it('most rows are in the ordinary state, every state has rows, and the open ones are the newer', async () => {
    const database = await openTrade(logistics);
    expect(await shareWhere(database, "status = 'delivered'", 'shipments')).toBeGreaterThan(0.6);
    expect(await numberIn(database, 'SELECT count(DISTINCT status) FROM shipments')).toBe(5);
    await expectRules(database, {
      shipments: [
        filledIn('tracking_number', 'in_transit out_for_delivery delivered returned'),
        filledIn('actual_delivery_date', 'delivered returned'),
      ],
      '(SELECT status FROM shipments ORDER BY created_at LIMIT 60) s': ["status IN ('delivered', 'returned')"],
    });
  });

  it('dates and flags agree with each other in a table that has no status', async () => {
    await expectRules(await openTrade(school), {
      courses: ['"isPublished" = ("publishedAt" IS NOT NULL)'],
      'attempts WHERE "gradedAt" IS NOT NULL': ['"gradedAt" >= "submittedAt" AND "submittedAt" >= "startedAt"'],
    });
    const database = await openOutline(`parcels 200: id, sent_at?, delivered_at?, cancelled_at?
      members 200: id, is_active boolean, suspended_at?, terminated_at?, deleted_at?`);
    await expectRules(database, {
      'parcels WHERE cancelled_at IS NOT NULL': ['delivered_at IS NULL'],
      'members WHERE coalesce(suspended_at, terminated_at, deleted_at) IS NOT NULL': ['NOT is_active'],
    });
  });

  it("a second status follows the first, and a payment's follows its invoice's", async () => {
    const columns = {
      status: { values: ['new', 'paid', 'shipped', 'cancelled'] },
      payment_status: { values: ['unpaid', 'paid'] },
    };
    await expectRules(await openOutline('sales: id, status, payment_status', { sales: { columns } }), {
      sales: ["(payment_status = 'paid') = (status IN ('paid', 'shipped'))"],
    });
    const joined = 'payments p JOIN invoices i ON i.id = p.invoice_id WHERE p.status';
    await expectRules(await openTrade(invoicing), {
      [`${joined} IN ('succeeded', 'refunded')`]: ["i.status IN ('paid', 'partially_paid')"],
      [`${joined} = 'pending'`]: ["i.status <> 'paid'"],
      payments: [filledIn('failure_reason', 'failed')],
    });
  });

  it('a word takes its meaning from the other states', async () => {
    const statuses = { purchases: 'draft approved received cancelled', repairs: 'received in_progress done' };
    const outline = 'purchases: id, status, approved_at?, received_on date?\n repairs: id, status, started_at?';
    await expectRules(await openTrade({ outline, statuses }), {
      purchases: [filledIn('approved_at', 'approved received'), filledIn('received_on', 'received')],
      repairs: [filledIn('started_at', 'in_progress done')],
    });
  });

  it('explains each rule, and how to turn it off', async () => {
    const database = await openTrade(invoicing);
    expect(explained(database, 'invoices', 'paid_at').source).toBe('a past date after sent_at, where status is paid');
    expect(explained(database, 'invoices', 'status').reason).toMatch(/unless weights says otherwise/);
    expect(explained(database, 'payments', 'failure_reason').reason).toMatch(/nullRatio turns that off/);
  });
});

describe('a hint', () => {
  it('on the weights holds, and the dates follow', async () => {
    const database = await openTrade(invoicing, { invoices: { columns: { status: { weights: [5, 1, 1, 1, 1, 1] } } } });
    expect(await shareWhere(database, "status = 'draft'", 'invoices')).toBe(0.5);
    await expectRules(database, { invoices: INVOICES });
  });

  it('on the values of a date holds, in the rows that the status gives it', async () => {
    const columns = {
      sent_at: { valuesRange: ['2022-03-01', '2022-04-01'] },
      paid_at: { after: 'sent_at', within: '1 day' },
    };
    await expectRules(await openTrade(invoicing, { invoices: { columns } }), {
      invoices: INVOICES,
      'invoices WHERE sent_at IS NOT NULL': ["sent_at BETWEEN '2022-03-01' AND '2022-04-01'", 'sent_at >= created_at'],
      'invoices WHERE paid_at IS NOT NULL': ["paid_at BETWEEN sent_at AND sent_at + interval '1 day'"],
    });
  });

  it('on a flag or on its date decides for the other', async () => {
    const columns = { is_banned: { probability: 0.5 }, email_verified_at: { nullRatio: 0.75 } };
    const database = await openTrade(subscriptions, { accounts: { columns } });
    expect(await shareWhere(database, 'banned_at IS NOT NULL', 'accounts')).toBe(0.5);
    expect(await shareWhere(database, 'email_verified', 'accounts')).toBe(0.25);
    await expectRules(database, {
      accounts: ['email_verified = (email_verified_at IS NOT NULL)', 'is_banned = (banned_at IS NOT NULL)'],
    });
  });

  it("in a pinned row holds, and that row's other cells follow", async () => {
    const rows = ['void', 'paid', 'draft', 'overdue'].map((status) => ({ status }));
    const database = await openTrade(invoicing, { invoices: { rows } });
    expect((await database.query('SELECT status FROM invoices ORDER BY id LIMIT 4')).rows).toEqual(rows);
    await expectRules(database, { invoices: [...INVOICES, "status <> 'overdue' OR due_date < '2026-01-01'"] });
  });
});

it('counts and pages by status, flag and date at a billion rows, with no scan', async () => {
  const database = await openTrade(scaled(invoicing, 1e7), {}, { scanLimit: 500 });
  const count = (condition: string) => numberIn(database, `SELECT count(*) FROM invoices WHERE ${condition}`);
  expect(await count("status = 'paid'")).toBeGreaterThan(7e8);
  expect(await count('paid_at IS NOT NULL')).toBe(await count("status = 'paid'"));
  expect((await database.query('SELECT status, count(*) FROM invoices GROUP BY status')).rows).toHaveLength(6);
  for (const rows of [
    "WHERE status = 'overdue'",
    'ORDER BY paid_at',
    'ORDER BY updated_at DESC',
    'WHERE id > 777777777',
  ])
    await expectRules(database, {
      [`(SELECT status, sent_at, paid_at, voided_at FROM invoices ${rows} LIMIT 20) i`]: INVOICES,
    });

  const accounts = await openTrade(scaled(subscriptions, 1e7), {}, { scanLimit: 500 });
  expect(await numberIn(accounts, 'SELECT count(*) FROM accounts WHERE NOT email_verified')).toBe(4e7);
});

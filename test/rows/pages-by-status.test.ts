import { expect, it } from 'vitest';
import { openTrade } from './trades.fixture.ts';

const COLUMNS = 'status, due_date date, paid_at?, is_paid boolean, created_at, updated_at';
const statuses = { invoices: 'draft sent paid overdue void' };

const FILTERS = [
  "status = 'sent'",
  "status IN ('overdue', 'void')",
  "status = 'paid'",
  'NOT is_paid',
  "due_date > '2026-01-05' AND status <> 'draft'",
  "paid_at IS NULL AND status = 'paid'",
];
const ORDERS = ['created_at, id', 'updated_at DESC, id', 'paid_at DESC, id'];

it('finds a page by status and date at a billion rows, though the open rows are all among the newest', async () => {
  const database = await openTrade({ outline: `invoices 1e9: id, ${COLUMNS}`, statuses }, {}, { scanLimit: 2000 });
  for (const filter of FILTERS.slice(0, -1)) {
    for (const order of ['id', 'id DESC', 'created_at, id', 'due_date', 'updated_at DESC', 'paid_at DESC']) {
      const sql = `SELECT id FROM invoices WHERE ${filter} ORDER BY ${order} LIMIT 3`;
      expect((await database.query(sql)).rows, sql).toHaveLength(3);
    }
  }
  expect((await database.query(`SELECT id FROM invoices WHERE ${FILTERS.at(-1)} LIMIT 1`)).rows).toEqual([]);
});

it('gives the page that a sort of all rows gives, before and after writes to the rows that it skips', async () => {
  const root = { tableDefaults: { writeable: true } };
  const database = await openTrade({ outline: `invoices 10001: uuid, ${COLUMNS}`, statuses }, {}, root);
  const rewrite = (count: number) =>
    `UPDATE invoices SET status = 'sent' WHERE id IN (SELECT id FROM invoices ORDER BY id LIMIT ${count})`;
  for (const write of ['SELECT 1', rewrite(3), rewrite(40)]) {
    await database.query(write);
    const ranks = ORDERS.map((order, at) => `row_number() OVER (ORDER BY ${order})::int AS rank${at}`);
    const verdicts = FILTERS.map((filter, at) => `${filter} AS meets${at}`);
    const { rows } = await database.query(`SELECT id, ${ranks}, ${verdicts} FROM invoices`);
    for (const [at, order] of ORDERS.entries()) {
      const sorted = rows.toSorted((a, b) => a[`rank${at}`] - b[`rank${at}`]);
      for (const [index, filter] of FILTERS.entries()) {
        const sql = `SELECT id FROM invoices WHERE ${filter} ORDER BY ${order} LIMIT 45`;
        const expected = sorted.filter((row) => row[`meets${index}`]).slice(0, 45);
        expect((await database.query(sql)).rows, sql).toEqual(expected.map(({ id }) => ({ id })));
      }
    }
  }
});

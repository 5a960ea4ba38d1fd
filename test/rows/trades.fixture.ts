import type { HoloConfig } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import { expect } from 'vitest';
import { openOutline } from './outline.fixture.ts';

export const DIALECTS = ['postgres', 'mysql', 'sqlite'] as const;
/** The default `now`, as text that every dialect compares with a timestamp. */
export const NOW = "'2026-01-01 00:00:00'";
export const TODAY = "'2026-01-01'";

type Hints = NonNullable<Parameters<typeof openOutline>[1]>;

interface Trade {
  readonly outline: string;
  /** The values of each table's `status`. */
  readonly statuses: Readonly<Record<string, string>>;
}

export const clinic: Trade = {
  outline: `doctors 6: id, first_name, last_name, is_active boolean, terminated_at?, created_at
    patients 60: id, first_name, last_name, last_visit_at?, created_at, updated_at
    appointments 240: id, doctor_id > doctors, patient_id > patients, patient_name, status, starts_at, ends_at, duration_minutes integer, checked_in_at?, completed_at?, cancelled_at?, cancellation_reason?, created_at, updated_at
    prescriptions 80: id, appointment_id > appointments, issued_on date, expires_on date, is_expired boolean, refills_allowed integer, refills_used integer`,
  statuses: { appointments: 'scheduled confirmed checked_in completed cancelled no_show' },
};

export const invoicing: Trade = {
  outline: `clients 20: id, name, invoice_count integer, created_at
    invoices 120: id, client_id > clients, client_name, status, issue_date date, due_date date, sent_at?, paid_at?, voided_at?, subtotal_cents integer, discount_cents integer, tax_rate numeric(5,2), tax_cents integer, total_cents integer, amount_paid_cents integer, balance_due_cents integer, created_at, updated_at
    invoice_items 360: id, invoice_id > invoices, quantity integer, unit_price_cents integer, amount_cents integer
    payments 100: id, invoice_id > invoices, status, amount_cents integer, failure_reason?, created_at`,
  statuses: {
    invoices: 'draft sent partially_paid paid overdue void',
    payments: 'pending succeeded failed refunded',
  },
};

export const lodging: Trade = {
  outline: `hotels 3: id, name, room_count integer, average_rating numeric(3,2)?
    rooms 15: id, hotel_id > hotels, price_per_night numeric(10,2), min_nights integer, max_nights integer
    bookings 200: id, room_id > rooms, status, check_in date, check_out date, nights integer, cleaning_fee numeric(10,2), total_price numeric(10,2), confirmed_at?, cancelled_at?, created_at
    reviews 60: id, hotel_id > hotels, rating integer`,
  statuses: { bookings: 'PENDING CONFIRMED CHECKED_IN CHECKED_OUT CANCELLED' },
};

export const logistics: Trade = {
  outline: `shipments 120: id, status, tracking_number?, total_weight numeric(10,2), package_count integer, dispatched_at?, estimated_delivery timestamptz, actual_delivery_date date?, created_at, updated_at
    packages 300: id, shipment_id > shipments, weight numeric(10,2)
    trips 60: id, departure_time timestamptz, arrival_time timestamptz, start_odometer integer, end_odometer integer
    stocks 40: id, quantity_on_hand integer, quantity_reserved integer, quantity_available integer`,
  statuses: { shipments: 'created in_transit out_for_delivery delivered returned' },
};

export const school: Trade = {
  outline: `courses 30: id, price numeric(10,2), salePrice numeric(10,2)?, capacity integer, enrolledCount integer, isPublished boolean, publishedAt timestamptz?, startDate date, endDate date, createdAt timestamptz
    enrollments 200: id, courseId > courses, status, progress integer, enrolledAt timestamptz, completedAt timestamptz?
    attempts 80: id, score integer, maxScore integer, startedAt timestamptz, submittedAt timestamptz?, gradedAt timestamptz?`,
  statuses: { enrollments: 'active completed dropped' },
};

export const subscriptions: Trade = {
  outline: `plans 4: id, name, price_cents integer
    accounts 100: id, email_verified boolean, email_verified_at?, is_banned boolean, banned_at?, created_at, updated_at
    subscriptions 150: id, account_id > accounts, plan_id > plans, status, seats integer, unit_amount_cents integer, total_cents integer, trial_ends_at?, current_period_start timestamptz, current_period_end timestamptz, started_at?, canceled_at?, ended_at?, created_at
    jobs 100: id, status, attempts integer, max_attempts integer, started_at?, finished_at?, error_message?, created_at`,
  statuses: { subscriptions: 'trialing active past_due canceled expired', jobs: 'queued running succeeded failed' },
};

export function openTrade({ outline, statuses }: Trade, hints: Hints = {}, root: HoloConfig = {}) {
  const all = { ...hints };
  for (const [table, labels] of Object.entries(statuses)) {
    const { status, ...others } = hints[table]?.columns ?? {};
    all[table] = { ...hints[table], columns: { ...others, status: { values: labels.split(' '), ...status } } };
  }
  return openOutline(outline, all, root);
}

/** The same tables, with each size multiplied. */
export const scaled = (trade: Trade, factor: number): Trade => ({
  ...trade,
  outline: trade.outline.replace(/ (\d+):/g, (_, size) => ` ${size * factor}:`),
});

/** The share of the rows that meet a condition, in any dialect. There must be rows. */
export async function shareWhere(database: HoloDatabase, condition: string, from: string) {
  const sql = `SELECT sum(CASE WHEN ${condition} THEN 1 ELSE 0 END) AS met, count(*) AS seen FROM ${from}`;
  const [{ met, seen }] = (await database.query(sql)).rows;
  expect(Number(seen), `the rows of ${from}`).toBeGreaterThan(0);
  return Number(met) / Number(seen);
}

/** `rules` lists, for each FROM clause, the conditions that all of its rows meet. */
export async function expectRules(database: HoloDatabase, rules: Readonly<Record<string, readonly string[]>>) {
  for (const [from, conditions] of Object.entries(rules))
    for (const condition of conditions)
      expect.soft(await shareWhere(database, condition, from), `${condition} in ${from}`).toBe(1);
}

export const explained = (database: HoloDatabase, table: string, column: string) =>
  database
    .explain()
    .find(({ name }) => name === table)!
    .columns.find(({ name }) => name === column)!;

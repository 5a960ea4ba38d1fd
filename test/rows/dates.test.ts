import { describe, expect, it } from 'vitest';
import { numberIn, openOutline } from './outline.fixture.ts';
import {
  clinic,
  DIALECTS,
  expectRules,
  invoicing,
  lodging,
  logistics,
  NOW,
  openTrade,
  scaled,
  school,
  shareWhere,
  subscriptions,
  TODAY,
} from './trades.fixture.ts';

const isSome = (share: number) => share > 0 && share < 1;

/** The dates that a row has come in this order. */
const inOrder = (...dates: string[]) =>
  dates.flatMap((date, at) => dates.slice(at + 1).map((later) => `(${date} <= ${later}) IS NOT FALSE`));

const APPOINTMENTS = [
  'ends_at > starts_at',
  ...inOrder('created_at', 'checked_in_at', 'completed_at', 'updated_at', NOW),
  ...inOrder('cancelled_at', 'updated_at'),
  `status NOT IN ('scheduled', 'confirmed') OR starts_at > ${NOW}`,
  `status NOT IN ('completed', 'no_show') OR starts_at < ${NOW}`,
];

const INVOICES = [
  'due_date >= issue_date',
  ...inOrder('created_at', 'sent_at', 'paid_at', 'updated_at', NOW),
  `status <> 'overdue' OR due_date < ${TODAY}`,
  `status <> 'sent' OR due_date >= ${TODAY}`,
];

describe.each(DIALECTS)('with no hints on %s,', (dialect) => {
  it('an appointment lies where its status says, and a doctor has one at a time', async () => {
    await expectRules(await openTrade(clinic, {}, { dialect }), {
      appointments: APPOINTMENTS,
      'appointments a JOIN appointments b ON a.doctor_id = b.doctor_id AND a.id < b.id': [
        'a.ends_at <= b.starts_at OR b.ends_at <= a.starts_at',
      ],
      patients: inOrder('created_at', 'last_visit_at', 'updated_at', NOW),
      prescriptions: ['expires_on >= issued_on', `is_expired = (expires_on < ${TODAY})`],
    });
  });

  it('an invoice is overdue only after its due date', async () => {
    await expectRules(await openTrade(invoicing, {}, { dialect }), { invoices: INVOICES });
  });
});

describe('with no hints,', () => {
  it('a guest who is checked in is in the house today', async () => {
    await expectRules(await openTrade(lodging), {
      bookings: ['check_out = check_in + nights', ...inOrder('created_at', 'confirmed_at', NOW)],
      "bookings WHERE status = 'CHECKED_IN'": [`${TODAY} BETWEEN check_in AND check_out`],
      "bookings WHERE status = 'CHECKED_OUT'": [`check_out <= ${TODAY}`],
    });
  });

  it("a subscription's period is current while it lasts", async () => {
    await expectRules(await openTrade(subscriptions), {
      subscriptions: [
        `(status = 'trialing') = (trial_ends_at > ${NOW})`,
        ...inOrder('created_at', 'started_at', 'canceled_at', NOW),
      ],
      "subscriptions WHERE status = 'active'": [`${NOW} BETWEEN current_period_start AND current_period_end`],
      "subscriptions WHERE status = 'expired'": [`current_period_end <= ${NOW}`],
    });
  });

  it('ends follow starts, and what is planned or due lies on both sides of now', async () => {
    const [freight, courses] = [await openTrade(logistics), await openTrade(school)];
    await expectRules(freight, { trips: ["arrival_time - departure_time BETWEEN '1 hour' AND '1 day'"] });
    await expectRules(courses, { courses: ['"endDate" > "startDate"', '"startDate" >= "createdAt"::date'] });
    expect(await shareWhere(freight, `estimated_delivery > ${NOW}`, 'shipments')).toSatisfy(isSome);
    expect(await shareWhere(courses, `"endDate" > ${TODAY}`, 'courses')).toSatisfy(isSome);
  });

  it('an update follows the creation of the row, whatever else was created', async () => {
    const database = await openOutline('logins: id, key_created_at?, created_at, updated_at');
    await expectRules(database, { logins: inOrder('created_at', 'key_created_at', 'updated_at', NOW) });
  });

  it('a date that is kept as a number follows too', async () => {
    const database = await openOutline('tokens: id, created_at integer, used_at integer?, expires_at integer');
    await expectRules(database, {
      tokens: ['expires_at > created_at', ...inOrder('created_at', 'used_at', '1767225600')],
    });
  });
});

describe('a hinted date', () => {
  const range = { valuesRange: ['2021-06-01', '2021-09-01'] };

  it.each(['created_at', 'issue_date'])('in %s is followed by the later ones', async (name) => {
    await expectRules(await openTrade(invoicing, { invoices: { columns: { [name]: range } } }), {
      invoices: [
        ...INVOICES,
        `${name} BETWEEN '2021-06-01' AND '2021-09-01'`,
        'issue_date >= created_at::date',
        ...inOrder('issue_date', 'sent_at'),
      ],
    });
  });

  it.each(['startDate', 'endDate'])('in %s moves the other end, and the creation of the row', async (name) => {
    await expectRules(await openTrade(school, { courses: { columns: { [name]: range } } }), {
      courses: [
        `"${name}" BETWEEN '2021-06-01' AND '2021-09-01'`,
        '"endDate" - "startDate" BETWEEN 1 AND 200',
        '"startDate" >= "createdAt"::date',
      ],
    });
  });

  it("in a pinned row is followed by that row's status and its other dates", async () => {
    const rows = [
      { starts_at: '2026-03-02 10:00Z' },
      { starts_at: '2025-05-05 09:00Z', status: 'completed' },
      { cancelled_at: '2025-02-03 12:00Z' },
      { created_at: '2019-01-01 00:00Z' },
    ];
    const trade = { ...clinic, outline: clinic.outline.replace('doctor_id > doctors, ', '') };
    for (const each of [clinic, trade]) {
      await expectRules(await openTrade(each, { appointments: { rows } }), {
        appointments: [
          ...APPOINTMENTS,
          "ends_at < starts_at + interval '2 hours'",
          "(status = 'cancelled') = (cancelled_at IS NOT NULL)",
          ...inOrder('created_at', 'cancelled_at'),
        ],
        'appointments WHERE id = 2': ["completed_at::date = '2025-05-05'"],
      });
    }
  });

  it('or duration decides the end', async () => {
    const hints = { meetings: { columns: { duration_minutes: { values: [25] } } } };
    const database = await openOutline('meetings: id, starts_at, ends_at, duration_minutes integer', hints);
    await expectRules(database, { meetings: ["ends_at = starts_at + interval '25 minutes'"] });
  });
});

it('meets the checks that compare dates, and still follows the status', async () => {
  const conditions = ['due_date > issue_date', 'paid_at IS NULL OR paid_at > sent_at', 'updated_at >= created_at'];
  const database = await openTrade(invoicing, { invoices: { checks: conditions.map((sql) => ({ sql })) } });
  await expectRules(database, { invoices: [...conditions, ...INVOICES, "(paid_at IS NOT NULL) = (status = 'paid')"] });
});

it('keeps the dates in order at a billion rows, and each of them sortable', async () => {
  const database = await openTrade(scaled(clinic, 5e6), {}, { scanLimit: 500 });
  const dates = ['starts_at', 'ends_at', 'checked_in_at', 'completed_at', 'cancelled_at', 'created_at', 'updated_at'];
  for (const order of [...dates, 'starts_at DESC', 'updated_at DESC', 'id'])
    await expectRules(database, {
      [`(SELECT status, ${dates} FROM appointments ORDER BY ${order} LIMIT 5) a`]: APPOINTMENTS,
    });
  const ahead = await numberIn(database, `SELECT count(*) FROM appointments WHERE starts_at > ${NOW}`);
  expect(ahead / 1.2e9).toSatisfy((share) => share > 0.05 && share < 0.4);
});

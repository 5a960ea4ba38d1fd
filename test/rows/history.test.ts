import { describe, expect, it } from 'vitest';
import { expectAll, numberIn, openOutline, shareOf } from './outline.fixture.ts';

const NOW = "timestamptz '2026-01-01Z'";

const helpdesk = (sizes: Record<string, number> = {}) =>
  `companies: id, created_at
   agents: uuid, company_id > companies, created_at
   queues: id, company_id > companies
   tickets: id, queue_id > queues, agent_id > agents, parent_id > tickets?, number bigint, created_at, (queue_id number)
   replies: id, ticket_id > tickets, agent_id > agents, created_at
   reactions: uuid, reply_id > replies, created_at`.replace(/(\w+):/g, (_, name) => `${name} ${sizes[name] ?? ''}:`);

const LINKS = [
  ['agents', 'JOIN companies p ON p.id = c.company_id'],
  ['tickets', 'JOIN agents p ON p.id = c.agent_id'],
  ['tickets', 'JOIN queues q ON q.id = c.queue_id JOIN companies p ON p.id = q.company_id'],
  ['tickets', 'JOIN tickets p ON p.id = c.parent_id'],
  ['replies', 'JOIN tickets p ON p.id = c.ticket_id'],
  ['replies', 'JOIN agents p ON p.id = c.agent_id'],
  ['reactions', 'JOIN replies p ON p.id = c.reply_id'],
];

const daysSince = (order: string, table: string) =>
  `SELECT extract(epoch FROM ${NOW} - created_at) / 86400 FROM ${table} ORDER BY created_at ${order} LIMIT 1`;

describe('small tables', () => {
  it('have each row after its own parents, in one history that reaches now', async () => {
    const database = await openOutline(helpdesk());
    for (const [table, joins] of LINKS)
      await expectAll(database, 'c.created_at >= p.created_at', `${table} c ${joins}`);
    for (const table of ['agents', 'tickets', 'replies']) {
      expect(await numberIn(database, daysSince('DESC', table)), table).toSatisfy((days) => days >= 0 && days < 7);
      expect(await numberIn(database, daysSince('ASC', table)), table).toBeGreaterThan(365);
    }
  });

  it('count keys and numbers up with time, and store rows in that order', async () => {
    const database = await openOutline(helpdesk({ tickets: 400 }));
    const pairs = 'tickets a JOIN tickets b ON b.queue_id = a.queue_id AND b.number = a.number + 1';
    await expectAll(database, 'b.created_at >= a.created_at AND b.id > a.id', pairs);
    const { rows } = await database.query('SELECT id, created_at FROM tickets');
    expect(rows.map(({ id }) => Number(id))).toEqual(rows.map((_, at) => at + 1));
    expect(rows.map((row) => +row.created_at)).toEqual(rows.map((row) => +row.created_at).sort((a, b) => a - b));
  });

  it('follow dates that a hint gives, from above and from below', async () => {
    const hints = { tickets: { columns: { created_at: { valuesRange: ['2019-03-01', '2019-04-01'] } } } };
    const database = await openOutline(helpdesk().replace('parent_id > tickets?, ', ''), hints);
    for (const [table, joins] of LINKS.toSpliced(3, 1))
      await expectAll(database, 'c.created_at >= p.created_at', `${table} c ${joins}`);
    expect(await shareOf(database, "created_at < '2019-05-01'", 'replies')).toBe(1);
  });

  it('start where tables refer to each other', async () => {
    const database = await openOutline(`
      teams: id, captain_id > players, created_at
      players: id, team_id > teams, created_at`);
    await expectAll(database, 'p.created_at >= t.created_at', 'players p JOIN teams t ON t.id = p.team_id');
    await expectAll(database, 'p.team_id = t.id', 'teams t JOIN players p ON p.id = t.captain_id');
  });
});

describe.each([
  ['few owners', { companies: 20, agents: 500, queues: 100, tickets: 1e9 }],
  ['many owners', { companies: 1e6, agents: 1e7, queues: 5e6, tickets: 1e9 }],
])('large tables with %s', (_, sizes) => {
  it('keep parents older and dates sortable, and have activity up to now', async () => {
    const database = await openOutline(helpdesk(sizes));
    for (const [table, joins] of LINKS) {
      for (const order of ['ASC', 'DESC']) {
        const from = `(SELECT * FROM ${table} ORDER BY created_at ${order} LIMIT 60) c ${joins}`;
        if (!joins.includes('parent_id') || order === 'DESC')
          await expectAll(database, 'c.created_at >= p.created_at', from);
      }
    }
    for (const table of ['tickets', 'replies']) {
      expect((await database.query(daysSince('DESC', table))).rowsComputed).toBeLessThan(3);
      expect(await numberIn(database, daysSince('DESC', table)), table).toSatisfy((days) => days >= 0 && days < 1);
      expect(await numberIn(database, daysSince('ASC', table)), table).toBeGreaterThan(300);
    }
    const newest =
      '(SELECT queue_id FROM tickets ORDER BY created_at DESC LIMIT 50) t JOIN queues q ON q.id = t.queue_id';
    expect(await numberIn(database, `SELECT count(DISTINCT company_id) FROM ${newest}`)).toBeGreaterThan(10);
  });
});

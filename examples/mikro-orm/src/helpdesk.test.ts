import { MikroORM, UniqueConstraintViolationException } from '@mikro-orm/mariadb';
import { holoOf, withHolo } from 'holorm/mikro-orm';
import { afterAll, afterEach, expect, test } from 'vitest';
import { productionConfig } from './config.ts';
import { Agent, Ticket } from './entities.ts';
import { openTicket, openTicketsOf } from './helpdesk.ts';

const entities = { Agent: { size: 10_000_000 }, Ticket: { size: 1_000_000_000 } };
const orm = await MikroORM.init(withHolo(productionConfig, { edition: 2, entities }));
afterEach(() => holoOf(orm).reset());
afterAll(() => orm.close());

const { email } = await orm.em.fork().findOneOrFail(Agent, 1_234_567);

test("a new ticket leads its agent's list", async () => {
  const [, earlier] = await openTicketsOf(orm.em.fork(), email);
  await openTicket(orm.em.fork(), email, 'The printer is on fire');

  const [[first], count] = await openTicketsOf(orm.em.fork(), email);
  expect(first).toMatchObject({ id: 1_000_000_001, subject: 'The printer is on fire' });
  expect(count).toBe(earlier + 1);
});

test('an address in other letter case is taken, as on the server', async () => {
  const inserting = orm.em.fork().insert(Agent, { email: email.toUpperCase() });
  await expect(inserting).rejects.toThrow(UniqueConstraintViolationException);
  expect(await orm.em.fork().count(Ticket)).toBe(1_000_000_000);
});

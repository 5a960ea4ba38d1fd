import type { EntityManager } from '@mikro-orm/core';
import { Agent, Ticket } from './entities.ts';

export function openTicketsOf(em: EntityManager, email: string): Promise<[Ticket[], number]> {
  return em.findAndCount(Ticket, { state: 'open', agent: { email } }, { orderBy: { openedAt: 'desc' }, limit: 20 });
}

export async function openTicket(em: EntityManager, email: string, subject: string): Promise<Ticket> {
  const ticket = em.create(Ticket, { subject, agent: await em.findOneOrFail(Agent, { email }) });
  await em.flush();
  return ticket;
}

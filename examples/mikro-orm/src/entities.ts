import { defineEntity, type InferEntity, p } from '@mikro-orm/core';

export const Agent = defineEntity({
  name: 'Agent',
  properties: {
    id: p.integer().primary(),
    email: p.string().unique(),
    tickets: () => p.oneToMany(Ticket).mappedBy('agent'),
  },
});

export const Ticket = defineEntity({
  name: 'Ticket',
  properties: {
    id: p.integer().primary(),
    subject: p.string(),
    state: p.enum(['open', 'closed']).default('open'),
    openedAt: p.datetime().onCreate(() => new Date()),
    agent: () => p.manyToOne(Agent),
  },
});

export type Ticket = InferEntity<typeof Ticket>;

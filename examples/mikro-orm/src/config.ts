import { defineConfig } from '@mikro-orm/mariadb';
import { Agent, Ticket } from './entities.ts';

export const productionConfig = defineConfig({ host: 'db.example.com', dbName: 'helpdesk', entities: [Agent, Ticket] });

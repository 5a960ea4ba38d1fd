// Fills one table by the way that the arguments name, and prints the seconds and the peak memory that it took.
// It is JavaScript, because stripping types would add to the memory.
import { execFileSync } from 'node:child_process';

const [way, url, count, file] = process.argv.slice(2);
const size = Number(count);

const config = {
  schemas: [
    {
      name: 'public',
      tables: [
        {
          name: 'people',
          size,
          columns: [
            { name: 'id', type: 'integer', mode: 'counter' },
            { name: 'name', type: 'text', valuesBundle: 'forenames' },
            { name: 'email', type: 'text', valuesKind: 'email' },
            { name: 'age', type: 'integer', valuesRange: [18, 90] },
            { name: 'balance', type: 'numeric(10,2)' },
            { name: 'joined', type: 'timestamptz' },
          ],
        },
      ],
    },
  ],
};

/** Each loads its libraries, and gives the work to be timed. */
const WAYS = {
  async file() {
    const [{ openDatabase }, { exportData }] = await Promise.all([import('holorm'), import('holorm/seed')]);
    return async () => exportData(await openDatabase(config), file);
  },
  async holorm() {
    const [{ openDatabase }, { seedDatabase }] = await Promise.all([import('holorm'), import('holorm/seed')]);
    return async () => seedDatabase(await openDatabase(config), url);
  },
  copy: async () => () =>
    execFileSync('psql', [url, '-qc', `\\copy people FROM '${file}/people.csv' (FORMAT csv, HEADER)`]),
  async drizzle() {
    const { drizzle } = await import('drizzle-orm/node-postgres');
    const { integer, numeric, pgTable, text, timestamp } = await import('drizzle-orm/pg-core');
    const { seed } = await import('drizzle-seed');
    const people = pgTable('people', {
      id: integer().primaryKey(),
      name: text().notNull(),
      email: text().notNull(),
      age: integer().notNull(),
      balance: numeric({ precision: 10, scale: 2 }).notNull(),
      joined: timestamp({ withTimezone: true }).notNull(),
    });
    return () => seed(drizzle(url), { people }, { count: size });
  },
  async faker() {
    const [{ faker }, { DataSource, EntitySchema }] = await Promise.all([
      import('@faker-js/faker/locale/en'),
      import('typeorm'),
    ]);
    const people = new EntitySchema({
      name: 'people',
      columns: {
        id: { type: 'integer', primary: true, generated: true },
        name: { type: 'text' },
        email: { type: 'text' },
        age: { type: 'integer' },
        balance: { type: 'numeric' },
        joined: { type: 'timestamptz' },
      },
    });
    const person = () => ({
      name: faker.person.firstName(),
      email: faker.internet.email(),
      age: faker.number.int({ min: 18, max: 90 }),
      balance: faker.finance.amount(),
      joined: faker.date.past(),
    });
    return async () => {
      const { manager } = await new DataSource({ type: 'postgres', url, entities: [people] }).initialize();
      for (let done = 0; done < size; done += 1000) await manager.save(people, Array.from({ length: 1000 }, person));
    };
  },
};

const work = await WAYS[way]();
const begun = performance.now();
await work();
console.log(
  JSON.stringify({ seconds: (performance.now() - begun) / 1000, megabytes: process.resourceUsage().maxRSS / 1024 }),
);
process.exit();

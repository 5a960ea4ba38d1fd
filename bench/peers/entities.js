// A cold start with `size` entities, each of seven columns and a reference to one before it.
import assert from 'node:assert';
import { EntitySchema } from 'typeorm';
import { open } from './databases.js';
import { database, report, size, timed } from './timing.js';

const entities = Array.from(
  { length: size },
  (_, i) =>
    new EntitySchema({
      name: `Thing${i}`,
      columns: {
        id: { type: Number, primary: true, generated: true },
        code: { type: String, unique: true },
        title: { type: String },
        description: { type: 'text', nullable: true },
        quantity: { type: Number },
        isActive: { type: Boolean, default: true },
        createdAt: { type: Date, createDate: true },
      },
      relations: i === 0 ? {} : { parent: { type: 'many-to-one', target: `Thing${(i - 1) >> 1}` } },
    }),
);

const start = await timed(async () => {
  const source = await open(database, entities, 50);
  const rows = await source.manager.find(entities.at(-1), { take: 1 });
  assert.strictEqual(rows.length, database === 'Holorm' ? 1 : 0);
});

report({ start });

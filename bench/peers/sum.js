// The sum of a column of integers: alone, and under a condition that makes every database scan.
import assert from 'node:assert';
import { fill, open } from './databases.js';
import { entities } from './shop.js';
import { database, medianOf, report, size, timed } from './timing.js';

const source = await open(database, entities, size);
await fill(database, source, size);

const timeOf = (sql) => medianOf(5, () => timed(async () => assert((await source.query(sql))[0].n >= size)));

report({
  sum: await timeOf('SELECT SUM(quantity) AS n FROM orders'),
  scan: await timeOf("SELECT SUM(quantity) AS n FROM orders WHERE status <> 'none'"),
});

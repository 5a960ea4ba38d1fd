// Opens, writes to, forks and closes 300 databases. Prints the memory in use after each hundred.
import { randomBytes } from 'node:crypto';
import { openDatabase } from '@holorm/files';

const columns = [
  { name: 'id', mode: 'counter' },
  { name: 'body', type: 'text' },
] as const;

const samples = [];
for (let count = 1; count <= 300; count++) {
  const tables = [{ name: 'notes', size: 1e9, writeable: true, columns }];
  const database = await openDatabase({ seed: count, schemas: [{ name: 'app', tables }] });
  await database.query('INSERT INTO notes (body) VALUES ($1)', [randomBytes(50_000).toString('hex')]);
  const fork = database.fork();
  await fork.query('BEGIN; DELETE FROM notes WHERE id = 1');
  await fork.query('SELECT max(a.body) FROM notes a JOIN notes b USING (id) WHERE id > 999999990');
  await Promise.all([database.close(), fork.close()]);
  if (count % 100 > 0) continue;
  for (let pass = 0; pass < 2; pass++) await gc!({ type: 'major', execution: 'async' });
  const { heapUsed, external } = process.memoryUsage();
  samples.push({ heap: heapUsed, external });
}
console.log(JSON.stringify(samples));

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const OPEN = `
  import { openDatabase } from '@holorm/database';
  const columns = [{ name: 'id', mode: 'counter' }, { name: 'body', type: 'text' }];
  const schemas = [{ name: 'public', tables: [{ name: 'notes', size: 1e6, writeable: true, columns }] }];
  const database = await openDatabase({ dialect: process.argv[1], schemas });
  const mark = process.argv[1] === 'postgres' ? '$1' : '?';
  const fresh = () => Buffer.alloc(40_000, String(Math.random())).toString();
  const count = async () => Number((await database.query('SELECT count(*) AS n FROM notes')).rows[0].n);
  const insert = () => database.query('INSERT INTO notes (body) VALUES (' + mark + ')', [fresh()]);
  const update = (id) => database.query('UPDATE notes SET body = ' + mark + ' WHERE id = ' + id, [fresh()]);`;

async function inSmallHeap(dialect: string, script: string) {
  const flags = ['--max-old-space-size=100', '--input-type=module', '--eval', OPEN + script, dialect];
  return JSON.parse((await promisify(execFile)(process.execPath, flags, { cwd: import.meta.dirname })).stdout);
}

test.for([
  ['postgres', 'insert', '53200'],
  ['postgres', 'update', '53200'],
  ['mariadb', 'insert', 'ER_OUT_OF_RESOURCES'],
  ['sqlite', 'insert', 'SQLITE_NOMEM'],
])('small writes in %s (%s) fail before the heap is full, and none is lost', async ([dialect, write, code]) => {
  const outcome = await inSmallHeap(
    dialect,
    `let [done, error] = [0];
    while (!error) await ${write}(done + 1).then(() => done++, (thrown) => (error = thrown));
    const added = (await count()) - 1e6;
    database.reset();
    for (let id = 1; id < 100; id++) await ${write}(id);
    console.log(JSON.stringify({ code: error.code, done, added }));`,
  );
  expect(outcome).toMatchObject({ code, added: write === 'insert' ? outcome.done : 0 });
  expect(outcome.done).toBeGreaterThan(200);
});

test('garbage does not count as rows', async () => {
  const script =
    'for (let round = 0; round < 5000; round++) await update(1 + (round % 300)); console.log(await count());';
  expect(await inSmallHeap('postgres', script)).toBe(1e6);
});

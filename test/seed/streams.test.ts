import { readdirSync, readFileSync } from 'node:fs';
import { streamFiles, streamRows } from '@holorm/seed';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';
import { id, mockOf, staffTables } from './support/staff-tables.ts';

test('a stream gives the rows as they were at the call', async () => {
  const mock = await mockOf(staffTables());
  await mock.query('DELETE FROM notes WHERE id = 2');
  const { rows } = await mock.query('SELECT id, body FROM notes ORDER BY id');
  const stream = streamRows(mock, 'notes', { columns: ['id', 'body'] });
  await mock.query('DELETE FROM notes');
  expect(await Array.fromAsync(stream)).toEqual(rows);
});

test('a row of a trillion is computed when it is asked for', async () => {
  const asked: number[] = [];
  const mock = await mockOf([
    {
      name: 'events',
      size: 1e12,
      columns: [{ name: 'n', type: 'integer', sourceFactory: () => (row) => asked.push(row) }],
    },
  ]);
  asked.length = 0;
  await streamRows(mock, 'events', { partition: { index: 1, of: 2 } }).next();
  expect(asked).toEqual([5e11]);
});

test('at a set rate, the next row waits for its turn or an abort', async () => {
  const stop = new AbortController();
  const stream = streamRows(await mockOf([{ name: 't', columns: [id] }]), 't', {
    rowsPerSecond: 0.0001,
    signal: stop.signal,
  });
  expect((await stream.next()).value).toEqual({ id: 1 });
  const second = stream.next();
  setTimeout(() => stop.abort(new Error('enough')));
  await expect(second).rejects.toThrow('enough');
});

test('files come one at a time, and hold every row once', async () => {
  const [mock, folder] = [await mockOf([{ name: 't', size: 25, columns: [id] }]), scratchFolder()];
  const ids: number[] = [];
  for await (const path of streamFiles(mock, 't', folder, { rowsPerFile: 10, intervalMs: 1 })) {
    expect(readdirSync(folder)).toHaveLength(ids.length / 10 + 1);
    for (const line of readFileSync(path, 'utf8').trim().split('\n')) ids.push(JSON.parse(line).id);
  }
  expect(ids).toEqual(Array.from({ length: 25 }, (_, at) => at + 1));
  expect(readdirSync(folder)).toEqual(['t-00.jsonl', 't-10.jsonl', 't-20.jsonl']);
});

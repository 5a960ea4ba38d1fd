import type { TableConfig } from '@holorm/core';
import { openDatabase } from '@holorm/files';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkTables } from './laws.fixture.ts';
import { overlappingTables } from './overlaps.fixture.ts';
import { problemsOf, tablesOf, textsOf } from './tables.fixture.ts';

/** A table of text columns, of which those that end in `?` are nullable. A reference is `[parent, columns, targets]`. */
function table(name: string, columns: string, key: string, ...references: string[][]): TableConfig {
  return {
    name,
    columns: columns.split(' ').map((one) => ({ name: one.replace('?', ''), nullable: one.endsWith('?') })),
    primaryKey: key.split(' '),
    foreignKeys: references.map(([parent, own, targets = own]) => ({
      columns: own!.split(' '),
      references: { table: parent!, columns: targets!.split(' ') },
    })),
  };
}

function lawful(configs: TableConfig[]) {
  const tables = tablesOf(configs);
  checkTables(tables);
  return tables;
}

const project = table('project', 'org code', 'org code');
const task = table('task', 'org code task', 'org code task', ['project', 'org code']);
const member = table('member', 'org code member', 'org code member', ['project', 'org code']);
const work = table('work', 'id org code task member', 'id', ['task', 'org code task'], ['member', 'org code member']);

test('a column that refers to two unrelated tables finds a row in both', () => {
  const tables = lawful([
    table('country', 'name', 'name'),
    table('city', 'name country', 'name country'),
    table('firm', 'id city country', 'id', ['country', 'country', 'name'], ['city', 'city country', 'name country']),
  ]);
  expect(tables.map(({ size }) => size)).toEqual([50, 50, 50]);
});

test('references that share two columns agree in both, and use many parents', () => {
  const last = lawful([project, task, member, { ...work, size: 400 }]).at(-1)!;
  expect(last.size).toBe(400);
  expect(new Set(textsOf(last, 'task')).size).toBeGreaterThan(20);
});

test('a key of such references limits a size that is not stated, and refuses one that is', () => {
  const keyed = { ...work, primaryKey: ['org', 'code', 'task', 'member'] };
  const parents = [
    { ...project, size: 2 },
    { ...task, size: 6 },
    { ...member, size: 4 },
  ];
  expect(lawful([...parents, keyed]).at(-1)!.size).toBe(2 * 3 * 2);
  expect(problemsOf(() => tablesOf([...parents, { ...keyed, size: 13 }]))).toEqual([
    expect.stringContaining('shares (org, code)'),
  ]);
});

test('a tree within two shared columns has one root for each pair of them', () => {
  const tree = table(
    'task',
    'org code task up?',
    'org code task',
    ['project', 'org code'],
    ['task', 'org code up', 'org code task'],
  );
  const [, tasks] = lawful([{ ...project, size: 5 }, tree]);
  expect(textsOf(tasks!, 'up').filter((up) => up === null)).toHaveLength(5);
});

test('two tables may share a key and each refer to the other', () => {
  const tables = lawful([table('user', 'id', 'id', ['profile', 'id']), table('profile', 'id', 'id', ['user', 'id'])]);
  expect(tables.map(({ size }) => size)).toEqual([10, 10]);
});

test('tables that a cycle leaves empty are named in a warning, unless they are meant to be empty', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const open = (tables: TableConfig[]) => openDatabase({ schemas: [{ name: 'app', tables }] });
  const seat = table('seat', 'org site code', 'org site code', ['desk', 'org code']);
  const desk = table('desk', 'org code site', 'org code', ['seat', 'org site code']);
  await open([{ ...project, size: 0 }, task]);
  expect(warn).not.toHaveBeenCalled();
  const { rows } = await (await open([seat, desk])).query('SELECT 1 FROM seat UNION ALL SELECT 1 FROM desk');
  expect(rows).toEqual([]);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/^app.desk: It and app.seat start empty, .* Make one of the references nullable/),
  ]);
});

function hasCycle(configs: readonly TableConfig[]) {
  const parentsOf = ({ name, foreignKeys = [] }: TableConfig) =>
    configs.filter(
      (other) => other.name !== name && foreignKeys.some(({ references }) => references.table === other.name),
    );
  return configs.some((config) => {
    const reached = new Set(parentsOf(config));
    for (const table of reached) for (const parent of parentsOf(table)) reached.add(parent);
    return reached.has(config);
  });
}

test('any overlap of references starts with lawful rows, and only a cycle of tables leaves one empty', async () => {
  const starts = fc.property(overlappingTables, (configs) => {
    expect(lawful(configs).every(({ size }) => size > 0) || hasCycle(configs)).toBe(true);
    for (const { size } of tablesOf(configs.map((config) => ({ ...config, size: 0 })))) expect(size).toBe(0);
  });
  await fc.assert(starts, { seed: 1, numRuns: 80 });
});

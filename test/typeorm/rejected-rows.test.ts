import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { entity, open } from './support/open.ts';

let warnings: string[];

beforeEach(() => {
  warnings = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message) => void warnings.push(String(message)));
  onTestFinished(() => spy.mockRestore());
});

const int = { type: 'int' } as const;
const checked = (expression: string) => ({ checks: [{ name: 'rule', expression }] });
const to = (target: string, nullable: boolean) => ({ type: 'many-to-one', target, nullable }) as const;
const sizes = (source, ...names: string[]) => Promise.all(names.map((name) => source.manager.count(name)));

const accepting = (test: (stored) => boolean) => ({
  to: (value) => value,
  from(stored) {
    if (stored !== null && !test(stored)) throw new RangeError('Not mine');
    return stored;
  },
});

test('a column keeps the values that its check or its transformer accepts, with one warning each', async () => {
  const odd = { ...int, transformer: accepting((stored) => stored % 2 === 1) };
  const entities = [entity('Pair', { even: int, odd }, checked('even % 2 = 0'))];
  await open(entities);
  const rows = await (await open(entities)).manager.find('Pair');
  expect(rows.filter(({ even, odd }) => even % 2 === 0 && odd % 2 === 1)).toHaveLength(50);
  expect(warnings).toEqual([
    expect.stringMatching(
      /^Pair.even: The check rule, even % 2 = 0, fails .* only the computed values .* Give Pair.even/,
    ),
    expect.stringMatching(/^Pair.odd: Its transformer .*: Not mine. It holds only .* Give it a hint/),
  ]);
});

test('a nullable column with no such value is NULL', async () => {
  const secret = { type: 'text', nullable: true, transformer: accepting(() => false) } as const;
  const source = await open([entity('Vault', { secret, pin: { ...int, nullable: true } }, checked('pin * 0 = 1'))]);
  expect((await source.manager.find('Vault')).filter(({ secret, pin }) => (secret ?? pin) === null)).toHaveLength(50);
  expect(warnings).toEqual([
    expect.stringContaining('NULL in Vault.pin'),
    expect.stringContaining('NULL in Vault.secret'),
  ]);
});

test('any other table starts empty with those that require it, and the rest is shaped around it', async () => {
  const source = await open([
    entity(
      'Note',
      {},
      {
        relations: { sum: to('Sum', true), page: to('Page', true) },
        ...checked('num_nonnulls("sumId", "pageId") = 1'),
      },
    ),
    entity('Sum', { a: int, b: int }, checked('a + b = -7')),
    entity('Term', {}, { relations: { sum: to('Sum', false) } }),
    entity('Page'),
  ]);
  expect(await sizes(source, 'Sum', 'Term', 'Note', 'Page')).toEqual([0, 0, 50, 50]);
  expect(await source.query('SELECT 1 FROM note WHERE "pageId" IS NULL')).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/a \+ b = -7, fails .* The table sum starts empty.* Give one of/)]);
  await expect(source.query('INSERT INTO sum (a, b) VALUES (1, 1)')).rejects.toThrow('violates check constraint');
});

test('a hint or a size that cannot hold is an error, and a hint that can gives rows', async () => {
  const entities = [entity('Coupon', { worth: { ...int, transformer: accepting((stored) => stored === -7) } })];
  const message = /^Coupon.worth: Its transformer .* rejects the computed value '\d+': Not mine. Give it a hint/;
  const worth = (value: number) => ({ entities: { Coupon: { columns: { worth: { values: [value] } } } } });
  await expect(open(entities, { entities: { Coupon: { size: 5 } } })).rejects.toThrow(message);
  await expect(open(entities, worth(1))).rejects.toThrow(message);
  expect(await sizes(await open(entities, worth(-7)), 'Coupon')).toEqual([50]);
  expect(warnings).toEqual([]);
});

test('a reply belongs to a thread or to another reply, and a label to the kind that an enum names', async () => {
  const rule = '("threadId" IS NULL) <> ("parentId" IS NULL)';
  const byKind = `(kind = 'thread') = ("threadId" IS NOT NULL) AND (kind = 'reply') = ("replyId" IS NOT NULL)`;
  const source = await open([
    entity('Thread'),
    entity('Reply', {}, { relations: { thread: to('Thread', true), parent: to('Reply', true) }, ...checked(rule) }),
    entity(
      'Label',
      { kind: { type: 'enum', enum: ['thread', 'reply'] } },
      { relations: { thread: to('Thread', true), reply: to('Reply', true) }, ...checked(byKind) },
    ),
  ]);
  const both = (table: string, column: string) => source.query(`SELECT DISTINCT "${column}" IS NULL FROM ${table}`);
  expect(await source.query(`SELECT 1 FROM reply WHERE ${rule}`)).toHaveLength(50);
  expect(await source.query(`SELECT 1 FROM label WHERE ${byKind}`)).toHaveLength(50);
  expect([...(await both('reply', 'parentId')), ...(await both('label', 'replyId'))]).toHaveLength(4);
  expect(warnings).toEqual([]);
});

test('many tables are shaped at one start, each in its own way', async () => {
  const [a, b] = [
    { ...int, nullable: true },
    { ...int, nullable: true },
  ];
  const rules = ['num_nonnulls(a, b) = 1', 'num_nulls(a, b) <> 1', 'a + b = -7 AND num_nulls(a, b) = 0', 'a > 0'];
  const names = Array.from({ length: 8 }, (_, at) => `Form${at}`);
  const source = await open(
    names.map((name, at) => entity(name, { a, b }, { checks: [{ expression: rules[at % 4] }] })),
  );
  expect(await sizes(source, ...names)).toEqual([50, 50, 0, 50, 50, 50, 0, 50]);
  for (const [at, name] of names.entries())
    expect(await source.query(`SELECT 1 FROM ${name} WHERE NOT (${rules[at % 4]})`)).toEqual([]);
  expect(warnings).toHaveLength(2);
});

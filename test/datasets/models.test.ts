import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { prepare } from '@holorm/prepare';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { holorm, launch } from '../cli/support.ts';
import { modelServer } from './model-server.ts';
import { cellsOf, opened, projectOf, rowsOf } from './support.ts';

const KEY = 'not-a-real-key';
const CACHE = 'holorm-cache/public.t.review.jsonl';
const NOW = { 'retry-after': '0' };

function project(llm = {}, keys = {}, files = {}, more = []) {
  const review = { name: 'review', llm: { model: 'small', prompt: 'On {{ item }}', pool: 4, ...llm }, ...keys };
  return projectOf(
    [{ name: 't', size: 1e9, dataset: { rows: [{ item: 'tea' }, { item: 'jam' }] }, columns: [...more, review] }],
    files,
  );
}

const reviews = async (config, count = 4) => cellsOf(await opened(config), `SELECT review FROM t LIMIT ${count}`);

async function prepared(reply, llm = {}, keys = {}, options = {}) {
  const [server, { config }] = [await modelServer(reply), await project({ pool: 1, ...llm }, keys)];
  await prepare(config, { baseUrl: server.baseUrl, ...options });
  return { requests: server.requests, answer: (await reviews(config))[0], config };
}

afterEach(() => vi.unstubAllEnvs());

test('the error for missing answers does not print the prompts', async () => {
  const error = await opened((await project()).config).catch((thrown: unknown) => thrown);
  expect(error).toMatchObject({ code: 'MISSING_ANSWERS' });
  expect(inspect(error)).not.toContain('On tea');
});

test('each row of the pool gets its own answer, later rows reuse them, and queries ask nothing', async () => {
  vi.stubEnv('OPENAI_API_KEY', KEY);
  const [{ baseUrl, requests }, { config, folder }] = [await modelServer(), await project()];
  await expect(opened(config)).rejects.toThrow(/lacks 4 of its 4 answers.*Run: npx holorm prepare \S+app.json/);
  expect((await prepare(config, { baseUrl, concurrency: 1 })).columns).toEqual([
    { name: 'public.t.review', file: join(folder, CACHE), answers: 4 },
  ]);
  expect(requests[0]).toMatchObject({
    url: '/v1/chat/completions',
    authorization: `Bearer ${KEY}`,
    model: 'small',
    messages: [{ role: 'user', content: 'On tea' }],
  });
  expect(await reviews(config)).toEqual(['On tea #1', 'On jam #2', 'On tea #3', 'On jam #4']);
  const late = await rowsOf(await opened(config), 'SELECT * FROM t OFFSET 999999900');
  expect(new Set(late.map(({ item, review }) => `${item} ${review}`))).toEqual(
    new Set(['tea On tea #1', 'jam On jam #2', 'tea On tea #3', 'jam On jam #4']),
  );
  expect([await prepare(config, { baseUrl }), requests.length]).toEqual([{ columns: [] }, 4]);
  expect(readFileSync(join(folder, CACHE), 'utf8')).not.toContain(KEY);
});

test('a row whose prompt is not in the pool is NULL, or takes any answer, or is an error', async () => {
  expect(await reviews((await prepared(undefined)).config, 2)).toEqual(['On tea #1', null]);
  expect(await reviews((await prepared(undefined, { reuse: 'any' })).config, 2)).toEqual(['On tea #1', 'On tea #1']);
  await expect(prepared(undefined, { prompt: '{{ item }}' }, { nullable: false })).rejects.toThrow(
    /Raise pool, set reuse: any/,
  );
});

describe('the cache', () => {
  const VERSION_1 = `{"format":"holorm-answers","version":1}
{"briefing":"0e4bc3fc15025925","prompt":"On tea","take":0,"answer":"Fine."}
`;
  const holding = (text, llm = {}) => project({ pool: 1, ...llm }, {}, { [CACHE]: text });

  test.each([VERSION_1, `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`, VERSION_1.trim(), `${VERSION_1}{"brie`])(
    'of version 1 opens, case %#',
    async (text) => {
      expect(await reviews((await holding(text)).config, 1)).toEqual(['Fine.']);
    },
  );

  test.each([{ model: 'large' }, { prompt: 'About {{ item }}' }, { system: 'Be brief.' }, { pool: 2 }])(
    'is stale after %j, and loses nothing',
    async (change) => {
      const [{ baseUrl, requests }, { config, folder }] = [await modelServer(), await holding(VERSION_1, change)];
      await expect(opened(config)).rejects.toMatchObject({ code: 'MISSING_ANSWERS' });
      await prepare(config, { baseUrl });
      expect([requests.length, readFileSync(join(folder, CACHE), 'utf8')]).toEqual([
        1,
        expect.stringContaining('Fine.'),
      ]);
    },
  );

  test.each([
    ['my notes', /no file of answers/],
    [VERSION_1.replace(':1}', ':2}'), /version 2, from a later Holorm/],
    [`${VERSION_1}<<<<<<< HEAD\n`, /jsonl:3: This line is no answer/],
  ])('is left alone if it cannot be read, case %#', async (text, message) => {
    const [{ baseUrl }, { config, folder }] = [await modelServer(), await holding(text)];
    await expect(prepare(config, { baseUrl })).rejects.toThrow(message);
    expect(readFileSync(join(folder, CACHE), 'utf8')).toBe(text);
  });
});

describe('an answer', () => {
  const schema = { type: 'object', properties: { stars: { type: 'integer' } }, required: ['stars'] };

  test('of code loses its fences', async () => {
    expect((await prepared(() => 'Here:\n```sql\nSELECT 1;\n  -- done\n```\nEnjoy.', { kind: 'code' })).answer).toBe(
      'SELECT 1;\n  -- done',
    );
  });

  test.each([
    ['text', '```text\nFine.\n```', 'Fine.'],
    ['text', 'Run:\n```sh\nls\n```', 'Run:\n```sh\nls\n```'],
    ['text', '```\na\n```\nor\n```\nb\n```', '```\na\n```\nor\n```\nb\n```'],
    ['text', '<think>Hm.</think>\nFine.', 'Fine.'],
    [
      'text',
      {
        choice: { finish_reason: null, message: { content: [{ type: 'thinking' }, { type: 'text', text: 'Fine.' }] } },
      },
      'Fine.',
    ],
    ['code', '```sql\r\nSELECT 1\r\n```\r\n', 'SELECT 1'],
    ['code', '1. Run\n   ```sql\n   SELECT\n     1\n   ```', 'SELECT\n  1'],
    ['code', '````md\n```js\n1\n```\n`````', '```js\n1\n```'],
    ['code', '~~~\nSELECT 1\n~~~', 'SELECT 1'],
    ['code', '```sql\nSELECT 1```', 'SELECT 1'],
    ['code', '```SELECT 1```', 'SELECT 1'],
    ['structured', '```json {"stars": 5}```', { stars: 5 }],
    ['structured', 'Here: ```json\n{"stars": 5}\n```', { stars: 5 }],
    ['structured', '{"stars": 5,\n"how": "```\\nx\\n```"}', { stars: 5, how: '```\nx\n```' }],
  ])('of %s is taken out of %j', async (kind, reply, answer) => {
    const llm = { kind, schema: kind === 'structured' ? schema : undefined };
    expect((await prepared(() => reply, llm, {}, { retries: 0 })).answer).toEqual(answer);
  });

  test.each([
    ['{\n"stars": five}', /it is no JSON: on line 2, a value must come in the place of 'five'/],
    ['['.repeat(1e5) + ']'.repeat(1e5), /nests more than 2,000 levels/],
  ])('that is no JSON of ours is told why, case %#', async (reply, message) => {
    await expect(prepared(() => reply, { kind: 'structured', schema }, {}, { retries: 0 })).rejects.toThrow(message);
  });

  test('is asked for again, with its fault, until it fits its schema', async () => {
    const replies = ['stars!', '{"stars": "5"}', '```json\n{"stars": 5}\n```'];
    const { requests, answer } = await prepared((_, count) => replies[count - 1], { kind: 'structured', schema });
    expect(answer).toEqual({ stars: 5 });
    expect(requests[0].response_format).toEqual({ type: 'json_schema', json_schema: { name: 'answer', schema } });
    expect(requests[2].messages.at(-1).content).toMatch(/Expected "integer", at #\/stars/);
  });

  test.each([
    ['far too long', /is no character varying\(5\)/],
    ['', /it is empty/],
    ...['length', 'model_length', 'error', 'content_filter', 'tool_calls', 'MAX_TOKENS', 'abort'].map((reason) => [
      { choice: { finish_reason: reason, message: { content: 'half' } } },
      `cut off (${reason})`,
    ]),
    [{ choice: { native_finish_reason: 'max_tokens', message: { content: 'half' } } }, /cut off/],
    [{ choice: { error: { message: 'Provider gone' }, message: { content: 'half' } } }, /cut off \(Provider gone/],
    ['```\nhalf', /fence is not closed/],
    ['<think>Hm', /cut off/],
    [{ choice: { message: { content: null, refusal: 'No.' } } }, /the model refused: No/],
  ])('is never kept if unfit, case %#', async (reply, message) => {
    await expect(prepared(() => reply, {}, { type: 'varchar(5)' }, { retries: 1 })).rejects.toThrow(message);
  });

  test('can be judged by a second model, which is asked after the first', async () => {
    const scores = ['{"tone": 9}', '{"tone": 4}'];
    const { baseUrl, requests } = await modelServer((prompt) => (prompt === 'On tea' ? 'Lovely' : scores.shift()));
    const llm = { model: 'large', kind: 'judge', prompt: '{{ review }}', pool: 1, rubric: { tone: 'Is it kind?' } };
    const { config } = await project({ pool: 1 }, {}, {}, [{ name: 'scores', llm }]);
    await prepare(config, { baseUrl });
    expect(await cellsOf(await opened(config), 'TABLE t LIMIT 1')).toEqual([{ tone: 4 }, 'Lovely', 'tea']);
    expect(requests[1].messages).toMatchObject([
      { content: expect.stringContaining('Is it kind?') },
      { content: 'Lovely' },
    ]);
  });
});

describe('requests', () => {
  test('stay within their concurrency', async () => {
    const server = await modelServer(() => setTimeout(50, 'ok'));
    await prepare((await project({ pool: 12 })).config, { baseUrl: server.baseUrl, concurrency: 3 });
    expect([server.requests.length, server.mostAtOnce]).toEqual([12, 3]);
  });

  test.each([() => '1', () => new Date(Date.now() + 2500).toUTCString()])(
    'wait as Retry-After says, case %#',
    async (wait) => {
      const { requests } = await prepared((_, count) =>
        count === 1 ? { status: 429, headers: { 'retry-after': wait() } } : 'ok',
      );
      expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(1000);
    },
  );

  test.each([{ status: 503, headers: NOW }, { raw: '<html>' }, { drop: true }, { hang: true }])(
    'are repeated after %j',
    async (failure) => {
      expect((await prepared((_, count) => (count === 1 ? failure : 'ok'), {}, {}, { timeout: 2000 })).answer).toBe(
        'ok',
      );
    },
  );

  test.each([
    [
      { status: 401, error: { message: `Incorrect API key provided: ${KEY}` } },
      1,
      /401: Incorrect API key provided: \*\*\*. Check the key/,
    ],
    [{ status: 429, error: { message: 'No credit', code: 'insufficient_quota' } }, 1, /No credit. Check the quota/],
    [{ status: 307, headers: { location: '/elsewhere' } }, 1, /answered 307/],
    [{ status: 500, headers: NOW }, 6, /answered 500/],
    [{ status: 500, headers: { 'x-should-retry': 'false' } }, 1, /answered 500/],
    [{ status: 400, headers: { 'x-should-retry': 'true', 'retry-after-ms': '1' } }, 6, /answered 400/],
    [{ status: 429, headers: { 'retry-after': '3600' } }, 1, /asks for a wait of 60 minutes/],
    [{ status: 429, headers: { 'retry-after-ms': '7200000', ...NOW } }, 1, /a wait of 120 minutes/],
    [{ status: 429, headers: { 'x-ratelimit-reset': '99999999999' } }, 1, /asks for a wait/],
    [{ status: 429, headers: { 'x-ratelimit-reset': '99999999999', ...NOW } }, 6, /answered 429/],
  ])('end after %j', async (failure, count, message) => {
    vi.stubEnv('MY_KEY', KEY);
    const { baseUrl, requests } = await modelServer(() => failure);
    await expect(prepare((await project({ pool: 1 })).config, { baseUrl, apiKeyEnv: 'MY_KEY' })).rejects.toThrow(
      message,
    );
    expect(requests).toHaveLength(count);
  });

  test.each([
    [{ hang: true }, 50, /timed out: .* within 50 ms. Raise timeout/],
    [{ drop: true }, 2 ** 40, /dropped the connection/],
  ])('that get no response name the cause, case %#', async (failure, timeout, message) => {
    await expect(prepared(() => failure, {}, {}, { timeout, retries: 0 })).rejects.toThrow(message);
  });

  test('go nowhere unless an endpoint is named', async () => {
    vi.stubEnv('OPENAI_BASE_URL', '');
    await expect(prepare((await project()).config)).rejects.toThrow(/Set OPENAI_BASE_URL/);
  });
});

test.each(['SIGKILL', 'SIGINT'])('the command goes on where %s stopped it', async (signal) => {
  const { folder } = await project();
  const { baseUrl, requests } = await modelServer((_, count) =>
    count === 3 ? { hang: first.child.kill(signal) } : `#${count}`,
  );
  const command = ['prepare', 'app.json', '--base-url', baseUrl, '--concurrency', '1'];
  const first = launch(folder, ...command);
  await first.ended;
  appendFileSync(join(folder, CACHE), Buffer.from('{"briefing":"é').subarray(0, -1));
  const query = () => holorm(folder, 'query', 'app.json', 'SELECT review FROM t LIMIT 4', '--format', 'csv');
  expect(await query()).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/lacks 2 of .* npx holorm prepare app.json\n$/),
  });
  expect((await holorm(folder, ...command)).stdout).toContain('2 answers added');
  expect([(await query()).stdout, requests.length]).toEqual(['review\n#1\n#2\n#4\n#5\n', 5]);
});

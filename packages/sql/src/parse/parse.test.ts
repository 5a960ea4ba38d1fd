import { describe, expect, it } from 'vitest';
import { lenientGrammar } from './grammar.ts';
import { MAX_DEPTH, MAX_PARAMETERS, MAX_TOKENS } from './limits.ts';
import { parse, parseExpression, parseName } from './parse.ts';

/** A tree with no positions and no absent parts. */
const shape = (tree: unknown): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'at' ? undefined : value)));
const statement = (sql: string): unknown => shape(parse(sql).statements[0]);
const failure = (fields: object): unknown => expect.objectContaining({ name: 'DatabaseError', ...fields });
const column = (name: string): object => ({ kind: 'column', name: [name] });

describe('expressions', () => {
  it.each([
    ['a OR b AND NOT c = d', 'a OR (b AND (NOT (c = d)))'],
    ['a = b IS NULL', '(a = b) IS NULL'],
    ['a LIKE b || c = d', '(a LIKE (b || c)) = d'],
    ['a || b + c * d ^ e', 'a || (b + (c * (d ^ e)))'],
    ['a - b - c', '(a - b) - c'],
    ['a ^ b ^ c', '(a ^ b) ^ c'],
    ['-a ^ b', '(-a) ^ b'],
    ['~a + b', '~(a + b)'],
    ['-1::text', '-(1::text)'],
    ["a -> 'b'::text ->> c", "(a -> ('b'::text)) ->> c"],
    ['a + b AT TIME ZONE c COLLATE d', 'a + (b AT TIME ZONE (c COLLATE d))'],
    ['a BETWEEN b AND c AND d', '(a BETWEEN b AND c) AND d'],
    ['a<-1', 'a < (-1)'],
    ['a*/* c */b', 'a * b'],
  ])('groups %s as %s', (written, grouped) => {
    expect(shape(parseExpression(written))).toEqual(shape(parseExpression(grouped)));
  });

  it.each([
    ['a != b', 'a <> b'],
    ['a NOT ILIKE b', 'a !~~* b'],
    ['a LIKE b ESCAPE c', 'a ~~ like_escape(b, c)'],
    ['a NOT SIMILAR TO b', 'a !~ similar_to_escape(b)'],
    ['a NOT IN (SELECT 1)', 'NOT a = ANY (SELECT 1)'],
    ['a IS NOT TRUE', 'NOT a IS TRUE'],
    ['EXTRACT(YEAR FROM a)', `"extract"('year', a)`],
    ['a AT TIME ZONE b', 'timezone(b, a)'],
    ['POSITION(a IN b)', '"position"(b, a)'],
    ['SUBSTRING(a FOR b FROM c)', 'substring(a, c, b)'],
    ['SUBSTRING(a FOR b)', 'substring(a, 1, b::integer)'],
    ['OVERLAY(a PLACING b FROM c)', 'overlay(a, b, c)'],
    ['TRIM(TRAILING a FROM b)', 'rtrim(b, a)'],
    ['(a, b) OVERLAPS (c, d)', 'overlaps(a, b, c, d)'],
    ['CURRENT_TIMESTAMP(3)', '"current_timestamp"(3)'],
    ["timestamp(3) with time zone 'x'", `'x'::"timestamp with time zone"(3)`],
    ["INTERVAL '1:2' MINUTE TO SECOND(1)", `'1:2'::"interval minute to second"(1)`],
    ["char 'abc'", "'abc'::bpchar"],
    ['a::float(24)', 'a::real'],
    ['- -0x10', '16'],
  ])('lowers %s to %s', (written, lowered) => {
    expect(shape(parseExpression(written))).toEqual(shape(parseExpression(lowered)));
  });

  it('places a node where the server would point at it', () => {
    expect(parseExpression('ab + -1')).toMatchObject({ at: 3, left: { at: 0 }, right: { text: '-1', at: 5 } });
  });

  it.each([
    ["'it''s \\n'", "it's \\n"],
    ["'a' -- c\n 'b'", 'ab'],
    [String.raw`E'\t\'\101\xC3\xA9\u00e9\uD83D\uDE00\q'`, "\t'Aéé😀q"],
    ["$x$ $$ ' $x$", " $$ ' "],
    ["U&'!0061!!!+01F600' UESCAPE '!'", 'a!😀'],
  ])('reads the string %s', (written, value) => {
    expect(parseExpression(written)).toMatchObject({ kind: 'string', value });
  });

  it.each([String.raw`E'\xff'`, String.raw`E'\0'`, "'\0'"])('rejects the bytes of %j', (written) => {
    expect(() => parseExpression(written)).toThrow(failure({ code: '22021' }));
  });
});

describe('names', () => {
  it('folds only ASCII letters, and only outside quotes', () => {
    expect(parseExpression('ÉA."B""c".__proto__')).toMatchObject({ name: ['Éa', 'B"c', '__proto__'] });
  });

  it('cuts a name to 63 bytes, between characters', () => {
    const name = ['a'.repeat(63), 'é'.repeat(31)];
    expect(parseExpression(`${'a'.repeat(70)}."${'é'.repeat(40)}"`)).toMatchObject({ name });
  });

  it('reads a name held in a string', () => {
    expect(parseName('"S".User')).toEqual(['S', 'user']);
    expect(() => parseName('a b')).toThrow(failure({ code: '42602' }));
  });
});

describe('statements', () => {
  it('counts parameters by the highest, and skips empty statements', () => {
    expect(parse("; SELECT $3, '$9';; COMMIT -- $8")).toMatchObject({
      statements: [{ kind: 'query' }, { kind: 'commit' }],
      parameterCount: 3,
    });
  });

  it.each([
    ['(SELECT a FROM t LIMIT 5) ORDER BY a', 'SELECT a FROM t ORDER BY a LIMIT 5'],
    ['SELECT 1 UNION SELECT 2 INTERSECT SELECT 3', 'SELECT 1 UNION (SELECT 2 INTERSECT SELECT 3)'],
    ['SELECT 1 OFFSET 2 ROWS FETCH FIRST ROW ONLY', 'SELECT 1 LIMIT 1 OFFSET 2'],
    ['SELECT FROM a JOIN b JOIN c ON x ON y', 'SELECT FROM a JOIN (b JOIN c ON x) ON y'],
    ['SELECT FROM a CROSS JOIN b LEFT JOIN c ON x', 'SELECT FROM (a CROSS JOIN b) LEFT JOIN c ON x'],
    ['SELECT GROUP BY (a, b)', 'SELECT GROUP BY a, b'],
    ['TABLE t', 'SELECT * FROM t'],
    ['UPDATE t SET (a, b) = (1, DEFAULT)', 'UPDATE t SET a = 1, b = DEFAULT'],
    ['CREATE TABLE t (a int UNIQUE REFERENCES u)', 'CREATE TABLE t (a int, UNIQUE (a), FOREIGN KEY (a) REFERENCES u)'],
    ["SET TIME ZONE 'UTC'", `SET "TimeZone" = 'UTC'`],
  ])('reads %s as %s', (written, plain) => {
    expect(statement(written)).toEqual(statement(plain));
  });

  it('keeps every clause of an upsert', () => {
    const sql =
      'INSERT INTO s.t AS x (a) VALUES ($1) ON CONFLICT (a) WHERE b DO UPDATE SET a = c WHERE d RETURNING a e';
    expect(statement(sql)).toEqual({
      kind: 'insert',
      table: { kind: 'table', name: ['s', 't'], alias: { name: 'x', columns: [] } },
      columns: [{ name: 'a' }],
      source: {
        kind: 'query',
        body: { kind: 'values', rows: [[{ kind: 'parameter', index: 0 }]] },
        orderBy: [],
        locks: [],
      },
      onConflict: {
        target: { keys: [column('a')], where: column('b') },
        update: { set: [{ column: { name: 'a' }, value: column('c') }], where: column('d') },
      },
      returning: [{ expression: column('a'), alias: 'e' }],
    });
  });

  it('keeps the text of what the catalog stores', () => {
    const sql = 'CREATE TABLE t (a int DEFAULT (1 +  2) /* c */ NOT NULL CHECK ( a > 0 ) UNIQUE INITIALLY DEFERRED)';
    expect(statement(sql)).toMatchObject({
      columns: [{ notNull: true, default: { sql: '(1 +  2)' } }],
      constraints: [{ condition: { sql: 'a > 0' } }, { kind: 'unique', columns: ['a'], deferrable: 'deferred' }],
    });
  });

  it("accepts HoloDB's extras only when lenient", () => {
    const sql = 'SHOW SCHEMAS; SHOW TABLES FROM `A``b`; USE s; SELECT 1=`x`';
    expect(parse(sql, lenientGrammar).statements).toMatchObject([
      { kind: 'showSchemas' },
      { kind: 'showTables', schema: 'A`b' },
      { kind: 'use', schema: 's' },
      { body: { items: [{ expression: { operator: '=', right: column('x') } }] } },
    ]);
    expect(() => parse(sql)).toThrow(failure({ code: '42601', message: 'syntax error at or near "FROM"' }));
  });
});

describe('limits', () => {
  const series = (count: number, item: (n: number) => string, separator: string): string =>
    Array.from({ length: count }, (_, i) => item(i + 1)).join(separator);

  it('accepts every parameter that the protocol allows, and no more', () => {
    const rows = series(MAX_PARAMETERS, (n) => `($${n})`, ',');
    expect(parse(`INSERT INTO t VALUES ${rows}`).parameterCount).toBe(MAX_PARAMETERS);
    expect(() => parse(`SELECT $${MAX_PARAMETERS + 1}`)).toThrow(failure({ code: '54000', position: '8' }));
  });

  it('keeps thousands of ORs in one node', () => {
    const tree = parseExpression(series(20_000, (n) => `(a = ${n} AND b)`, ' OR '));
    expect(tree).toHaveProperty('operands.length', 20_000);
  });

  it('refuses a hexadecimal number too long for any type', () => {
    expect(() => parse(`SELECT 0x${'f'.repeat(1_000_000)}`)).toThrow(failure({ code: '22003' }));
  });

  it('refuses too many tokens', () => {
    expect(() => parse(`SELECT 1${'+'.repeat(MAX_TOKENS)}`)).toThrow(failure({ code: '54000' }));
  });

  it.each<[string, (n: number) => string]>([
    ['parentheses', (n) => `SELECT ${'('.repeat(n)}1${')'.repeat(n)}`],
    ['parentheses around a subquery', (n) => `SELECT ${'('.repeat(n)}(SELECT 1)${' + 1)'.repeat(n)}`],
    ['subqueries', (n) => `SELECT ${'(SELECT '.repeat(n)}1${')'.repeat(n)}`],
    ['common tables', (n) => `${'WITH a AS ('.repeat(n)}SELECT${') SELECT'.repeat(n)}`],
    ['prefix operators', (n) => `SELECT ${'NOT '.repeat(n)}a`],
    ['CASE', (n) => `SELECT ${'CASE WHEN a THEN '.repeat(n)}1${' END'.repeat(n)}`],
    ['arrays', (n) => `SELECT ARRAY${'['.repeat(n)}${']'.repeat(n)}`],
    ['operator chains', (n) => `SELECT 1${' + 1'.repeat(n)}`],
    ['casts', (n) => `SELECT 1${'::int'.repeat(n)}`],
    ['subscripts', (n) => `SELECT a${'[1]'.repeat(n)}`],
    ['joins', (n) => `SELECT FROM t${' JOIN t ON a'.repeat(n)}`],
    ['joins nested to the right', (n) => `SELECT FROM t${' JOIN t'.repeat(n)}${' ON a'.repeat(n)}`],
    ['set operations', (n) => `SELECT${' UNION SELECT'.repeat(n)}`],
  ])('bounds the depth of %s', (_, nested) => {
    expect(parse(nested(MAX_DEPTH / 4)).statements).toHaveLength(1);
    for (const depth of [MAX_DEPTH, 20_000]) expect(() => parse(nested(depth))).toThrow(failure({ code: '54001' }));
  });
});

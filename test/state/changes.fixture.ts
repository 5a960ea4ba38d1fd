import type { HoloDatabase } from '@holorm/database';

/** Every kind of change. `version-1.json` holds the result, so a new kind takes a script of its own. */
export const CHANGES = `
  INSERT INTO users (code, plan) VALUES ('ADA', 'paid'), ('GONE', 'free');
  DELETE FROM users WHERE code = 'GONE' OR id = 999999999;
  UPDATE users SET code = 'MIDDLE' WHERE id = 500000000;
  TRUNCATE notes RESTART IDENTITY;
  INSERT INTO notes (user_id, body) VALUES (1000000001, 'kept'), (2, 'second');
  CREATE UNIQUE INDEX one_body ON notes (body) WHERE user_id > 1;
  REFRESH MATERIALIZED VIEW note_count;
  DROP VIEW long_notes;
  DROP TABLE tags;
  CREATE TABLE tags (label varchar(5) PRIMARY KEY);
  CREATE UNIQUE INDEX any_case ON tags (lower(label));
  CREATE SCHEMA "Odd ""one""";
  CREATE TYPE "Odd ""one""".mood AS ENUM ('sad', 'glad');
  CREATE TABLE "Odd ""one""".__proto__ (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id integer NOT NULL REFERENCES users ON DELETE CASCADE,
    moods "Odd ""one""".mood[] DEFAULT '{glad}',
    plan users_plan_enum,
    price numeric(6,2) CHECK (price > 0),
    doubled numeric GENERATED ALWAYS AS (price * 2) STORED
  );
  INSERT INTO "Odd ""one""".__proto__ (user_id, plan, price) VALUES (3, 'paid', 1.5);
  CREATE INDEX by_price ON "Odd ""one""".__proto__ (price);
  CREATE VIEW prices (amount) AS SELECT price FROM "Odd ""one""".__proto__;
  CREATE MATERIALIZED VIEW bodies AS SELECT body FROM notes;
  CREATE MATERIALIZED VIEW later AS SELECT 1 AS one WITH NO DATA;
  INSERT INTO notes (user_id, body) VALUES (4, 'third');
  SELECT setval('users_id_seq', 2000000000, false), random()`;

/** Statements that show each of those changes, and what they give: rows, or an error's code. */
export const PROBES: readonly (readonly [string, unknown])[] = [
  ['SELECT count(*) FROM users', [['1000000000']]],
  ["SELECT id FROM users WHERE code IN ('ADA', 'GONE', 'MIDDLE') OR id = 999999999 ORDER BY 1", [[5e8], [1e9 + 1]]],
  [
    'SELECT id, body FROM notes',
    [
      [1, 'kept'],
      [2, 'second'],
      [3, 'third'],
    ],
  ],
  ["INSERT INTO users (code) VALUES ('NEXT') RETURNING id", [[2e9]]],
  ["INSERT INTO notes (user_id, body) VALUES (1, 'kept') RETURNING id", [[4]]],
  ["INSERT INTO notes (user_id, body) VALUES (5, 'kept')", '23505'],
  ['SELECT count(*) FROM notes', [['4']]],
  ['SELECT n FROM note_count', [['2']]],
  ['SELECT * FROM long_notes', '42P01'],
  ["INSERT INTO tags VALUES ('too long')", '22001'],
  ["INSERT INTO tags VALUES ('a'), ('A')", '23505'],
  ['SELECT * FROM tags', []],
  ['SELECT amount FROM prices', [['1.50']]],
  ['SELECT body FROM bodies', [['kept'], ['second']]],
  ['SELECT * FROM later', '55000'],
  [
    'INSERT INTO "Odd ""one""".__proto__ (user_id, price) VALUES (6, 2) RETURNING id, moods, doubled',
    [['2', '{glad}', '4.00']],
  ],
  ['INSERT INTO "Odd ""one""".__proto__ (user_id, price) VALUES (6, 0)', '23514'],
  ['INSERT INTO "Odd ""one""".__proto__ (user_id) VALUES (999999999)', '23503'],
  ['INSERT INTO "Odd ""one""".__proto__ (id, user_id) VALUES (9, 6)', '428C9'],
  [`SELECT id FROM "Odd ""one""".__proto__ WHERE moods[1] > 'sad'::"Odd ""one""".mood AND plan = 'paid'`, [['1']]],
  ['DROP TYPE "Odd ""one""".mood', '2BP01'],
  ['DELETE FROM users WHERE id = 3; SELECT amount FROM prices', [['2.00']]],
  ['DROP INDEX "Odd ""one""".by_price', []],
];

export async function probe(database: HoloDatabase): Promise<[string, unknown][]> {
  const outcomes: [string, unknown][] = [];
  for (const [sql] of PROBES) {
    const outcome = await database.query(sql).then(
      ({ rows }) => rows.map(Object.values),
      ({ code }) => code,
    );
    outcomes.push([sql, outcome]);
  }
  return outcomes;
}

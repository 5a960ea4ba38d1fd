-- # SERIALIZABLE behaves as REPEATABLE READ
a: BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT count(*) FROM notes -- [["0"]]
b: BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT count(*) FROM notes -- [["0"]]
a: INSERT INTO notes (body) VALUES ('the only one')
b: INSERT INTO notes (body) VALUES ('also the only one')
a: COMMIT
b: COMMIT -- 40001 | COMMIT

-- # A statement that waited for a lock runs again
INSERT INTO notes (body) VALUES ('old')
a: BEGIN; UPDATE notes SET body = 'changed'; INSERT INTO notes (body) VALUES ('new')
b: DELETE FROM notes -- waits
a: COMMIT
b: ... -- DELETE 1 | DELETE 2
a: BEGIN; INSERT INTO tags VALUES ('y')
b: INSERT INTO tags VALUES ('x'), ('y') -- waits
c: BEGIN; INSERT INTO tags VALUES ('x') -- waits | INSERT 1
a: ROLLBACK
c: ... -- 23505 | INSERT 1

-- # Plain reads take no locks
a: BEGIN; TRUNCATE post_tags
b: SELECT count(*) FROM post_tags -- waits | [["90"]]
a: ROLLBACK
b: ...
b: BEGIN; SELECT count(*) FROM notes
a: DROP TABLE notes -- waits | DROP
b: COMMIT
a: ...

-- # Waiting sessions form no queue
a: SELECT pg_advisory_lock_shared(1)
b: SELECT pg_advisory_lock(1) -- waits
c: SELECT pg_try_advisory_lock_shared(1) -- [[false]] | [[true]]

-- # A deadlock is found at once
a: SET deadlock_timeout = '1min'; BEGIN; SELECT pg_advisory_xact_lock(1)
b: SET deadlock_timeout = 300; BEGIN; SELECT pg_advisory_xact_lock(2)
a: SELECT pg_advisory_xact_lock(2) -- waits
b: SELECT pg_advisory_xact_lock(1) -- waits | [[""]]
a: ... -- [[""]] | 40P01
b: ... -- 40P01 | [[""]]

-- # One transaction at a time changes the schema
a: BEGIN; CREATE TABLE one ()
b: CREATE TABLE two () -- CREATE | waits
a: COMMIT
b: ... -- CREATE

-- # A plain index takes no lock
a: BEGIN; CREATE INDEX ON notes (body)
b: INSERT INTO notes (body) VALUES ('a') -- waits | INSERT 1
a: COMMIT
b: ...

-- # An updated row keeps its place
INSERT INTO notes (body) VALUES ('a'), ('b'); UPDATE notes SET body = 'c' WHERE id = 1
SELECT * FROM notes -- [[2,null,"b"],[1,null,"c"]] | [[1,null,"c"],[2,null,"b"]]

-- # Sequences may leave smaller gaps
INSERT INTO notes (body) VALUES (unnest(ARRAY['a', 'b'])) RETURNING id -- [[1],[2]]
SELECT nextval('notes_id_seq') -- [["4"]] | [["3"]]
UPDATE notes SET id = DEFAULT, user_id = 1 / (id - id) -- 22012
SELECT nextval('notes_id_seq') -- [["6"]] | [["4"]]

-- # The time zone is UTC
SHOW timezone -- [["UTC"]]
BEGIN; SET LOCAL TIME ZONE 'Europe/Paris' -- SET | refused
ROLLBACK
SELECT ('2020-06-01 12:00Z'::timestamptz AT TIME ZONE 'Europe/Paris')::text -- [["2020-06-01 14:00:00"]]

-- # Text is ordered by code point
SELECT 'a' < 'B', 'a' < 'B' COLLATE "C" -- [[false,false]]
b: SELECT 'a' < 'B' COLLATE "en-x-icu" -- [[true]] | refused

-- # Only common settings exist
b: SET constraint_exclusion = on -- SET | 42704
b: SET DateStyle = German -- SET | refused
b: SET session_replication_role = replica -- SET | refused

-- # There are no system catalogs or system columns
SELECT count(*) FROM pg_class WHERE relname = 'users' -- [["1"]] | refused
SELECT count(*) FROM information_schema.tables WHERE table_name = 'users' -- [["1"]] | refused
INSERT INTO tags VALUES ('x') RETURNING xmax::text = '0' -- [[true]] | refused
SELECT last_value FROM users_id_seq -- [["40"]] | refused

-- # There are no roles
SELECT current_database() = 'holorm' AND current_user = 'postgres' -- [[false]] | [[true]]
GRANT SELECT ON users TO public -- GRANT | refused
BEGIN; SET LOCAL ROLE NONE -- SET | refused
ROLLBACK

-- # Extensions are always there
SELECT length(uuid_generate_v4()::text) -- 42883 | [[36]]
CREATE EXTENSION "uuid-ossp"
CREATE EXTENSION "uuid-ossp" -- 42710 | CREATE

-- # Most other definitions are refused
ALTER TABLE users ADD COLUMN extra int -- ALTER | refused
ALTER TYPE tier ADD VALUE 'iron' -- ALTER | refused
CREATE SEQUENCE own -- CREATE | refused
CREATE FUNCTION one() RETURNS int AS 'SELECT 1' LANGUAGE sql -- CREATE | refused
CREATE DOMAIN positive AS int -- CREATE | refused
CREATE TYPE pair AS (a int, b int) -- CREATE | refused
COMMENT ON TABLE users IS 'people' -- COMMENT | refused
CREATE TEMP TABLE scratch (n int) -- CREATE | refused
CREATE TABLE parts (n int) PARTITION BY RANGE (n) -- CREATE | refused
CREATE TABLE copied (LIKE users) -- CREATE | refused
CREATE TABLE heir () INHERITS (tags) -- CREATE | refused
CREATE TABLE apart (n int, EXCLUDE (n WITH =)) -- CREATE | refused
CREATE TABLE whole (n int REFERENCES users MATCH FULL) -- CREATE | refused
CREATE TABLE late (n int GENERATED ALWAYS AS IDENTITY (START 5)) -- CREATE | refused

-- # Some other statements are refused
MERGE INTO notes USING teams ON false WHEN MATCHED THEN DELETE -- MERGE 0 | refused
DO 'BEGIN END' -- DO | refused
NOTIFY news -- NOTIFY | refused
PREPARE one AS SELECT 1 -- PREPARE | refused
SELECT 1 AS n INTO made -- SELECT 1 | refused
CREATE TABLE lists (items int[]); CREATE VIEW seen AS SELECT * FROM lists
UPDATE lists SET items[1] = 1 -- UPDATE 0 | refused
DELETE FROM seen -- DELETE 0 | refused
BEGIN; DECLARE rows CURSOR FOR SELECT 1 -- DECLARE | refused
ROLLBACK; BEGIN; COMMIT AND CHAIN -- COMMIT | refused
ROLLBACK

-- # A view is kept as text
CREATE VIEW narrow AS SELECT 1 AS a; CREATE VIEW star AS SELECT * FROM narrow
CREATE OR REPLACE VIEW narrow AS SELECT 1 AS a, 2 AS b -- CREATE | refused
CREATE SCHEMA front; SET search_path = front, public; CREATE VIEW public.counted AS SELECT count(*) FROM teams
CREATE TABLE front.teams () -- CREATE | refused

-- # Definitions are checked less closely
CREATE INDEX ON users ((deleted_at::date)) -- 42P17 | CREATE
CREATE INDEX ON users USING gin (age) -- 42704 | CREATE
CREATE TYPE mood AS ENUM ('ok'); CREATE VIEW moods AS SELECT 'ok'::mood
DROP TYPE mood -- 2BP01 | DROP

-- # EXPLAIN gives Holorm's plan
EXPLAIN (COSTS off) SELECT * FROM notes -- [["Seq Scan on notes"]] | [["Scan notes"]]

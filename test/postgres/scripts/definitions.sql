-- # CREATE TABLE
CREATE TABLE Mixed ("Id" serial PRIMARY KEY, Name varchar(3) NOT NULL DEFAULT 'abc', n numeric(4,1) DEFAULT 1.26, tags text[] DEFAULT '{}', level tier)
INSERT INTO MIXED DEFAULT VALUES RETURNING *
SELECT id FROM mixed -- 42703
SELECT * FROM "Mixed" -- 42P01
SELECT nextval('"mixed_Id_seq"')
CREATE TABLE mixed (n int) -- 42P07
CREATE TABLE IF NOT EXISTS mixed (n int)
CREATE TABLE users_pkey (n int) -- 42P07
CREATE TABLE users_id_seq (n int) -- 42P07
CREATE TABLE tier (n int) -- 42710
CREATE TABLE nowhere.t (n int) -- 3F000
CREATE TABLE t (n int, n text) -- 42701
CREATE TABLE t (n nothing) -- 42704
CREATE TABLE t (n varchar(0)) -- 22023
CREATE TABLE t (n int PRIMARY KEY, m int PRIMARY KEY) -- 42P16
CREATE TABLE t (n int, UNIQUE (m)) -- 42703
CREATE TABLE t (n int, UNIQUE (n, n)) -- 42701
CREATE TABLE t (n int, PRIMARY KEY (n, n)) -- 42701
CREATE TABLE t (n json UNIQUE) -- 42704
CREATE TABLE t (n int DEFAULT 'x') -- 22P02
CREATE TABLE t (n int DEFAULT true) -- 42804
CREATE TABLE t (n int, m int DEFAULT n) -- 0A000
CREATE TABLE t (n int DEFAULT (SELECT 1)) -- 0A000
CREATE TABLE t (n serial DEFAULT 1) -- 42601
CREATE TABLE t (n int CHECK (n)) -- 42804
CREATE TABLE t (n int CHECK (m > 0)) -- 42703
CREATE TABLE t (n int CHECK (n IN (SELECT 1))) -- 0A000
CREATE TABLE t (n int CHECK (sum(n) > 0)) -- 42803
CREATE TABLE t (n int CONSTRAINT c CHECK (n > 0), m int CONSTRAINT c CHECK (m > 0)) -- 42710
CREATE TABLE t (n int CONSTRAINT users_pkey UNIQUE) -- 42P07
CREATE TABLE t (n text GENERATED ALWAYS AS IDENTITY) -- 22023
CREATE TABLE t (n float8 GENERATED ALWAYS AS (random()) STORED) -- 42P17
CREATE TABLE t (n timestamptz GENERATED ALWAYS AS (now()) STORED) -- 42P17
CREATE TABLE t (n int GENERATED ALWAYS AS (1) STORED, m int GENERATED ALWAYS AS (n) STORED) -- 42P17
CREATE TABLE t (xmin int) -- 42701
CREATE TABLE t (n int REFERENCES nowhere) -- 42P01
CREATE TABLE t (n int REFERENCES users (age)) -- 42830
CREATE TABLE t (n int REFERENCES users (nothing)) -- 42703
CREATE TABLE t (n int REFERENCES post_tags) -- 42830
CREATE TABLE t (n text REFERENCES users) -- 42804
CREATE TABLE t (n text REFERENCES posts (slug)) -- 42830
CREATE TABLE t (n int UNIQUE DEFERRABLE, m int REFERENCES t (n)) -- 55000
CREATE TABLE t (n int, m int REFERENCES t) -- 42704
CREATE TABLE bare ()
INSERT INTO bare DEFAULT VALUES
SELECT * FROM bare
CREATE TABLE twice (n int PRIMARY KEY UNIQUE, m int UNIQUE, UNIQUE (m))
CREATE TABLE twice_n_key (); CREATE TABLE twice_m_key1 ()
CREATE TABLE a_table_whose_name_is_long_enough_to_be_cut_by_the_server_at_63_bytes (a_column_with_a_long_name_too serial UNIQUE)
INSERT INTO a_table_whose_name_is_long_enough_to_be_cut_by_the_server_at_63 VALUES (1), (1) -- 23505
SELECT pg_get_serial_sequence('a_table_whose_name_is_long_enough_to_be_cut_by_the_server_at_63', 'a_column_with_a_long_name_too')

-- # CREATE TABLE AS
CREATE TABLE copied (key) AS SELECT id, email, tier, score, 'text' AS word, NULL AS nothing FROM users WHERE id < 4
SELECT * FROM copied
INSERT INTO copied (email) VALUES ('12345678901234567') -- 22001
INSERT INTO copied DEFAULT VALUES RETURNING *
CREATE TABLE shell AS TABLE teams WITH NO DATA
SELECT * FROM shell
CREATE TABLE IF NOT EXISTS shell AS SELECT 1
CREATE TABLE t AS SELECT 1 AS a, 2 AS a -- 42701
CREATE TABLE t (a, b) AS SELECT 1 -- 42601
CREATE TABLE t AS SELECT 1 / (id - 3) FROM users -- 22012
SELECT * FROM t -- 42P01

-- # DROP TABLE and what depends on it
DROP TABLE nowhere -- 42P01
DROP TABLE IF EXISTS nowhere, nowhere.either
DROP TABLE nowhere.either -- 3F000
DROP TABLE tags -- 2BP01
DROP TABLE users -- 2BP01
DROP TABLE tags, teams -- 2BP01
DROP TABLE users_pkey -- 42809
DROP VIEW users -- 42809
DROP TABLE post_tags, tags
SELECT * FROM tags -- 42P01
DELETE FROM posts WHERE id = 1
DROP TABLE users CASCADE
INSERT INTO posts (user_id, slug) VALUES (999, 'free') RETURNING id
CREATE TABLE users (id serial)
INSERT INTO users DEFAULT VALUES RETURNING id
BEGIN; DROP TABLE posts; CREATE TABLE posts (n int); INSERT INTO posts VALUES (1); ROLLBACK
SELECT count(*) FROM posts

-- # Views
CREATE VIEW gold (key, mail) AS SELECT id, email, age FROM users WHERE tier = 'gold'
CREATE VIEW "Old gold" AS SELECT * FROM gold WHERE age > 22
UPDATE users SET tier = 'gold', age = 50 WHERE id = 1
SELECT * FROM "Old gold" g JOIN posts ON user_id = g.key
SELECT key FROM gold WHERE key < 10 FOR UPDATE
CREATE VIEW gold AS SELECT 1 -- 42P07
CREATE VIEW v AS SELECT id, id FROM users -- 42701
CREATE VIEW v (a, b) AS SELECT 1 -- 42601
CREATE VIEW v AS SELECT * FROM nowhere -- 42P01
CREATE VIEW v AS WITH gone AS (DELETE FROM notes RETURNING *) SELECT * FROM gone -- 0A000
CREATE OR REPLACE VIEW users AS SELECT 1 -- 42809
CREATE OR REPLACE VIEW gold AS SELECT id AS key FROM users -- 42P16
CREATE OR REPLACE VIEW gold AS SELECT id, email, age FROM users -- 42P16
CREATE OR REPLACE VIEW gold (key, mail) AS SELECT id, name, age FROM users -- 42P16
CREATE OR REPLACE VIEW gold (key, mail) AS SELECT id, email, age, name FROM users -- refused
CREATE OR REPLACE VIEW "Old gold" AS SELECT key, mail, age FROM gold WHERE age > 22
CREATE OR REPLACE VIEW gold (key, mail) AS SELECT id, email, age, name FROM users WHERE id < 9
SELECT * FROM gold
SELECT * FROM "Old gold"
DROP VIEW gold -- 2BP01
DROP TABLE gold -- 42809
DROP TABLE profiles, posts, post_tags, notes, users -- 2BP01
UPDATE gold SET age = 1 -- refused
DROP VIEW gold CASCADE
SELECT * FROM "Old gold" -- 42P01
DROP VIEW IF EXISTS gold
CREATE SCHEMA front; SET search_path = front, public; CREATE VIEW public.fixed AS SELECT count(*) FROM teams
CREATE TABLE front.teams (n int) -- refused
CREATE TABLE front.tags (n int)
SELECT * FROM fixed

-- # Materialized views
CREATE MATERIALIZED VIEW totals AS SELECT tier, count(*) AS n FROM users GROUP BY tier
DELETE FROM users WHERE id < 10
SELECT * FROM totals
REFRESH MATERIALIZED VIEW CONCURRENTLY totals -- 55000
CREATE UNIQUE INDEX totals_tier ON totals (tier)
REFRESH MATERIALIZED VIEW CONCURRENTLY totals
SELECT * FROM totals
BEGIN; DELETE FROM users; REFRESH MATERIALIZED VIEW totals; SELECT * FROM totals; ROLLBACK
SELECT * FROM totals
DELETE FROM totals -- 42809
TRUNCATE totals -- 42809
SELECT * FROM totals FOR UPDATE -- 42809
REFRESH MATERIALIZED VIEW totals WITH NO DATA
SELECT * FROM totals -- 55000
REFRESH MATERIALIZED VIEW CONCURRENTLY totals -- 0A000
REFRESH MATERIALIZED VIEW totals
REFRESH MATERIALIZED VIEW users -- 0A000 (15)
CREATE MATERIALIZED VIEW bodies AS SELECT body FROM notes
CREATE UNIQUE INDEX ON bodies (body)
INSERT INTO notes (body) VALUES ('a'), ('a')
REFRESH MATERIALIZED VIEW bodies -- 23505
DROP TABLE notes -- 2BP01
DROP VIEW totals -- 42809
DROP MATERIALIZED VIEW totals
CREATE INDEX totals_tier ON users (tier)

-- # Indexes
CREATE INDEX ON users (age DESC NULLS LAST, name)
CREATE INDEX ON users (age, name)
CREATE INDEX ON users (lower(name), (age + 1)) WHERE active
DROP INDEX users_age_name_idx, users_age_name_idx1, users_lower_expr_idx
CREATE INDEX named ON users USING hash (name)
CREATE INDEX named ON posts (slug) -- 42P07
CREATE INDEX IF NOT EXISTS named ON posts (slug)
CREATE INDEX ON nowhere (n) -- 42P01
CREATE INDEX ON users (nothing) -- 42703
CREATE INDEX ON users (age) WHERE name -- 42804
CREATE INDEX ON users ((age * random())) -- 42P17
CREATE INDEX ON users (age) WHERE deleted_at > now() -- 42P17
SELECT * FROM named -- 42809 (15)
BEGIN; CREATE INDEX CONCURRENTLY ON users (age) -- 25001
ROLLBACK
CREATE INDEX CONCURRENTLY ON users (age)
INSERT INTO notes (body) VALUES ('a'), ('a'), (NULL), (NULL)
CREATE UNIQUE INDEX one_body ON notes (body) -- 23505
CREATE UNIQUE INDEX one_body ON notes (body) WHERE id > 1
INSERT INTO notes (body) VALUES ('a') -- 23505
DROP INDEX one_body
INSERT INTO notes (body) VALUES ('a')
DROP INDEX one_body -- 42704
DROP INDEX IF EXISTS one_body
DROP INDEX users -- 42809
DROP INDEX users_email_key -- 2BP01
DROP INDEX posts_live_slug
UPDATE posts SET slug = 'same'
CREATE UNIQUE INDEX pair ON users (id, name)
CREATE TABLE badges (id int, name text, FOREIGN KEY (id, name) REFERENCES users (id, name))
DROP INDEX pair -- 2BP01
DROP INDEX pair CASCADE
INSERT INTO badges VALUES (0, 'nobody')

-- # Unique indexes on expressions
CREATE UNIQUE INDEX ON notes (lower(body), lower(body))
DROP INDEX notes_lower_lower1_idx
CREATE UNIQUE INDEX ON tags (length(code::text)) WHERE false
CREATE UNIQUE INDEX one_name ON teams (lower(name))
INSERT INTO teams (name) SELECT upper(name) FROM teams WHERE id = 1 -- 23505
INSERT INTO teams (name) VALUES ('Ab'), ('aB') -- 23505
INSERT INTO teams (name) VALUES ('Ab'), ('aB') ON CONFLICT DO NOTHING RETURNING *
INSERT INTO teams (name) VALUES ('AB') ON CONFLICT (lower(name)) DO UPDATE SET name = excluded.name RETURNING *
INSERT INTO teams (name) VALUES ('ab') ON CONFLICT (upper(name)) DO NOTHING -- 42P10
INSERT INTO teams (name) VALUES ('ab') ON CONFLICT (name) DO NOTHING -- 23505
INSERT INTO teams (name) VALUES ('ab') ON CONFLICT ON CONSTRAINT one_name DO NOTHING -- 42704
UPDATE teams SET name = upper(name)
UPDATE teams SET name = 'ab' WHERE id = 2 -- 23505
BEGIN; DELETE FROM teams WHERE name = 'AB'; UPDATE teams SET name = 'ab' WHERE id = 2; ROLLBACK
INSERT INTO teams (name) VALUES ('ab') -- 23505
UPDATE teams SET name = 'other' WHERE name = 'AB'; INSERT INTO teams (name) VALUES ('ab')
DROP INDEX one_name; INSERT INTO teams (name) VALUES ('Ab')
CREATE UNIQUE INDEX ON teams (lower(name)) -- 23505
CREATE UNIQUE INDEX ON notes (id, upper(body)); CREATE UNIQUE INDEX live ON notes (lower(body)) WHERE id > 1
INSERT INTO notes (body) VALUES ('a'), ('A'), (NULL), (NULL)
INSERT INTO notes (body) VALUES ('a') -- 23505
INSERT INTO notes (body) VALUES ('a') ON CONFLICT (lower(body)) WHERE id > 1 DO NOTHING
TRUNCATE notes; INSERT INTO notes (body) VALUES ('a') RETURNING id

-- # Schemas and enums
CREATE SCHEMA sales
CREATE SCHEMA sales -- 42P06
CREATE SCHEMA IF NOT EXISTS sales
CREATE SCHEMA pg_own -- 42939 (15)
CREATE TYPE sales.size AS ENUM ('small', 'Large', 'it''s')
CREATE TYPE sales.size AS ENUM () -- 42710
CREATE TYPE users AS ENUM () -- 42710
CREATE TABLE sales.users (id serial PRIMARY KEY, size sales.size, owner int REFERENCES public.users)
INSERT INTO sales.users (size) VALUES ('it''s'), ('small'), ('Large') RETURNING *
INSERT INTO sales.users (size) VALUES ('large') -- 22P02
INSERT INTO sales.users (owner) VALUES (0) -- 23503
SELECT size FROM sales.users ORDER BY size
SELECT sales.users.id, public.users.name FROM sales.users JOIN public.users ON public.users.id = sales.users.id
SELECT users.id FROM sales.users, public.users -- 42P09
SELECT 'small'::size -- 42704
DROP TYPE sales.size -- 2BP01
DROP TYPE nothing -- 42704
DROP TABLE profiles, post_tags, posts, notes, public.users -- 2BP01
DROP SCHEMA sales -- 2BP01
DROP SCHEMA sales CASCADE
DROP SCHEMA sales -- 3F000
DROP SCHEMA IF EXISTS sales
SELECT * FROM sales.users -- 42P01

-- # Other definitions are refused by name
ALTER TABLE users ADD COLUMN extra int -- refused
ALTER TYPE tier ADD VALUE 'iron' -- refused
CREATE FUNCTION one() RETURNS int AS 'SELECT 1' LANGUAGE sql -- refused
CREATE TRIGGER t BEFORE INSERT ON users EXECUTE FUNCTION f() -- refused
CREATE DOMAIN positive AS int -- refused
CREATE TYPE pair AS (a int, b int) -- refused
CREATE TEMP TABLE t (n int) -- refused
CREATE TABLE t (n int) PARTITION BY RANGE (n) -- refused
CREATE TABLE t (LIKE users) -- refused
CREATE TABLE t (n int, EXCLUDE (n WITH =)) -- refused
CREATE EXTENSION timescaledb -- refused
COMMENT ON TABLE users IS 'people' -- refused
GRANT SELECT ON users TO public -- refused
DO 'BEGIN END' -- refused
LISTEN news -- refused
COPY users TO STDOUT -- refused
MERGE INTO users USING teams ON false WHEN MATCHED THEN DELETE -- refused
SELECT * FROM pg_class -- refused
SELECT * FROM information_schema.tables -- refused

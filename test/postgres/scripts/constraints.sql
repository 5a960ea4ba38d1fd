-- # Types, lengths and ranges
INSERT INTO users (email, name) VALUES ('12345678901234567', 'a') -- 22001
INSERT INTO users (email, name) VALUES ($1, 'a') -- 22001 with ["12345678901234567"]
INSERT INTO users (email, name) VALUES ('1234567890123456   ', 'a'), ('😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀', 'b') RETURNING email
UPDATE users SET email = email || email || email WHERE id = 1 -- 22001
UPDATE users SET email = '12345678901234567' WHERE id = -1 -- 22001
UPDATE users SET age = 2147483648 WHERE id = 1 -- 22003
UPDATE users SET age = $1 WHERE id = 1 -- 22003 with ["2147483648"]
UPDATE users SET age = $1 WHERE id = 1 -- 22P02 with [1.5]
UPDATE users SET age = 'ten' WHERE id = 1 -- 22P02
UPDATE users SET age = 1.5, score = 1.005 WHERE id = 1 RETURNING age, score
UPDATE users SET score = 999.995 WHERE id = 1 -- 22003
UPDATE users SET score = 'NaN' WHERE id = 1 RETURNING score
UPDATE tags SET weight = 32768 -- 22003
UPDATE posts SET id = 9223372036854775807 WHERE id = (SELECT min(id) FROM posts WHERE id NOT IN (SELECT post_id FROM post_tags)) RETURNING id
UPDATE posts SET id = id + 1 WHERE id > 1000
UPDATE users SET tier = 'Gold' WHERE id = 1 -- 22P02
UPDATE users SET tier = $1 WHERE id = 1 -- 22P02 with [""]
UPDATE users SET tier = 'gold'::text WHERE id = 1 -- 42804
UPDATE users SET active = 1 WHERE id = 1 -- 42804
UPDATE users SET active = 'maybe' WHERE id = 1 -- 22P02
UPDATE users SET name = 12, email = true WHERE id = 1 RETURNING name, email
UPDATE profiles SET id = 'not a uuid' -- 22P02
UPDATE profiles SET born = '2023-02-29' -- 22008
UPDATE profiles SET born = '2020-01-01 23:59+00'::timestamptz RETURNING born
UPDATE users SET deleted_at = '2020-06-01 12:00:00.1234567+05:30' WHERE id = 1 RETURNING deleted_at, deleted_at::text
SELECT * FROM users WHERE id = 'x' -- 22P02
SELECT * FROM users WHERE id = $1 -- 22003 with ["99999999999"]
SELECT * FROM users WHERE id = 99999999999
SELECT * FROM users WHERE tier = 'none' -- 22P02
SELECT * FROM users WHERE email = 'much too long for the column'
SELECT * FROM profiles WHERE id = $1 -- 22P02 with ["1"]

-- # NOT NULL and CHECK
INSERT INTO users (email) VALUES ('a') -- 23502
INSERT INTO users (email, name, tier) VALUES ('a', 'a', NULL) -- 23502
INSERT INTO users (id, email, name) VALUES (NULL, 'a', 'a') -- 23502
INSERT INTO users (email, name, age) VALUES (NULL, repeat('é', 40), -1) -- 23502
UPDATE users SET name = NULL WHERE id = 3 -- 23502
UPDATE users SET age = -1 WHERE id = 3 -- 23514
UPDATE teams SET budget = NULL
CREATE TABLE spans (a int, b int, doc jsonb, CONSTRAINT z_first CHECK (a > 0), CHECK (a < b), CHECK (b < 10), CHECK (b <> 5), CHECK (doc ? 'kind'))
INSERT INTO spans VALUES (-1, -2) -- 23514
INSERT INTO spans VALUES (1, 10) -- 23514
INSERT INTO spans VALUES (1, 5) -- 23514
INSERT INTO spans VALUES (1, 2, '{"sort": 1}') -- 23514
INSERT INTO spans VALUES (1, NULL, '{"kind": 1}') RETURNING *
CREATE TABLE guarded (n int, CONSTRAINT b CHECK (10 / n > 0), CONSTRAINT a CHECK (n <> 0))
INSERT INTO guarded VALUES (0) -- 23514

-- # Unique keys hold against computed and written rows
INSERT INTO users (id, email, name) VALUES (40, 'a', 'a') -- 23505
INSERT INTO users (email, name) SELECT email, 'a' FROM users WHERE id = 7 -- 23505
INSERT INTO users SELECT * FROM users WHERE id = 7 -- 23505
UPDATE users SET email = (SELECT email FROM users WHERE id = 8) WHERE id = 7 -- 23505
UPDATE users SET email = email, id = id
UPDATE users SET email = 'mine' WHERE id = 7
INSERT INTO users (email, name) VALUES ('mine', 'a') -- 23505
INSERT INTO users (email, name) VALUES ('Mine', 'a')
UPDATE users SET email = 'same' -- 23505
DELETE FROM users WHERE id = 7
INSERT INTO users (id, email, name) VALUES (7, 'mine', 'again') RETURNING *
INSERT INTO profiles (id, user_id) SELECT id, 7 FROM profiles ORDER BY id LIMIT 1 -- 23505
INSERT INTO post_tags SELECT * FROM post_tags ORDER BY 1, 2 LIMIT 1 -- 23505
INSERT INTO notes (user_id, body) VALUES (1, NULL), (1, NULL), (NULL, 'a'), (NULL, 'a'), (1, 'a, b')
INSERT INTO notes (user_id, body) VALUES (1, 'a, b') -- 23505
INSERT INTO posts (user_id, slug, status) SELECT 1, slug, 'live' FROM posts WHERE status = 'live' ORDER BY id LIMIT 1 -- 23505
INSERT INTO posts (user_id, slug, status) SELECT 1, slug, 'new' FROM posts WHERE status = 'live' ORDER BY id LIMIT 1
UPDATE posts SET status = 'live' WHERE id > 70 -- 23505
UPDATE posts SET status = 'gone' WHERE id <= 70
UPDATE posts SET status = 'live' WHERE id > 70

-- # Unique keys compare values, and not their spelling
CREATE EXTENSION IF NOT EXISTS citext
CREATE TABLE keyed (n numeric UNIQUE, c char(3) UNIQUE, "Folded" citext UNIQUE, j jsonb UNIQUE, f float8 UNIQUE, i interval UNIQUE, a int[] UNIQUE)
INSERT INTO keyed VALUES (1.0, 'a', 'Ab', '{"a": 1.0}', 0, '1 day', '{1,NULL}')
INSERT INTO keyed (n) VALUES (1.00) -- 23505
INSERT INTO keyed (c) VALUES ('a  ') -- 23505
INSERT INTO keyed ("Folded") VALUES ('aB') -- 23505
INSERT INTO keyed (j) VALUES ('{"a":1}') -- 23505
INSERT INTO keyed (f) VALUES ('-0') -- 23505
INSERT INTO keyed (f) VALUES ('NaN'), ('NaN') -- 23505
INSERT INTO keyed (i) VALUES ('24 hours') -- 23505
INSERT INTO keyed (a) VALUES (ARRAY[1, NULL]) -- 23505
CREATE TABLE strict (a int, b int, UNIQUE NULLS NOT DISTINCT (a, b))
INSERT INTO strict VALUES (1, NULL), (NULL, NULL)
INSERT INTO strict VALUES (1, NULL) -- 23505
INSERT INTO strict VALUES (NULL, NULL) ON CONFLICT (a, b) DO UPDATE SET a = 2 RETURNING *

-- # References to computed and written parents
INSERT INTO posts (user_id, slug) VALUES (41, 'a') -- 23503
UPDATE posts SET user_id = 0 WHERE id = 1 -- 23503
INSERT INTO post_tags VALUES (1, 'none') -- 23503
INSERT INTO post_tags VALUES (999, 'none') -- 23503
INSERT INTO users (id, email, name, boss_id) VALUES (100, 'a', 'a', 101), (101, 'b', 'b', 101)
INSERT INTO posts (user_id, slug) VALUES (100, 'a') RETURNING id
UPDATE users SET id = 200 WHERE id = 100 -- 23503
UPDATE users SET id = 201, boss_id = 201 WHERE id = 101 -- 23503
DELETE FROM tags WHERE code = (SELECT min(code) FROM tags) -- 23503
UPDATE posts SET id = 500 WHERE id = (SELECT min(post_id) FROM post_tags) -- 23503
UPDATE tags SET code = upper(code) || '!' WHERE length(code) < 8
UPDATE teams SET id = id + 10
DELETE FROM teams WHERE id = 12
DELETE FROM users WHERE id IN (1, 2, 3, 101) RETURNING id, boss_id
INSERT INTO posts (user_id, slug) VALUES (2, 'a') -- 23503
SELECT * FROM users
SELECT * FROM posts
SELECT * FROM post_tags
SELECT * FROM profiles
DELETE FROM users
SELECT (SELECT count(*) FROM posts), (SELECT count(*) FROM post_tags), (SELECT count(*) FROM profiles)

-- # Every referential action
CREATE TABLE kept (team int REFERENCES teams ON DELETE RESTRICT ON UPDATE RESTRICT)
CREATE TABLE plain (team int REFERENCES teams ON DELETE NO ACTION ON UPDATE NO ACTION)
CREATE TABLE follows (team int REFERENCES teams ON DELETE CASCADE ON UPDATE CASCADE CHECK (team < 1000))
CREATE TABLE emptied (team int REFERENCES teams ON DELETE SET NULL ON UPDATE SET NULL)
CREATE TABLE reverts (team int DEFAULT 6 REFERENCES teams ON DELETE SET DEFAULT ON UPDATE SET DEFAULT)
CREATE TABLE needed (team smallint NOT NULL REFERENCES teams ON DELETE SET NULL ON UPDATE CASCADE)
INSERT INTO teams (id, name) VALUES (7, 'g'), (8, 'h'), (9, 'i')
INSERT INTO kept VALUES (1), (7); INSERT INTO plain VALUES (2), (8); INSERT INTO needed VALUES (5)
INSERT INTO follows VALUES (3), (4), (9); INSERT INTO emptied TABLE follows; INSERT INTO reverts TABLE follows
DELETE FROM teams WHERE id = 1 -- 23503 (15)
DELETE FROM teams WHERE id = 7 -- 23503 (15)
UPDATE teams SET id = 70 WHERE id = 7 -- 23503 (15)
UPDATE teams SET id = id, name = name || '.' WHERE id IN (1, 7)
DELETE FROM teams WHERE id = 2 -- 23503
UPDATE teams SET id = 80 WHERE id = 8 -- 23503
UPDATE teams SET id = 1000 WHERE id = 3 -- 23514
UPDATE teams SET id = 30 WHERE id = 3
DELETE FROM teams WHERE id IN (4, 9)
SELECT 'follows', * FROM follows UNION ALL SELECT 'emptied', * FROM emptied UNION ALL SELECT 'reverts', * FROM reverts
DELETE FROM teams WHERE id = 6 -- 23503
DELETE FROM teams WHERE id = 5 -- 23502
UPDATE teams SET id = 50000 WHERE id = 5 -- 22003
WITH gone AS (DELETE FROM teams WHERE id = 2 RETURNING id) INSERT INTO teams (id, name) SELECT id, 'back' FROM gone
WITH gone AS (DELETE FROM teams WHERE id = 1 RETURNING id) INSERT INTO teams (id, name) SELECT id, 'too' FROM gone -- 23503 (15)
SELECT id, team_id FROM users

-- # Composite and circular references
CREATE TABLE "Parts" ("Tenant" int, id int, PRIMARY KEY ("Tenant", id))
CREATE TABLE stock (part int, "Tenant" int, FOREIGN KEY (part, "Tenant") REFERENCES "Parts" (id, "Tenant") ON UPDATE CASCADE ON DELETE SET NULL)
INSERT INTO "Parts" VALUES (1, 2), (3, 4)
INSERT INTO "Parts" VALUES (1, 2) -- 23505
INSERT INTO stock VALUES (2, 1), (4, 3), (99, NULL)
INSERT INTO stock VALUES (1, 2) -- 23503
UPDATE "Parts" SET "Tenant" = 5 WHERE id = 2
DELETE FROM "Parts" WHERE id = 4
SELECT * FROM stock
CREATE TABLE ring (id int PRIMARY KEY, next int REFERENCES ring ON DELETE CASCADE ON UPDATE CASCADE)
INSERT INTO ring SELECT g, g % 500 + 1 FROM generate_series(1, 500) g
UPDATE ring SET id = -id
SELECT sum(id), sum(next) FROM ring
DELETE FROM ring WHERE id = -1
SELECT count(*) FROM ring
CREATE TABLE priced (amount numeric PRIMARY KEY)
CREATE TABLE paid (amount numeric REFERENCES priced ON UPDATE CASCADE)
INSERT INTO priced VALUES (1.0); INSERT INTO paid VALUES (1); UPDATE priced SET amount = 1.000; SELECT * FROM paid
CREATE TABLE whole (a int, b int, FOREIGN KEY (a, b) REFERENCES "Parts" MATCH FULL) -- refused

-- # Deferred foreign keys
INSERT INTO notes (user_id) VALUES (100) -- 23503
BEGIN
INSERT INTO notes (user_id) VALUES (100)
INSERT INTO users (id, email, name) VALUES (100, 'a', 'a')
COMMIT
BEGIN; DELETE FROM users WHERE id = 100
COMMIT -- 23503
SELECT count(*) FROM users
BEGIN; DELETE FROM users WHERE id = 100; INSERT INTO users (id, email, name) VALUES (100, 'b', 'b'); COMMIT
BEGIN; INSERT INTO notes (user_id) VALUES (200); DELETE FROM notes WHERE user_id = 200; COMMIT
BEGIN; INSERT INTO notes (user_id) VALUES (200); UPDATE notes SET user_id = 1 WHERE user_id = 200; COMMIT
BEGIN; INSERT INTO notes (user_id) VALUES (200); UPDATE notes SET body = id::text; COMMIT -- 23503
BEGIN; SAVEPOINT s; INSERT INTO notes (user_id) VALUES (200); ROLLBACK TO s; COMMIT
BEGIN; INSERT INTO notes (user_id) VALUES (200); SAVEPOINT s
SET CONSTRAINTS ALL IMMEDIATE -- 23503
ROLLBACK TO s
COMMIT -- 23503
BEGIN; SET CONSTRAINTS notes_user_id_fkey IMMEDIATE
INSERT INTO notes (user_id) VALUES (200) -- 23503
ROLLBACK
BEGIN; SET CONSTRAINTS ALL DEFERRED
INSERT INTO posts (user_id, slug) VALUES (200, 'a') -- 23503
ROLLBACK
BEGIN; SET CONSTRAINTS posts_user_id_fkey DEFERRED -- 42809
ROLLBACK
BEGIN; SET CONSTRAINTS nothing DEFERRED -- 42704
ROLLBACK
BEGIN; INSERT INTO notes (user_id) VALUES (200); DROP TABLE notes -- 55006
ROLLBACK
BEGIN; INSERT INTO notes (user_id) VALUES (1); CREATE INDEX ON notes (body) -- 55006
ROLLBACK
INSERT INTO notes (user_id) VALUES (300); INSERT INTO users (id, email, name) VALUES (300, 'c', 'c')
SELECT * FROM notes

-- # Deferrable unique keys
CREATE TABLE ranks (id int PRIMARY KEY, place int UNIQUE DEFERRABLE, seat int UNIQUE DEFERRABLE INITIALLY DEFERRED)
INSERT INTO ranks VALUES (1, 1, 1), (2, 2, 2), (3, 3, 3)
UPDATE ranks SET id = id + 1 -- 23505
UPDATE ranks SET place = place + 1, seat = seat + 1
UPDATE ranks SET place = 9 -- 23505
BEGIN; UPDATE ranks SET seat = 3 WHERE id = 1
SELECT count(*) FROM ranks WHERE seat = 3
SELECT count(DISTINCT seat), count(DISTINCT r.id) FROM ranks r
SELECT count(*) FROM ranks a LEFT JOIN ranks b ON b.seat = a.place
UPDATE ranks SET seat = 2 WHERE id = 2
COMMIT
BEGIN; UPDATE ranks SET seat = 4 WHERE id = 1
COMMIT -- 23505
BEGIN; SET CONSTRAINTS ranks_place_key DEFERRED; UPDATE ranks SET place = 3 WHERE id = 1
SET CONSTRAINTS ranks_place_key IMMEDIATE -- 23505
ROLLBACK
SELECT * FROM ranks

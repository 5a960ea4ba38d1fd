-- # INSERT takes rows, defaults and queries
INSERT INTO users (email, name) VALUES ('n1@x.io', 'One') RETURNING *
INSERT INTO users (email, name, tier, active) VALUES ('n2@x.io', 'Two', DEFAULT, false), ('n3@x.io', 'Three', 'gold', DEFAULT) RETURNING id, tier, active
INSERT INTO users VALUES (DEFAULT, $1, $2) RETURNING users.id, upper(name) AS loud, users::text -- with ["n4@x.io", "Four"]
INSERT INTO notes DEFAULT VALUES RETURNING *
INSERT INTO notes (user_id, body) SELECT id, email FROM users WHERE id < 4 ORDER BY id DESC RETURNING *
INSERT INTO notes (user_id, body) SELECT user_id, body || '!' FROM notes ORDER BY id RETURNING *
INSERT INTO notes (user_id, body) SELECT $1, $2 RETURNING * -- with [5, "given"]
INSERT INTO notes (user_id, body) SELECT NULL, 'x' UNION ALL SELECT 1, 'y'
INSERT INTO notes (user_id, body) SELECT '7', 8 RETURNING *
INSERT INTO notes (user_id) SELECT id FROM users WHERE false
INSERT INTO notes (user_id) VALUES ((SELECT max(id) FROM users)), (2.5) RETURNING user_id, (SELECT name FROM users WHERE id = user_id)
INSERT INTO notes AS n (body) VALUES ('aliased') RETURNING n.*
INSERT INTO notes (body) (VALUES ('b'), ('a') ORDER BY 1 LIMIT 1) RETURNING *
INSERT INTO public.notes (body) SELECT g::text FROM generate_series(1, 3) g RETURNING public.notes.id
WITH named AS (SELECT 'w' AS body) INSERT INTO notes (body) SELECT body FROM named RETURNING *
INSERT INTO notes (body) VALUES ('counted') RETURNING (SELECT count(*) FROM notes)
SELECT * FROM notes

-- # INSERT checks its shape
INSERT INTO nowhere VALUES (1) -- 42P01
INSERT INTO notes (nothing) VALUES (1) -- 42703
INSERT INTO notes (body, body) VALUES ('a', 'b') -- 42701
INSERT INTO notes (body) VALUES ('a', 'b') -- 42601
INSERT INTO notes (user_id, body) VALUES (1) -- 42601
INSERT INTO notes (user_id, body) VALUES (1, 'a'), (2) -- 42601
INSERT INTO notes (user_id) VALUES (true) -- 42804
INSERT INTO notes (user_id) VALUES ('1'::text) -- 42804
INSERT INTO notes (user_id) SELECT name FROM users -- 42804
INSERT INTO notes (user_id) VALUES (id) -- 42703
INSERT INTO notes (user_id) VALUES (count(*)) -- 42803
INSERT INTO notes (user_id) VALUES (DEFAULT + 1) -- 42601
INSERT INTO notes (user_id) VALUES (1) RETURNING count(*) -- 42803
INSERT INTO notes (user_id) VALUES (1) RETURNING row_number() OVER () -- 42P20
INSERT INTO notes (user_id) VALUES (1) RETURNING generate_series(1, 2) -- 0A000
INSERT INTO notes AS n (user_id) VALUES (1) RETURNING notes.id -- 42P01
INSERT INTO notes (user_id) VALUES (generate_series(1, 2)) RETURNING *
INSERT INTO notes (user_id, body) VALUES (unnest($1::int[]), unnest($2::text[])) RETURNING user_id, body -- with [[3, 4], ["c", "d"]]
INSERT INTO notes (user_id) VALUES (generate_series(1, 2)), (3) -- 0A000

-- # ON CONFLICT DO NOTHING
INSERT INTO teams (id, name) VALUES (1, 'x'), (100, 'y'), (100, 'z') ON CONFLICT DO NOTHING RETURNING *
INSERT INTO teams (name) SELECT name FROM teams ON CONFLICT (name) DO NOTHING
INSERT INTO teams (name) VALUES ('after') RETURNING id
INSERT INTO teams (id, name) VALUES (2, 'other') ON CONFLICT (name) DO NOTHING -- 23505
INSERT INTO teams (id, name) VALUES (2, 'other') ON CONFLICT ON CONSTRAINT teams_pkey DO NOTHING
INSERT INTO teams (id, name) VALUES (2, NULL) ON CONFLICT DO NOTHING -- 23502
INSERT INTO teams (id, name, budget) VALUES (2, 'poor', -1) ON CONFLICT DO NOTHING -- 23514
INSERT INTO post_tags SELECT * FROM post_tags ON CONFLICT (tag, post_id) DO NOTHING
INSERT INTO notes (user_id, body) VALUES (1, NULL), (1, NULL), (1, 'a'), (1, 'a') ON CONFLICT (user_id, body) DO NOTHING RETURNING *
INSERT INTO users (id, email, name, team_id) VALUES (1, 'q', 'q', 999) ON CONFLICT DO NOTHING
INSERT INTO teams (id, name) VALUES (1, 'x') ON CONFLICT (id, id) DO NOTHING
INSERT INTO teams (id, name) VALUES (1, 'x') ON CONFLICT (id) WHERE id > 0 DO NOTHING

-- # ON CONFLICT DO UPDATE
INSERT INTO teams (id, name) VALUES (1, 'x'), (50, 'y') ON CONFLICT (id) DO UPDATE SET name = EXCLUDED.name RETURNING *
INSERT INTO teams AS t (id, name, budget) VALUES (2, 'z', 5) ON CONFLICT (id) DO UPDATE SET budget = coalesce(t.budget, 0) + excluded.budget RETURNING *
INSERT INTO teams (id, name) VALUES (1, 'x'), (2, 'w') ON CONFLICT (id) DO UPDATE SET name = excluded.name WHERE teams.name IS DISTINCT FROM excluded.name RETURNING id
INSERT INTO teams (name) VALUES ('x') ON CONFLICT ON CONSTRAINT teams_name_key DO UPDATE SET id = excluded.id RETURNING *
SELECT id, team_id FROM users
INSERT INTO users (id, email, name) VALUES (3, 'e', 'n') ON CONFLICT (id) DO UPDATE SET tier = DEFAULT, (name, age) = (excluded.name, 1) RETURNING *
INSERT INTO users (id, email, name) VALUES (3, 'e', 'n') ON CONFLICT (id) DO UPDATE SET (name, age) = (SELECT excluded.email, count(*) FROM posts WHERE user_id = users.id) RETURNING *
INSERT INTO teams (id, name) VALUES (3, 'a'), (3, 'b') ON CONFLICT (id) DO UPDATE SET name = excluded.name -- 21000
INSERT INTO teams (id, name) VALUES (60, 'a'), (60, 'b') ON CONFLICT (id) DO UPDATE SET name = excluded.name -- 21000
INSERT INTO teams (id, name) VALUES (3, 'a'), (3, 'b') ON CONFLICT (id) DO UPDATE SET name = excluded.name WHERE excluded.name = 'b' RETURNING *
INSERT INTO teams (id, name) VALUES (3, 'y') ON CONFLICT (id) DO UPDATE SET name = excluded.name -- 23505
INSERT INTO teams (id, name) VALUES (3, 'q') ON CONFLICT (id) DO UPDATE SET budget = -1 -- 23514
INSERT INTO teams (id, name) VALUES (3, 'q') ON CONFLICT (id) DO UPDATE SET name = NULL -- 23502
INSERT INTO users (id, email, name) VALUES (3, 'e', 'n') ON CONFLICT (id) DO UPDATE SET team_id = 999 -- 23503
INSERT INTO teams (id, name) VALUES (3, 'q') ON CONFLICT (id) DO UPDATE SET name = excluded.name WHERE teams IS DISTINCT FROM excluded RETURNING *
INSERT INTO teams (id, name) VALUES (3, 'r') ON CONFLICT (id) DO UPDATE SET name = excluded.name WHERE (teams.*) IS DISTINCT FROM (excluded.*) RETURNING *
INSERT INTO teams (id, name) VALUES (3, 'q') ON CONFLICT (id) DO UPDATE SET name = 'k' RETURNING xmax = 0 -- refused
SELECT * FROM teams

-- # ON CONFLICT finds its index
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (region) DO NOTHING -- 42P10
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (id, name) DO NOTHING -- 42P10
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (lower(name)) DO NOTHING -- 42P10
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (nothing) DO NOTHING -- 42703
INSERT INTO teams (name) VALUES ('x') ON CONFLICT ON CONSTRAINT nothing DO NOTHING -- 42704
INSERT INTO teams (name) VALUES ('x') ON CONFLICT ON CONSTRAINT teams_budget_check DO NOTHING -- 42809
INSERT INTO teams (name) VALUES ('x') ON CONFLICT DO UPDATE SET name = 'y' -- 42601
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (name) DO UPDATE SET budget = budget + 1 -- 42702
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (name) DO UPDATE SET teams.budget = 1 -- 42703
INSERT INTO teams (name) VALUES ('x') ON CONFLICT (name) DO UPDATE SET budget = 1 RETURNING excluded.name -- 42P01
INSERT INTO posts (user_id, slug, status) SELECT 1, slug, status FROM posts WHERE status = 'live' ORDER BY id LIMIT 1 ON CONFLICT (slug) DO NOTHING -- 42P10
INSERT INTO posts (user_id, slug, status) SELECT 1, slug, status FROM posts WHERE status = 'live' ORDER BY id LIMIT 1
  ON CONFLICT (slug) WHERE status = 'live' DO UPDATE SET views = posts.views + 100 RETURNING *
INSERT INTO posts (user_id, slug, status) VALUES (1, 's', 'live'), (1, 's', 'new'), (2, 's', 'live') ON CONFLICT (slug) WHERE 'live' = status AND views > 0 DO NOTHING RETURNING *
INSERT INTO posts (user_id, slug) VALUES (1, 's') ON CONFLICT (slug) WHERE status = 'new' DO NOTHING -- 42P10
INSERT INTO posts (user_id, slug) VALUES (1, 's') ON CONFLICT ON CONSTRAINT posts_live_slug DO NOTHING -- 42704
CREATE UNIQUE INDEX by_body ON notes (body)
INSERT INTO notes (body) VALUES ('a'), ('a') ON CONFLICT (body) DO NOTHING
INSERT INTO notes (body) VALUES ('a') ON CONFLICT ON CONSTRAINT by_body DO NOTHING -- 42704
CREATE TABLE late (n int UNIQUE DEFERRABLE, m int UNIQUE)
INSERT INTO late VALUES (1, 1) ON CONFLICT (n) DO NOTHING -- 55000
INSERT INTO late VALUES (1, 1) ON CONFLICT DO NOTHING -- 55000
INSERT INTO late VALUES (1, 1) ON CONFLICT (m) DO NOTHING

-- # UPDATE
UPDATE users SET age = age + 1, name = email, email = left(name, 3) || id WHERE id < 5 RETURNING *
UPDATE users u SET tier = DEFAULT, score = DEFAULT WHERE u.tier = 'gold' RETURNING u.id, tier, score
UPDATE users SET (age, name) = (7, 'row') WHERE id = $1 RETURNING age, name -- with [6]
UPDATE users SET (age, name) = ROW(8, DEFAULT) WHERE id = 6 -- 23502
UPDATE users SET (age, score) = (SELECT count(*), avg(views) FROM posts WHERE user_id = users.id) RETURNING id, age, score
UPDATE users SET (age, score) = (SELECT 1, 2 WHERE false) WHERE id = 1 RETURNING age, score
UPDATE users SET (age, score) = (SELECT views, 1 FROM posts) WHERE id = 1 -- 21000
UPDATE users SET (age, score) = (SELECT 1) WHERE id = 1 -- 42601
UPDATE users SET (tier, age) = (SELECT 'gold', '5') WHERE id = 1 -- 42804
UPDATE users SET age = (SELECT max(age) FROM users) + id RETURNING id, age
UPDATE posts SET views = views + 1 WHERE views < 10
UPDATE posts SET id = id + 1000 WHERE id NOT IN (SELECT post_id FROM post_tags) RETURNING id
UPDATE users SET age = 1 WHERE false RETURNING id
UPDATE users SET age = 1, age = 2 -- 42601
UPDATE users SET nothing = 1 -- 42703
UPDATE users u SET u.age = 1 -- 42703
UPDATE users SET age = count(*) -- 42803
UPDATE users SET age = 1 WHERE count(*) > 1 -- 42803
UPDATE users SET age = name -- 42804
UPDATE users SET age = 1 WHERE age -- 42804
UPDATE users u SET age = 1 WHERE users.id = 1 -- 42P01
SELECT * FROM posts

-- # UPDATE … FROM and DELETE … USING
UPDATE users SET name = t.name FROM teams t WHERE t.id = team_id AND t.region = 'west' RETURNING users.id, users.name, t.budget
UPDATE users u SET age = v.age FROM (VALUES (1, 50), (2, NULL), (999, 1)) v (id, age) WHERE v.id = u.id RETURNING *
UPDATE users u SET age = 60 FROM posts p WHERE p.user_id = u.id AND p.views > 10
UPDATE users u SET score = b.score FROM users b LEFT JOIN teams t ON t.id = b.team_id WHERE b.id = u.boss_id AND t.id IS NOT NULL RETURNING u.id, u.score, t.name
UPDATE posts SET views = g.n FROM unnest($1::int[], $2::int[]) g (id, n) WHERE g.id = posts.id RETURNING posts.id, views -- with [[1, 2], [7, 8]]
UPDATE posts SET views = r.n FROM (SELECT id, row_number() OVER (ORDER BY views, id) n FROM posts) r WHERE r.id = posts.id
UPDATE users SET age = 1 FROM users -- 42712
UPDATE users SET age = 1 FROM teams WHERE id = 1 -- 42702
UPDATE users u SET age = 1 FROM teams t JOIN posts p ON p.user_id = u.id -- 42P01
UPDATE users u SET age = l.n FROM LATERAL (SELECT u.id AS n) l -- 42P10
UPDATE users u SET age = g FROM generate_series(1, u.id) g -- 42P10
DELETE FROM posts p USING users u WHERE u.id = p.user_id AND u.tier = 'gold' RETURNING p.id, u.email
DELETE FROM post_tags USING posts, users WHERE posts.id = post_id AND users.id = user_id AND NOT active
DELETE FROM profiles WHERE user_id IN (SELECT id FROM users ORDER BY id LIMIT 10) RETURNING *
DELETE FROM post_tags a USING post_tags b WHERE a.post_id = b.post_id AND a.tag > b.tag
SELECT * FROM post_tags
SELECT * FROM users
DELETE FROM posts
SELECT count(*) FROM post_tags

-- # Writes in WITH
WITH gone AS (DELETE FROM posts WHERE id < 4 RETURNING *) INSERT INTO notes (user_id, body) SELECT user_id, slug FROM gone ORDER BY id RETURNING *
WITH changed AS (UPDATE users SET age = 99 WHERE id = 1 RETURNING age) SELECT changed.age, users.age FROM changed, users WHERE id = 1
WITH team AS (INSERT INTO teams (name) VALUES ('new') RETURNING id) INSERT INTO users (email, name, team_id) SELECT 'w', 'w', id FROM team RETURNING *
WITH unread AS (INSERT INTO notes (body) VALUES ('unread')) SELECT 1
WITH made AS (INSERT INTO notes (body) VALUES ('1'), ('2') RETURNING id) SELECT 1 FROM made LIMIT 0
WITH later AS (INSERT INTO notes (body) VALUES ('in with')) INSERT INTO notes (body) VALUES ('in main') RETURNING id
WITH a AS (INSERT INTO notes (body) VALUES ('a')), b AS (INSERT INTO notes (body) VALUES ('b')) SELECT 1
WITH child AS (INSERT INTO users (email, name, team_id) VALUES ('c', 'c', 77)) INSERT INTO teams (id, name) VALUES (77, 'parent')
WITH old AS (DELETE FROM tags WHERE code = 'none' RETURNING 1) SELECT count(*) FROM old
WITH first AS (UPDATE users SET age = 1 WHERE id = 2 RETURNING id) UPDATE users SET age = 2 WHERE id IN (SELECT id FROM first)
WITH quiet AS (DELETE FROM notes) SELECT * FROM quiet -- 0A000
SELECT * FROM (WITH inside AS (DELETE FROM notes RETURNING *) SELECT * FROM inside) x -- 0A000
WITH outside AS (WITH inside AS (DELETE FROM notes RETURNING *) SELECT * FROM inside) SELECT * FROM outside -- 0A000
SELECT * FROM notes
SELECT id, age FROM users

-- # A statement is atomic, and sequences don't roll back
INSERT INTO teams (name) VALUES ('a'), ('b'), ('a') -- 23505
UPDATE users SET age = 100 / (id - 30) + 100 -- 22012
DELETE FROM tags -- 23503
INSERT INTO users (email, name) VALUES ('ok', 'ok'), ('much too long for the column', 'x') -- 22001
INSERT INTO users (email, name, age) VALUES ('ok', 'ok', 1), ('ok2', 'ok', 1 / 0) -- 22012
INSERT INTO users (email, name, team_id) VALUES ('ok', 'ok', 999), ('ok2', 'ok', NULL) -- 23503
INSERT INTO users (email, name) SELECT repeat('x', g), 'n' FROM generate_series(15, 18) g -- 22001
INSERT INTO users (email, name) VALUES ('ok', 'ok') RETURNING 1 / (id - id) -- 22012
INSERT INTO teams (name) VALUES ('a') ON CONFLICT (name) DO UPDATE SET budget = 1e9 -- 22003
BEGIN; INSERT INTO teams (name) VALUES ('undone'); ROLLBACK
INSERT INTO teams (name) VALUES ('kept') RETURNING id
INSERT INTO users (email, name) VALUES ('kept', 'kept') RETURNING id
SELECT * FROM users
SELECT * FROM tags

-- # Sequence functions
SELECT currval('users_id_seq') -- 55000
SELECT lastval() -- 55000
SELECT nextval('users_id_seq'), nextval('public.users_id_seq'), currval('users_id_seq'), lastval()
SELECT setval('users_id_seq', 100), lastval()
INSERT INTO users (email, name) VALUES ('a', 'a') RETURNING id, currval('users_id_seq')
SELECT setval(pg_get_serial_sequence('users', 'id'), 1, false)
INSERT INTO users (email, name) VALUES ('b', 'b') -- 23505
SELECT setval('users_id_seq', (SELECT max(id) FROM users))
SELECT id, nextval('notes_id_seq') FROM users ORDER BY age, id LIMIT 3
SELECT nextval('notes_id_seq') AS n FROM teams ORDER BY n DESC
SELECT n, n FROM (SELECT nextval('notes_id_seq') n FROM generate_series(1, 2)) s WHERE n > 0
SELECT nextval('notes_id_seq') IN (1, 2), nextval('notes_id_seq') = ANY('{1}'), CASE nextval('notes_id_seq') WHEN 1 THEN 'a' WHEN 2 THEN 'b' END
SELECT coalesce(1, nextval('notes_id_seq')), nullif(nextval('notes_id_seq'), 0)
SELECT currval('notes_id_seq')
SELECT setval('users_id_seq', 0) -- 22003
SELECT setval('users_id_seq', 2147483647)
SELECT nextval('users_id_seq') -- 2200H
SELECT nextval('nothing') -- 42P01
SELECT nextval('users') -- 42809
SELECT pg_get_serial_sequence('users', 'name'), pg_get_serial_sequence('public.posts', 'id')
SELECT last_value FROM users_id_seq -- refused
CREATE SEQUENCE own -- refused
ALTER SEQUENCE users_id_seq RESTART; SELECT nextval('users_id_seq')
BEGIN; ALTER SEQUENCE public.users_id_seq RESTART WITH 70; SELECT nextval('users_id_seq'); ROLLBACK
SELECT nextval('users_id_seq')
ALTER SEQUENCE users_id_seq RESTART 0 -- 22023
ALTER SEQUENCE users_id_seq RESTART 3000000000 -- 22023
ALTER SEQUENCE users RESTART -- 42809 (15)
ALTER SEQUENCE nothing RESTART -- 42P01
ALTER SEQUENCE IF EXISTS nothing RESTART
ALTER SEQUENCE users_id_seq RESTART INCREMENT 2 -- refused

-- # Identity and generated columns
CREATE TABLE things (id int GENERATED ALWAYS AS IDENTITY, other bigint GENERATED BY DEFAULT AS IDENTITY, n int, twice int GENERATED ALWAYS AS (n * 2) STORED CHECK (twice < 100))
INSERT INTO things (n) VALUES (1), (NULL) RETURNING *
INSERT INTO things (id, n) VALUES (9, 1) -- 428C9
INSERT INTO things (id, n) OVERRIDING SYSTEM VALUE VALUES (9, 1) RETURNING *
INSERT INTO things (id, other, n) OVERRIDING USER VALUE VALUES (9, 9, 1) RETURNING *
INSERT INTO things VALUES (DEFAULT, 50, 2, DEFAULT) RETURNING *
INSERT INTO things (other) VALUES (NULL) -- 23502
INSERT INTO things (twice) VALUES (1) -- 428C9
INSERT INTO things (n) VALUES (50) -- 23514
UPDATE things SET n = 7 WHERE id = 1 RETURNING *
UPDATE things SET twice = 1 -- 428C9
UPDATE things SET id = 1 -- 428C9
UPDATE things SET id = DEFAULT, twice = DEFAULT WHERE other = 50 RETURNING *

-- # TRUNCATE
TRUNCATE users -- 0A000
TRUNCATE posts, tags -- 0A000
TRUNCATE TABLE post_tags
TRUNCATE posts, post_tags CONTINUE IDENTITY
INSERT INTO posts (user_id, slug) VALUES (1, 'a') RETURNING id
BEGIN; TRUNCATE teams RESTART IDENTITY CASCADE
SELECT (SELECT count(*) FROM users), (SELECT count(*) FROM profiles), (SELECT count(*) FROM tags), (SELECT max(id) FROM posts)
INSERT INTO teams (name) VALUES ('first') RETURNING id
ROLLBACK
INSERT INTO teams (name) VALUES ('next') RETURNING id
SELECT count(*) FROM users
TRUNCATE users RESTART IDENTITY CASCADE
INSERT INTO users (email, name) VALUES ('a', 'a') RETURNING id
INSERT INTO posts (user_id, slug) VALUES (2, 'a') -- 23503
BEGIN; INSERT INTO notes (user_id) VALUES (1); TRUNCATE notes -- 55006
ROLLBACK
TRUNCATE nowhere -- 42P01
CREATE VIEW seen AS SELECT 1 AS one
TRUNCATE seen -- 42809

-- # A query outside an open transaction neither sees it nor waits
a: BEGIN; INSERT INTO teams (name) VALUES ('new'); UPDATE users SET age = 77 WHERE id = 1; DELETE FROM posts; CREATE TABLE made (n int)
b: SELECT (SELECT count(*) FROM teams), (SELECT count(*) FROM users WHERE age = 77), (SELECT count(*) FROM posts) -- [["6","0","70"]]
b: SELECT * FROM made -- 42P01
b: INSERT INTO teams (name) VALUES ('other') RETURNING id -- [[8]]
a: SELECT id FROM teams WHERE id > 6 ORDER BY id -- [[7],[8]]
a: COMMIT
b: SELECT (SELECT count(*) FROM teams), (SELECT count(*) FROM users WHERE age = 77), (SELECT count(*) FROM posts) -- [["8","1","0"]]
b: SELECT * FROM made -- []

-- # Of two transactions on different rows, only the one that commits stays
a: BEGIN; UPDATE users SET age = 77 WHERE id = 1; INSERT INTO notes (body) VALUES ('a')
b: BEGIN; UPDATE users SET age = 77 WHERE id = 2; INSERT INTO notes (body) VALUES ('b')
a: COMMIT
b: SELECT id FROM users WHERE age = 77 ORDER BY id -- [[1],[2]]
b: SELECT 1 / 0 -- 22012
b: COMMIT -- ROLLBACK
b: SELECT id, (SELECT string_agg(body, ',') FROM notes) FROM users WHERE age = 77 -- [[1,"a"]]

-- # READ COMMITTED loses no update
UPDATE posts SET views = 0
a: BEGIN; UPDATE posts SET views = views + 1 WHERE id = 1
b: BEGIN; UPDATE posts SET views = views + 10 WHERE id = 1 RETURNING views -- waits
c: UPDATE posts SET views = views + 100 WHERE id = 1 RETURNING views -- waits
a: COMMIT
b: ... -- [[11]]
b: ROLLBACK
c: ... -- [[101]]

-- # A write that waited tests its condition again
UPDATE posts SET views = 0
a: BEGIN; UPDATE posts SET views = 1 WHERE id = 1 AND views = 0 -- UPDATE 1
b: UPDATE posts SET views = 2 WHERE id = 1 AND views = 0 -- waits
a: COMMIT
b: ... -- UPDATE 0
a: BEGIN; DELETE FROM posts WHERE id = 3
b: UPDATE posts SET views = views + 1 WHERE id < 6 -- waits
a: COMMIT
b: ... -- UPDATE 4
b: SELECT views FROM posts WHERE id < 6 ORDER BY id -- [[2],[1],[1],[1]]

-- # A write that waits draws from a sequence once
a: BEGIN; INSERT INTO teams (name) VALUES ('one') RETURNING id -- [[7]]
b: INSERT INTO teams (name) VALUES ('one') RETURNING id -- waits
a: ROLLBACK
b: ... -- [[8]]
b: SELECT currval('teams_id_seq'), nextval('teams_id_seq') -- [["8","9"]]

-- # Calls behind a waiting statement keep their order
a: BEGIN; UPDATE users SET age = 1 WHERE id = 1
b: INSERT INTO notes (body) VALUES ('first'); UPDATE users SET age = age + 1 WHERE id = 1; SELECT age FROM users WHERE id = 1 -- waits
c: SELECT count(*) FROM notes -- [["0"]]
a: COMMIT
b: ... -- [[2]]
c: SELECT count(*) FROM notes -- [["1"]]

-- # REPEATABLE READ keeps the snapshot of its first query
a: BEGIN ISOLATION LEVEL REPEATABLE READ
b: DELETE FROM posts WHERE id = 1
a: SELECT count(*) FROM posts -- [["69"]]
b: DELETE FROM posts WHERE id = 2; UPDATE users SET age = 77 WHERE id = 1; INSERT INTO teams (name) VALUES ('b')
a: DELETE FROM posts WHERE id = 3; UPDATE users SET age = 77 WHERE id = 2; SAVEPOINT s; DELETE FROM posts WHERE id = 4; ROLLBACK TO s
a: SELECT (SELECT count(*) FROM posts), (SELECT count(*) FROM teams), ARRAY(SELECT id FROM users WHERE age = 77) -- [["68","6",[2]]]
a: COMMIT
a: SELECT (SELECT count(*) FROM posts), (SELECT count(*) FROM teams), ARRAY(SELECT id FROM users WHERE age = 77 ORDER BY id) -- [["67","7",[1,2]]]

-- # REPEATABLE READ fails on a row that has changed since
a: BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1; SAVEPOINT s
b: UPDATE posts SET views = views WHERE id = 1; DELETE FROM posts WHERE id = 2
a: UPDATE posts SET views = 5 WHERE id = 1 -- 40001
a: ROLLBACK TO s; DELETE FROM posts WHERE id = 1 -- 40001
a: ROLLBACK TO s; UPDATE posts SET views = 5 WHERE id = 2 -- 40001
a: ROLLBACK TO s; DELETE FROM posts WHERE id = 2 -- 40001
a: ROLLBACK TO s; SELECT id FROM posts WHERE id = 1 FOR SHARE -- 40001
a: ROLLBACK TO s; SELECT id FROM posts WHERE id = 2 FOR UPDATE -- 40001
a: ROLLBACK TO s; SELECT id FROM posts WHERE id = 1 FOR KEY SHARE -- [["1"]]
a: UPDATE posts SET views = 5 WHERE id = 3; COMMIT -- COMMIT

-- # REPEATABLE READ and SERIALIZABLE wait, and then fail only if the other commits
a: BEGIN; UPDATE posts SET views = 1 WHERE id = 1
b: BEGIN ISOLATION LEVEL REPEATABLE READ; UPDATE posts SET views = 2 WHERE id = 1 -- waits
a: ROLLBACK
b: ... -- UPDATE 1
a: BEGIN ISOLATION LEVEL SERIALIZABLE; UPDATE posts SET views = 3 WHERE id = 1 -- waits
b: COMMIT
a: ... -- 40001
a: SELECT 1 -- 25P02

-- # Constraints see past a snapshot
INSERT INTO teams (id, name) VALUES (20, 'gone'), (21, 'renumbered'); INSERT INTO tags VALUES ('used')
a: BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1; SAVEPOINT s
b: INSERT INTO teams (id, name) VALUES (10, 'new'); DELETE FROM teams WHERE id = 20; UPDATE teams SET id = 22 WHERE id = 21
b: INSERT INTO post_tags VALUES (1, 'used'); INSERT INTO posts (user_id, slug) VALUES (40, 'new')
a: INSERT INTO teams (name) VALUES ('new') -- 23505
a: ROLLBACK TO s; INSERT INTO teams (name) VALUES ('new') ON CONFLICT DO NOTHING -- 40001
a: ROLLBACK TO s; INSERT INTO teams (name) VALUES ('new') ON CONFLICT (name) DO UPDATE SET budget = 1 -- 40001
a: ROLLBACK TO s; UPDATE users SET team_id = 10 WHERE id = 1 -- 23503
a: ROLLBACK TO s; UPDATE users SET team_id = 20 WHERE id = 1 -- 40001
a: ROLLBACK TO s; UPDATE users SET team_id = 21 WHERE id = 1 -- 40001
a: ROLLBACK TO s; DELETE FROM tags WHERE code = 'used' -- 23503
a: ROLLBACK TO s; DELETE FROM users WHERE id = 40 -- 40001
a: ROLLBACK TO s; INSERT INTO teams (id, name) VALUES (20, 'gone') -- INSERT 1

-- # Row locks conflict as their modes say
a: BEGIN; SELECT FROM posts WHERE id = 1 FOR KEY SHARE; SELECT FROM posts WHERE id = 2 FOR SHARE
a: SELECT FROM posts WHERE id = 3 FOR NO KEY UPDATE; SELECT FROM posts WHERE id = 4 FOR UPDATE
b: SELECT id::int FROM posts WHERE id < 6 ORDER BY id FOR KEY SHARE SKIP LOCKED -- [[1],[2],[3],[5]]
b: SELECT id::int FROM posts WHERE id < 6 ORDER BY id FOR SHARE SKIP LOCKED -- [[1],[2],[5]]
b: SELECT id::int FROM posts WHERE id < 6 ORDER BY id FOR NO KEY UPDATE SKIP LOCKED -- [[1],[5]]
b: SELECT id::int FROM posts WHERE id < 6 ORDER BY id FOR UPDATE SKIP LOCKED -- [[5]]
b: SELECT id FROM posts WHERE id = 4 FOR SHARE NOWAIT -- 55P03
b: UPDATE posts SET views = 1 WHERE id = 1 -- UPDATE 1
b: UPDATE posts SET id = 100 WHERE id = 1 -- waits
c: DELETE FROM posts WHERE id = 2 -- waits
a: ROLLBACK
b: ... -- 23503
c: ... -- DELETE 1

-- # FOR UPDATE gives the row as the last holder left it
a: BEGIN; SELECT id FROM users WHERE id = 1 FOR UPDATE
b: BEGIN; SELECT age FROM users WHERE id = 1 FOR UPDATE -- waits
a: UPDATE users SET age = 77 WHERE id = 1; COMMIT
b: ... -- [[77]]
a: SELECT age FROM users WHERE id = 1 -- [[77]]
a: SELECT age FROM users WHERE id = 1 FOR UPDATE NOWAIT -- 55P03

-- # A writer waits for every sharer
a: BEGIN; SELECT FROM users WHERE id = 1 FOR SHARE
b: BEGIN; SELECT FROM users WHERE id = 1 FOR SHARE
c: UPDATE users SET age = 1 WHERE id = 1 -- waits
b: COMMIT
c: ... -- waits
a: COMMIT
c: ... -- UPDATE 1

-- # A join locks the tables that OF names, and LIMIT locks no more than it gives
a: BEGIN; SELECT p.id FROM posts p JOIN users u ON u.id = p.user_id ORDER BY p.id LIMIT 2 FOR UPDATE OF p -- [["1"],["2"]]
b: SELECT count(*) FROM (SELECT FROM users FOR UPDATE SKIP LOCKED) free -- [["40"]]
b: SELECT count(*) FROM (SELECT FROM posts FOR UPDATE SKIP LOCKED) free -- [["68"]]
a: SELECT p.id FROM posts p JOIN users u ON u.id = p.user_id WHERE p.id = 3 FOR UPDATE
b: SELECT count(*) FROM (SELECT FROM users FOR UPDATE SKIP LOCKED) free -- [["39"]]

-- # Workers take different jobs with SKIP LOCKED
INSERT INTO notes (body) SELECT 'todo' FROM generate_series(1, 5)
a: BEGIN; SELECT id FROM notes WHERE body = 'todo' ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED -- [[1],[2]]
b: BEGIN; UPDATE notes SET body = 'b' WHERE id = (SELECT id FROM notes WHERE body = 'todo' ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED) RETURNING id -- [[3]]
c: BEGIN; WITH job AS (SELECT id FROM notes WHERE body = 'todo' ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED) UPDATE notes SET body = 'c' FROM job WHERE notes.id = job.id RETURNING notes.id -- [[4]]
d: DELETE FROM notes WHERE id IN (SELECT id FROM notes ORDER BY id LIMIT 3 FOR UPDATE SKIP LOCKED) RETURNING id -- [[5]]
d: SELECT id FROM notes FOR UPDATE SKIP LOCKED -- []
a: ROLLBACK
d: SELECT id FROM notes ORDER BY id FOR UPDATE SKIP LOCKED -- [[1],[2]]

-- # A unique key waits for the transaction that takes or frees it
a: BEGIN; INSERT INTO tags VALUES ('x')
b: INSERT INTO tags VALUES ('x') -- waits
a: COMMIT
b: ... -- 23505
a: BEGIN; DELETE FROM tags WHERE code = 'x'
b: INSERT INTO tags VALUES ('x') -- waits
a: COMMIT
b: ... -- INSERT 1
a: BEGIN; UPDATE tags SET code = 'y' WHERE code = 'x'
b: INSERT INTO tags VALUES ('x') -- waits
c: INSERT INTO tags VALUES ('y') -- waits
a: ROLLBACK
b: ... -- 23505
c: ... -- INSERT 1
a: BEGIN; UPDATE tags SET weight = 1 WHERE code = 'x'
b: INSERT INTO tags VALUES ('x') -- waits
a: COMMIT
b: ... -- 23505
a: BEGIN; SELECT FROM tags FOR UPDATE
b: INSERT INTO tags VALUES ('x') -- 23505

-- # A key stays taken while a savepoint could bring it back
a: BEGIN; INSERT INTO tags VALUES ('x'); SAVEPOINT s; DELETE FROM tags WHERE code = 'x'
b: INSERT INTO tags VALUES ('y')
b: INSERT INTO tags VALUES ('x') -- waits
a: ROLLBACK TO s; COMMIT
b: ... -- 23505

-- # Partial and expression indexes wait too
CREATE UNIQUE INDEX ON notes (lower(body))
a: BEGIN; INSERT INTO notes (body) VALUES ('A'); INSERT INTO posts (user_id, slug, status) VALUES (1, 's', 'live')
b: INSERT INTO notes (body) VALUES ('b'); INSERT INTO posts (user_id, slug, status) VALUES (1, 's', 'new')
b: INSERT INTO notes (body) VALUES ('a') -- waits
c: UPDATE posts SET status = 'live' WHERE slug = 's' -- waits
a: COMMIT
b: ... -- 23505
c: ... -- 23505
c: INSERT INTO notes (body) VALUES ('B') -- 23505

-- # Racing upserts make one row
a: BEGIN; INSERT INTO tags VALUES ('x', 1)
b: INSERT INTO tags VALUES ('x', 1) ON CONFLICT (code) DO UPDATE SET weight = tags.weight + 1 RETURNING weight -- waits
c: INSERT INTO tags VALUES ('x', 1) ON CONFLICT DO NOTHING -- waits
a: COMMIT
b: ... -- [[2]]
c: ... -- INSERT 0
a: BEGIN; INSERT INTO tags VALUES ('x', 1) ON CONFLICT (code) DO UPDATE SET weight = 9 WHERE false -- INSERT 0
b: SELECT FROM tags WHERE code = 'x' FOR SHARE NOWAIT -- 55P03

-- # A deferred unique key waits at the commit
CREATE TABLE seats (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)
a: BEGIN; INSERT INTO seats VALUES (1)
b: BEGIN; INSERT INTO seats VALUES (1)
b: COMMIT -- waits
a: COMMIT -- COMMIT
b: ... -- 23505
b: SELECT n FROM seats -- [[1]]

-- # A new child waits for the fate of its parent
INSERT INTO tags VALUES ('x'), ('y')
a: BEGIN; DELETE FROM tags WHERE code = 'x'; UPDATE tags SET weight = 1 WHERE code = 'y'; INSERT INTO tags VALUES ('z')
b: INSERT INTO post_tags VALUES (1, 'y') -- INSERT 1
b: INSERT INTO post_tags VALUES (1, 'z') -- 23503
b: INSERT INTO post_tags VALUES (1, 'x') -- waits
a: COMMIT
b: ... -- 23503
a: BEGIN; UPDATE tags SET code = 'w' WHERE code = 'z'
b: INSERT INTO post_tags VALUES (1, 'z') -- waits
a: ROLLBACK
b: ... -- INSERT 1

-- # A parent waits for the fate of its children
INSERT INTO tags VALUES ('x')
a: BEGIN; INSERT INTO post_tags VALUES (1, 'x'); INSERT INTO posts (user_id, slug) VALUES (40, 'late')
b: DELETE FROM tags WHERE code = 'x' -- waits
c: DELETE FROM users WHERE id = 40 -- waits
a: COMMIT
b: ... -- 23503
c: ... -- DELETE 1
c: SELECT count(*) FROM posts WHERE user_id = 40 -- [["0"]]
a: BEGIN; DELETE FROM post_tags WHERE tag = 'x'
b: DELETE FROM tags WHERE code = 'x' -- waits
a: COMMIT
b: ... -- DELETE 1

-- # A deferred reference is checked against what is committed by then
a: BEGIN; INSERT INTO notes (user_id) VALUES (40)
b: BEGIN; DELETE FROM users WHERE id = 40
a: COMMIT -- waits
b: COMMIT
a: ... -- 23503
a: BEGIN; INSERT INTO notes (user_id) VALUES (100)
b: INSERT INTO users (id, email, name) VALUES (100, 'new', 'new')
a: COMMIT -- COMMIT

-- # Advisory locks
a: SELECT pg_advisory_lock(1), pg_advisory_lock(1), pg_advisory_lock_shared(2)
b: SELECT pg_try_advisory_lock(1), pg_try_advisory_lock(0, 1), pg_try_advisory_lock(2), pg_try_advisory_lock_shared(2), pg_advisory_unlock(1) -- [[false,true,false,true,false]]
b: SELECT pg_advisory_lock(3), pg_advisory_lock(1) -- waits
c: SELECT pg_try_advisory_lock(3) -- [[false]]
a: BEGIN; SELECT pg_advisory_unlock(1); ROLLBACK
b: ... -- waits
a: SELECT pg_advisory_unlock(1)
b: ...
b: SELECT pg_advisory_unlock(3), pg_advisory_unlock(3) -- [[true,false]]
a: BEGIN; SELECT pg_advisory_xact_lock(hashtext('job'))
b: SELECT pg_try_advisory_xact_lock(hashtext('job')) -- [[false]]
b: SELECT pg_advisory_xact_lock(hashtext('job')) -- waits
a: COMMIT
b: ...
a: SELECT pg_try_advisory_xact_lock(hashtext('job')) -- [[true]]

-- # A deadlock fails the transaction that waited first
a: BEGIN; UPDATE users SET age = 1 WHERE id = 1
b: BEGIN; SET deadlock_timeout = '1min'; UPDATE users SET age = 2 WHERE id = 2
a: UPDATE users SET age = 1 WHERE id = 2 -- waits
b: UPDATE users SET age = 2 WHERE id = 1 -- waits | UPDATE 1
a: ... -- 40P01
b: ... -- UPDATE 1
a: SELECT 1 -- 25P02
b: COMMIT; SELECT age FROM users WHERE id < 3 -- [[2],[2]]

-- # A deadlock may run through keys, rows and advisory locks
a: BEGIN; INSERT INTO tags VALUES ('x')
b: BEGIN; SET deadlock_timeout = '1min'; SELECT FROM users WHERE id = 1 FOR SHARE
c: BEGIN; SET deadlock_timeout = '1min'; SELECT pg_advisory_xact_lock(1)
a: UPDATE users SET age = 1 WHERE id = 1 -- waits
b: SELECT pg_advisory_xact_lock(1) -- waits
c: INSERT INTO tags VALUES ('x') -- waits | INSERT 1
a: ... -- 40P01
c: ... -- INSERT 1
c: COMMIT
b: ...

-- # An error frees locks at once, back to the last savepoint
a: BEGIN; UPDATE users SET age = 1 WHERE id = 1; SAVEPOINT s; UPDATE users SET age = 1 WHERE id = 2; INSERT INTO tags VALUES ('x')
b: UPDATE users SET age = 2 WHERE id = 1 -- waits
c: UPDATE users SET age = 2 WHERE id = 2 -- waits
d: INSERT INTO tags VALUES ('x') -- waits
a: SELECT 1 / 0 -- 22012
c: ... -- UPDATE 1
d: ... -- INSERT 1
b: ... -- waits
a: ROLLBACK TO s; RELEASE s; SELECT 1 / 0 -- 22012
b: ... -- UPDATE 1

-- # A closed connection rolls back and frees its locks
a: SELECT pg_advisory_lock(1); BEGIN; UPDATE users SET age = 77 WHERE id = 1; INSERT INTO tags VALUES ('x')
b: SELECT age = 77 FROM users WHERE id = 1 FOR UPDATE -- waits
c: SELECT pg_advisory_lock(1) -- waits
d: INSERT INTO tags VALUES ('x') -- waits
a: \close
b: ... -- [[false]]
c: ...
d: ... -- INSERT 1

-- # Timeouts end a wait
a: BEGIN; UPDATE users SET age = 1 WHERE id = 1
b: SET lock_timeout = 300; DELETE FROM users WHERE id = 1 -- waits
b: ... -- 55P03
b: SET statement_timeout = 300
b: DELETE FROM users WHERE id = 1 -- waits
b: ... -- 57014

-- # TRUNCATE and DROP wait for writers, and writers for them
a: BEGIN; INSERT INTO notes (body) VALUES ('a')
b: BEGIN; TRUNCATE notes -- waits
a: COMMIT
b: ... -- TRUNCATE
a: INSERT INTO notes (body) VALUES ('after') -- waits
b: COMMIT
a: ... -- INSERT 1
a: SELECT body FROM notes -- [["after"]]
b: BEGIN; DROP TABLE notes
a: DELETE FROM notes -- waits
b: COMMIT
a: ... -- 42P01

-- # LOCK TABLE keeps out what its mode conflicts with
a: BEGIN; LOCK TABLE teams IN SHARE ROW EXCLUSIVE MODE; LOCK tags IN EXCLUSIVE MODE; LOCK notes IN SHARE MODE
b: SELECT count(*) FROM tags; SELECT FROM teams FOR UPDATE; UPDATE users SET team_id = 1 WHERE id = 1
b: BEGIN; LOCK notes IN SHARE MODE; LOCK tags IN ACCESS SHARE MODE; LOCK teams IN SHARE MODE NOWAIT -- 55P03
b: ROLLBACK; DELETE FROM teams WHERE false -- waits
c: SELECT FROM tags FOR SHARE -- waits
d: BEGIN; LOCK notes -- waits
a: COMMIT
b: ... -- DELETE 0
c: ...
d: ... -- LOCK

-- # A new unique index and writes wait for each other
a: BEGIN; INSERT INTO notes (body) VALUES ('a'), ('a')
b: CREATE UNIQUE INDEX ON notes (body) -- waits
a: COMMIT
b: ... -- 23505
b: DELETE FROM notes WHERE id = 2; BEGIN; CREATE UNIQUE INDEX ON notes (body)
a: INSERT INTO notes (body) VALUES ('a') -- waits
b: COMMIT
a: ... -- 23505

-- # A new table's references hold against open transactions
INSERT INTO tags VALUES ('x')
a: BEGIN; DELETE FROM tags WHERE code = 'x'
b: CREATE TABLE uses (tag varchar(12) REFERENCES tags); INSERT INTO uses VALUES ('x') -- waits
a: COMMIT
b: ... -- 23503

-- # Settings and currval belong to a session
a: SET application_name = 'a'; SELECT nextval('users_id_seq') -- [["41"]]
b: SELECT current_setting('application_name') = 'a', nextval('users_id_seq') -- [[false,"42"]]
a: SELECT currval('users_id_seq'), lastval() -- [["41","41"]]

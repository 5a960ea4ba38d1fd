-- # Several statements in one string
SELECT 1; ; SELECT 'a;b' AS text; UPDATE teams SET budget = 1;
;
/* nothing */
INSERT INTO notes (body) VALUES ('a'); SELECT 1 / 0; INSERT INTO notes (body) VALUES ('b') -- 22012
INSERT INTO notes (body) VALUES ('c'); SELEC 1 -- 42601
INSERT INTO notes (body) VALUES ('d'); COMMIT; INSERT INTO notes (body) VALUES ('e'); SELECT 1 / 0 -- 22012
INSERT INTO notes (body) VALUES ('f'); ROLLBACK; INSERT INTO notes (body) VALUES ('g')
INSERT INTO notes (body) VALUES ('h'); BEGIN; INSERT INTO notes (body) VALUES ('i')
ROLLBACK
BEGIN; INSERT INTO notes (body) VALUES ('j'); SELECT 1 / 0; ROLLBACK -- 22012
SELECT 1 -- 25P02
ROLLBACK; SELECT * FROM notes
CREATE TABLE made (n int); INSERT INTO made VALUES (1); SELECT * FROM made; SELECT 1 / 0 -- 22012
SELECT * FROM made -- 42P01
SELECT 1; SAVEPOINT s -- 25P01

-- # An error aborts the transaction
START TRANSACTION
DELETE FROM posts
SELECT nothing -- 42703
SELECT 1 -- 25P02
SELEC 1 -- 42601
SHOW timezone -- 25P02
SET application_name = 'x' -- 25P02
SAVEPOINT s -- 25P02
BEGIN -- 25P02
COMMIT
SELECT count(*) FROM posts
BEGIN
SELEC 1 -- 42601
SELECT 1 -- 25P02
END
COMMIT
ROLLBACK
BEGIN; BEGIN; DELETE FROM posts; ABORT
SELECT count(*) FROM posts

-- # Savepoints
SAVEPOINT a -- 25P01
RELEASE a -- 25P01
ROLLBACK TO a -- 25P01
BEGIN; INSERT INTO notes (body) VALUES ('1'); SAVEPOINT a; INSERT INTO notes (body) VALUES ('2'); SAVEPOINT b
INSERT INTO notes (body) VALUES ('3'); SAVEPOINT a; DELETE FROM users WHERE id < 30; CREATE TABLE made (n int)
ROLLBACK TO SAVEPOINT a
SELECT body, (SELECT count(*) FROM posts) FROM notes
SELECT * FROM made -- 42P01
RELEASE a -- 25P02
ROLLBACK TO a
RELEASE SAVEPOINT a
ROLLBACK TO a
SELECT * FROM notes
ROLLBACK TO b -- 3B001
ROLLBACK TO a; INSERT INTO notes (body) VALUES ('4'); SAVEPOINT "A"; TRUNCATE notes; ROLLBACK TO "A"; RELEASE A -- 55006
COMMIT
SELECT * FROM notes

-- # Transaction modes
BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY
SHOW transaction_isolation
SHOW TRANSACTION ISOLATION LEVEL
SELECT count(*) FROM users
DELETE FROM notes -- 25006
ROLLBACK
BEGIN READ ONLY; SELECT * FROM teams FOR UPDATE -- 25006
ROLLBACK; BEGIN READ ONLY; SELECT nextval('users_id_seq') -- 25006
ROLLBACK; BEGIN READ ONLY; CREATE TABLE t (n int) -- 25006
ROLLBACK; BEGIN READ ONLY; TRUNCATE notes -- 25006
ROLLBACK; BEGIN READ ONLY; WITH gone AS (DELETE FROM notes) SELECT 1 -- 25006
ROLLBACK; BEGIN READ ONLY; SELECT * FROM notes FOR SHARE LIMIT 0 -- 25006
ROLLBACK; BEGIN READ ONLY; SELECT 1; SET TRANSACTION READ WRITE -- 25001
ROLLBACK; BEGIN READ ONLY; SAVEPOINT s; SET TRANSACTION READ WRITE -- 25001
ROLLBACK; BEGIN; SELECT 1; SET TRANSACTION ISOLATION LEVEL SERIALIZABLE -- 25001
ROLLBACK; BEGIN; SAVEPOINT s; SET TRANSACTION ISOLATION LEVEL SERIALIZABLE -- 25001
ROLLBACK; BEGIN; SET TRANSACTION ISOLATION LEVEL SERIALIZABLE; SHOW transaction_isolation; COMMIT
SET TRANSACTION ISOLATION LEVEL SERIALIZABLE
SHOW transaction_isolation
SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY
SELECT current_setting('transaction_isolation'), current_setting('transaction_read_only')
DELETE FROM notes -- 25006
BEGIN READ WRITE; DELETE FROM notes; COMMIT
RESET ALL
BEGIN; SELECT now() = transaction_timestamp(), now() <= statement_timestamp(), now() <= clock_timestamp()
CREATE TABLE stamps (at timestamptz DEFAULT now(), exact timestamptz DEFAULT current_timestamp(3))
INSERT INTO stamps DEFAULT VALUES RETURNING at = now(), exact = now()::timestamptz(3)
COMMIT
SELECT at < now() FROM stamps

-- # Settings
SET application_name = 'tests'
SHOW application_name
BEGIN; SET application_name TO undone; SET LOCAL statement_timeout = 1500; SHOW statement_timeout; ROLLBACK
SELECT current_setting('application_name'), current_setting('statement_timeout')
BEGIN; SET lock_timeout = '120s'; SET LOCAL lock_timeout = '1s'; COMMIT; SHOW lock_timeout
BEGIN; SET LOCAL lock_timeout = '1s'; SET lock_timeout = '2s'; SHOW lock_timeout; COMMIT; SHOW lock_timeout
RESET lock_timeout; SHOW lock_timeout
SET lock_timeout = 'soon' -- 22023
SET nothing = 1 -- 42704
SHOW nothing -- 42704
SET server_version = '1' -- 55P02
SET enable_seqscan = maybe -- 22023
SET enable_seqscan = false; SHOW enable_seqscan
SELECT current_setting('app.unset', true)
SELECT current_setting('app.unset') -- 42704
BEGIN; SELECT set_config('app.tenant', '7', true); SELECT id FROM users WHERE id = current_setting('app.tenant')::int; COMMIT
SELECT current_setting('app.tenant')
SET app.Tenant = 'O''Neil'; SHOW app.tenant
SET TIME ZONE 'UTC'; SHOW timezone; SHOW DateStyle; SET client_encoding = 'utf8'; SET NAMES 'utf8'
SET TIME ZONE 'Europe/Paris' -- refused
SET DateStyle = 'German' -- refused
SET session_replication_role = replica -- refused
SET ROLE nobody -- refused

-- # The search path
CREATE SCHEMA "Front"; CREATE TABLE "Front".teams (n int)
SET search_path TO "Front", nowhere, public
SHOW search_path
SELECT current_schema(), (SELECT count(*) FROM teams), (SELECT count(*) FROM users)
CREATE TABLE made (n int); SELECT * FROM "Front".made
SET search_path = nowhere
SELECT current_schema()
SELECT * FROM teams -- 42P01
SELECT 'gold'::tier -- 42704
CREATE TABLE lost (n int) -- 3F000
INSERT INTO public.posts (user_id, slug, status) VALUES (1, 'a', 'live') RETURNING id
SET search_path TO DEFAULT
SELECT count(*) FROM teams

-- # Advisory locks of one session
SELECT pg_advisory_lock(1), pg_try_advisory_lock(1), pg_try_advisory_lock(0, 1), pg_advisory_lock_shared(2)
SELECT pg_advisory_unlock(1), pg_advisory_unlock(1), pg_advisory_unlock(1), pg_advisory_unlock(2), pg_advisory_unlock_shared(2)
BEGIN; SELECT pg_advisory_xact_lock(3), pg_advisory_lock(4); SELECT pg_advisory_unlock(3); ROLLBACK
SELECT pg_advisory_unlock(4)
SELECT pg_advisory_unlock_all()
SELECT pg_advisory_unlock(0, 1), pg_try_advisory_lock(NULL)

-- # Maintenance
LOCK TABLE users -- 25P01
LOCK TABLE users; SELECT 1
BEGIN; LOCK users, teams IN ROW EXCLUSIVE MODE NOWAIT; ANALYZE users; LOCK nowhere -- 42P01
ROLLBACK
ANALYZE teams, tags
ANALYZE nowhere -- 42P01
VACUUM ANALYZE teams
BEGIN; VACUUM -- 25001
ROLLBACK
SELECT 1; DISCARD ALL -- 25001
SET lock_timeout = 7; SELECT pg_advisory_lock(1), nextval('users_id_seq')
DISCARD ALL
SELECT current_setting('lock_timeout'), pg_advisory_unlock(1)
SELECT lastval() -- 55000

-- # Integers and floats stay apart
= 7 / 2 ; 7 / 2.0 ; 1.0 || '' ; (0.5 + 0.5) / 2 ; typeof(1.0) ; typeof(CASE WHEN 1 THEN 2.0 ELSE 1 END) ; coalesce(NULL, 3.0) / 2 ; 5 % 3 ; -'3' ; 1 / 0 ; '3x' + 1 ; 9223372036854775807 + 1 ; 0x10 ; 1 << 3 ; ~1 ; x'4142' ; typeof(x'')
= CAST('12x' AS integer) ; CAST(1 AS real) / 2 ; CAST(1.0 AS varchar(3)) ; CAST('a' AS blob) ; CAST('1.0' AS numeric) ; 1 = '1' ; 1 < 'a' ; 'a' < x'00' ; CAST(1 AS text) = 1 ; 1 IS 1 ; NULL IS NOT 1 ; 2 IS TRUE ; 'a' IS FALSE ; 1 IN () ; 1 NOT NULL ; NULL ISNULL ; NOT 'x' ; 1 == 1.0
INSERT INTO players (email, name, age, pay, form, born) VALUES (1, 2.0, '17', '3.0', '4', '20240101'), (x'41', 1e20, 1.5, 'abc', 'def', 5.0)
INSERT INTO players (email, name, age, form) VALUES (?, ?, ?, ?) -- with [12345678901, 1.5, "1e1", 3]
SELECT email, name, age, pay, form, born, months, typeof(email), typeof(age), typeof(pay), typeof(form), typeof(born), form / 8, pay / 2 FROM players WHERE id > 40
SELECT id FROM players WHERE email = 1 OR name = 2.0 OR pay = 'abc' OR age = '1.5' OR born = 5
SELECT id FROM players ORDER BY pay DESC, id LIMIT 3
SELECT max(form) / 8, sum(form) / 8, total(age), avg(age), min(email), typeof(max(form)) FROM players WHERE id = 41
SELECT x / 8 FROM (SELECT 4 x UNION ALL SELECT +form FROM players WHERE id = 41)
UPDATE players SET name = form WHERE id = 41 RETURNING name, form / 8
INSERT INTO teams (id, code) VALUES ('x', 'y') -- fails
INSERT INTO teams (code) VALUES ('far too long for it')

-- # Its own functions do the work
= upper('éa') ; substr('hello', -3, 2) ; printf('%05.1f', 2) ; instr('ab', 'b') ; replace('aa', 'a', 'b') ; trim(' a ') ; length(x'0102') ; hex('a') ; quote('a''') ; round(2.5) ; abs(-2.0) || '' ; max(1, 2.5, NULL) ; min(3, 2) ; iif(0, 1, 2) ; 'Ab' GLOB 'A?' ; 'a' = 'A' COLLATE NOCASE
= date('2024-01-31', '+1 month') ; strftime('%Y/%W', '2024-03-01') ; julianday('2024-01-01') ; unixepoch('2024-01-01') ; datetime(0, 'unixepoch') ; date('now') = current_date ; datetime('now') > '2020' ; length(current_timestamp)
= json_extract('{"a":[1,"x"]}', '$.a[1]') ; '{"a":{"b":1}}' -> 'a' ; '{"a":2.0}' ->> '$.a' ; json_object('a', json_array(1, 'x')) ; json_set('{}', '$.a', 1.0) ; json_type('[]')
SELECT group_concat(name, '|' ORDER BY id), json_group_array(age) FILTER (WHERE id = 2) FROM players
SELECT id, date(joined), strftime('%m', born) FROM players WHERE joined > datetime('2025-06-01', '-1 day')
SELECT k.id, j.key, j.value, j.type FROM kit k, json_each(k.doc) j
SELECT id FROM kit WHERE EXISTS (SELECT 1 FROM json_each(doc) WHERE value > 'g') AND json_extract(doc, '$.label') LIKE '%a%'
SELECT name, max(age) FROM players WHERE id < 4
SELECT age * 2 AS twice FROM PLAYERS P WHERE twice > 56 AND p.id > 0
SELECT [id], "code" FROM main.teams ORDER BY city NULLS LAST, id LIMIT -1 OFFSET 2
SELECT (SELECT id FROM teams ORDER BY id DESC)
SELECT k.id, p.id FROM kit k JOIN players p ON k.tag = substr(p.name, 1, 1) WHERE p.id < 9
SELECT ?2, ?1, ? -- with [1, "b", null]
= nope(1) ; length() ; json('{') -- fails
SELECT datetime('now', 'localtime') -- refused: the modifiers
SELECT rowid FROM teams -- refused: the system column rowid
SELECT * FROM sqlite_master -- refused: the system

-- # Upserts and OR IGNORE
INSERT INTO teams (code, city) VALUES ('a', 'x'), ('a', 'y'), ('b', 'z') ON CONFLICT (code) DO UPDATE SET city = city || excluded.city
INSERT INTO teams (code) VALUES ('a') ON CONFLICT DO NOTHING
INSERT INTO teams (code) VALUES ('b') ON CONFLICT DO UPDATE SET city = 'w' WHERE teams.city = 'z' RETURNING *
INSERT INTO teams (code) VALUES ('a') ON CONFLICT (city) DO NOTHING -- fails
INSERT OR IGNORE INTO teams (code) VALUES ('a'), (NULL), ('c')
SELECT last_insert_rowid(), changes()
INSERT OR IGNORE INTO goals (player, minute) VALUES (99, 1) -- fails
INSERT OR REPLACE INTO teams (code, city) VALUES ('c', 'again')
INSERT INTO kit DEFAULT VALUES RETURNING id
UPDATE players SET name = t.code FROM teams t WHERE t.id = team AND age > 25
UPDATE players SET age = 20, pay = age WHERE id = 2
SELECT * FROM teams
SELECT * FROM players

-- # Transactions and pragmas
COMMIT -- fails
SAVEPOINT outer_one
DELETE FROM goals WHERE id > 5
BEGIN -- fails
RELEASE outer_one
ROLLBACK -- fails
PRAGMA foreign_keys
PRAGMA foreign_keys = OFF
DELETE FROM players
SELECT count(*) FROM goals
PRAGMA table_info(teams) -- refused: PRAGMA table_info

-- # RETURNING
INSERT INTO teams (code) VALUES ('last') RETURNING id, upper(code)
DELETE FROM kit WHERE team < 4 RETURNING id

-- # A constraint's collation and affinity, which the engine does not apply for a virtual table
SELECT id FROM players WHERE name = 'ANN' COLLATE NOCASE
SELECT id FROM players WHERE name COLLATE NOCASE IN ('ANN', 'BOB')
SELECT id FROM kit WHERE tag = 'bb' COLLATE BINARY
SELECT id FROM kit WHERE tag COLLATE BINARY > 'B'
SELECT id FROM kit ORDER BY tag COLLATE BINARY, id LIMIT 9
SELECT id FROM players ORDER BY name COLLATE NOCASE, id LIMIT 9 OFFSET 20
SELECT id FROM players WHERE id IN ('3', '4.0', 'x') OR age > 'a' OR name < 5
SELECT count(*) FROM players WHERE id < x'00' AND age IS NOT 20
SELECT id FROM players ORDER BY id LIMIT -1 OFFSET 37
SELECT id FROM players ORDER BY id LIMIT 2 OFFSET -5
SELECT id FROM players ORDER BY id LIMIT '2' OFFSET '5'
SELECT id FROM players WHERE name COLLATE NOCASE = 'ANN' OR name COLLATE NOCASE BETWEEN 'BO' AND 'BP'
SELECT id FROM players WHERE name IN ('ANN' COLLATE NOCASE, 'bob' COLLATE NOCASE)
SELECT id FROM players WHERE name LIKE 'a%' COLLATE NOCASE AND id COLLATE NOCASE > 9
SELECT id FROM players WHERE name || '' COLLATE NOCASE = 'ANN' OR trim(name COLLATE NOCASE) = 'BOB'
SELECT id FROM players WHERE coalesce(name COLLATE NOCASE, 'x') = 'ANN'
SELECT id FROM players WHERE lower(name) = 'ANN' COLLATE NOCASE
SELECT id, CASE name WHEN 'ANN' COLLATE NOCASE THEN 1 END FROM players
SELECT count(DISTINCT tag COLLATE BINARY), max(name COLLATE NOCASE), min(tag COLLATE BINARY) FROM kit, players
SELECT k.id, p.id FROM kit k JOIN players p ON substr(p.name, 1, 1) = k.tag COLLATE BINARY
SELECT max('a' COLLATE NOCASE, 'B') -- refused: COLLATE in an argument
SELECT id FROM players WHERE name COLLATE NOCASE <> 'ANN' AND name <> 'BOB' COLLATE NOCASE
SELECT id FROM kit WHERE tag COLLATE BINARY <> 'bb' AND tag COLLATE BINARY IS NOT 'a1'
SELECT p.id FROM players p JOIN (SELECT 'ANN' COLLATE NOCASE AS n) s ON p.name = s.n
SELECT p.id FROM players p JOIN (SELECT 'ANN' COLLATE NOCASE AS n) s ON s.n = p.name
SELECT id FROM players WHERE name IN (SELECT 'ANN' COLLATE NOCASE)
= 5 = '5' COLLATE NOCASE ; '5' COLLATE BINARY = 5 ; 9 < '1' COLLATE NOCASE ; typeof(1.0 + 1 COLLATE NOCASE) ; abs(-2) COLLATE NOCASE = 2 ; abs(-2.0) COLLATE NOCASE || ''

-- # What other databases take is an error, in SQLite's words
= id FROM teams LIMIT NULL ; id FROM teams HAVING 1 ; id FROM teams ORDER BY count(*) ; (1, 2) ; 1 AS order ; 1a -- fails
= 1 UNION DISTINCT SELECT 2 ; 1 UNION (SELECT 2) ; 1 = ANY (SELECT 1) ; * FROM teams t (a) ; 1 FROM teams FOR UPDATE -- fails
INSERT INTO teams (code, city) VALUES ('a', DEFAULT) -- fails
INSERT INTO teams (nope) VALUES (1) -- fails
SELECT t.id FROM teams t, kit k JOIN goals g ON g.id = t.id AND k.id = 1 LIMIT '9'
WITH t (n) AS (SELECT 1 UNION SELECT n + 1 FROM t WHERE n < 3) SELECT n FROM t
WITH teams AS (SELECT 1 AS id) SELECT id FROM teams
SELECT id FROM teams UNION SELECT 9 ORDER BY -id -- fails
SELECT code FROM teams UNION SELECT 'm' ORDER BY code COLLATE NOCASE

-- # An id has at most 64 bits
INSERT INTO teams (id, code) VALUES (99999999999999999999, 'r') -- fails

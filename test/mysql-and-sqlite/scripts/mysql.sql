-- # Where MySQL is not MariaDB
= locate('é', 'hÉllo') ; instr('hÉllo', 'e') ; regexp_replace('a1b22', '([0-9]+)', '<$1\\$>') ; @@transaction_isolation
= regexp_replace('a', 'a', '$3') ; @@session.tx_isolation -- fails
SELECT id FROM players WHERE born = 'never' -- fails otherwise
SELECT id FROM players WHERE joined > '' -- fails
SELECT id FROM goals FOR SHARE NOWAIT
SELECT id FROM goals LOCK IN SHARE MODE NOWAIT -- fails
INSERT INTO teams (code) VALUES ('last') RETURNING id -- fails
INSERT INTO kit (seen, stamp, at) VALUES ('2025-01-01 10:00:00.6', '2025-01-01 10:00:00.1236', '10:00:00.5')
SELECT seen, stamp, at FROM kit

-- # JSON is kept parsed
= json_extract('nope', '$') -- fails otherwise
= json_value('{"a":{"b":1}}', '$.a') ; json_keys('{"bb":1,"c":2}') ; CAST('{"b":1,"a":[1,2.5]}' AS JSON)
INSERT INTO kit (id, doc) VALUES (20, '{"name":"Ann","n":2,"tags":["a","b"],"on":true}')
SELECT doc, doc->'$.name', doc->>'$.name', doc->'$.n' + 1, doc->'$.tags[1]', doc->>'$.on' FROM kit WHERE id = 20
SELECT id FROM kit WHERE doc->'$.name' = 'Ann' AND doc->>'$.n' = 2 AND doc->'$.on' = true
SELECT id FROM kit WHERE doc->'$.name' = 'ann' OR doc->>'$.name' = 'ann'

-- # What MariaDB takes and MySQL doesn't, and the reverse
SELECT (SELECT count(*) FROM (SELECT id FROM goals WHERE player = p.id) g) FROM players p
= 1 AS rank ; team FROM players GROUP BY team DESC ; nvl(1, 2) ; lpad('a', 2) ; id FROM teams ORDER BY count(*) -- fails
= json_length(1) ; json_object(NULL, 1) ; id FROM teams FOR UPDATE OF kit ; 1 IN (1) IN (1) -- fails
DELETE FROM goals WHERE id IN (SELECT max(id) FROM goals) -- fails
UPDATE players SET age = (SELECT max(age) FROM players) -- fails
DELETE FROM goals WHERE id IN (SELECT id FROM (SELECT max(id) id FROM goals) g)
WITH RECURSIVE t AS (SELECT 1 n UNION ALL SELECT n + 1 FROM t WHERE n < 1001) SELECT count(*) FROM t -- fails
SET cte_max_recursion_depth = 1001
WITH RECURSIVE t AS (SELECT 1 n UNION ALL SELECT n + 1 FROM t WHERE n < 1001) SELECT count(*) FROM t

-- # Its own functions
= uuid_to_bin('6CCD780C-baba-1026-9564-5b8c656024db') ; uuid_to_bin('{6ccd780c-baba-1026-9564-5b8c656024db}', 1) ; is_uuid('x')
= bin_to_uuid(uuid_to_bin('6ccd780cbaba102695645b8c656024db', 1), 1) ; any_value(code) FROM teams WHERE id = 1
= uuid_to_bin('x') ; bin_to_uuid('x') -- fails

-- # Under ONLY_FULL_GROUP_BY
SELECT name FROM players GROUP BY team -- fails
SELECT age + 1 + 1 FROM players GROUP BY age + 1 -- fails
SELECT team FROM players GROUP BY team ORDER BY name -- fails
SELECT DISTINCT team FROM players ORDER BY id -- fails
SELECT DISTINCT count(*) FROM players GROUP BY team ORDER BY max(age) -- fails
INSERT INTO goals (player, minute) SELECT id, 99 FROM players GROUP BY team -- fails
SELECT p.name, t.city, count(*) FROM players p LEFT JOIN teams t ON t.id = p.team GROUP BY p.email
SELECT months, count(*) FROM players GROUP BY age
SELECT name, count(*) FROM players WHERE id = 3
SELECT team FROM (SELECT team, any_value(name) FROM players GROUP BY team) d
SELECT date(joined), count(*) FROM players GROUP BY cast(joined AS date)
SELECT CASE WHEN age > 20 THEN 'a' ELSE 'b' END, count(*) FROM players GROUP BY CASE WHEN age > 20 THEN 'a' ELSE 'b' END
SELECT id FROM teams WHERE 100 > ALL (SELECT id FROM players GROUP BY team)

-- # A negative number is no position
SELECT count(*) FROM players GROUP BY -1
SELECT id FROM teams ORDER BY -1, id

-- # A datetime may have an offset
UPDATE players SET joined = '2024-01-01 01:00:00.5+02:00', born = '2024-01-01 23:00:00-02:00' WHERE id = 1
SELECT joined, born FROM players WHERE joined = '2023-12-31T18:30:00.5-04:30'
SELECT cast('2024-01-01 01:00:00+02:00' AS datetime), '2024-01-01 01:00:00+02:00' + INTERVAL 1 DAY
SELECT hour('2024-01-01 01:00:00+02:00'), TIMESTAMP '2024-01-01 01:00:00+02:00'
UPDATE players SET joined = '2024-01-01 01:00:00+14:01' WHERE id = 1 -- fails

-- # A count has at most 64 bits
SELECT id FROM teams LIMIT 99999999999999999999, 2 -- fails

-- # Empty text is 0, even in a write
UPDATE players SET age = '' + 1 WHERE id = 1
DELETE FROM goals WHERE id = ''
DELETE FROM goals WHERE id = 'x' -- fails otherwise

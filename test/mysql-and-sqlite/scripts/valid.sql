-- # All dialects
SELECT id, name AS who, age years FROM players WHERE age > 20 AND NOT active OR pay IS NULL ORDER BY id DESC LIMIT 5 OFFSET 2
SELECT DISTINCT p.role, t.* FROM players p JOIN teams AS t ON t.id = p.team WHERE t.city LIKE 'o%' ESCAPE '!'
SELECT t.code, g.minute FROM teams t LEFT OUTER JOIN players p ON p.team = t.id INNER JOIN goals g ON g.player = p.id
SELECT * FROM teams CROSS JOIN (SELECT 1 AS one, 2 two) x NATURAL JOIN (SELECT id FROM goals) g
SELECT id, minute FROM players JOIN goals USING (id), (SELECT code FROM teams) t WHERE t.code < 'b'
SELECT team, count(*) n, sum(DISTINCT age), max(name) FROM players GROUP BY team HAVING count(*) > 1 ORDER BY n, 1
SELECT role, avg(age) a FROM players p WHERE id BETWEEN 3 AND 30 GROUP BY role HAVING a > 1 AND role <> 'x'
SELECT id FROM players p WHERE EXISTS (SELECT 1 FROM goals g WHERE g.player = p.id) AND team NOT IN (1, 2)
SELECT id, (SELECT max(minute) FROM goals WHERE player = p.id) best FROM players p WHERE team IN (SELECT id FROM teams)
SELECT id FROM players WHERE (team, age) = (1, 20) OR (id, team) IN (SELECT player, 2 FROM goals)
SELECT id, code FROM teams UNION ALL SELECT id, name FROM players EXCEPT SELECT 1, 'a' ORDER BY id, 2 LIMIT 3
SELECT x.n FROM (SELECT id n, code FROM teams WHERE id < 4 UNION SELECT 9, 'z') x WHERE x.n % 2 = 1
WITH old (id, years) AS (SELECT id, age FROM players WHERE age > 25), few AS (SELECT id FROM old) SELECT * FROM few
WITH RECURSIVE t AS (SELECT id n FROM teams WHERE id = 1 UNION SELECT 2 FROM t WHERE n < 2) SELECT n FROM t
SELECT id, row_number() OVER (PARTITION BY team ORDER BY id) r, lag(age, 1) OVER w b FROM players WINDOW w AS (ORDER BY id)
SELECT sum(age) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) s, ntile(3) OVER (ORDER BY id) q FROM players
SELECT CASE WHEN age < 20 THEN 'young' ELSE name END a, CASE team WHEN 1 THEN 2 END b, -age * (2 + id) c FROM players
SELECT coalesce(city, code, '') a, nullif(id, 2) b, ifnull(city, 'x') c, upper(code) d, length(code) e FROM teams
SELECT substr(name, 1, 2) a, replace(name, 'a', 'b') b, trim(name) c, round(pay, 1) d, abs(age) e FROM players
SELECT CAST(id AS CHAR) a, CAST(id AS DECIMAL(5, 2)) b, city IS NOT NULL c, id IS TRUE d FROM teams
INSERT INTO teams (code, city) VALUES ('n1', 'Rome'), ('n2', NULL)
INSERT INTO goals (player, minute) SELECT id, 99 FROM players WHERE id < 4
REPLACE INTO teams (id, code, city) VALUES (50, 'r', 'Bern')
UPDATE players SET age = age + 1, name = 'x' WHERE id IN (SELECT player FROM goals WHERE minute < 9)
UPDATE goals AS g SET minute = 100 + id WHERE g.id = (SELECT max(id) FROM teams)
DELETE FROM goals WHERE player = 3 OR minute NOT BETWEEN 2 AND 88

-- # MySQL and MariaDB
SELECT `id`, "text" t, 'a' 'b' u, 0x41 h, !active n, age DIV 2 d, age <=> NULL e FROM `players` WHERE name REGEXP '^a' XOR age MOD 2
SELECT DISTINCTROW p.id FROM players p USE INDEX (PRIMARY) STRAIGHT_JOIN teams t ON t.id = p.team ORDER BY 1 LIMIT 1, 2
SELECT p.id FROM (players p, teams t) RIGHT JOIN goals g ON g.player = p.id AND t.id = p.team FOR UPDATE SKIP LOCKED
SELECT id FROM teams WHERE id > ALL (SELECT team FROM kit WHERE team < 3) OR id = ANY (SELECT 1) LOCK IN SHARE MODE
(SELECT id FROM teams ORDER BY id LIMIT 2) UNION (SELECT 7 FROM DUAL) ORDER BY id
SELECT born + INTERVAL 1 DAY a, date_sub(joined, INTERVAL 2 MONTH) b, extract(YEAR FROM born) c FROM players
SELECT timestampdiff(DAY, born, joined) a, date_format(joined, '%Y-%m') b, year(born) c, datediff(born, DATE '2020-01-01') d FROM players
SELECT if(active, 'y', 'n') a, concat(name, '-', id) b, left(name, 2) c, substring(name FROM 2 FOR 1) d FROM players
SELECT trim(LEADING 'A' FROM name) a, position('n' IN name) b, convert(age, SIGNED) c, name COLLATE utf8mb4_bin d FROM players
SELECT group_concat(DISTINCT role ORDER BY role DESC SEPARATOR '/') a, count(DISTINCT team, age) b FROM players
SELECT json_extract('{"a":[1,2]}', '$.a[0]') a, json_object('k', id) b, json_length('[1]') c, json_set('{}', '$.a', 1) d FROM teams
SELECT greatest(id, 3) a, lpad(code, 6, '0') b, floor(id / 2) c, mod(id, 2) d, locate('a', city) e FROM teams
INSERT IGNORE INTO teams SET code = 'n3', city = DEFAULT
INSERT INTO teams (id, code) VALUE (1, 'n4') ON DUPLICATE KEY UPDATE code = VALUES(code), city = 'x'
UPDATE players p JOIN teams t ON t.id = p.team SET p.name = t.code WHERE t.id = 2
UPDATE LOW_PRIORITY goals SET minute = minute + 100 ORDER BY id DESC LIMIT 2
DELETE g FROM goals g JOIN players p ON p.id = g.player WHERE p.team = 1
DELETE FROM goals WHERE minute > 5 ORDER BY id LIMIT 3

-- # mariadb
SELECT team FROM players GROUP BY team DESC
SELECT id FROM teams ORDER BY id OFFSET 1 ROWS FETCH FIRST 2 ROWS ONLY
SELECT * FROM (VALUES (1, 'a'), (2, 'b')) v
DELETE FROM goals WHERE id = 3 RETURNING id, minute + 1 m

-- # mysql
SELECT t.id, g.n FROM teams t, LATERAL (SELECT count(*) n FROM players WHERE team = t.id) g FOR SHARE OF t NOWAIT
SELECT a, doc->'$.x' x FROM (VALUES ROW(1, 2), ROW(3, 4)) v (a, b) JOIN kit ON kit.id = v.a
INSERT INTO teams (id, code) VALUES (1, 'n5') AS fresh ON DUPLICATE KEY UPDATE code = fresh.code
WITH gone AS (SELECT 3 id) DELETE FROM goals g WHERE g.id IN (SELECT id FROM gone)

-- # sqlite
SELECT [id], code || '!' a, id == 2 b, city ISNULL c, city IS NOT DISTINCT FROM 'oslo' d FROM teams WHERE code NOT GLOB 'a*'
SELECT t.id, k.id FROM teams t FULL JOIN kit k ON k.team = t.id ORDER BY k.id NULLS LAST, t.code COLLATE NOCASE
SELECT count(*) FILTER (WHERE active) a, group_concat(name, '/' ORDER BY id) b, total(pay) c FROM players
SELECT j.key, j.value, '{"a":1}' ->> '$.a' a FROM json_each('[1,2]') j
SELECT iif(id > 2, 'a', 'b') a, printf('%d', id) b, strftime('%Y', '2020-01-01') c, max(id, 3) d FROM teams
WITH v (a, b) AS MATERIALIZED (VALUES (1, 2), (3, 4)) SELECT a FROM v
INSERT OR IGNORE INTO teams (code) VALUES ('n3') RETURNING code, city c
INSERT INTO teams (id, code) VALUES (1, 'n4') ON CONFLICT (id) DO UPDATE SET code = excluded.code WHERE city <> ''
UPDATE players SET (name, age) = (t.code, 20) FROM teams t WHERE t.id = players.team RETURNING age

-- # Where MariaDB is not MySQL
= 'a' "b" ; if('1x', 1, 2.50) ; json_extract('nope', '$') ; @@session.tx_isolation
SELECT id FROM players WHERE born = 'never'
SELECT json_arrayagg(age ORDER BY id) FROM players WHERE id < 9
INSERT INTO kit (ident) VALUES ('x') -- fails
SELECT 1 FROM goals FOR SHARE -- fails
SELECT id FROM goals LOCK IN SHARE MODE NOWAIT

-- # RETURNING
INSERT INTO teams (code) VALUES ('last') RETURNING id, upper(code)
DELETE FROM kit WHERE team < 4 RETURNING id

-- # What MySQL takes and MariaDB doesn't, and the reverse
= (SELECT count(*) FROM (SELECT id FROM goals WHERE player = p.id) g) FROM players p ; regexp_like('a', 'a') -- fails
= 1 FROM teams t, LATERAL (SELECT t.id) l ; id FROM teams FOR UPDATE OF teams ; rank() OVER () ; CAST(1 AS JSON) -- fails otherwise
DELETE FROM goals g WHERE g.id = 1 -- fails
INSERT INTO teams (code) VALUES ('a') AS fresh ON DUPLICATE KEY UPDATE city = fresh.code -- fails
SELECT 1 AS rank, json_keys('{"a":1}')
DELETE FROM goals WHERE id IN (SELECT max(id) FROM goals)
WITH RECURSIVE t AS (SELECT 1 n UNION ALL SELECT n + 1 FROM t WHERE n < 1002) SELECT count(*) FROM t

-- # Numbers from dates and times
SELECT abs(born), -born, round(born), round(joined), ceil(joined), floor(joined), truncate(joined, 2) FROM players
SELECT round(TIME '-01:02:03.55', 1), floor(TIME '-01:02:03.5'), ceil(TIME '01:02:03.1'), round(TIMESTAMP '1950-01-01 00:00:00.5')
SELECT 7 DIV 2e0, 1234567 DIV 1.555, round(1234567 * 12)

-- # A negative number is a position, and so is wrong
SELECT count(*) FROM players GROUP BY -1 -- fails

-- # A recursive query that starts from a small literal has an INT
WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n * 1000 FROM r WHERE n < 10000000000) SELECT * FROM r -- fails otherwise

-- # A day past the end of its month compares as such
UPDATE players SET born = '2024-02-29', joined = '2024-02-29 23:59:59' WHERE id = 1
SELECT id FROM players WHERE born BETWEEN '2024-02-01' AND '2024-02-31'
SELECT id, born < '2024-02-30', joined >= '2024-02-30', born = '2024-02-30', born < '2024-02-32' FROM players
SELECT date('2024-02-30'), year('2024-02-30'), datediff('2024-02-30', born) FROM players WHERE id = 1

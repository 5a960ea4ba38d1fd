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

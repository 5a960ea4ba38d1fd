-- # The tables hold the same rows, in the same orders
SELECT * FROM teams ORDER BY code
SELECT * FROM players ORDER BY name, id
SELECT * FROM kit ORDER BY tag DESC, id
SELECT id FROM players ORDER BY age, id
SELECT id FROM players ORDER BY joined DESC, id LIMIT 3, 4
SELECT id FROM players ORDER BY role, pay DESC, id LIMIT 7 OFFSET 30
SELECT id FROM kit ORDER BY data, id

-- # Names ignore case, and results are named by their text
SELECT ID + 1, count( * ), `age`  *  2 FROM players WHERE Id = 3
SELECT p.id AS 'a b', p.age years FROM players p WHERE p.NAME = 'Ann'
SELECT id = 1 FROM teams
SELECT * FROM (SELECT id = 1 FROM teams) t
SELECT nope FROM teams -- fails
SELECT t.nope FROM teams t -- fails
SELECT x.id FROM teams t -- fails
SELECT id FROM teams WHERE nope = 1 -- fails
SELECT id FROM teams, players -- fails
SELECT * FROM nowhere -- fails
SELECT FROM teams -- fails
SELECT * FROM teams WHERE -- fails
SELECT 'open -- fails

-- # Values are converted to be compared
SELECT id FROM players WHERE id = '7'
SELECT id FROM players WHERE id IN ('7', '8', 9)
SELECT id FROM players WHERE id = 'x' OR id = 2.5 OR id = 3.0
SELECT id FROM players WHERE id > 37.5 AND id < '40'
SELECT id FROM players WHERE age BETWEEN '18' AND 20.5
SELECT id FROM players WHERE pay > 500 AND form < 500.25
SELECT id FROM players WHERE pay < '250.5'
SELECT id FROM players WHERE name = 10 OR name = 0
SELECT id FROM players WHERE born >= '2025-03-01' AND joined < '2025-06-01'
SELECT id FROM players WHERE born BETWEEN '2024-05-01 12:00:00' AND '2024-12-31'
SELECT id FROM players WHERE joined > born
SELECT id FROM players WHERE active
SELECT id FROM players WHERE NOT active AND team
SELECT id FROM players WHERE active = true AND age IS NOT NULL AND team IS NULL
SELECT id FROM players WHERE role = 'wing' OR role = 'nothing' OR role > 'l'
SELECT id FROM players WHERE role NOT IN ('wing', 'BACK')
SELECT id FROM players WHERE (team, age) > (3, 20)
SELECT id FROM players WHERE (team, role) IN ((1, 'wing'), (2, 'back'))
SELECT id FROM kit WHERE tag = 'A' OR tag > 'bA'
SELECT id FROM players WHERE id = ? AND name <> ? -- with [3, "it's"]

-- # LIKE
SELECT id FROM players WHERE name LIKE 'an%'
SELECT id FROM players WHERE name LIKE 'e%' OR name LIKE '_O_'
SELECT id FROM players WHERE name NOT LIKE '%N%'
SELECT id FROM players WHERE name LIKE '%!_%' ESCAPE '!'
SELECT id FROM players WHERE name LIKE '10 %' OR name LIKE 'ann ' OR name LIKE 'ANN'
SELECT id FROM players WHERE age LIKE '2%' AND born LIKE '2025%'
SELECT id FROM kit WHERE tag LIKE 'b%'

-- # Joins, groups and subqueries
SELECT t.code, count(p.id) n FROM teams t LEFT JOIN players p ON p.team = t.id GROUP BY t.id HAVING n > 4 ORDER BY n DESC, t.id
SELECT role, count(*), min(age), max(name), max(born), sum(age) FROM players GROUP BY role
SELECT t.id, city FROM teams t JOIN players p ON p.team = t.id GROUP BY t.id
SELECT count(DISTINCT team), count(team), min(role), max(pay), min(joined) FROM players
SELECT count(*), sum(age), max(name) FROM players WHERE id < 0
SELECT DISTINCT role FROM players ORDER BY role DESC
SELECT t.id, k.id FROM teams t JOIN kit k WHERE t.id = k.team
SELECT t.id, k.id FROM teams t CROSS JOIN kit k ON t.id = k.team
SELECT p.id, t.id FROM players p RIGHT JOIN teams t ON t.id = p.team AND p.age > 28
SELECT team, k.id FROM players JOIN kit k USING (team) WHERE age = 20
SELECT id, (SELECT max(minute) FROM goals WHERE player = p.id) FROM players p WHERE EXISTS (SELECT 1 FROM goals g WHERE g.player = p.id AND minute > 80)
SELECT id FROM players WHERE id NOT IN (SELECT player FROM goals WHERE minute < 70)
SELECT city FROM teams UNION SELECT name FROM players ORDER BY 1 LIMIT 6
SELECT id FROM teams UNION ALL SELECT age FROM players WHERE id < 4 EXCEPT SELECT 2
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5) SELECT i, code FROM n JOIN teams ON id = i
SELECT id, row_number() OVER (PARTITION BY role ORDER BY age DESC, id) r, sum(age) OVER (ORDER BY id) s, lag(name) OVER (ORDER BY id) l FROM players
SELECT CASE WHEN age > 20 THEN 'old' WHEN age THEN name END, coalesce(team, 0), ifnull(name, 'x'), nullif(age, 20) FROM players

-- # Inserts, and the ids that they get
INSERT INTO teams (code) VALUES ('new1')
INSERT INTO teams (code, city) VALUES ('new2', NULL), ('new3', 'Rome')
INSERT INTO teams (id, code) VALUES (20, 'new4'), (NULL, 'new5')
INSERT INTO teams (code) VALUES ('new1') -- fails
INSERT INTO teams (id, code) VALUES (1, 'new9') -- fails
INSERT INTO teams (code) VALUES (NULL) -- fails
INSERT INTO teams (code) SELECT email FROM players WHERE id < 0
INSERT INTO teams (code) SELECT minute FROM goals WHERE id < 4 ORDER BY id
INSERT INTO teams (code) VALUES ('last')
SELECT * FROM teams
INSERT INTO players (email, age, pay, form) VALUES ('a@b', '17', '1.5', 2)
INSERT INTO players (email, age) VALUES ('c@d', 200) -- fails
INSERT INTO players (email, team) VALUES ('c@d', 99) -- fails
INSERT INTO players (email) VALUES ('c@d')
REPLACE INTO players (id, email) VALUES (1, 'c@d'), (NULL, 'e@f')
SELECT * FROM players WHERE id < 3 OR id > 40
SELECT count(*) FROM goals

-- # Updates, deletes and references
UPDATE players SET age = age + 1, name = 'x' WHERE role = 'wing'
UPDATE players SET age = age WHERE id < 5
UPDATE players SET email = 'same' WHERE id < 3 -- fails
UPDATE players SET name = NULL WHERE id = 1 -- fails
UPDATE players SET team = 77 WHERE id = 1 -- fails
UPDATE players SET pay = CASE WHEN id = 1 THEN 1 WHEN id = 2 THEN 2.25 ELSE pay END WHERE id IN (1, 2, 3)
DELETE FROM players WHERE age > 25
DELETE FROM teams -- fails
DELETE FROM kit WHERE team < 4
DELETE FROM teams WHERE id < 4
SELECT * FROM players
SELECT * FROM goals

-- # An error undoes its statement, and the transaction goes on
BEGIN
INSERT INTO teams (code) VALUES ('a')
INSERT INTO teams (code) VALUES ('b'), ('a') -- fails
SAVEPOINT one
INSERT INTO teams (code) VALUES ('c')
SELECT nope FROM teams -- fails
ROLLBACK TO SAVEPOINT one
RELEASE SAVEPOINT two -- fails
RELEASE SAVEPOINT one
COMMIT
BEGIN
INSERT INTO teams (code) VALUES ('d')
ROLLBACK
INSERT INTO teams (code) VALUES ('e')
SELECT * FROM teams

-- # Definitions are refused
CREATE TABLE more (n int) -- refused: CREATE TABLE
ALTER TABLE teams ADD n int -- refused: ALTER TABLE
DROP TABLE goals -- refused: DROP TABLE

-- # What the engine leaves to a virtual table, or checks again
SELECT id FROM players WHERE age <> 100 AND age <> 101 AND age <> 102 AND age <> 103 AND age <> 104 AND age <> 105 AND age <> 106 AND age <> 107 AND age <> 108 AND age <> 109 AND age <> 110 AND age <> 111 AND age <> 112 AND age <> 113 AND age <> 114 AND age <> 115 AND age <> 116 AND age <> 117 AND age <> 118 AND age <> 119 ORDER BY id LIMIT 3 OFFSET 2
SELECT id FROM players WHERE id IN (3, 5, 8, 13, 21, 100) AND id IN (3, 5, 8, 13, 21, 101) AND id IN (3, 5, 8, 13, 21, 102) AND id IN (3, 5, 8, 13, 21, 103) AND id IN (3, 5, 8, 13, 21, 104) AND id IN (3, 5, 8, 13, 21, 105) AND id IN (3, 5, 8, 13, 21, 106) AND id IN (3, 5, 8, 13, 21, 107) AND id IN (3, 5, 8, 13, 21, 108) AND id IN (3, 5, 8, 13, 21, 109) AND id IN (3, 5, 8, 13, 21, 110) AND id IN (3, 5, 8, 13, 21, 111) AND id IN (3, 5, 8, 13, 21, 112) AND id IN (3, 5, 8, 13, 21, 113) AND id IN (3, 5, 8, 13, 21, 114) AND id IN (3, 5, 8, 13, 21, 115) AND id IN (3, 5, 8, 13, 21, 116) AND id IN (3, 5, 8, 13, 21, 117) AND id IN (3, 5, 8, 13, 21, 118) AND id IN (3, 5, 8, 13, 21, 119) AND id IN (3, 5, 8, 13, 21, 120) AND id IN (3, 5, 8, 13, 21, 121) AND id IN (3, 5, 8, 13, 21, 122) AND id IN (3, 5, 8, 13, 21, 123) AND id IN (3, 5, 8, 13, 21, 124) AND id IN (3, 5, 8, 13, 21, 125) AND id IN (3, 5, 8, 13, 21, 126) AND id IN (3, 5, 8, 13, 21, 127) AND id IN (3, 5, 8, 13, 21, 128) AND id IN (3, 5, 8, 13, 21, 129) AND id IN (3, 5, 8, 13, 21, 130) AND id IN (3, 5, 8, 13, 21, 131) AND id IN (3, 5, 8, 13, 21, 132) AND id IN (3, 5, 8, 13, 21, 133) AND id IN (3, 5, 8, 13, 21, 134) ORDER BY id DESC LIMIT 2 OFFSET 1
SELECT id FROM players WHERE id IN (9, 3, 7, NULL) ORDER BY id DESC LIMIT 5 OFFSET 1
SELECT id FROM players WHERE id IN (9, 3, 7) AND age IN (SELECT age FROM players) ORDER BY id LIMIT 5 OFFSET 1
SELECT id FROM players WHERE id < 4 OR age = 20 OR team = 2 ORDER BY id LIMIT 4 OFFSET 2
SELECT id FROM players WHERE (team, id) > (3, 20) ORDER BY team, id LIMIT 4 OFFSET 1
SELECT id FROM players WHERE (team, age) IN (SELECT team, age FROM players WHERE id < 6) ORDER BY id LIMIT 9 OFFSET 1
SELECT DISTINCT team FROM players ORDER BY team LIMIT 3 OFFSET 2
SELECT id FROM teams UNION ALL SELECT id FROM players WHERE id > 37 ORDER BY 1 LIMIT 4 OFFSET 4
SELECT count(*) FROM (SELECT id FROM teams UNION ALL SELECT id FROM players LIMIT 99 OFFSET 8) u
SELECT id, row_number() OVER (ORDER BY id) FROM players ORDER BY id LIMIT 2 OFFSET 3
SELECT id FROM players ORDER BY id LIMIT 0 OFFSET 3
SELECT id FROM players WHERE id > 37.5 OR id = 2.5 OR id = '3' ORDER BY id
SELECT p.id, q.id FROM kit p JOIN players q ON p.tag = substr(q.name, 1, 1) OR q.name = p.tag
SELECT t.id, p.id FROM teams t LEFT JOIN players p ON p.team = t.id AND p.age = 20 WHERE p.id IS NULL

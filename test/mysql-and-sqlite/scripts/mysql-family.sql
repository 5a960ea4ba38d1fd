-- # Literals and arithmetic
= 1 ; 1234567890 ; 1.50 ; 1e3 ; -.5 ; 'a\nb\\\'' ; 0x41 ; x'4142' ; b'101' ; TRUE ; NULL ; 99999999999999999999 ; _utf8mb4'é'
= 1 + 2 ; 7 / 2 ; 1 / 3 * 3 ; 7 DIV 2 ; -7 % 3 ; 7.5 MOD 2 ; 1 / 0 ; 1.5 * 1.25 ; 2.00 / 3 ; '3x' + 1 ; 1e0 / 3 ; -(-3) ; 5 & 3 ; 5 | 3 ; 5 ^ 1 ; 1 << 4 ; NULL + 1
= 1 < 2 ; 1 <=> NULL ; NULL <=> NULL ; !1 ; NOT 1 = 2 ; 1 XOR 1 ; 1 && 0 ; 0 || 2 ; 2 IS TRUE ; 'a' IS FALSE ; 1 = 1 = 1 ; 2 BETWEEN 1 AND 3 ; 1 IN (2, NULL) ; 0.1 + 0.2 = 0.3
= round(2.5) ; round(-2.567, 2) ; round(2.5e0) ; round(1234, -2) ; truncate(1.99, 1) ; floor(-1.5) ; ceil(1.2) ; floor(2.5e0) ; abs(-3) ; abs(-1.50) ; sign(-2) ; pow(2, 10) ; sqrt(-1) ; ln(0) ; log(2, 8) ; log10(100) ; mod(7, 2)
= greatest(1, 2.5) ; least('b', 'A') ; greatest(1, NULL) ; if(0, 'a', 2) ; coalesce(NULL, 1.5, 2.25) ; isnull(NULL)
= CAST('12x' AS SIGNED) ; CAST(1.5 AS SIGNED) ; CAST('7' AS UNSIGNED) ; CAST(1.255 AS DECIMAL(4,2)) ; CAST(1234 AS DECIMAL(3)) ; CAST(1.50 AS CHAR) ; CONVERT('abc', CHAR(2)) ; CAST('1.5' AS DOUBLE) ; CAST('a' AS BINARY) ; CONVERT('a' USING utf8mb4)
SELECT 9223372036854775807 + 1 -- fails otherwise
SELECT tiny - 200 FROM kit -- fails otherwise
SELECT age + 1, age * 2, -age, age / 7, age DIV 2, age % 3, pay * 2, pay / 3, form + 1, active + 1, role + 0, born + 0, abs(age), coalesce(age, 0), round(pay), round(form, 1) FROM players
SELECT sum(age), avg(age), sum(pay), avg(pay), round(sum(form), 2), sum(active), sum(age > 20), max(age), min(active), count(DISTINCT team, role) FROM players
SELECT mask + 0, yr + 1, opts + 0, big + 1, fl FROM kit WHERE mask > 1 OR opts = 'x,y'
SELECT id FROM kit ORDER BY opts, id
SELECT id FROM kit ORDER BY ident, id
= (SELECT id FROM teams) -- fails
= count(*) FROM teams WHERE count(*) > 1 -- fails
= 1 UNION SELECT 1, 2 -- fails
= length() -- fails
= 1 FROM teams, teams -- fails

-- # Text ignores case, accents and spaces at its end
= 'a' = 'A' ; 'é' = 'E' ; 'ß' = 's' ; 'a' = 'a  ' ; 'a' < 'B' ; '_' > 'z' ; 'a\t' < 'a' ; '😀' = '😁' ; BINARY 'a' = 'A' ; 'a' = 'A' COLLATE utf8mb4_bin ; 'a' LIKE BINARY 'A' ; 'a ' LIKE 'a' ; 'a%' LIKE 'a\%' ; 'a\\' LIKE 'a\\'
SELECT id FROM teams WHERE city = 'ZURICH ' OR city LIKE 'ar%'
SELECT id FROM players WHERE name IN ('ANN', 'zoe')
INSERT INTO teams (code) VALUES ('Éa')
INSERT INTO teams (code) VALUES ('eA ') -- fails
SELECT count(DISTINCT x) FROM (SELECT 'a' x UNION ALL SELECT 'Á' UNION ALL SELECT 'b') t
SELECT t.id FROM teams t JOIN teams u ON u.code = upper(t.code)

-- # String functions
= concat('a', 1, 2.50) ; concat('a', NULL) ; concat_ws('-', 'a', NULL, 'b') ; concat(1e20, ' ', 0.00001e0) ; length('é') ; char_length('é😀') ; upper('éß') ; lower('ÉA') ; reverse('ab😀') ; repeat('ab', 2) ; space(2) ; ascii('a')
= substring('hello', 2) ; substr('hello', -3, 2) ; substring('hello' FROM 2 FOR 2) ; mid('hello', 0) ; left('hello', 2) ; right('hello', 9) ; substring_index('a.b.c', '.', 2) ; substring_index('a.b.c', '.', -1)
= locate('L', 'hello') ; locate('l', 'hello', 4) ; instr('hello', 'z') ; position('e' IN 'hÉllo') ; find_in_set('B', 'a,b') ; field('b', 'a', 'B') ; field(2, 1, 2) ; elt(2, 'a', 'b') ; strcmp('a', 'B') ; replace('aAa', 'a', 'x')
= trim('  a ') ; ltrim(' a ') ; rtrim(' a ') ; trim(LEADING 'x' FROM 'xxax') ; trim('x' FROM 'xax') ; lpad('a', 4, 'xy') ; rpad('abc', 2, 'x') ; lpad(7, 3, 0) ; hex('é') ; hex(255) ; unhex('4142') ; md5('a') ; sha1('a') ; sha2('a', 256) ; format(1234567.891, 2)
= 'Abc' REGEXP '^a.c$' ; 'abc' NOT RLIKE '[[:digit:]]' ; 'a.b' REGEXP 'a\\.b' ; regexp_replace('a1b22', '([0-9]+)', '<\\1>') ; regexp_substr('a12', '[0-9]+')
SELECT role, group_concat(name ORDER BY id DESC), group_concat(DISTINCT age ORDER BY age SEPARATOR '|') FROM players GROUP BY role
SELECT soundex('a') -- refused: the function SOUNDEX
SELECT MATCH (name) AGAINST ('a') FROM players -- refused: full-text search
SELECT @a -- refused: user variables

-- # Dates
= DATE '2024-02-29' ; date('2024-02-29 10:00:00') ; date('2023-02-29') ; timestamp('2024-1-2') ; time('2024-01-02 03:04:05.5') ; CAST('2024-01-02 03:04:05.678' AS DATETIME) ; CAST('20240102' AS DATE) ; CAST('1:2' AS TIME) ; CAST('2024-01-02T03:04:05.678' AS DATETIME(2))
= '2024-01-31' + INTERVAL 1 MONTH ; date_add('2024-01-31', INTERVAL 1 HOUR) ; date_sub(DATE '2024-03-01', INTERVAL 1 DAY) ; adddate('2024-01-01', 3) ; INTERVAL 2 YEAR + DATE '2024-02-29' ; '2024-01-01 10:00:00' - INTERVAL '2' WEEK ; timestampadd(MINUTE, 5, '2024-01-01')
= datediff('2024-03-01', '2024-02-01 23:00:00') ; timestampdiff(MONTH, '2024-01-31', '2024-02-29') ; timestampdiff(YEAR, '2024-05-01', '2000-06-01') ; timestampdiff(MINUTE, '2024-01-01', '2024-01-02 00:00:59') ; last_day('2024-02-03') ; to_days('2024-01-01')
= unix_timestamp('2024-01-01') ; from_unixtime(86400) ; from_unixtime(1.5) ; from_unixtime(0, '%Y') ; time_to_sec('1:00:01') ; sec_to_time(3661) ; convert_tz('2024-01-01 00:00:00', '+00:00', '-05:30') ; str_to_date('31/12/2024', '%d/%m/%Y') ; str_to_date('2024-1-2 3:04', '%Y-%m-%d %H:%i')
= now() > '2020-01-01' ; curdate() = date(now()) ; length(now(3)) ; length(curtime()) ; current_timestamp = now()
SELECT year(born), quarter(born), month(born), day(born), dayofweek(born), weekday(born), dayofyear(born), dayname(born), monthname(born), hour(joined), minute(joined), second(joined), extract(YEAR_MONTH FROM joined), extract(HOUR FROM joined) FROM players
SELECT date_format(joined, '%Y %y %M %b %m %c %D %d %e %j %W %a %w %U %u %V %v %X %x %H %k %h %l %i %s %f %p %T %r %% %q'), date(joined), born + INTERVAL 1 DAY, born + INTERVAL 1 SECOND, joined - INTERVAL 1 QUARTER, unix_timestamp(joined), coalesce(born, joined), concat(joined) FROM players
WITH RECURSIVE d (day) AS (SELECT DATE '2019-12-25' UNION ALL SELECT IF(day(day) = 9, day + INTERVAL 350 DAY, day + INTERVAL 1 DAY) FROM d WHERE day < '2027-01-01' AND day(day) <> 10) SELECT day, week(day), week(day, 1), week(day, 2), week(day, 3), week(day, 4), week(day, 5), week(day, 6), week(day, 7), yearweek(day), yearweek(day, 1), weekofyear(day) FROM d
SELECT id FROM players WHERE date(joined) = '2025-01-01' OR joined > '2025-10-01T00:00:00.000Z'
SELECT id FROM kit WHERE at > '12:00' OR stamp < '2024-06-01'

-- # JSON
= json_extract('{"a":{"b":[1,"x"]}}', '$.a') ; json_extract('{"a":[1,2]}', '$.a[1]') ; json_extract('{"a":"x"}', '$.b') ; json_extract('[{"a":1},{"a":2}]', '$[*].a') ; json_extract('{"a b":1,"c":2}', '$."a b"', '$.c')
= json_extract('{"a":"x"}', '$.a') = 'x' ; json_extract('{"a":"x"}', '$.a') = 'X' ; json_extract('{"a":5}', '$.a') > 4 ; json_extract('{"a":true}', '$.a') = true ; json_unquote(json_extract('{"a":"x"}', '$.a')) ; json_value('{"a":"x"}', '$.a') ; json_value('{"a":true}', '$.a') ; json_value('{"a":[]}', '$.a')
= json_extract('{"a":"xy"}', '$.a') LIKE 'x%' ; json_extract('{"a":"x"}', '$.a') IN ('x', 'y') ; json_extract('{"a":"x"}', '$.a') <> 'x' ; json_extract('{"a":null}', '$.a') IS NULL
= json_object('b', 1, 'a', 'x', 'c', NULL) ; json_array(1, 'a', json_array(), 1.50, true) ; json_quote('a"') ; json_valid('{') ; json_type('[1]') ; json_length('{"a":[1,2]}', '$.a') ; json_keys('{"b":1,"a":2}')
= json_contains('[1,2,3]', '[1,3]') ; json_contains('{"a":["x"]}', '"x"', '$.a') ; json_contains('{"a":1,"b":2}', '{"a":2}') ; json_contains_path('{"a":1}', 'one', '$.b', '$.a') ; json_overlaps('[1,2]', '[2]')
= json_set('{"a":1}', '$.a', 2, '$.b', 'x') ; json_insert('{"a":1}', '$.a', 2) ; json_replace('{"a":1}', '$.b', 2) ; json_remove('[1,2]', '$[0]') ; json_array_append('{"a":[1]}', '$.a', 2) ; json_merge_patch('{"a":1,"b":2}', '{"a":null,"c":3}')
INSERT INTO kit (doc) VALUES ('{ "b":1,"a":2 }')
INSERT INTO kit (doc) VALUES ('{') -- fails otherwise
SELECT doc, json_extract(doc, '$.label') FROM kit
SELECT * FROM json_table('[]', '$[*]' COLUMNS (a int PATH '$')) t -- refused: JSON_TABLE

-- # What doesn't fit a column is an error
INSERT INTO kit (tiny) VALUES (1), (256) -- fails
INSERT INTO kit (tiny) VALUES (-1) -- fails
INSERT INTO kit (tiny) VALUES ('x') -- fails
INSERT INTO kit (tiny) VALUES ('1x') -- fails
INSERT INTO kit (fixed) VALUES ('abcde') -- fails
INSERT INTO kit (data) VALUES ('abcde') -- fails
INSERT INTO kit (mask) VALUES (8) -- fails
INSERT INTO kit (yr) VALUES (1900) -- fails
INSERT INTO kit (opts) VALUES ('x,q') -- fails
INSERT INTO kit (seen) VALUES ('2024-02-30') -- fails
INSERT INTO kit (seen) VALUES ('2024-01-01T00:00:00.000Z') -- fails
INSERT INTO kit (stamp) VALUES ('2040-01-01') -- fails
INSERT INTO kit (at) VALUES ('900:00:00') -- fails
INSERT INTO kit (tiny) VALUES (1 / 0) -- fails
INSERT INTO players (email, pay) VALUES ('x', 10000) -- fails
INSERT INTO players (email, role) VALUES ('x', 'coach') -- fails
INSERT INTO players (email, months) VALUES ('x', 1) -- fails otherwise
INSERT INTO players (age) VALUES (1) -- fails
INSERT INTO teams VALUES (1) -- fails
INSERT INTO teams (nope) VALUES (1) -- fails
UPDATE players SET name = repeat('x', id * 5) ORDER BY id -- fails
UPDATE players SET age = 1 WHERE name = 5 -- fails otherwise
INSERT INTO kit (tiny, big, fl, mask, yr, fixed, data, opts, seen, stamp, at, ident, note) VALUES (1.5, '9007199254740993', 1.23456789, b'11', 24, 'ab  ', 'é', 'Z,x', '2024-1-2 3:4:5.9', '2024-01-02T03:04:05.6789', '-1 2:03', '123E4567E89B12D3A456426614174000', 1.50)
INSERT INTO players (email, role, pay, born, active) VALUES ('x', 'WING', 1.005, '2024-01-02 03:04:05', true), ('y', 2, '1e1', 20240102, DEFAULT)
INSERT INTO kit () VALUES ()
INSERT INTO kit SET note = 'a\0b'
SELECT * FROM kit WHERE id > 8
SELECT * FROM players WHERE id > 40
INSERT INTO kit (seen) VALUES ('0000-00-00') -- refused: a date with a zero
INSERT INTO kit (big) VALUES (18446744073709551615) -- refused: a BIGINT UNSIGNED

-- # ON DUPLICATE KEY, INSERT IGNORE and LAST_INSERT_ID
INSERT INTO teams (code, city) VALUES ('a', 'x') ON DUPLICATE KEY UPDATE city = VALUES(city)
INSERT INTO teams (code, city) VALUES ('A', 'y') ON DUPLICATE KEY UPDATE city = VALUES(city)
INSERT INTO teams (code, city) VALUES ('A', 'y') ON DUPLICATE KEY UPDATE city = VALUES(city)
INSERT INTO teams (code) VALUES ('a'), ('b'), ('b'), ('c') ON DUPLICATE KEY UPDATE city = concat(ifnull(city, ''), '+')
SELECT last_insert_id()
INSERT INTO teams (code) VALUES ('a') ON DUPLICATE KEY UPDATE id = last_insert_id(id)
SELECT last_insert_id()
INSERT INTO teams (id, code) VALUES (1, 'z') ON DUPLICATE KEY UPDATE code = 'a' -- fails
INSERT IGNORE INTO teams (code) VALUES ('a'), ('d'), ('B'), ('e')
INSERT IGNORE INTO goals (player, minute) VALUES (99, 1), (1, 91)
INSERT IGNORE INTO teams (code) VALUES ('far too long') -- refused: INSERT IGNORE
INSERT INTO teams (id, code) VALUES (0, 'f')
INSERT INTO teams (id, code) VALUES (50, 'g')
UPDATE teams SET id = 70 WHERE id = 50
INSERT INTO teams (code) VALUES ('h')
SELECT * FROM teams

-- # Updates go column by column, and may join, sort and stop
UPDATE players SET age = 20, pay = age + 1, age = age + 5 WHERE id = 2
UPDATE players SET name = 'top' ORDER BY pay DESC, id LIMIT 3
UPDATE players p JOIN teams t ON t.id = p.team SET p.name = t.code WHERE t.id < 3
DELETE g FROM goals g JOIN players p ON p.id = g.player WHERE p.active
DELETE FROM goals ORDER BY minute, id LIMIT 2
UPDATE goals SET id = id + 1 ORDER BY id DESC
SELECT * FROM players
SELECT * FROM goals
UPDATE kit SET note = note
UPDATE kit SET note = 'changed' WHERE id < 3
UPDATE kit SET note = 'again', seen = '2020-01-01' WHERE id = 1
SELECT id, seen > now() - INTERVAL 1 MINUTE AS recent FROM kit

-- # Sessions
= database() IS NULL ; @@autocommit ; @@foreign_key_checks ; get_lock('a', 0) ; release_lock('a')
SHOW VARIABLES LIKE 'auto_increment_increment'
SHOW TABLES
SET NAMES utf8mb4, time_zone = '+00:00'
SET time_zone = '+02:00' -- refused: setting time_zone
SET sql_mode = '' -- refused: setting sql_mode
SET autocommit = 0
DELETE FROM goals
ROLLBACK
DELETE FROM goals WHERE id > 9
SET autocommit = 1
ROLLBACK
SET TRANSACTION READ ONLY
START TRANSACTION
DELETE FROM goals -- fails
SET TRANSACTION ISOLATION LEVEL READ COMMITTED -- fails
COMMIT
TRUNCATE teams -- fails otherwise
SET FOREIGN_KEY_CHECKS = 0
TRUNCATE TABLE teams
INSERT INTO goals (player, minute) VALUES (99, 1)
SET FOREIGN_KEY_CHECKS = 1
INSERT INTO teams (code) VALUES ('first')
SELECT * FROM goals
SELECT p.id, t.id FROM players p USE INDEX (PRIMARY) LEFT JOIN teams t ON t.id = p.team WHERE p.id < 3 FOR UPDATE
SELECT count(*) FROM goals LOCK IN SHARE MODE
SELECT 1; SELECT 2 -- fails otherwise
SELECT id, age * 2 AS twice FROM players HAVING twice > 56
SELECT 1 FROM DUAL # a comment

-- # A BIT is no text
SELECT concat(mask) FROM kit -- refused: using a BIT

-- # What other databases take is an error
= id FROM teams LIMIT '2' ; id FROM teams LIMIT 2.5 ; id FROM teams LIMIT NULL ; id FROM teams LIMIT 1 OFFSET '1' -- fails
= id FROM teams ORDER BY city NULLS LAST ; count(*) FILTER (WHERE id) FROM teams ; 1 AS order ; id, * FROM teams -- fails otherwise
= 1 FROM teams t FULL JOIN kit k ON 1 ; 1 FROM teams LEFT JOIN kit ; 1 FROM (SELECT 1) ; 1 + NOT 2 ; CAST(1 AS BIGINT) -- fails otherwise
= split_part('a', 'b', 1) ; iif(1, 2, 3) ; 'a' COLLATE nocase ; DATE '2020-02-30' ; json_object('a') ; (1, 2) -- fails
= id FROM teams WHERE id IN (SELECT team FROM kit LIMIT 1) ; * FROM (SELECT id, ID FROM teams) t -- fails
= now(7) ; CAST(1 AS DECIMAL(2, 5)) ; * ; id FROM teams WHERE row_number() OVER () -- fails otherwise
WITH t (a) AS (SELECT 1, 2) SELECT a FROM t -- fails
INSERT INTO teams (code, CODE) VALUES ('a', 'b') -- fails otherwise
SHOW TABLES LIKE '%s'

-- # HAVING sees results, and prefers an alias to a column
SELECT team FROM players GROUP BY team HAVING age > 1 -- fails
SELECT id FROM players p HAVING p.age > 1 -- fails
SELECT team, sum(age) AS age FROM players GROUP BY team HAVING age > 100 AND max(age) > 20
SELECT p.id FROM players p JOIN teams t ON t.id = p.team HAVING id < 4
SELECT id FROM teams t WHERE EXISTS (SELECT count(*) n FROM kit WHERE team = t.id HAVING n > 0 AND city IS NOT NULL)

-- # Names in writes and joins
UPDATE players JOIN teams ON teams.id = team SET city = 'x' WHERE players.id < 3
UPDATE players, teams SET id = 1 WHERE 0 -- fails
UPDATE players JOIN teams ON teams.id = team SET city = 'x', age = 1 -- refused: an UPDATE of several
UPDATE players SET pay = 123456789 WHERE id = 999
INSERT INTO goals (player, minute) VALUES (1, player + 100) -- refused: reading the column player
SELECT id, code FROM teams JOIN goals USING (ID)
SELECT t.2fa + 0.5, (SELECT 1, 2) < (1, 3) FROM (SELECT 1 AS 2fa) t

-- # The first rows fix the width of a recursive query's columns
WITH RECURSIVE t AS (SELECT 1 n, 'a' s UNION ALL SELECT n + 1, concat(s, 'b') FROM t WHERE n < 3) SELECT s FROM t -- fails otherwise
WITH RECURSIVE t AS (SELECT 1 n, 1.5 s UNION ALL SELECT n + 1, s * 10 FROM t WHERE n < 3) SELECT s FROM t -- fails otherwise
WITH RECURSIVE t AS (SELECT 1 n, CAST('a' AS CHAR(3)) s UNION ALL SELECT n + 1, concat(s, 'b') FROM t WHERE n < 3) SELECT s FROM t
WITH RECURSIVE t AS (SELECT 1 n UNION ALL SELECT n + 1 FROM t WHERE n < 1000) SELECT count(*) FROM t

-- # Encodings, and spans of time
= to_base64('abc') ; to_base64(repeat('é', 60)) ; from_base64('YW Jj') ; from_base64('YWJ') ; crc32('abc') ; crc32('')
= inet_aton('10.0.0.1') ; inet_aton('127.1') ; inet_aton('1.2.3.256') ; inet_aton('1.') ; inet_ntoa(4294967295) ; inet_ntoa(-1)
= insert('héllo', 2, 3, '*') ; insert('abc', 0, 1, 'x') ; insert('abc', 4, 1, 'x') ; insert('abc', 2, -1, 'x') ; insert('abc', 3, 9, 'x')
= time_format('17:05:00', '%h:%i %p') ; timediff(TIME '01:00:00', TIME '02:30:00.5')
SELECT timediff(seen, TIMESTAMP '2025-06-01 00:00:00'), timediff(stamp + INTERVAL 90 MINUTE, stamp) FROM kit

-- # A number beside a text
= greatest(10, '9') ; least(10, '9')

-- # sql_mode is edited, and shown in the server's order
SELECT @@sql_mode, @@GLOBAL.sql_mode
SET sql_mode = concat(@@sql_mode, ',only_full_group_by')
SELECT team, name FROM players GROUP BY team -- fails
SELECT count(*), name FROM players -- fails
SET SESSION sql_mode = (SELECT REPLACE(@@sql_mode, 'ONLY_FULL_GROUP_BY', ''))
SELECT @@sql_mode
SELECT team FROM (SELECT team, name FROM players GROUP BY team) d
SET sql_mode = 'traditional'
SELECT @@sql_mode
SET sql_mode = 'STRICT_ALL_TABLES,nope' -- fails
SET sql_mode = 'STRICT_ALL_TABLES,HIGH_NOT_PRECEDENCE' -- refused: setting sql_mode
SET sql_mode = lower(@@sql_mode) -- refused: setting a variable to an expression
SET sql_mode = DEFAULT
SELECT @@sql_mode

-- # A subquery in HAVING sees the results of an aggregated query
SELECT id FROM players p GROUP BY id HAVING (SELECT count(*) FROM goals WHERE minute = p.age) > 0 -- fails
SELECT id, age FROM players p GROUP BY id HAVING (SELECT count(*) FROM goals WHERE minute = p.age) > 0
SELECT id FROM players HAVING (SELECT count(*) FROM goals WHERE minute = age) > 0

-- # A collation must suit its operand
= name COLLATE `binary` FROM players ; data COLLATE utf8mb4_bin FROM kit -- fails
SELECT hex(data COLLATE `binary`) FROM kit
SELECT name COLLATE latin1_bin FROM players -- refused: the collation latin1_bin

-- # A DELETE in the form for several tables may not read its own
DELETE g FROM goals g WHERE id IN (SELECT id FROM goals WHERE minute > 80) -- fails
DELETE FROM goals USING goals WHERE id = (SELECT max(id) FROM goals) -- fails
DELETE g FROM goals g WHERE id IN (SELECT id FROM (SELECT id FROM goals WHERE minute > 80) late)

-- # A recursive query's integers keep the width of the first
WITH RECURSIVE r(n) AS (SELECT min(minute) FROM goals UNION ALL SELECT n * 10 FROM r WHERE n < 1000) SELECT * FROM r
WITH RECURSIVE r(n) AS (SELECT minute FROM goals UNION ALL SELECT n * 10 FROM r WHERE n < 100000) SELECT * FROM r -- fails otherwise
WITH RECURSIVE r(n) AS (SELECT 1 > 0 UNION ALL SELECT n + 1 FROM r WHERE n < 4) SELECT sum(n) FROM r

-- # A position may have a plus
SELECT id FROM teams ORDER BY +1 DESC

-- # A database that has a name is not called public
SELECT count(*) FROM public.players -- fails
SELECT public.players.id FROM players -- fails otherwise
SELECT count(*) FROM elsewhere.players -- fails
USE public -- fails
SHOW TABLES FROM public -- fails

-- # ANY and ALL convert the subquery's rows
SELECT id FROM teams WHERE '3' > ALL (SELECT team FROM kit WHERE team < 3)
SELECT id FROM players WHERE pay > ALL (SELECT age FROM players WHERE age > 0)
SELECT id FROM players WHERE form < ANY (SELECT pay FROM players)
SELECT id FROM players WHERE joined > ALL (SELECT born FROM players WHERE born IS NOT NULL)
SELECT id FROM teams WHERE city < ANY (SELECT tag FROM kit)

-- # Only a geometry has well-known text
SELECT st_astext(st_geomfromtext('POINT(1 2)')), st_astext(NULL)
SELECT st_astext(name) FROM players -- refused: ST_ASTEXT of what is no geometry

-- # Names and their case
SELECT ID, Users.Name AS "Loud", 1 AS Quiet, 2 "with ""quote""" FROM USERS WHERE id = 1
SELECT "ID" FROM users -- 42703
SELECT u.nothing FROM users u -- 42703
SELECT x.id FROM users u -- 42P01
SELECT users.id FROM users u -- 42P01
SELECT id FROM users, teams -- 42702
SELECT 1 FROM users, users -- 42712
SELECT 1 FROM users u JOIN teams u ON true -- 42712
SELECT age AS years FROM users WHERE years > 1 -- 42703
SELECT 1 FROM users u, teams t JOIN posts p ON p.user_id = u.id -- 42P01 (15)
SELECT 1 FROM users u, (SELECT u.id) s -- 42P01 (15)
SELECT 1 FROM users u RIGHT JOIN LATERAL (SELECT u.id) s ON true -- 42P10
SELECT a FROM (SELECT 1 AS a, 2 AS a) s -- 42702
SELECT * FROM (SELECT 1 AS a, 2 AS a) s
SELECT * FROM teams t (a, b) WHERE a = 1
SELECT * FROM tags t (a, b, c) -- 42P10
SELECT * -- 42601
SELECT FROM teams
SELECT 1, 'a', NULL, true, 1::int8, id + 1, -id, (id), id::text, count(*) OVER (), (SELECT 1), EXISTS (SELECT), ARRAY[1], CASE WHEN true THEN 1 END, coalesce(1), id IS NULL FROM teams -- (15)
SELECT t, (t).name, to_json(t) FROM teams t
SELECT (t).* FROM teams t
SELECT id, (jsonb_each_text(jsonb_build_object('a', id, 'b', name))).* FROM teams
SELECT (id).* FROM teams -- 42809
SELECT pg_typeof(t)::text, ARRAY[t] FROM teams t
SELECT (SELECT teams.id) FROM teams t -- 42P01
SELECT t.id, u IS NULL FROM teams t LEFT JOIN users u ON u.id = t.id + 37
SELECT public.teams.id, public.teams.* FROM teams
SELECT elsewhere.public.teams.id FROM teams -- refused
SELECT * FROM elsewhere.public.teams -- refused
SELECT * FROM a.b.c.d -- 42601
SELECT user, current_schema IS NULL FROM teams WHERE false

-- # Joins
SELECT * FROM users JOIN teams USING (id)
SELECT * FROM profiles FULL JOIN notes USING (user_id)
SELECT id, t.id, p.id FROM teams t RIGHT JOIN posts p USING (id)
SELECT * FROM (VALUES (1, 'a'), (2, 'b')) l (k, v) NATURAL FULL JOIN (VALUES (2.0, 'c'), (3, 'd')) r (k, w)
SELECT * FROM (VALUES (2)) l (k) JOIN (VALUES (2.0)) r (k) USING (k)
SELECT count(*) FROM teams NATURAL JOIN tags
SELECT * FROM users JOIN teams USING (age) -- 42703
SELECT * FROM users JOIN teams USING (id, id) -- 42701
SELECT * FROM users JOIN profiles USING (id) -- 42804 (15)
SELECT * FROM users JOIN teams ON 1 -- 42804
SELECT * FROM users JOIN teams ON count(*) > 1 -- 42803
SELECT count(*) FROM teams a FULL JOIN teams b ON a.id < b.id -- 0A000
SELECT count(*) FROM teams a FULL JOIN teams b ON a.id = b.id OR a.name = b.name -- 0A000
SELECT count(*) FROM teams a FULL JOIN teams b ON a.id < b.id WHERE a.id > 0
SELECT count(*) FROM teams a FULL JOIN teams b ON false
SELECT count(*) FROM teams a FULL JOIN teams b ON a.id + 1 = b.id AND a.name < b.name
SELECT count(*) FROM teams a, tags b RIGHT JOIN notes c ON true
SELECT count(*) FROM teams a, tags b FULL JOIN teams c ON b.weight = c.id
SELECT t.id, g FROM teams t, generate_series(1, t.id) g
SELECT t.id, g FROM teams t LEFT JOIN generate_series(4, t.id) g ON g % 2 = 0
SELECT t.id, s.* FROM teams t, tags a JOIN LATERAL (SELECT t.id + a.weight AS n) s ON true
SELECT t.id, u.id, g FROM teams t LEFT JOIN (users u CROSS JOIN generate_series(1, t.id) g) ON u.id = t.id
SELECT t.id, u.id, s.* FROM teams t JOIN (users u LEFT JOIN LATERAL (SELECT t.name, u.age WHERE u.age > 20 + t.id) s ON true) ON u.team_id = t.id WHERE u.active
SELECT t.id, s.one FROM teams t LEFT JOIN (SELECT 1 AS one, id FROM users WHERE id < 3) s USING (id)
SELECT * FROM unnest(ARRAY[1, 2], ARRAY['a']) WITH ORDINALITY AS u (n, s, at)

-- # Grouping rules
SELECT name, count(*) FROM users -- 42803
SELECT name FROM users GROUP BY tier -- 42803
SELECT * FROM users GROUP BY id
SELECT name FROM users GROUP BY email -- 42803
SELECT u.name, t.name FROM users u JOIN teams t ON t.id = team_id GROUP BY u.id -- 42803
SELECT name FROM (SELECT * FROM users) u GROUP BY id -- 42803
SELECT age + 1, (age + 1) * 2 FROM users GROUP BY age + 1
SELECT age FROM users GROUP BY age + 1 -- 42803
SELECT age + $1 FROM users GROUP BY age + $2 -- 42803 with [1, 1]
SELECT lower(name) AS name FROM users GROUP BY name
SELECT lower(name) AS low, count(*) FROM users GROUP BY low HAVING count(*) > 4
SELECT count(*) AS n FROM users GROUP BY tier HAVING n > 1 -- 42703
SELECT tier FROM users GROUP BY tier HAVING age > 1 -- 42803
SELECT tier FROM users GROUP BY tier ORDER BY age -- 42803
SELECT tier FROM users GROUP BY 2 -- 42P10
SELECT tier FROM users GROUP BY 'tier' -- 42601
SELECT count(*) FROM users GROUP BY 1 -- 42803
SELECT count(*) FROM users WHERE count(*) > 1 -- 42803
SELECT max(count(*)) FROM users GROUP BY tier -- 42803
SELECT 1 FROM users HAVING true
SELECT 1 FROM users ORDER BY count(*)
SELECT count(*), sum(age), max(name), array_agg(id) FROM users WHERE false
SELECT count(*) FROM users WHERE false GROUP BY tier
SELECT 'all' AS who, count(*) FROM users GROUP BY 1
SELECT 'all' AS who, count(*) FROM notes GROUP BY who
SELECT count(*) FROM users GROUP BY ()
SELECT tier, active, count(*) FROM users GROUP BY (tier, active)
SELECT (SELECT count(*) FROM posts WHERE user_id = u.id) FROM users u GROUP BY tier -- 42803
SELECT (SELECT name FROM teams WHERE id = u.team_id), count(*) FROM users u GROUP BY team_id
SELECT (SELECT name FROM teams WHERE id = u.team_id) AS team, count(*) FROM users u GROUP BY team
SELECT (SELECT name FROM teams WHERE id = u.team_id), count(*) FROM users u GROUP BY (SELECT name FROM teams WHERE id = u.team_id)
SELECT id, count(*) FROM users JOIN teams USING (id) GROUP BY id
SELECT u FROM users u GROUP BY tier -- 42803
SELECT to_json(name) FROM users GROUP BY 1 -- 42883
SELECT tier, string_agg(DISTINCT name, '|' ORDER BY name DESC) FILTER (WHERE active), bool_or(active), count(DISTINCT (age, name)) FROM users GROUP BY tier
SELECT array_agg(DISTINCT name ORDER BY id) FROM users -- 42P10
SELECT count(*) FILTER (WHERE count(*) > 1) FROM users -- 42803
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY age), mode() WITHIN GROUP (ORDER BY tier) FROM users
SELECT percentile_cont(id) WITHIN GROUP (ORDER BY age) FROM users -- 42803
SELECT (SELECT count(1)), (SELECT max(t.id + u.id) FROM teams t) FROM users u WHERE id < 3
SELECT tier FROM users u GROUP BY tier HAVING EXISTS (SELECT FROM teams WHERE id = min(u.id)) -- refused
SELECT tier, count(*) FROM users GROUP BY ROLLUP (tier) -- refused

-- # ORDER BY, DISTINCT and LIMIT
SELECT id, age FROM users ORDER BY age, id
SELECT id, tier FROM users ORDER BY tier DESC, tier::text, id
SELECT -id AS id FROM teams ORDER BY id
SELECT -id AS id FROM teams ORDER BY id + 0
SELECT id AS a, name AS a FROM teams ORDER BY a -- 42702
SELECT id FROM teams ORDER BY 2 -- 42P10
SELECT id FROM teams ORDER BY NULL -- 42601
SELECT id FROM teams ORDER BY $1, 1 + 1, id DESC -- with ["name"]
SELECT id FROM teams ORDER BY to_json(id) -- 42883
SELECT id FROM teams ORDER BY (region, id) DESC
SELECT DISTINCT tier FROM users ORDER BY id -- 42P10
SELECT DISTINCT to_json(id) FROM users -- 42883
SELECT DISTINCT (SELECT name FROM teams WHERE id = team_id) FROM users ORDER BY (SELECT name FROM teams WHERE id = team_id)
SELECT DISTINCT ON (tier) id FROM users ORDER BY id -- 42P10
SELECT DISTINCT ON (tier, active) tier, active FROM users
SELECT DISTINCT ON (1) tier, count(*) FROM users GROUP BY tier, active ORDER BY 1, 2 DESC
SELECT id FROM teams ORDER BY id LIMIT NULL OFFSET NULL
SELECT id FROM teams ORDER BY id LIMIT ALL OFFSET 4
SELECT id FROM teams ORDER BY id OFFSET 1 ROW FETCH FIRST 2 ROWS ONLY
SELECT id FROM teams ORDER BY id LIMIT 1.5 OFFSET '1'
SELECT id FROM teams ORDER BY id LIMIT 9223372036854775807 OFFSET 5
SELECT id FROM teams LIMIT -1 -- 2201W
SELECT id FROM teams OFFSET $1 -- 2201X with [-1]
SELECT id FROM teams LIMIT true -- 42804
SELECT id FROM teams LIMIT id -- 42P10
SELECT (SELECT 1 FROM users LIMIT id) FROM teams -- 42P10
SELECT id FROM teams LIMIT count(*) -- 42803
SELECT id FROM teams LIMIT 1, 2 -- 42601
SELECT id FROM teams LIMIT (SELECT 1, 2) -- 42601
SELECT id FROM teams ORDER BY id LIMIT (SELECT count(*) / 4 FROM tags) OFFSET (SELECT 1)
SELECT t.id, ARRAY(SELECT id FROM users ORDER BY id LIMIT t.id OFFSET t.id - 1) FROM teams t
SELECT t.id, (SELECT id FROM users ORDER BY id LIMIT 1 OFFSET t.id) FROM teams t
SELECT t.id FROM teams t WHERE 3 IN (SELECT id FROM users ORDER BY id LIMIT t.id)
SELECT t.id, u.id FROM teams t, LATERAL (SELECT id FROM users ORDER BY id LIMIT t.id) u
SELECT t.id, (SELECT id FROM users ORDER BY abs(id - t.id * 3), id LIMIT 1) FROM teams t
SELECT t.id, (SELECT count(*) FROM (SELECT FROM users GROUP BY age / t.id) g) FROM teams t
(SELECT id FROM users ORDER BY age, id LIMIT 5) ORDER BY id DESC -- 42601
SELECT id FROM (SELECT id FROM users ORDER BY age, id) s LIMIT 5
SELECT array_agg(id), json_agg(id) FROM (SELECT id FROM users ORDER BY age, id) s
SELECT id FROM users ORDER BY age FETCH FIRST 2 ROWS WITH TIES -- refused

-- # Subqueries and row values
SELECT (SELECT id FROM teams) -- 21000
SELECT (SELECT id, name FROM teams) -- 42601
SELECT (SELECT id FROM teams) FROM notes
SELECT CASE WHEN id < 0 THEN (SELECT id FROM users) END FROM teams
SELECT 1 IN (SELECT id, name FROM teams) -- 42601
SELECT (1, 2) IN (SELECT 1) -- 42601
SELECT 1 IN (SELECT name FROM teams) -- 42883 (15)
SELECT NULL::int IN (SELECT id FROM notes), 99 NOT IN (SELECT age FROM users), 1 > ALL (SELECT id FROM notes)
SELECT id FROM users WHERE (age, tier) IN (SELECT min(age), tier FROM users GROUP BY tier)
SELECT id, (age, team_id) NOT IN (SELECT 20, 1 UNION SELECT NULL, 2) FROM users
SELECT id FROM users WHERE (id, age) = (SELECT 1, age FROM users WHERE id = 1)
SELECT id FROM users WHERE (age, id) > (SELECT age, id FROM users WHERE id = 5)
SELECT id FROM users WHERE (age, id) = (SELECT 1, 2, 3) -- 42601
SELECT (1, 2) < (SELECT 1, 3 FROM notes), (1, 2) <> (SELECT 1, NULL::int)
SELECT id, (tier, age, active, score, id) >= ('silver', 25, true, 0, 7) FROM users
SELECT id FROM users WHERE (id, tier) IN ((1, 'free'), (2, 'gold'), (3, 'silver'), ($1, $2)) -- with [4, "free"]
SELECT id FROM users WHERE (age, id) > ALL (SELECT 28, id FROM teams) -- refused
SELECT (1, NULL) = (1, 2), (1, NULL) = (2, 2), (1, NULL) < (2, 0), (1, NULL) IS NULL, (1, NULL) IS NOT NULL, (1, NULL) IS DISTINCT FROM (1, NULL)
SELECT (1, 2) = (1, 2, 3) -- 42601
SELECT (1, 2) BETWEEN (0, 5) AND (1, 2), ROW() IS NULL, ROW(1, 'a b', NULL)
SELECT EXISTS (SELECT 1 / 0 FROM teams)
SELECT id FROM teams t WHERE EXISTS (SELECT FROM users u WHERE EXISTS (SELECT FROM posts WHERE user_id = u.id AND views = t.id) AND team_id = t.id)

-- # Parameters take their types from their places
SELECT $1, $2::int, $3 || 'a', $4 + 1 -- with ["a", "2", 3, 4]
SELECT id FROM teams WHERE $1 IS NULL -- 42P18 with [1]
SELECT id FROM teams WHERE $1 IS NULL OR id = $1 -- 42P08 with [1]
SELECT id FROM teams WHERE id = $1 OR $1 IS NULL -- with [1]
SELECT id FROM teams WHERE $1::int IS NULL OR id = $1 -- with [null]
SELECT id FROM teams WHERE id = $1 OR name = $1 -- 42883 (15) with [1]
SELECT id FROM teams WHERE $1 IN (id, name) -- 42P08 with [1]
SELECT $1, id FROM teams WHERE id = $1 -- 42P08 with [1]
SELECT $2::int -- 42P18 with [1, 2]
SELECT $1::int, $2::int -- 08P01 with [1]
SELECT 1 -- 08P01 with [1]
SELECT $1::int -- 42P02
SELECT $1 + $2 -- 42725 (15) with [1, 2]
SELECT concat($1, 'a') -- 42P18 with [1]
SELECT json_build_object('a', $1) -- 42P18 with [1]
SELECT count($1) -- 42P18 with [1]
SELECT concat($1, 'a') FROM teams WHERE id = $1 -- 42P08 with [1]
SELECT id FROM teams WHERE $1 BETWEEN id AND budget -- with [3]
SELECT ROW($1) -- 42P18 with [1]
SELECT coalesce($1, $2), CASE WHEN $3 THEN $4 ELSE 0 END -- with [null, 1, true, 5]
SELECT * FROM (VALUES ($1, $2), (1, 'a')) v -- with [2, 3]
SELECT $1 UNION SELECT 1 -- with [1]
INSERT INTO users (email, name) VALUES ($1, $1) -- 42P08 with ["a"]
UPDATE users SET email = $1 WHERE email = $1 -- with ["a"]
UPDATE users SET email = $1 WHERE id = 1 OR name = $1 -- with ["a"]
SELECT 1; SELECT $1::int -- 42601 with [1]

-- # A branch that is never taken raises nothing
SELECT CASE WHEN false THEN 1 / 0 ELSE id END FROM teams
SELECT CASE WHEN true THEN id ELSE 1 / 0 END FROM teams
SELECT CASE WHEN id < 0 THEN 1 / 0 ELSE id END FROM teams -- 22012
SELECT CASE WHEN $1 = 0 THEN id ELSE id + 10 / $1 END FROM teams -- with [0]
SELECT CASE $1::int WHEN 0 THEN id WHEN 1 THEN 1 / $1 END FROM teams -- with [0]
SELECT coalesce(id, 1, 1 / 0) FROM teams
SELECT coalesce(id, 1 / 0) FROM teams -- 22012 (15)
SELECT id FROM teams WHERE $1 = '' OR id = $1::int -- with [""]
SELECT id FROM teams WHERE id = $1::text::int OR $1 = '' -- 22P02 with [""]
SELECT id FROM teams WHERE $1 <> '' AND id = $1::int -- with [""]
SELECT count(*) FROM teams WHERE $1 <> '' AND id > $1::int -- with [""]
UPDATE teams SET budget = CASE WHEN $1 = 'same' THEN budget ELSE $1::numeric END -- with ["same"]
SELECT t.id, s.* FROM teams t, LATERAL (SELECT CASE WHEN t.id = 1 THEN u.id ELSE 10 / (t.id - 1) END FROM users u WHERE u.id = 1) s
SELECT t.id, s.* FROM teams t LEFT JOIN LATERAL (SELECT 10 / (t.id - 1) FROM users u WHERE u.id < t.id LIMIT 1) s ON true
SELECT t.id, s.* FROM teams t, LATERAL (SELECT 10 / (t.id - 1) FROM users u LIMIT 1) s -- 22012
SELECT id FROM teams WHERE $1 = '' OR id IN (SELECT team_id FROM users WHERE age = $1::int) -- with [""]
SELECT t.id FROM teams t JOIN users u ON $1 <> '' AND u.id = t.id + $1::int -- with [""]
SELECT id FROM teams WHERE $1 = '' OR id = $1::int -- with ["2"]
SELECT id FROM teams WHERE $1 = '' OR id = $1::int -- 22P02 with ["x"]
SELECT CASE WHEN $1::boolean THEN 1 / 0 ELSE id END FROM teams -- with [null]
SELECT CASE WHEN $1 THEN score / 2 END FROM users GROUP BY score / 2 -- with [true]
SELECT count(*) FROM (SELECT CASE floor(random() * 2) WHEN 0 THEN 'a' WHEN 1 THEN 'b' END AS side FROM posts) s WHERE side IS NULL
SELECT id, CASE score + 0 WHEN 10 THEN 'ten' WHEN -2.0 THEN 'less' WHEN NULL THEN 'never' ELSE 'other' END FROM users
SELECT id FROM users WHERE CASE lower(name) WHEN 'ann' THEN active WHEN 'bob' THEN true END
SELECT id FROM notes WHERE id = 1 / 0 -- 22012
SELECT id, 10 / (id - 1) FROM teams WHERE id > 1
SELECT name::int FROM users WHERE name ~ '^\d+$' AND name::int > 9
SELECT id FROM users WHERE name IN ('9', '10') AND name::int > 9 AND 100 / (name::int - 9) > 1
SELECT count(*) FROM users u JOIN teams t ON t.id = team_id WHERE u.name ~ '^\d+$' AND u.name::int > t.id
SELECT count(*) FROM posts WHERE views <> 0 AND 100 / views > 10
SELECT id FROM (SELECT id, 1 / (id - 1) FROM teams) s

-- # Set operations
SELECT 1 UNION SELECT 2.5 UNION SELECT NULL ORDER BY 1
SELECT NULL UNION SELECT NULL UNION SELECT 1 -- 42804
SELECT 1 UNION SELECT 'a' -- 22P02
SELECT id FROM teams UNION SELECT name FROM teams -- 42804
SELECT 1, 2 EXCEPT SELECT 1 -- 42601
SELECT id AS a FROM teams UNION SELECT id AS b FROM users ORDER BY b -- 42703 (15)
SELECT id FROM teams UNION SELECT 1 ORDER BY id + 1 -- 0A000
SELECT id FROM teams UNION SELECT 1 ORDER BY teams.id -- 42P01
SELECT 1 UNION SELECT 2 INTERSECT SELECT 3
SELECT tier FROM users EXCEPT ALL SELECT 'gold' ORDER BY 1
SELECT age FROM users INTERSECT ALL SELECT age FROM users WHERE active
SELECT to_json(1) UNION SELECT to_json(1) -- 42883
SELECT to_json(1) UNION ALL SELECT to_json(1)
SELECT tier FROM users UNION SELECT region FROM teams -- 42846
VALUES (1, 'a'), (2, NULL) UNION TABLE tags -- 42804
VALUES (2), (1.5) ORDER BY column1
VALUES (1), ('a') -- 22P02
VALUES (1), (true) -- 42804

-- # WITH and WITH RECURSIVE
WITH users AS (SELECT id FROM users WHERE id < 3), b (n) AS (SELECT id * 2 FROM users) SELECT * FROM b, users
WITH a AS (SELECT 1), a AS (SELECT 2) SELECT 1 -- 42712
WITH a (x, y) AS (SELECT 1) SELECT 1 -- 42P10
WITH a AS (SELECT * FROM b), b AS (SELECT 1) SELECT * FROM a -- 42P01
WITH a AS (SELECT * FROM a) SELECT 1 -- 42P01
WITH r AS (SELECT random() AS n) SELECT a.n = b.n FROM r a, r b
SELECT id, (WITH mine AS MATERIALIZED (SELECT * FROM users WHERE team_id = t.id) SELECT count(*) FROM mine a, mine b) FROM teams t
WITH RECURSIVE n (i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n WHERE i < 100) SELECT sum(i) FROM n
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n LIMIT 5
WITH RECURSIVE n (i) AS (SELECT 0 UNION SELECT (i + 3) % 7 FROM n) SELECT * FROM n
WITH RECURSIVE tree AS (SELECT id, 0 AS depth, ARRAY[id] AS path FROM users WHERE boss_id IS NULL
  UNION ALL SELECT u.id, depth + 1, path || u.id FROM tree JOIN users u ON u.boss_id = tree.id) SELECT * FROM tree ORDER BY path
WITH RECURSIVE up AS (SELECT * FROM users WHERE id = $1 UNION SELECT u.* FROM users u, up WHERE u.id = up.boss_id) SELECT id FROM up -- with [40]
SELECT id, (WITH RECURSIVE up AS (SELECT u.boss_id AS id UNION ALL SELECT boss_id FROM users JOIN up USING (id)) SELECT count(id) FROM up) FROM users u
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 4) SELECT * FROM n a, n b
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL (WITH last AS (TABLE n) SELECT a.i + b.i FROM last a, last b WHERE a.i < 9)) TABLE n
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT n.i + 1 FROM n LEFT JOIN teams ON id = i WHERE id IS NOT NULL) TABLE n
WITH RECURSIVE plain AS (SELECT 1 UNION SELECT 2) TABLE plain
WITH RECURSIVE n (i) AS (SELECT i FROM n) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT i FROM n UNION SELECT 1) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT a.i FROM n a, n b) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT id FROM teams WHERE id IN (SELECT i FROM n)) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT id FROM teams LEFT JOIN n ON i = id) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION (SELECT id FROM teams EXCEPT TABLE n)) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT max(i) FROM n) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT max(i) FROM n GROUP BY i) TABLE n -- 42P19
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i FROM n GROUP BY i) TABLE n
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i + 0.5 FROM n) TABLE n -- 42804
WITH RECURSIVE n (i) AS (SELECT email FROM users UNION SELECT (i || 'a')::varchar FROM n WHERE false) SELECT count(*) FROM n -- 42804
WITH RECURSIVE up AS (SELECT email, score, boss_id FROM users WHERE id = 40 UNION ALL SELECT u.email, u.score, u.boss_id FROM users u JOIN up ON u.id = up.boss_id) TABLE up
WITH RECURSIVE n (i) AS (SELECT email::text FROM users UNION SELECT i || 'a' FROM n WHERE length(i) < 10) TABLE n
WITH RECURSIVE n (i) AS (SELECT 1::numeric UNION SELECT 2::numeric(5,2) FROM n) TABLE n
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i FROM n ORDER BY 1) TABLE n -- 0A000
WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i FROM n LIMIT 1) TABLE n -- 0A000
WITH RECURSIVE a AS (TABLE b), b AS (SELECT 1) TABLE a -- refused

-- # Windows
SELECT id, sum(age) OVER w, rank() OVER (w ORDER BY age) FROM users WINDOW w AS (PARTITION BY tier)
SELECT tier, count(*), sum(count(*)) OVER (ORDER BY tier) FROM users GROUP BY tier
SELECT id, count(*) OVER () FROM users ORDER BY id LIMIT 2
SELECT id FROM users ORDER BY row_number() OVER (ORDER BY age DESC, id) LIMIT 5
SELECT id, count(*) OVER (ORDER BY age RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING) FROM users
SELECT id, lag(id, 2, -1) OVER w, lead(name, id % 3) OVER w, nth_value(id, 2) OVER w, lag(id, -1) OVER w, lag(id, NULL) OVER w FROM users WINDOW w AS (ORDER BY id)
SELECT id, lag(id, -2) OVER w, lead(id, -2) OVER w, lead(id, NULL, 7) OVER w FROM teams WINDOW w AS (ORDER BY id)
SELECT id, array_agg(id) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND 2 PRECEDING), string_agg(name, ',') OVER (ORDER BY id ROWS 1 PRECEDING) FROM teams
SELECT id, lag(name, id - 3, 'none') OVER w, lag(id, $1) OVER w, lag(id, 0) OVER w, ntile($2) OVER w FROM teams WINDOW w AS (ORDER BY id) -- with [2, 4]
SELECT id, sum(id) OVER b FROM teams WINDOW a AS (ORDER BY id), b AS (a ROWS 1 PRECEDING)
SELECT DISTINCT sum(id) OVER (ORDER BY id ROWS 1 PRECEDING) FROM teams ORDER BY sum(id) OVER (ORDER BY id ROWS 1 PRECEDING)
SELECT DISTINCT tier, max(age) OVER (PARTITION BY tier) FROM users
SELECT id FROM users WHERE row_number() OVER () = 1 -- 42P20
SELECT tier FROM users GROUP BY tier HAVING rank() OVER () = 1 -- 42P20
SELECT row_number() FROM users -- 42809
SELECT lower(name) OVER () FROM users -- 42809
SELECT rank() OVER nothing FROM users -- 42704
SELECT rank() OVER (w PARTITION BY age) FROM users WINDOW w AS () -- 42P20
SELECT rank() OVER (w ORDER BY age) FROM users WINDOW w AS (ROWS 1 PRECEDING) -- 42P20
SELECT 1 FROM users WINDOW w AS (), w AS () -- 42P20
SELECT 1 FROM users WINDOW w AS (ORDER BY nothing) -- 42703
SELECT sum(rank() OVER ()) OVER () FROM users -- 42P20
SELECT rank() OVER (ORDER BY rank() OVER ()) FROM users -- 42P20
SELECT count(DISTINCT age) OVER () FROM users -- 0A000
SELECT tier, rank() OVER (ORDER BY age) FROM users GROUP BY tier -- 42803
SELECT ntile(0) OVER () FROM users -- 22014
SELECT ntile(NULL) OVER (), nth_value(id, NULL) OVER () FROM teams
SELECT count(*) OVER (ROWS -1 PRECEDING) FROM users -- 22013
SELECT count(*) OVER (ROWS id PRECEDING) FROM users -- 42P10
SELECT count(*) OVER (ORDER BY deleted_at RANGE '1 day' PRECEDING) FROM users -- refused

-- # Set-returning functions in a select list
SELECT id, generate_series(1, id) FROM teams
SELECT generate_series(1, 3), unnest(ARRAY['a', 'b'])
SELECT generate_series(1, 3) * 2 AS n ORDER BY n DESC LIMIT 2
SELECT unnest(ARRAY[age, team_id]) AS n, count(*) FROM users GROUP BY n
SELECT id, generate_series(1, 2) FROM teams ORDER BY id DESC LIMIT 4
SELECT id, generate_series(1, 10 / (id - 1)) FROM teams WHERE id > 1
SELECT id FROM teams WHERE generate_series(1, 2) = 1 -- 0A000
SELECT CASE WHEN true THEN generate_series(1, 2) END -- 0A000
SELECT coalesce(generate_series(1, 2), 0) -- 0A000
SELECT sum(generate_series(1, 2)) -- 0A000
SELECT * FROM generate_series(1, generate_series(1, 2)) -- 0A000
SELECT unnest(array_agg(id)) FROM teams -- refused

-- # Locking clauses
SELECT id FROM teams ORDER BY id DESC LIMIT 2 OFFSET 1 FOR UPDATE
SELECT u.id FROM users u LEFT JOIN teams t ON t.id = team_id FOR NO KEY UPDATE OF u NOWAIT
SELECT u.id FROM users u LEFT JOIN teams t ON t.id = team_id FOR UPDATE -- 0A000
SELECT u.id FROM users u LEFT JOIN teams t ON t.id = team_id WHERE t.id = 1 FOR KEY SHARE
SELECT id FROM users u FOR SHARE OF users -- 42P01
SELECT count(*) FROM users FOR UPDATE -- 0A000
SELECT DISTINCT tier FROM users FOR SHARE -- 0A000
SELECT tier FROM users GROUP BY tier FOR UPDATE -- 0A000
SELECT rank() OVER () FROM users FOR UPDATE -- 0A000
SELECT 1 UNION SELECT 2 FOR UPDATE -- 0A000
SELECT 1 FOR UPDATE
SELECT generate_series(1, 2) FOR UPDATE -- 0A000
SELECT * FROM (SELECT id FROM teams WHERE id < 3) s FOR UPDATE
SELECT * FROM (SELECT s.name, u.id FROM (TABLE teams) s JOIN users u ON team_id = s.id) j ORDER BY id LIMIT 3 FOR SHARE
SELECT * FROM (SELECT id FROM teams UNION SELECT 1) s FOR UPDATE -- 0A000
SELECT * FROM (SELECT id FROM teams OFFSET 1) s FOR UPDATE -- refused
SELECT * FROM (SELECT count(*) FROM teams) s FOR UPDATE -- 0A000
WITH w AS (SELECT count(*) FROM teams) SELECT * FROM w FOR UPDATE
WITH w AS (SELECT id FROM teams) SELECT * FROM w FOR UPDATE OF w -- 0A000
SELECT * FROM generate_series(1, 2) g FOR UPDATE OF g -- 0A000
SELECT count(*) FROM (SELECT id FROM teams FOR UPDATE SKIP LOCKED) s

-- # Numbers reach the client exact
SELECT 7 / 2, -7 / 2, -7 % 3, 7 / 2.0, 7::real / 2, 1::smallint + 1::smallint, 2 ^ 10
SELECT 2147483647 + id FROM teams -- 22003
SELECT 9007199254740993 + id, 9007199254740993 > 9007199254740992 + id - 1, 0.1 + 0.2 * id FROM teams
SELECT sum(9223372036854775800 + id), sum(budget * 1.000000000000000000001), avg(id), sum(id), max(budget) FROM teams
INSERT INTO posts (id, user_id, slug) VALUES ($1, 1, 'a'), ($2, 1, 'b') RETURNING id -- with ["9007199254740992", "9007199254740993"]
SELECT id, slug FROM posts WHERE id > $1 ORDER BY id DESC -- with ["9007199254740992"]
SELECT '12'::int, 12.5::int, 12.5::float8::int, 'yes'::boolean, 1.005::numeric(4,2), CAST(id AS text), 'abc'::char(2), 'NaN'::float8 FROM teams

-- # Dates and times reach the client as the server sends them
SELECT born, born + 1, born - '1989-01-01', born + interval '1 month 36 hours', age('2020-03-31'::date, born) FROM profiles
SELECT at, at AT TIME ZONE 'Asia/Tokyo', date_trunc('week', at), at::date, at::time, to_char(at, 'Dy DD Mon YYYY HH12:MI am') FROM posts
SELECT date_trunc('month', deleted_at), extract(epoch FROM min(deleted_at)), date_part('dow', max(deleted_at)), max(deleted_at) - min(deleted_at), array_agg(deleted_at ORDER BY id), json_agg(deleted_at ORDER BY id) FROM users GROUP BY 1
SELECT id FROM users WHERE deleted_at BETWEEN $1::timestamptz - $2::interval AND $1 -- with ["2025-01-01T00:00:00.000-03:30", "1 year"]
SELECT '2001-01-01Z'::timestamptz, '2001-01-01EST'::timestamptz, '2001-01-01Z'::date, 'infinity'::timestamp
SELECT day, count(u.id) FROM generate_series('2024-01-01'::timestamptz, '2024-12-01', '1 month') day LEFT JOIN users u ON date_trunc('month', deleted_at) = day GROUP BY day ORDER BY day

-- # Text, arrays and JSON in conditions
SELECT name FROM users WHERE name ILIKE 'é%' OR name LIKE '%!_%' ESCAPE '!' OR name ~* '^zo' OR name SIMILAR TO '[0-9]+'
SELECT name FROM users WHERE name LIKE ANY ($1) AND name !~ ALL (ARRAY['a$', '^x']) -- with [["A%", "B_b"]]
SELECT upper(name), split_part(email, '@', 1), substring(email FROM 2 FOR 2), position('@' IN email), trim(BOTH 'A' FROM name), concat_ws('-', name, age) FROM users
SELECT post_id, array_agg(tag ORDER BY tag) FROM post_tags GROUP BY 1 HAVING array_agg(tag) && ARRAY[(SELECT min(code)::varchar FROM tags)] AND NOT array_agg(tag::text) @> $1 -- with [["none"]]
SELECT j -> 'age', j ->> 'name', j #>> '{tier}', j - 'email' || '{"a": [1.50]}', jsonb_set(j, '{age}', '1') FROM (SELECT to_jsonb(u) AS j FROM users u) s WHERE j @> $1 AND j ? 'score' -- with [{"active": true}]
SELECT user_id FROM profiles WHERE to_tsvector('simple', bio) @@ plainto_tsquery('simple', (SELECT min(bio) FROM profiles))
SELECT 1; SELECT id FROM teams WHERE id < 3; SELECT ';'

-- # Casts that are written as calls, and arguments that are cast
SELECT deleted_at::date, count(*) FROM users GROUP BY date(deleted_at)
SELECT text(age), int8(age) + 1 FROM users GROUP BY age::text, age::bigint
SELECT string_agg(DISTINCT name::char(12), ',' ORDER BY name::char(12) DESC) FROM teams
SELECT string_agg(DISTINCT name, ',' ORDER BY id) FROM teams -- 42P10
SELECT id FROM teams WHERE $1 <> '' AND 0 = $1::int -- with [""]

-- # A table's rows from JSON
SELECT * FROM json_populate_record(NULL::teams, '{"id": "7", "name": "x", "other": 1}')
SELECT (jsonb_populate_record(NULL::teams, '{"budget": 1.555}')).*
SELECT * FROM json_populate_record(NULL::teams, NULL)
SELECT (jsonb_populate_record(t, '{"name": "renamed", "budget": null}')).* FROM teams t
INSERT INTO teams SELECT * FROM jsonb_populate_recordset(NULL::teams, $1) RETURNING * -- with ["[{\"id\": 90, \"name\": \"new\", \"budget\": 3}]"]
SELECT * FROM json_populate_record(NULL::teams, '{"id": "x"}') -- 22P02
SELECT '(1,a,west,2)'::teams -- refused
CREATE TABLE holders (held teams) -- refused
SELECT json_array_length('{}') -- 22023

-- # Statements with one thing wrong
SELECT id FROM teams ORDER BY 2147483648 -- 42601
SELECT * FROM generate_series(1, 2 ORDER BY 1) -- 42809
SELECT 1 UNION SELECT NULL GROUP BY 1 -- 42804
SELECT id FROM teams UNION (SELECT id FROM users FOR SHARE) -- 0A000
VALUES (1) FOR UPDATE -- 0A000
INSERT INTO posts (user_id, slug, status) SELECT 1, 'locked', 'new' FROM teams ORDER BY id LIMIT 1 FOR UPDATE
SELECT 1::nowhere.thing -- 3F000
SET application_name = 'a', 'b' -- 22023
CREATE INDEX ON users USING nothing (age) -- 42704
CREATE INDEX ON users USING hash (age DESC) -- 0A000
CREATE UNIQUE INDEX ON users USING hash (age) -- 0A000
CREATE INDEX ON users (age name) -- 42704
CREATE INDEX ON users (name text_pattern_ops DESC NULLS LAST) INCLUDE (age)
CREATE INDEX ON users (age) INCLUDE (nothing) -- 42703
INSERT INTO teams (id, name) VALUES (1, 'a') ON CONFLICT (id DESC) DO NOTHING -- 42P10
SELECT 'Tue Mar 05 2024 10:00:00 GMT+0100 (Central European Standard Time)'::timestamptz -- 22007
SELECT 'Tue Mar 05 2024 10:00:00 GMT+0100'::timestamptz

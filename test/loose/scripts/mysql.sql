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

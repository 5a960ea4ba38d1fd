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

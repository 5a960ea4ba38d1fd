import { openDatabase } from '@holorm/database';

const id = { name: 'id', mode: 'counter' };

export const LARGE_CONFIG = {
  scanLimit: 1e12,
  schemas: [
    {
      name: 'public',
      tables: [
        { name: 'big', size: 1e9, writeable: true, columns: [id, { name: 'name', type: 'text' }] },
        { name: 'log', size: 0, writeable: true, columns: [id, { name: 'note', type: 'text' }] },
      ],
    },
  ],
};

export const largeDatabase = (dialect = 'postgres') => openDatabase({ ...LARGE_CONFIG, dialect });

/** It needs no table. */
export const ENDLESS =
  'SELECT count(*) FROM generate_series(1, 100000) a, generate_series(1, 100000) b WHERE a + b < 0';

/** Statements over `largeDatabase` that take minutes at least, each in another phase. */
export const LONG_WORK = {
  'a scan that rejects every row': "SELECT * FROM big WHERE md5(name) = '' LIMIT 1",
  'an aggregate': 'SELECT sum(length(name)) FROM big',
  'a sort': 'SELECT id FROM big ORDER BY md5(name) LIMIT 1',
  'a join of rows that were read once': ENDLESS,
  'an insert': 'INSERT INTO log (note) SELECT name FROM big WHERE id % 1000 = 1',
  'a delete': 'DELETE FROM big WHERE id % 100000 = 1',
  'a recursion': 'WITH RECURSIVE r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r) SELECT max(n) FROM r',
  'a function that returns rows': 'SELECT max(g) FROM generate_series(1, 1e11::bigint) g',
  'one match of a regular expression': "SELECT repeat('a', 100000) ~ '^(a|aa)*(a*)*(a{1,200}){1,200}b'",
};

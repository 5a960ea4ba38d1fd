const counts = '(SELECT parent_id, count(*) AS n FROM children GROUP BY parent_id)';
const sums = '(SELECT parent_id, sum(amount) AS n FROM children GROUP BY parent_id)';

/** Statements that are easy to run in quadratic time. `LIST` stands for half as many numbers as a table has rows. */
export const PORTABLE: Record<string, string[]> = {
  'joins to subqueries': [
    `SELECT p.id, s.n FROM parents p LEFT JOIN ${counts} s ON s.parent_id = p.id`,
    `SELECT p.id, s.n FROM parents p LEFT JOIN ${counts} s ON s.parent_id + 1 = p.id`,
    `SELECT p.id, s.n FROM parents p LEFT JOIN ${sums} s ON s.parent_id + 1 = p.id`,
    `SELECT p.id, s.n FROM parents p RIGHT JOIN ${sums} s ON s.parent_id = p.id`,
    `SELECT a.n, b.n FROM ${counts} a JOIN ${counts} b ON b.parent_id = a.parent_id + 1`,
    `SELECT a.n, b.n FROM ${sums} a JOIN ${sums} b ON b.parent_id * 2 = a.parent_id * 2`,
    'SELECT p.id FROM parents p LEFT JOIN (SELECT DISTINCT parent_id FROM children) s ON s.parent_id = p.id WHERE s.parent_id IS NULL',
    "SELECT p.id, s.n FROM parents p LEFT JOIN (SELECT count(*) AS n FROM children WHERE note LIKE '%a%') s ON 1 = 1",
    'SELECT p.id FROM parents p LEFT JOIN (SELECT id, parent_id + 1 AS next FROM children) s ON s.next = p.id',
    'SELECT DISTINCT p.id FROM parents p LEFT JOIN (SELECT id, parent_id FROM children) s ON s.parent_id + 1 = p.id',
    'SELECT p.id FROM parents p LEFT JOIN (SELECT c.id + q.id AS k FROM children c JOIN parents q ON q.id = c.parent_id) s ON s.k = p.id',
    'SELECT p.id FROM parents p LEFT JOIN (SELECT id AS k FROM children UNION SELECT amount FROM children) s ON s.k + 1 = p.id',
    'SELECT p.id FROM parents p JOIN (SELECT id + 1 AS k FROM children UNION ALL SELECT id + 2 FROM parents) s ON s.k = p.id + 3',
    'SELECT p.id FROM parents p LEFT JOIN (children c JOIN parents q ON q.id = c.parent_id) ON c.id + 1 = p.id',
  ],
  'joins on what no order answers': [
    'SELECT p.id FROM parents p LEFT JOIN children c ON c.id + 1 = p.id',
    'SELECT p.id FROM parents p JOIN children c ON lower(c.code) = lower(p.code)',
    'SELECT p.id FROM parents p JOIN children c ON c.code = p.code',
    'SELECT p.id FROM parents p LEFT JOIN children c ON c.code = p.code AND c.state = p.state',
    'SELECT p.id FROM parents p RIGHT JOIN children c ON c.id * 2 = p.id',
    'SELECT p.id FROM parents p JOIN children c ON c.state = p.state AND c.id + 1 = p.id + 2',
    'SELECT count(*) FROM parents p, children c, parents q WHERE c.id = p.id + 1 AND c.amount = q.id + 1',
    'SELECT p.id FROM parents p JOIN children c ON c.parent_id = p.id OR c.id = p.id',
    "SELECT p.id FROM parents p, children c WHERE (c.id + 1 = p.id AND c.state = 'new') OR (c.id + 1 = p.id AND p.state = 'old')",
  ],
  'subqueries for each row': [
    'SELECT id FROM parents p WHERE EXISTS (SELECT 1 FROM children c WHERE c.code = p.code)',
    'SELECT id FROM parents p WHERE NOT EXISTS (SELECT 1 FROM children c WHERE c.id * 2 = p.id)',
    'SELECT id, (SELECT count(*) FROM children c WHERE lower(c.code) = lower(p.code)) FROM parents p',
    'SELECT id, (SELECT sum(amount) FROM children c WHERE c.id + 1 = p.id) FROM parents p',
    'SELECT id, (SELECT c.id FROM children c WHERE c.code = p.code ORDER BY c.id DESC LIMIT 1) FROM parents p',
    `SELECT id, (SELECT n FROM ${sums} s WHERE s.parent_id = p.id) FROM parents p`,
    `SELECT id FROM parents p WHERE EXISTS (SELECT 1 FROM ${counts} s WHERE s.parent_id = p.id AND n > 1)`,
    'SELECT id, (SELECT count(*) FROM children c WHERE c.parent_id = p.id AND amount > (SELECT avg(amount) FROM children)) FROM parents p',
    'SELECT id FROM parents p WHERE code IN (SELECT code FROM children)',
    'SELECT id FROM parents p WHERE id NOT IN (SELECT amount FROM children)',
    'SELECT p.id FROM parents p LEFT JOIN children c ON c.parent_id = p.id AND c.id IN (SELECT max(id) FROM children GROUP BY parent_id)',
    `WITH RECURSIVE chain (id) AS (SELECT min(id) FROM parents UNION ALL SELECT p.id FROM chain JOIN parents p ON p.id - 1 = chain.id)
      SELECT count(*) FROM chain`,
    `WITH RECURSIVE chain (id) AS (SELECT min(id) FROM parents UNION ALL SELECT p.id FROM chain JOIN parents p ON p.id = chain.id + 1
      WHERE p.id NOT IN (SELECT -amount FROM children)) SELECT count(*) FROM chain`,
  ],
  'long lists': [
    'SELECT id FROM parents WHERE id NOT IN (LIST)',
    'SELECT id FROM parents WHERE id + 1 IN (LIST)',
    'SELECT id FROM children WHERE price NOT IN (LIST)',
    'SELECT CASE WHEN id IN (LIST) THEN 1 END FROM parents',
    'SELECT p.id FROM parents p LEFT JOIN children c ON c.parent_id = p.id AND c.amount IN (LIST)',
    'SELECT id, (SELECT count(*) FROM children c WHERE c.parent_id = p.id AND c.amount IN (LIST)) FROM parents p',
    'DELETE FROM children WHERE id NOT IN (LIST)',
  ],
  writes: [
    'UPDATE parents SET state = (SELECT max(c.state) FROM children c WHERE c.code = parents.code)',
    'DELETE FROM children WHERE NOT EXISTS (SELECT 1 FROM parents p WHERE lower(p.code) = lower(children.code))',
  ],
};

export const POSTGRES: Record<string, string[]> = {
  'casts, arrays and lateral joins': [
    'SELECT c.id FROM children c LEFT JOIN parents p ON p.id::text = c.amount::text',
    'SELECT c.id FROM children c LEFT JOIN parents p ON p.id = c.price',
    'SELECT id FROM parents WHERE id <> ALL (ARRAY[LIST])',
    "SELECT id FROM parents WHERE id + 1 = ANY ('{LIST}')",
    "SELECT id FROM parents WHERE NOT id::text = ANY ('{LIST}')",
    'SELECT id FROM parents WHERE id > ALL (SELECT amount - 100000 FROM children)',
    'SELECT id FROM parents WHERE id < ANY (ARRAY(SELECT -amount FROM children))',
    'SELECT id FROM parents WHERE (id, state) NOT IN (SELECT parent_id, state FROM children)',
    'SELECT p.id FROM parents p JOIN children c ON c.amount IS NOT DISTINCT FROM p.id + 1 AND c.id + 0 > 0',
    'SELECT p.id FROM parents p LEFT JOIN children c ON c.amount + 1 IS NOT DISTINCT FROM p.id',
    `SELECT a.n, b.n FROM ${sums} a FULL JOIN ${sums} b ON b.parent_id = a.parent_id + 1`,
    "SELECT p.id FROM parents p LEFT JOIN unnest('{LIST}'::int[]) u ON u + 1 = p.id",
    'WITH s AS MATERIALIZED (SELECT * FROM children) SELECT (SELECT count(*) FROM s WHERE s.parent_id = p.id) FROM parents p',
    'SELECT s.* FROM parents p, LATERAL (SELECT id FROM children c WHERE lower(c.code) = lower(p.code) LIMIT 50) s',
    `SELECT s.* FROM parents p LEFT JOIN LATERAL (SELECT n FROM ${sums} s WHERE s.parent_id = p.id LIMIT 1) s ON true`,
    `SELECT s.* FROM parents p, LATERAL (SELECT id FROM children c WHERE c.parent_id = p.id
      AND amount > (SELECT avg(amount) FROM children) AND id + 1 IN (SELECT max(id) FROM children GROUP BY amount) LIMIT 50) s`,
    "SELECT s.* FROM parents p, LATERAL (SELECT id FROM children c WHERE c.parent_id = p.id AND amount = ANY ('{LIST}') LIMIT 50) s",
  ],
  'windows and writes': [
    'SELECT sum(price) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) FROM children',
    'SELECT avg(amount) OVER (ORDER BY id DESC), max(price) OVER (ORDER BY id), count(*) OVER () FROM children',
    "SELECT length(string_agg(note, ',' ORDER BY id)), count(DISTINCT note), percentile_cont(0.5) WITHIN GROUP (ORDER BY amount) FROM children",
    'UPDATE parents p SET state = c.state FROM children c WHERE lower(c.code) = lower(p.code)',
    'UPDATE children SET amount = 0 RETURNING (SELECT sum(id) FROM parents p WHERE p.id % 2 = 0), id IN (SELECT id * 2 FROM parents)',
    `INSERT INTO children SELECT * FROM children ON CONFLICT (id) DO UPDATE SET amount = (SELECT max(amount + 1) FROM children)`,
  ],
};

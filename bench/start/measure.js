// The measured processes are plain JavaScript: stripping types would add to their time and memory.
import assert from 'node:assert';

/** Times the function for the database named on the command line, which must give the table's last row. */
export async function measure(starts) {
  const [database, rows] = process.argv.slice(2);
  const begun = performance.now();
  const row = await starts[database](Number(rows));
  const milliseconds = performance.now() - begun;
  assert.strictEqual(row.id, Number(rows));
  assert.strictEqual(typeof row.email, 'string');
  console.log(JSON.stringify({ milliseconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
}

/** The quickest way to fill SQLite: one statement, with no row passing through JavaScript. */
export function fillUsers(rows) {
  return `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${rows})
    INSERT INTO users (id, email, name, age) SELECT i, 'user' || i || '@example.com', 'User ' || i, i % 80 FROM n`;
}

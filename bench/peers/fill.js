const TABLES = [
  {
    name: 'customers',
    cells: "'user' || i || '@example.com', 'User ' || i, i % 80",
    row: (i) => ({ email: `user${i}@example.com`, name: `User ${i}`, age: i % 80 }),
  },
  {
    name: 'orders',
    cells: "'paid', 1 + i % 10, i",
    row: (i) => ({ status: 'paid', quantity: 1 + (i % 10), customer_id: i }),
  },
];

/** The quickest way to fill a database: one statement a table, with no row passing through JavaScript. */
export function* fillBySelect(size) {
  const numbers = `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${size})`;
  for (const { name, cells, row } of TABLES)
    yield `${numbers} INSERT INTO ${name} (${Object.keys(row(1))}) SELECT ${cells} FROM n`;
}

/** pg-mem has no recursive queries. Its own interface spares it the parsing of an INSERT. */
export function fillPgMem(memory, size) {
  for (const { name, row } of TABLES) {
    const table = memory.public.getTable(name);
    for (let i = 1; i <= size; i++) table.insert(row(i));
  }
}

import { createHash } from 'node:crypto';

/** Rows read at the start, the middle and the end of a table. */
const SAMPLED = 100;

const digestOf = (cells: unknown[]) => createHash('sha256').update(JSON.stringify(cells)).digest('hex').slice(0, 8);

function mysqlText(column: string, type: string): string {
  if (type.startsWith('bit')) return `${column} + 0`;
  return /^(geometry|point)/.test(type) ? `ST_AsText(${column})` : `hex(concat(${column}))`;
}

/** Cells are read as text, since a client's dates depend on the machine's time zone. */
const SYNTAX = {
  postgres: { quote: '"', asText: (column: string) => `${column}::text` },
  mysql: { quote: '`', asText: mysqlText },
  sqlite: { quote: '"', asText: (column: string) => `quote(${column})` },
};

export type Syntax = keyof typeof SYNTAX;

/** A line for each table, with its size and a digest of each column, in the order of a query without ORDER BY. */
export async function digestsOf(database, syntax: Syntax): Promise<string[]> {
  const { quote, asText } = SYNTAX[syntax];
  const quoted = (name: string) => quote + name.replaceAll(quote, quote + quote) + quote;
  const lines = [];
  for (const { schema, name, columns } of database.explain()) {
    const table = syntax === 'postgres' ? `${quoted(schema)}.${quoted(name)}` : quoted(name);
    const size = Number((await database.query(`SELECT count(*) AS n FROM ${table}`)).rows[0].n);
    const cells = columns.map((column, at) => `${asText(quoted(column.name), column.type)} AS c${at}`);
    const rows = [];
    for (const offset of new Set([0, Math.floor(size / 2), Math.max(0, size - SAMPLED)]))
      rows.push(...(await database.query(`SELECT ${cells} FROM ${table} LIMIT ${SAMPLED} OFFSET ${offset}`)).rows);
    const digests = columns.map((column, at) => `${column.name}=${digestOf(rows.map((row) => row[`c${at}`]))}`);
    lines.push(`${name} (${size}) ${digests.join(' ')}`);
  }
  return lines;
}

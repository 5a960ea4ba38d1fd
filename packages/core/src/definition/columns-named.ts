import type { TypeSystem } from '../model/type-system.ts';

/**
 * The columns whose names stand in some SQL as words, outside its string literals and other than as functions. It needs
 * no parser, so it also serves before a table can be bound. With a `typeSystem`, as in MySQL and SQLite, a bare word
 * matches in any case.
 */
export function columnsNamedIn<Named extends { readonly name: string }>(
  sql: string,
  table: { readonly columns: readonly Named[]; readonly typeSystem?: TypeSystem },
): Named[] {
  const tokens = sql.matchAll(/'(?:[^']|'')*'|"((?:[^"]|"")+)"|([\p{L}_][\p{L}\d_$]*)(?![\p{L}\d_$]|\s*\()/gu);
  const words = new Set(Array.from(tokens, ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare?.toLowerCase()));
  return table.columns.filter(
    (column) => words.has(column.name) || (table.typeSystem && words.has(column.name.toLowerCase())),
  );
}

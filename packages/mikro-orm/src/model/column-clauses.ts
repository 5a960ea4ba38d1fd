import type { TargetColumn } from './orm.ts';

const GENERATED =
  /\s+generated\s+((?:always|by default)\s+as\s+identity\b.*)$|\s+(?:generated always\s+)?as\s*(\(.*)$/is;
const COLLATE = /\s+collate\s+(?:"?pg_catalog"?\.)?["'`]?([\w.-]+)["'`]?/i;

/** MikroORM writes a `columnType` into the DDL as it is, so apps put clauses there. This moves them to their own keys. */
export function withClausesApart(column: TargetColumn): TargetColumn {
  if (/^(enum|set)\b/i.test(column.type)) return column;
  const [, identity, expression] = GENERATED.exec(column.type) ?? [];
  const rest = column.type.replace(GENERATED, '');
  return {
    ...column,
    type: rest.replace(COLLATE, '').replace(/\s+(not\s+)?null$/i, ''),
    generated: column.generated ?? identity ?? expression,
    collation: column.collation ?? COLLATE.exec(rest)?.[1],
  };
}

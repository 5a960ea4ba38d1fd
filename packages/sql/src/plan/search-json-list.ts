import { types } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { isVolatile } from '../bound/traverse.ts';

/**
 * On MariaDB, MikroORM pages by `json_contains((SELECT json_arrayagg(id) FROM page), id)`, which tests every row. This
 * adds the `id IN (SELECT id FROM page)` that follows from it, and by which the table can be searched.
 */
export function searchJsonList(block: SelectBlock): SelectBlock | undefined {
  const where = block.where.flatMap((condition) => {
    const implied = condition.kind === 'call' && condition.name === 'json_contains' && impliedBy(condition.args);
    // Under another name, the call is not found a second time.
    return implied ? [implied, { ...condition, name: 'json_contains among those found' }] : condition;
  });
  return where.length > block.where.length ? { ...block, where } : undefined;
}

function impliedBy([document, sought, path]: readonly Expr[]): Expr | undefined {
  const list = uncast(document!);
  if (path || list.kind !== 'subquery' || list.form !== 'scalar' || isVolatile(list)) return undefined;
  const { items, from, where, groupBy } = list.block;
  const aggregate = uncast(items[0]!);
  if (groupBy?.length !== 0 || aggregate.kind !== 'aggregate' || aggregate.name !== 'json_arrayagg' || aggregate.over)
    return undefined;
  const [member, key] = [uncast(aggregate.args[0]!), keyIn(uncast(sought!))];
  if (key?.kind !== 'column' || member.kind !== 'column' || member.type.name !== key.type.name) return undefined;
  return {
    kind: 'subquery',
    type: types.boolean,
    form: 'in',
    args: [key],
    block: { items: [member], from, where, orderBy: [] },
  };
}

/** An integer is its own JSON, and text is put in quotes. */
function keyIn(sought: Expr): Expr | undefined {
  if (['smallint', 'integer', 'bigint'].includes(sought.type.kind)) return sought;
  if (sought.kind !== 'call' || sought.name !== 'concat' || sought.args.length !== 3) return undefined;
  const [opening, key, closing] = sought.args.map(uncast);
  const isQuote = (part: Expr | undefined): boolean => part?.kind === 'constant' && part.value === '"';
  return isQuote(opening) && isQuote(closing) && key!.type.weigh ? key : undefined;
}

/** Without the conversion that binding an argument adds. */
function uncast(expr: Expr): Expr {
  return expr.kind === 'call' && expr.name.startsWith('to ') ? expr.args[0]! : expr;
}

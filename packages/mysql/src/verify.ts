import type { StoredTable } from '@holorm/core';
import {
  type AggregateExpr,
  type BoundWrite,
  type CommonRows,
  clausesOf,
  contains,
  freeColumns,
  isWindowCall,
  type Namespace,
  type Node,
  type Relation,
  relationsOf,
  type SelectBlock,
  walk,
} from '@holorm/sql';
import { checkFullGroupBy, checkHavingSubqueries, type Use } from './full-group-by.ts';
import { mysqlError } from './server/errors.ts';
import type { Flavour } from './server/flavour.ts';

/** Throws for what the server rejects once it knows the tables, though it could be answered. */
export function verify(
  body: SelectBlock | BoundWrite,
  namespace: Namespace,
  flavour: Flavour,
  onlyFullGroupBy: boolean,
): void {
  const pending = 'kind' in body ? partsOf(body) : [body];
  const seen = new Set<CommonRows>();
  const uses = new Map<Node, Use>([[pending[0]!, 'ordered rows']]);
  for (const root of pending) {
    walk(root, (node) => {
      if ('items' in node) {
        for (const relation of relationsOf(node.from)) checkDerived(relation, flavour);
        if (uses.get(node) === 'ordered rows') for (const inner of orderKeptFrom(node)) uses.set(inner, 'ordered rows');
        checkHavingSubqueries(node, namespace, flavour);
        if (onlyFullGroupBy) checkFullGroupBy(node, uses.get(node) ?? 'rows', namespace, flavour);
      } else if (node.kind === 'subquery' && node.form !== 'scalar')
        uses.set(node.block, node.form === 'exists' ? 'exists' : 'in');
      else if (node.kind === 'aggregate' && flavour.name === 'mariadb') checkWindow(node);
      else if (node.kind === 'shared' && !seen.has(node.common)) {
        const { common } = node;
        seen.add(common);
        if (common.kind === 'once') pending.push(common.block);
        if (common.kind === 'recursive') pending.push(common.seed, checkedStep(common.step, flavour));
      }
    });
  }
  if ('kind' in body) checkTarget(body, flavour);
}

/** The derived table whose order a block passes on, if there is one. */
function orderKeptFrom({ from, groupBy, distinct, orderBy }: SelectBlock): SelectBlock[] {
  const isPlain = from?.kind === 'relation' && !groupBy && !distinct && orderBy.length === 0;
  return isPlain && 'block' in from.rows ? [from.rows.block] : [];
}

function partsOf(write: BoundWrite): Node[] {
  if (write.kind !== 'insert') return [write.block];
  const assigned = write.conflict?.update?.set.map(({ value }) => value) ?? [];
  return [...('items' in write.source ? [write.source] : write.source.flat()), ...assigned].filter(
    (it) => it !== undefined,
  );
}

/** A relation with no alias is one that the binder has made. */
function checkDerived({ alias, fields, rows }: Relation, { name }: Flavour): void {
  if (alias === '' || !/^(derived|lateral|shared)$/.test(rows.kind)) return;
  const names = new Set<string>();
  for (const field of fields) {
    if (names.has(field.name.toLowerCase())) throw mysqlError(1060, `Duplicate column name '${field.name}'`);
    names.add(field.name.toLowerCase());
  }
  // MariaDB shows a derived table no column of any query around it.
  const [outer] = name === 'mariadb' ? freeColumns(rows) : [];
  if (!outer) return;
  const { relation, index } = outer;
  throw mysqlError(1054, `Unknown column '${relation.alias}.${relation.fields[index]?.name}' in 'WHERE'`);
}

function checkWindow({ name, over }: AggregateExpr): void {
  if (over?.frame && /^(row_number|(dense_|percent_)?rank|cume_dist|ntile)$/.test(name))
    throw mysqlError(4017, `Window frame is not allowed with '${name}'`);
  if (over?.orderBy.length === 0 && /^((dense_|percent_)?rank|cume_dist|lag|lead)$/.test(name))
    throw mysqlError(4018, `No order list in window specification for '${name}'`);
}

function checkedStep(step: SelectBlock, { name }: Flavour): SelectBlock {
  if (!clausesOf(step).some((clause) => contains(clause, isWindowCall))) return step;
  throw name === 'mysql'
    ? mysqlError(3575, 'Recursive Common Table Expression can contain neither aggregation nor window functions')
    : mysqlError(4008, 'Restrictions imposed on recursive definitions are violated');
}

/** MySQL lets no subquery of a write read the written table, except through a derived table. Nor does MariaDB's multi-table DELETE. */
function checkTarget(write: BoundWrite, { name }: Flavour): void {
  if (name === 'mariadb' && !(write.kind === 'delete' && write.isMultiTable)) return;
  if (write.kind === 'insert' && 'items' in write.source) return;
  const { table, target } = write;
  const message =
    name === 'mysql'
      ? `You can't specify target table '${target.alias}' for update in FROM clause`
      : `Table '${target.alias}' is specified twice, both as a target for 'DELETE' and as a separate source for data`;
  for (const part of partsOf(write)) {
    walk(part, (node) => {
      if ('items' in node) return true;
      if (node.kind === 'subquery' && reads(node.block, table)) throw mysqlError(1093, message);
      return node.kind !== 'derived' && node.kind !== 'lateral';
    });
  }
}

function reads({ from }: SelectBlock, table: StoredTable): boolean {
  return relationsOf(from).some(({ rows }) =>
    rows.kind === 'set'
      ? rows.blocks.some((block) => reads(block, table))
      : rows.kind === 'table' && rows.table === table,
  );
}

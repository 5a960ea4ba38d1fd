import type { Query, TokenStream, Write } from '@holorm/sql';
import { comparesRows, hasOwnNode, type SyntaxNode, walkSyntax, widthOf } from '@holorm/sql/dialect-kit';
import { mysqlError, type Report } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { INSERTED_ROW, isAggregateCall } from './read-call.ts';
import { visibleTableNames } from './read-from.ts';

/** Throws for what the grammar lets through, and the server rejects whatever its tables are. */
export function checkSyntax(input: TokenStream, statement: Query | Write, flavour: Flavour): void {
  const takesValues = statement.kind === 'insert' && statement.onConflict?.proposed === INSERTED_ROW;
  walkSyntax(statement, (node, parent) => {
    if (node.kind === 'row' && !takesRow(parent)) throw mysqlError(1241, 'Operand should contain 1 column(s)');
    if (node.kind === 'column' && node.name[0] === INSERTED_ROW && !takesValues)
      throw input.refusal('VALUES(column) outside ON DUPLICATE KEY UPDATE, or beside an alias for the row', node.at);
    if (node.kind === 'default' && !/^(values|insert|update)$/.test(parent?.kind ?? ''))
      throw input.error('syntax error', node.at);
    if (node.kind === 'derived') checkColumnList(node.alias?.columns ?? [], node.query, flavour);
    for (const { columns = [], statement: inner } of ('with' in node && node.with?.tables) || [])
      if (inner.kind === 'query') checkColumnList(columns, inner, flavour);
    if (node.kind === 'query' && flavour.name === 'mysql') {
      checkOrder(node);
      checkLocks(node);
    }
    const position =
      (node.kind === 'update' || node.kind === 'delete') &&
      node.orderBy?.find((key) => key.expression.kind === 'number')?.expression;
    if (position && position.kind === 'number')
      throw input.error(`column "${position.text}" does not exist`, position.at, '42703');
  });
}

/** `count(DISTINCT a, b)` is read as the count of a row, with a filter. */
function takesRow(node: SyntaxNode | undefined): boolean {
  return comparesRows(node) || node?.kind === 'row' || (node?.kind === 'call' && node.filter !== undefined);
}

export function wrongColumnList({ name }: Flavour): Report {
  return name === 'mariadb'
    ? [4002, 'WITH column list and SELECT field list have different column counts']
    : [
        1353,
        'In definition of view, derived table or common table expression, SELECT list and column names list have different column counts',
      ];
}

function checkColumnList({ length }: readonly unknown[], query: Query, flavour: Flavour): void {
  if (length > 0 && length !== (widthOf(query) ?? length)) throw mysqlError(...wrongColumnList(flavour));
}

function checkOrder({ body, orderBy }: Query): void {
  const index = orderBy.findIndex((key) => hasOwnNode(key, isAggregateCall));
  if (index < 0 || body.kind !== 'select' || body.groupBy.length > 0) return;
  if (hasOwnNode([body.items, body.having], isAggregateCall)) return;
  throw mysqlError(
    3029,
    `Expression #${index + 1} of ORDER BY contains aggregate function and applies to the result of a non-aggregated query`,
  );
}

function checkLocks({ body, locks }: Query): void {
  if (locks.length === 0 || body.kind !== 'select') return;
  const names = visibleTableNames(body.from);
  const locked = locks.flatMap(({ of }) => (of.length > 0 ? of : names));
  for (const [index, name] of locked.entries()) {
    if (!names.includes(name)) throw mysqlError(3568, `Unresolved table name \`${name}\` in locking clause.`);
    if (locked.indexOf(name) < index) throw mysqlError(3569, `Table ${name} appears in multiple locking clauses.`);
  }
}

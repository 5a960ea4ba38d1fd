import type { Expression, Query, Select, TokenStream, Write } from '@holorm/sql';
import { comparesRows, hasOwnNode, type SyntaxNode, walkSyntax, widthOf } from '@holorm/sql/dialect-kit';
import { isAggregateFunction } from './library.ts';

const isAggregateCall = (node: SyntaxNode): boolean =>
  node.kind === 'call' && !node.over && isAggregateFunction(node.name[0]!, node.args.length);

const aggregates = ({ groupBy, items }: Select): boolean => groupBy.length > 0 || hasOwnNode(items, isAggregateCall);

/** Whether it names a result column, or gives its number. */
function isResult(node: Expression): boolean {
  if (node.kind === 'call' && node.name[0]!.startsWith('collate ')) return isResult(node.args[0]!);
  return node.kind === 'column' || node.kind === 'number';
}

/** Throws for what the grammar lets through, and SQLite rejects whatever its tables are. */
export function checkSyntax(input: TokenStream, statement: Query | Write): void {
  walkSyntax(statement, (node, parent) => {
    const fail = (message: string): never => {
      throw input.error(message, node.at);
    };
    if (node.kind === 'row' && !comparesRows(parent) && parent?.kind !== 'between' && parent?.kind !== 'case')
      fail('row value misused');
    for (const { name, columns, statement: inner } of ('with' in node && node.with?.tables) || []) {
      const width = inner.kind === 'query' ? widthOf(inner) : undefined;
      if (columns && width && width !== columns.length)
        fail(`table ${name} has ${width} values for ${columns.length} columns`);
    }
    if (
      node.kind === 'query' &&
      node.body.kind === 'setOperation' &&
      !node.orderBy.every((key) => isResult(key.expression))
    )
      fail('an ORDER BY term of a compound query is an expression');
    if (node.kind === 'select' && node.having && !aggregates(node)) fail('HAVING clause on a non-aggregate query');
    if (
      node.kind === 'query' &&
      node.body.kind === 'select' &&
      hasOwnNode(node.orderBy, isAggregateCall) &&
      !aggregates(node.body)
    )
      fail('misuse of aggregate');
  });
}

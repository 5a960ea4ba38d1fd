import type { Expression } from '../syntax/expression.ts';
import type { FromItem, QueryBody } from '../syntax/query.ts';
import type { Write } from '../syntax/statement.ts';

export type SyntaxNode = Expression | QueryBody | FromItem | Write;

/**
 * Calls `visit` on each node within `root`, except beneath one for which it gives false. It doesn't recurse, since a
 * tree's height is checked only once its whole text is read.
 */
export function walkSyntax(root: object, visit: (node: SyntaxNode, parent: SyntaxNode | undefined) => unknown): void {
  const pending: [object, SyntaxNode | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, parent] = next;
    const node = 'kind' in part && 'at' in part ? (part as SyntaxNode) : undefined;
    if (node && visit(node, parent) === false) continue;
    for (const child of Object.values(part))
      if (typeof child === 'object' && child) pending.push([child, node ?? parent]);
  }
}

/** Whether `test` holds for a node that is part of `root` itself, and not of a subquery. */
export function hasOwnNode(root: object, test: (node: SyntaxNode) => boolean): boolean {
  let found = false;
  walkSyntax(root, (node) => {
    found ||= test(node);
    return node.kind !== 'query';
  });
  return found;
}

/** Whether a row, such as `(a, b)`, may be an operand of the node on any server. */
export function comparesRows(node: SyntaxNode | undefined): boolean {
  if (node?.kind === 'operator') return /^(=|<>|[<>]=?)$/.test(node.operator);
  return node !== undefined && /^(in|quantified|isDistinct)$/.test(node.kind);
}

/** How many columns a query has. Undefined if it takes the tables to tell. */
export function widthOf(body: QueryBody): number | undefined {
  if (body.kind === 'query') return widthOf(body.body);
  if (body.kind === 'setOperation') return widthOf(body.left);
  if (body.kind === 'values') return body.rows[0]!.length;
  return body.items.some(({ expression }) => expression.kind === 'star') ? undefined : body.items.length;
}

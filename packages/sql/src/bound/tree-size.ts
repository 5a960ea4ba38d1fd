import { DatabaseError } from '@holorm/core';
import { childrenOf, type Node } from './traverse.ts';

/** How large a tree is once whatever it shares is written out at each use. */
export interface TreeSize {
  readonly nodes: number;
  readonly height: number;
}

const known = new WeakMap<Node, TreeSize>();

/** O(distinct nodes). A computed column of a subquery counts as its expression, which a merge would put in its place. */
export function treeSizeOf(node: Node): TreeSize {
  let treeSize = known.get(node);
  if (!treeSize) {
    const parts = partsOf(node).map(treeSizeOf);
    treeSize = {
      nodes: parts.reduce((sum, { nodes }) => sum + nodes, 1),
      height: parts.reduce((most, { height }) => Math.max(most, height), 0) + 1,
    };
    known.set(node, treeSize);
  }
  return treeSize;
}

function partsOf(node: Node): readonly Node[] {
  if (!('kind' in node) || node.kind !== 'column') return childrenOf(node);
  const { rows } = node.relation;
  const item = rows.kind === 'derived' && !rows.block.offset ? rows.block.items[node.index] : undefined;
  if (!item) return [];
  return partsOf(item);
}

export function tooComplex(reason: string): DatabaseError {
  return new DatabaseError('54001', `This statement is too complex for Holorm: ${reason}`, {
    hint: 'Split it into smaller statements.',
  });
}

/** For passes that never enter the engine, so that running out of stack leaves nothing half done. */
export function withinStack<T>(pass: () => T): T {
  try {
    return pass();
  } catch (error) {
    throw asLimit(error);
  }
}

/** The runtime's own limits, as a database reports them. Any other error is left as it is. */
export function asLimit(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  if (error.message.includes('call stack')) return tooComplex('it is too long or too deep for the stack');
  return error.message.includes('string length') ? new DatabaseError('54000', 'a value is too long to hold') : error;
}

import { types } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import { constant } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { walk } from '../bound/traverse.ts';
import { tooComplex, treeSizeOf } from '../bound/tree-size.ts';

// A short text can stand for a vast tree: each level of nesting may repeat the one below, and views and WITH queries
// stack up unseen by the parser's limits. These guards keep every later pass linear in the text, or refuse.

const MOST_REPEATED_NODES = 200_000;
const MOST_MERGED = { nodes: 5000, height: 50 };
const MOST_STACKED_QUERIES = 400;

/** For an operand that its construct writes out more than once. */
export function repeatable(operand: Expr): Expr {
  if (treeSizeOf(operand).nodes <= MOST_REPEATED_NODES) return operand;
  throw tooComplex('it nests too many expressions that each repeat their operand');
}

/** A query that is read from FROM. An OFFSET keeps the planner and the engine from copying its items into the reader. */
export function readable(block: SelectBlock): SelectBlock {
  if (stackedIn(block) > MOST_STACKED_QUERIES)
    throw tooComplex(`more than ${MOST_STACKED_QUERIES} queries each read the one before`);
  const isLargeTree = (item: Expr): boolean => {
    const { nodes, height } = treeSizeOf(item);
    return nodes > MOST_MERGED.nodes || height > MOST_MERGED.height;
  };
  return block.offset || !block.items.some(isLargeTree) ? block : { ...block, offset: constant(types.bigint, 0) };
}

const stacks = new WeakMap<SelectBlock, number>();

/** The longest chain of queries, from this one down, that each read the next. */
function stackedIn(block: SelectBlock): number {
  let most = stacks.get(block);
  if (most !== undefined) return most;
  const inner: SelectBlock[] = [];
  walk(block, (node) => {
    if (node === block) return true;
    if ('items' in node) inner.push(node);
    else if (node.kind === 'shared') {
      const { common } = node;
      if (common.kind !== 'write')
        inner.push(...(common.kind === 'once' ? [common.block] : [common.seed, common.step]));
    }
    return !('items' in node);
  });
  most = inner.reduce((longest, each) => Math.max(longest, stackedIn(each)), 0) + 1;
  stacks.set(block, most);
  return most;
}

import type { Permutation } from '../../math/permutation.ts';
import type { Forest } from './forest.ts';

/** One of the two numbers that a walk around a tree gives each node, on its way down or on its way back up. */
export interface NestedSetSide {
  /** O(depth). */
  numberOf(node: number): number;
  /** From ranks, in the order of those numbers, to nodes. O(depth²) that way, and O(depth) back. */
  readonly nodes: Permutation;
}

/** For a forest with one root. */
export function nestedSetSide(forest: Forest, side: 'left' | 'right'): NestedSetSide {
  const starts = forest.levelStarts();

  /** The count of nodes, from this level down, that lie to the left of a node. */
  function before(node: number, depth: number): number {
    let count = 0;
    for (let level = depth, edge = node; level < starts.length - 1; level++, edge = forest.firstChildOf(edge)) {
      count += edge - starts[level]!;
    }
    return count;
  }

  /** The count of nodes that the walk has left for good when it enters the node, and when it has left it. */
  function finished(node: number): { depth: number; entering: number; leaving: number } {
    const path = forest.pathTo(node);
    const depth = path.length - 1;
    const above = path.slice(0, -1).reduce((count, ancestor, level) => count + ancestor - starts[level]!, 0);
    return { depth, entering: above + before(node, depth), leaving: above + before(node + 1, depth) };
  }

  function rankOf(node: number): number {
    const { depth, entering, leaving } = finished(node);
    return side === 'left' ? entering + depth : leaving - 1;
  }

  function nodeAt(rank: number): number {
    let node = 0;
    for (let depth = 1; rankOf(node) !== rank; depth++) {
      node = forest.firstChildOf(node);
      while (finished(node).leaving + (side === 'left' ? depth : 0) <= rank) node++;
    }
    return node;
  }

  return {
    numberOf(node: number): number {
      const { depth, entering, leaving } = finished(node);
      return side === 'left' ? 2 * entering + depth + 1 : 2 * leaving + depth;
    },
    nodes: { size: forest.size, at: nodeAt, indexOf: rankOf },
  };
}

import { compose, type Permutation } from '../../math/permutation.ts';
import type { Placement } from '../columns/placement.ts';
import { Grouped } from '../distributions/even.ts';

/** Nodes are numbered level by level, roots first, and each has `branching` children until the nodes run out. */
export class Forest {
  readonly size: number;
  readonly roots: number;
  readonly branching: number;

  constructor(size: number, roots: number, branching: number) {
    this.size = size;
    this.roots = roots;
    this.branching = branching;
  }

  /** -1 for a root. */
  parentOf(node: number): number {
    return node < this.roots ? -1 : Math.floor((node - this.roots) / this.branching);
  }

  /** Where the node's children start, or would. It never falls as `node` rises, and stops at the size. */
  firstChildOf(node: number): number {
    return Math.min(this.size, this.roots + node * this.branching);
  }

  /** The first node of each level, and then the size. O(depth). */
  levelStarts(): number[] {
    const starts = [0];
    while (starts.at(-1)! < this.size) starts.push(this.firstChildOf(starts.at(-1)!));
    return starts;
  }

  /** From the node's root down to the node. O(depth). */
  pathTo(node: number): number[] {
    const path: number[] = [];
    for (let step = node; step >= 0; step = this.parentOf(step)) path.push(step);
    return path.reverse();
  }

  /** For a forest of one root, which is its own parent. */
  placeParentsAndRoot(nodes: Permutation): Placement {
    const distribution = {
      size: this.size,
      indexAt: (node: number) => Math.max(0, this.parentOf(node)),
      countBelow: (parent: number) => (parent === 0 ? 0 : this.firstChildOf(parent)),
    };
    return { rows: nodes, distribution, most: this.branching + 1, fewest: 0 };
  }

  /** Each row draws its parent's node. `nodes` leads from nodes to rows. */
  placeParents(nodes: Permutation): Placement {
    const { size, roots, branching } = this;
    const children = size - roots;
    const rootsLast: Permutation = {
      size,
      at: (position: number) => (position < children ? position + roots : position - children),
      indexOf: (node: number) => (node < roots ? node + children : node - roots),
    };
    return {
      rows: compose(rootsLast, nodes),
      distribution: new Grouped(children, branching),
      most: branching,
      fewest: 0,
    };
  }
}

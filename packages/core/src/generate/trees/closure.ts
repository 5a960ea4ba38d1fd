import { identity } from '../../math/permutation.ts';
import { countWhile } from '../../math/search.ts';
import type { Placement } from '../columns/placement.ts';
import { steppedDistribution } from '../distributions/stepped.ts';
import type { Forest } from './forest.ts';

/** Every node with itself and each of its ancestors. `ancestor` and `descendant` draw nodes. */
export interface Closure {
  readonly size: number;
  readonly ancestor: Placement;
  readonly descendant: Placement;
  readonly distance: Placement;
}

/**
 * Rows stand in order of distance, and then of descendant: the pairs at distance d are the nodes from level d down.
 * A cell costs O(depth), and so does a count. Finding the row at a sorted position takes a binary search over counts.
 */
export function closureOf(forest: Forest): Closure {
  const levels = forest.levelStarts().slice(0, -1);
  const blocks = [0];
  for (const start of levels) blocks.push(blocks.at(-1)! + (forest.size - start));
  const size = blocks.at(-1)!;
  const distances = steppedDistribution(blocks);

  const rowOf = (descendant: number, distance: number): number => blocks[distance]! + (descendant - levels[distance]!);
  function pairAt(row: number): [descendant: number, distance: number] {
    const distance = distances.indexAt(row);
    return [row - blocks[distance]! + levels[distance]!, distance];
  }

  /**
   * Sorts the pairs by one side. `edge` gives the first descendant, at a distance, of the pairs that have this node or
   * a later one on that side.
   */
  function sortedBy(edge: (node: number, distance: number) => number, nodeOf: (row: number) => number): Placement {
    const countBelow = (node: number): number => levels.reduce((sum, start, d) => sum + (edge(node, d) - start), 0);
    const indexAt = (position: number): number => countWhile(forest.size, (node) => countBelow(node + 1) <= position);
    const width = (node: number, distance: number): number => edge(node + 1, distance) - edge(node, distance);
    function at(position: number): number {
      const node = indexAt(position);
      let [rest, distance] = [position - countBelow(node), 0];
      while (rest >= width(node, distance)) rest -= width(node, distance++);
      return rowOf(edge(node, distance) + rest, distance);
    }
    function indexOf(row: number): number {
      const [descendant, distance] = pairAt(row);
      const node = nodeOf(row);
      let position = countBelow(node) + (descendant - edge(node, distance));
      for (let nearer = 0; nearer < distance; nearer++) position += width(node, nearer);
      return position;
    }
    const distribution = { size, indexAt, countBelow };
    return { rows: { size, at, indexOf }, distribution, indexOfRow: nodeOf, most: size, fewest: 1 };
  }

  function repeat(step: (node: number) => number, node: number, times: number): number {
    let reached = node;
    for (let i = 0; i < times; i++) reached = step(reached);
    return reached;
  }

  return {
    size,
    ancestor: sortedBy(
      (node, distance) => repeat((above) => forest.firstChildOf(above), node, distance),
      (row) => repeat((below) => forest.parentOf(below), ...pairAt(row)),
    ),
    descendant: sortedBy(
      (node, distance) => Math.max(node, levels[distance]!),
      (row) => pairAt(row)[0],
    ),
    distance: { rows: identity(size), distribution: distances, most: size, fewest: 1 },
  };
}

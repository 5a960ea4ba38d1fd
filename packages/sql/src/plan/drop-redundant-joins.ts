import type { BoundJoin, Relation, SelectBlock, Source } from '../bound/block.ts';
import { clausesOf, freeColumns, isVolatile, type Node, relationsOf } from '../bound/traverse.ts';
import { remembered } from '../remembered.ts';
import { ignoresRepeats, isToOne } from './joins.ts';

/** Drops a left join that nothing reads, if it can't repeat a row or if repeats make no difference. */
export function dropRedundantJoins(block: SelectBlock): SelectBlock | undefined {
  const joins = leftJoinsOf(block.from);
  if (joins.length === 0 || isVolatile(block)) return undefined;
  const mayRepeat = ignoresRepeats(block);
  const read = readersOf(block);
  const idle = new Set<BoundJoin>();
  for (const join of joins) {
    const isRead = relationsOf(join.right).some((relation) =>
      read.get(relation)?.some((reader) => reader !== join && !idle.has(reader!)),
    );
    if (!isRead && (mayRepeat || isToOne(join.right, join.on))) idle.add(join);
  }
  const without = (source: Source): Source => {
    if (source.kind === 'relation') return source;
    return idle.has(source)
      ? without(source.left)
      : { ...source, left: without(source.left), right: without(source.right) };
  };
  return idle.size > 0 ? { ...block, from: without(block.from!) } : undefined;
}

/** The last first, since a join is only read by those after it. */
function leftJoinsOf(source: Source | undefined): BoundJoin[] {
  return joinsOf(source).filter(({ type }) => type === 'left');
}

function joinsOf(source: Source | undefined): BoundJoin[] {
  return source?.kind === 'join' ? [source, ...joinsOf(source.right), ...joinsOf(source.left)] : [];
}

/** For each relation, the joins whose conditions read it, with undefined for any other reader. */
function readersOf(block: SelectBlock): Map<Relation, (BoundJoin | undefined)[]> {
  const readers = new Map<Relation, (BoundJoin | undefined)[]>();
  const note = (nodes: readonly Node[], reader?: BoundJoin): void => {
    for (const { relation } of freeColumns(...nodes)) remembered(readers, relation, () => []).push(reader);
  };
  note([...clausesOf(block), ...relationsOf(block.from).map(({ rows }) => rows)]);
  for (const join of joinsOf(block.from)) note(join.on, join);
  return readers;
}

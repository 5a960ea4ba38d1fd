import type { SelectBlock } from '../bound/block.ts';
import { isVolatile, relationsOf } from '../bound/traverse.ts';
import { fold } from './fold.ts';
import { flatten, ignoresRepeats, relationsRead, resultsOf } from './joins.ts';
import { tableFilter } from './predicates.ts';

/** Where only one table's columns are wanted, makes conditions on that table of the joins that filter it. */
export function foldJoins(block: SelectBlock): SelectBlock | undefined {
  const flat = block.from?.kind === 'join' ? flatten(block) : undefined;
  if (!flat || flat.optional.length > 0 || isVolatile(block)) return undefined;
  const read = relationsRead(resultsOf(block), relationsOf(block.from));
  if (read.length > 1) return undefined;
  for (const driver of read.length === 1 ? read : flat.inner) {
    const folded = fold(flat, driver);
    if (folded && (!folded.innerRepeats || ignoresRepeats(block))) {
      return { ...block, from: driver, where: [...folded.own, tableFilter(driver, folded.related)] };
    }
  }
  return undefined;
}

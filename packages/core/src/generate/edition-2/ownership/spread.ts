import { unevenly, usualFamily } from '../../distributions/uneven.ts';
import { placeFreely, type RowChoice } from '../../keys/row-choice.ts';
import { NoRoomError } from '../../keys/solve-keys.ts';
import type { LayoutContext } from '../../layout/layout.ts';
import type { ReferenceSpec } from '../../spec/specs.ts';
import { isOneToOne } from '../tables/roles.ts';
import { familySizes } from './family-sizes.ts';
import type { Ownership } from './ownership.ts';

const halfOf = (mean: number): number => Math.max(1, Math.floor(mean / 2));

/** A table with too many rows may shrink, so only its final size can be judged too small. */
function checkRange(
  { checks }: LayoutContext,
  { filled, choices }: RowChoice,
  { columns, parent }: ReferenceSpec,
  [least, most]: readonly number[],
): void {
  const { table, settings } = columns[0]!;
  function refuse(): never {
    const cause = `${choices} rows of ${parent.label} have room for ${least! * choices} to ${most! * choices} children, but there are ${filled}`;
    throw NoRoomError.at(
      settings.place.at('childrenPerParent'),
      `${cause}. Change the range, or the size of ${table.label}.`,
    );
  }
  if (filled > most! * choices) refuse();
  if (filled < least! * choices) checks.push(refuse);
}

/** Decides how many children each parent gets. `most` is what the table's other references leave room for. */
export function spreadFamilies(
  context: LayoutContext,
  choice: RowChoice,
  reference: ReferenceSpec,
  ownership: Ownership,
  { most, isEven }: { most: number; isEven: boolean },
): void {
  const { settings, seed } = reference.columns[0]!;
  const range = reference.columns.map((column) => column.settings.childrenPerParent).find(Boolean);
  if (range) checkRange(context, choice, reference, range);
  const covers = !range && ownership.covers(reference);
  if (covers && choice.filled < choice.choices) {
    // With fewer children than parents, those that have one must stand together only if others count on them.
    choice.packed = ownership.isCountedOn(reference);
    choice.skew = settings.distribution && choice.skew;
    return;
  }
  const isStatedEven =
    settings.distributionQuality ?? settings.valuesForeignColumn ?? settings.distribution?.kind === 'uniform';
  if ((isStatedEven || isOneToOne(reference) || isEven) && !(settings.distribution && choice.skew)) {
    choice.skew = undefined;
    choice.randomCounts &&= !range && !ownership.isCountedOn(reference);
    return;
  }
  const shape = (settings.distribution && choice.skew) || unevenly(usualFamily, seed);
  const leastFor = (mean: number): number =>
    !covers ? 0 : ownership.isCountedOn(reference) && !settings.distribution ? halfOf(mean) : 1;
  choice.skew = familySizes((mean) => (range as [number, number] | undefined) ?? [leastFor(mean), most], shape);
}

/** References that share a tenant's column count on every parent having children, but not on equal counts. */
export function spreadSharedFamilies(
  { table, rowChoices }: LayoutContext,
  settled: ReadonlyMap<ReferenceSpec, unknown>,
): void {
  for (const reference of table.references) {
    const choice = settled.has(reference) ? undefined : rowChoices.find(({ columns }) => columns === reference.columns);
    if (!choice || choice.skew || choice.placement || choice.imposed || choice.filled <= choice.choices) continue;
    const { settings, seed } = reference.columns[0]!;
    if (settings.distribution || settings.distributionQuality || settings.valuesForeignColumn) continue;
    choice.packed = false;
    choice.skew = familySizes((mean) => [halfOf(mean), Math.ceil(2 * mean)], unevenly(usualFamily, seed));
    // A key on the tenant's column would even them out again, though it needs only the largest count.
    const isInKey = table.keys.some(({ columns }) => reference.columns.every((it) => columns.includes(it)));
    if (!isInKey) choice.imposed = () => placeFreely(choice, false);
  }
}

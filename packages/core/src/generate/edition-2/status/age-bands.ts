import type { Value } from '../../../model/data-type.ts';
import type { TableSpec } from '../../spec/specs.ts';
import { tablePhraseOf } from '../derived/column-names.ts';
import type { Tense } from './stages.ts';
import type { Banding } from './state-placement.ts';

const sumOf = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

/** Tables in which a row may stay open for years. */
const BACKLOG = /(task|issue|ticket|todo|card|story|bug|idea|project|post|article|document|lead|deal|enrollment)$/;

/** The rows that are still under way are among the newest, and a part of the settled ones stand between them. */
export function recentOpenRows(isUnderWay: (cell: Value) => boolean, table: TableSpec): Banding {
  const recentShare = BACKLOG.test(tablePhraseOf(table)) ? 0.85 : 1;
  return (groups) => {
    const isOpen = groups.map(({ cell }) => isUnderWay(cell));
    const open = sumOf(groups.map(({ count }, at) => (isOpen[at] ? count : 0)));
    const settled = sumOf(groups.map(({ count }) => count)) - open;
    const share = Math.min(0.5, (0.4 * open) / Math.max(1, settled));
    const recent = groups.map(({ count }, at) => Math.round(count * (isOpen[at] ? recentShare : share)));
    return [groups.map(({ count }, at) => count - recent[at]!), recent];
  };
}

/** Three bands: the past, the current and the future rows. A state with no tense has its part of each. */
export function byTense(tenseOf: (cell: Value) => Tense | undefined): Banding {
  return (groups) => {
    const tenses = groups.map(({ cell }) => tenseOf(cell));
    const bands = (['past', 'current', 'future'] as const).map((tense) =>
      groups.map(({ count }, at) => (tenses[at] === tense ? count : 0)),
    );
    const [, current, future] = bands.map(sumOf) as [number, number, number];
    const withTense = Math.max(1, sumOf(bands.flat()));
    for (const [at, { count }] of groups.entries()) {
      if (tenses[at]) continue;
      bands[1]![at] = Math.floor(count * (current / withTense));
      bands[2]![at] = Math.min(count - bands[1]![at], Math.floor(count * (future / withTense)));
      bands[0]![at] = count - bands[1]![at] - bands[2]![at];
    }
    return bands;
  };
}

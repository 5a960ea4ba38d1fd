import { seedOf } from '../../../math/hash.ts';
import type { TableSpec } from '../../spec/specs.ts';
import { recentOpenRows } from './age-bands.ts';
import type { EventColumns } from './event-columns.ts';
import { hasOpenNulls } from './filled-rows.ts';
import { isUnderWay, type Lifecycle, type StatusValue, sharesOf } from './lifecycles.ts';
import { type LifeStage, stageNamed } from './stages.ts';
import { hiddenPlacement } from './state-placement.ts';

/** Counts that add up to `size`, in about these shares. */
function countsBy(shares: readonly number[], size: number): number[] {
  const total = shares.reduce((sum, share) => sum + share);
  let [passed, counted] = [0, 0];
  return shares.map((share, at) => {
    passed += share / total;
    const count = (at === shares.length - 1 ? size : Math.round(passed * size)) - counted;
    counted += count;
    return count;
  });
}

function lifecycleThrough(stages: readonly LifeStage[], table: TableSpec): Lifecycle {
  const states = stages.map((stage, cell): StatusValue => ({ cell, label: stage.name, stage }));
  const counts = (size: number): number[] => countsBy(sharesOf(states, size), size);
  const placement = hiddenPlacement(table, seedOf(...table.seedPath, 'status'), counts);
  placement.banding = recentOpenRows(isUnderWay(states), table);
  return { states, placement };
}

/**
 * The states of a table that has no status, as its flags and dates show them. Either they name several stages, as
 * `paidAt` and `shippedAt` do, or a row is active until one of them ends that, as `isActive` and `bannedAt` do.
 */
export function impliedLifecycle(table: TableSpec, events: readonly EventColumns[]): Lifecycle | undefined {
  const stages = events.flatMap(({ stage, isQualified, flags, dates }) =>
    stage && !isQualified && (flags.length > 0 || dates.some(hasOpenNulls)) ? stage : [],
  );
  const exits = stages.filter(({ kind }) => kind === 'exit');
  const active = events.find(({ name, flags }) => name === 'active' && flags.length > 0)?.stage;
  const going = stages
    .filter(({ kind, name }) => kind !== 'exit' && name !== 'active')
    .sort((a, b) => b.reached.size - a.reached.size);
  const chain = going.filter(({ name }) => going[0]!.reached.has(name));
  const failures = exits.filter(({ name }) => /^(cancelled|failed|rejected|refunded|returned)$/.test(name));
  const ends = exits.filter(({ name }) => /^(cancelled|inactive|suspended|banned|archived|deleted)$/.test(name));
  if (active && ends.length > 0 && chain.length < 2)
    return lifecycleThrough([...new Set([active, stageNamed('inactive'), ...ends])], table);
  if (chain.length + failures.length < 2) return undefined;
  return lifecycleThrough([...new Set([stageNamed('draft'), ...chain, ...failures])], table);
}

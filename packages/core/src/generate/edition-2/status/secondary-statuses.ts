import type { Value } from '../../../model/data-type.ts';
import { mergeColumnKeys } from '../../config/config.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { ownPhraseOf } from '../derived/column-names.ts';
import { isOutsideKeys, statesNulls, statesSpread } from '../derived/derive-cells.ts';
import type { Lifecycle, StatusValue } from './lifecycles.ts';
import type { LifeStage } from './stages.ts';
import type { StatePlacement } from './state-placement.ts';

/** The stage that such a status is mainly about. */
const SECONDARY_STATUSES: readonly (readonly [RegExp, string])[] = [
  [/^(payment|financial|billing) /, 'paid'],
  [/^(fulfil+ment|shipping|shipment|delivery) /, 'shipped'],
];

/** The states of `own` that suit a row whose main status is at `stage`. */
export function suiting(stage: LifeStage | undefined, own: readonly StatusValue[], keyStage: string): StatusValue[] {
  const going = own.filter((it) => it.stage && it.stage.kind !== 'exit');
  const byProgress = going.toSorted((a, b) => a.stage!.reached.size - b.stage!.reached.size);
  const exits = own.filter((it) => it.stage?.kind === 'exit');
  const same = own.filter((it) => it.stage === stage && stage?.kind === 'exit');
  if (same.length > 0) return same;
  if (stage?.reached.has(keyStage)) {
    const beyond = byProgress.filter((it) => it.stage!.reached.has(keyStage));
    const last = beyond.findLast((it) => stage.reached.has(it.stage!.name)) ?? beyond[0];
    if (last) return [last];
  }
  const stopped = exits.filter((it) => !it.stage!.reached.has(keyStage));
  return stage?.kind === 'exit' && stopped.length > 0 ? stopped : byProgress.slice(0, 1);
}

/** Reads the rows off the main status where that decides them, so that dates keep their order. */
function placementBy(
  main: Lifecycle,
  lists: ReadonlyMap<Value, readonly StatusValue[]>,
  own: StatePlacement,
): StatePlacement {
  return {
    ...own,
    alignWithAges: () => main.placement.alignWithAges(),
    where(test, text) {
      const verdicts = [...lists.values()].map((list) => new Set(list.map(({ cell }) => test(cell))));
      if (verdicts.some(({ size }) => size > 1)) return own.where(test, text);
      return main.placement.where((cell) => lists.has(cell) && test(lists.get(cell)![0]!.cell), text);
    },
  };
}

/** No hint says more of the status than which values it has. */
export function mayFollow(column: ColumnSpec): boolean {
  const { when, ignore, mode } = column.settings;
  const isStated = column.unguessed ? statesSpread(column) : column.own.weights || column.own.distribution;
  return (
    !(column.isIndependent || isStated || statesNulls(column) || when || ignore || mode === 'fixed') &&
    isOutsideKeys(column)
  );
}

function following(main: Lifecycle, other: Lifecycle): Lifecycle {
  const [column, lead] = [other.column!, main.column!];
  const keyStage = SECONDARY_STATUSES.find(([pattern]) => pattern.test(ownPhraseOf(column)))?.[1];
  const reaches = ({ states }: Lifecycle): boolean => states.some(({ stage }) => stage?.reached.has(keyStage!));
  if (!keyStage || !reaches(main) || !reaches(other) || statesNulls(lead) || !mayDependOn(column, lead)) return other;
  if (!mayFollow(column)) return other;
  const { place } = column.settings;
  const lists = new Map(main.states.map((state) => [state.cell, suiting(state.stage, other.states, keyStage)]));
  if ([...lists.values()].some(({ length }) => length === 0)) return other;
  const values = new Map([...lists].map(([cell, list]) => [String(cell), list.map(({ label }) => label)]));
  column.settings = mergeColumnKeys(column.settings, { valuesBy: { column: lead.name, values, place } });
  column.isInferred = true;
  column.reason = `inferred from ${lead.name}; weights turns that off`;
  return { ...other, placement: placementBy(main, lists, other.placement) };
}

/** Makes an order's `paymentStatus` and `shippingStatus` follow its main status. */
export function followMainStatus([main, ...others]: readonly Lifecycle[]): Lifecycle[] {
  return main ? [main, ...others.map((other) => following(main, other))] : [];
}

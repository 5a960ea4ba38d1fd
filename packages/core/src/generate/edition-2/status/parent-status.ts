import { identity } from '../../../math/permutation.ts';
import type { Datum } from '../../../model/data-type.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { tablePhraseOf } from '../derived/column-names.ts';
import { type CellRule, deriveCells, SMALL } from '../derived/derive-cells.ts';
import { joinColumnsOf, parentFinder } from '../derived/related-rows.ts';
import { orderOver, sortedOnDemand } from '../derived/row-orders.ts';
import { isRequired, outwardReferences } from '../tables/roles.ts';
import { type Lifecycle, type StatusValue, stateOf } from './lifecycles.ts';
import { mayFollow, suiting } from './secondary-statuses.ts';
import { type LifeStage, stageNamed } from './stages.ts';

/** Tables whose rows bring their parent to a stage. */
const STEPS: readonly (readonly [table: RegExp, stage: string])[] = [
  [/\b(payment|charge)$/, 'paid'],
  [/\b(shipment|delivery|fulfil+ment)$/, 'shipped'],
];

/** A failed attempt suits any parent, and a refund one that was paid. The other states are as far as the parent is. */
function stateUnder(
  parent: LifeStage | undefined,
  own: StatusValue,
  all: readonly StatusValue[],
  step: string,
): StatusValue {
  const stage = parent?.name === 'part paid' ? stageNamed('paid') : parent;
  const isKept = own.stage?.kind === 'exit' && (!own.stage.reached.has(step) || stage?.reached.has(step));
  return isKept ? own : (suiting(stage, all, step)[0] ?? own);
}

function deriveFromParent(
  { column, states }: Required<Lifecycle>,
  reference: ReferenceSpec,
  parent: Lifecycle,
  step: string,
): void {
  const lead = parent.column!;
  const inOrder = states.map(({ cell }) => cell as Datum).sort(column.type.compare);
  const rule: CellRule = {
    source: `values that suit ${lead.label}`,
    inputs: [...joinColumnsOf(reference), lead],
    build(assembly, size, own) {
      const [parentOf, theirs, drawn] = [parentFinder(reference, assembly), assembly.sourceOf(lead), own()];
      function at(row: number): Datum {
        const stage = stateOf(parent, theirs.at(parentOf(row)))?.stage;
        return stateUnder(stage, stateOf({ states }, drawn.at(row)) ?? states[0]!, states, step).cell!;
      }
      const rows = sortedOnDemand(orderOver(identity(size)), (row) => inOrder.indexOf(at(row)));
      return { at, order: monotonicSource(rows, (position) => at(rows.rowAt(position)), column.type).order };
    },
  };
  deriveCells(column, rule, `inferred from ${lead.label}; weights turns that off`);
}

/**
 * Makes the status of a payment or a shipment suit that of its order. Only a small table can do so, since a count by
 * status must then read every row once.
 */
export function followParentStatus(own: Lifecycle, lifecyclesIn: (table: TableSpec) => readonly Lifecycle[]): void {
  const { table } = own.column!;
  const step = STEPS.find(([pattern]) => pattern.test(tablePhraseOf(table)))?.[1];
  if (!step || table.size > SMALL || !mayFollow(own.column!)) return;
  if (!own.states.some(({ stage }) => stage?.reached.has(step))) return;
  for (const reference of outwardReferences(table).filter(isRequired)) {
    const parent = lifecyclesIn(reference.parent).find(({ states }) =>
      states.some(({ stage }) => stage?.name === step),
    );
    const column = own.column!;
    if (!parent?.column || ![parent.column, ...joinColumnsOf(reference)].every((it) => mayDependOn(column, it)))
      continue;
    deriveFromParent({ ...own, column }, reference, parent, step);
    return;
  }
}

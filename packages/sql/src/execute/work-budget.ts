import { checkInterrupts, DatabaseError, type RowBudget } from '@holorm/core';
import { freeHeap } from '../engine/heap.ts';
import { outOfMemory } from '../engine/values.ts';

/** What each row of the scan limit allows, in steps of the engine. A row of a plain join takes three to ten. */
const STEPS_PER_ROW = 10;
/** However low the scan limit, a statement may take this many steps. */
const FREE_STEPS = 1_000_000;
/** A statement that has not come this far holds little, so the heap is left unwatched. */
const UNWATCHED_STEPS = 200_000;

/**
 * Bounds the work that no scan counts: joins among rows that were read once, or that no table holds. It also stops a
 * statement whose rows would fill the heap, which would end the process.
 */
export class WorkBudget {
  readonly #rowBudget: RowBudget;
  #steps = 0;
  #freeAtFirst: number | undefined;

  constructor(rowBudget: RowBudget) {
    this.#rowBudget = rowBudget;
  }

  /** Each row that the meter has counted pays for `stepsPerScannedRow`, so that scans meet the meter's limit first. */
  spend(steps: number, stepsPerScannedRow: number): void {
    const { limit, rows } = this.#rowBudget;
    checkInterrupts(steps);
    this.#steps += steps;
    if (this.#steps > FREE_STEPS + limit * STEPS_PER_ROW + rows * stepsPerScannedRow) {
      throw new DatabaseError(
        '54000',
        `This statement would combine more rows than scanLimit (${limit.toLocaleString('en-US')}) allows, as a join ` +
          'with no condition does. Add a condition or a LIMIT, or raise scanLimit.',
      );
    }
    if (this.#steps < UNWATCHED_STEPS) return;
    const free = freeHeap();
    this.#freeAtFirst ??= free;
    // The rest is for the client, which makes its own copy of a result.
    if (free < this.#freeAtFirst * 0.6) throw outOfMemory();
  }

  /** Starts the count again, and the meter's, as each read of a stream does. */
  restart(): void {
    this.#rowBudget.rows = 0;
    this.#steps = 0;
    this.#freeAtFirst = undefined;
  }
}

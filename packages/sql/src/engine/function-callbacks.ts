import { checkInterrupts } from '@holorm/core';
import { active, type MovingAccumulator, recordFailure } from './host.ts';
import { type CallbackPointer, ERROR, type Pointer } from './sqlite-api.ts';
import { readArguments, readText, writeResult } from './values.ts';
import { api, type CallbackSpec, installCallbacks, words } from './wasm.ts';

export type FunctionCallbacks = Record<
  'call' | 'accept' | 'step' | 'inverse' | 'value' | 'final' | 'collate' | 'progress',
  CallbackPointer
>;

/** By the address that SQLite keeps for each group. */
const accumulators = new Map<Pointer, MovingAccumulator>();

export function installFunctionCallbacks(): FunctionCallbacks {
  return installCallbacks({
    call: guarded(3, (context, count, list) => {
      checkInterrupts();
      const site = api.sqlite3_value_double(words[list >> 2]!);
      writeResult(context, active.host!.call(site, readArguments(list, 1, count)));
    }),
    accept: guarded(3, (context) => writeResult(context, 1)),
    step: guarded(3, (context, count, list) => {
      checkInterrupts();
      accumulatorOf(context).add(readArguments(list, 0, count));
    }),
    inverse: guarded(3, (context, count, list) => accumulatorOf(context).shift?.(readArguments(list, 0, count))),
    value: guarded(1, (context) => writeResult(context, accumulatorOf(context).result())),
    final: guarded(1, (context) => {
      // SQLite also calls this to clean up after a statement that is abandoned or has failed.
      const accumulator = active.host && !active.failure ? accumulatorOf(context) : undefined;
      accumulators.delete(api.sqlite3_aggregate_context(context, 0));
      if (accumulator) writeResult(context, accumulator.result());
    }),
    collate: { arity: 5, returns: true, run: collate },
    progress: { arity: 1, returns: true, run: progress },
  });
}

function guarded(arity: number, body: (context: Pointer, count: number, list: Pointer) => void): CallbackSpec {
  const run = (context: Pointer, count: number, list: Pointer): void => {
    try {
      body(context, count, list);
    } catch (error) {
      recordFailure(error);
      api.sqlite3_result_error_code(context, ERROR);
    }
  };
  return { arity, returns: false, run };
}

function accumulatorOf(context: Pointer): MovingAccumulator {
  const group = api.sqlite3_aggregate_context(context, 1);
  let accumulator = accumulators.get(group);
  if (!accumulator) {
    accumulator = active.host!.accumulator(api.sqlite3_user_data(context));
    accumulators.set(group, accumulator);
  }
  return accumulator;
}

function collate(collation: number, leftLength: number, left: Pointer, rightLength: number, right: Pointer): number {
  // A comparison can't stop a sort, only let the rest of it go quickly.
  if (active.failure) return 0;
  try {
    checkInterrupts();
    return Math.sign(active.collations[collation]!(readText(left, leftLength), readText(right, rightLength)));
  } catch (error) {
    recordFailure(error);
    return 0;
  }
}

/** Anything but zero stops the statement. */
function progress(steps: number): number {
  try {
    active?.host?.progress(steps);
    return Number(active?.failure !== undefined);
  } catch (error) {
    recordFailure(error);
    return 1;
  }
}

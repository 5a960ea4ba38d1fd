import { DatabaseError, type Row } from '@holorm/core';

const MEGABYTE = 2 ** 20;
/**
 * The rest is for reading, sorting and saving what is held. A delete may free memory, so it is allowed for longer, and
 * what a full heap has saved must load again.
 */
const MOST_FULL = { write: 0.7, delete: 0.85, load: 0.85 };
/** About what a written row takes besides its cells, and a cell besides its text. */
const OVERHEAD = { row: 200, cell: 30 };

let oldSpaceLimit: number | undefined;
/** About how much has been written since the heap was last looked at. */
let unwatched = 0;
/** Below this many bytes in use, garbage included, nothing needs collecting. */
let unsuspicious = 0;

/** Undefined in a browser. Only a long statement or much writing asks, so the module is loaded then. */
function heap(): { limit: number; used: number } | undefined {
  if (!globalThis.process?.getBuiltinModule) return undefined;
  const { heap_size_limit, used_heap_size } = process.getBuiltinModule('node:v8').getHeapStatistics();
  oldSpaceLimit ??= statedLimit() * MEGABYTE;
  return { limit: Math.min(heap_size_limit, oldSpaceLimit), used: used_heap_size };
}

/** V8's own figure counts the young generation too, which can be larger than a small stated limit and keeps nothing. */
function statedLimit(): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  const stated = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  return (
    Number(stated) || process.getBuiltinModule('node:worker_threads').resourceLimits.maxOldGenerationSizeMb || Infinity
  );
}

/** The bytes that the JavaScript heap may still take. */
export function freeHeap(): number {
  const { limit = Infinity, used = 0 } = heap() ?? {};
  return limit - used;
}

/** Node offers no other way to tell rows from garbage. The flag reaches only contexts that are made while it is set. */
function collectGarbage(): void {
  const v8 = process.getBuiltinModule('node:v8');
  if (globalThis.gc) return void globalThis.gc();
  v8.setFlagsFromString('--expose-gc');
  const collect: () => void = process.getBuiltinModule('node:vm').runInNewContext('gc');
  v8.setFlagsFromString('--no-expose-gc');
  collect();
}

/**
 * Throws 53200 where keeping a written row, or without one a deletion, would bring the heap near its limit, at which V8
 * ends the process. It looks once for each megabyte, and collects garbage only when the heap seems too full.
 */
export function assertRoomFor(row: Row | undefined, work: keyof typeof MOST_FULL = row ? 'write' : 'delete'): void {
  unwatched += OVERHEAD.row;
  for (const cell of row ?? []) unwatched += OVERHEAD.cell + (typeof cell === 'string' ? 2 * cell.length : 0);
  if (unwatched < MEGABYTE) return;
  const { limit = Infinity, used = 0 } = heap() ?? {};
  const most = limit * MOST_FULL[work];
  if (used > Math.max(most, unsuspicious)) {
    collectGarbage();
    const live = heap()!.used;
    if (live > most) throw heapIsFull(live, limit);
    // Near the limit, a collection for each megabyte would take longer than the writes.
    unsuspicious = live + limit / 20;
  }
  unwatched = 0;
}

function heapIsFull(used: number, limit: number): DatabaseError {
  const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE).toLocaleString('en-US')} MB`;
  const error = new DatabaseError('53200', 'out of memory', {
    detail: `Written rows are kept in memory, and the process uses ${megabytes(used)} of its ${megabytes(limit)}.`,
    hint: "Delete rows, call reset(), give the table a size in place of inserting, or raise Node's --max-old-space-size.",
  });
  // Until its stack is read, an error holds the objects of its frames, and through them every row.
  void error.stack;
  return error;
}

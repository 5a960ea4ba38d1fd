import type { Row, Value } from '@holorm/core';
import type { AccessPlan, AccessRequest, Cursor, EngineHost, List, VirtualTable } from '../engine/host.ts';

/**
 * Rows that the statement's host produces, as SQLite sees them: a function of a site and one argument, with the columns
 * `c0`… and `id`. One serves every site of its width.
 */
export class ProducedVirtualTable implements VirtualTable {
  readonly columns: readonly string[];
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
    this.columns = [
      ...Array.from({ length: width }, (_, index) => `c${index}`),
      'id',
      'site HIDDEN',
      'argument HIDDEN',
    ];
  }

  access({ constraints }: AccessRequest): AccessPlan | undefined {
    const [site, argument] = [1, 2].map((after) =>
      constraints.find(({ column, operator, usable }) => usable && operator === '=' && column === this.#width + after),
    );
    const probes = constraints.filter(({ operator, usable }) => usable && operator === 'probe');
    const cost = probes.length > 0 ? 8 : 10;
    return site && argument && { plan: 0, taken: [site, argument, ...probes], ordered: false, cost, rows: 10 };
  }

  takesList(): boolean {
    return false;
  }

  open(_plan: number, [site, argument, ...probes]: readonly (Value | List)[], host: EngineHost): Cursor {
    const width = this.#width;
    const rows = host.produce(Number(site), argument as Value, probes as Value[]);
    let row: Row = [];
    const cursor = {
      rowId: 0,
      next(): boolean {
        const step = rows.next();
        if (step.done) return false;
        ({ row, id: cursor.rowId } = step.value);
        return true;
      },
      cell: (column: number): Value => (column < width ? (row[column] ?? null) : cursor.rowId),
      close: (): void => void rows.return?.(),
    };
    return cursor;
  }
}

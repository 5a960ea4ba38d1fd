import {
  type Column,
  DatabaseError,
  findSequence,
  type Int,
  type Sequence,
  type Store,
  sequenceMaximum,
  sequenceName,
} from '@holorm/core';
import type { SequenceHandle } from '../contract/routine.ts';
import { candidates, findRelation, type Names, requireTable } from '../dialect/namespace.ts';
import { parseName } from '../parse/parse.ts';
import { quoteName } from '../quote-name.ts';

/** What one session has drawn from the sequences behind identity columns. */
export class SessionSequences {
  readonly #store: Store;
  readonly #current = new Map<Column, Int>();
  #last: Column | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  next(sequence: Sequence): Int {
    const value = this.#store.nextValue(sequence);
    this.#current.set(sequence.column, value);
    this.#last = sequence.column;
    return value;
  }

  last(): Int {
    if (this.#last === undefined) throw new DatabaseError('55000', 'lastval is not yet defined in this session');
    return this.#current.get(this.#last)!;
  }

  forget(): void {
    this.#current.clear();
    this.#last = undefined;
  }

  /** `beforeWrite` is given the name of the function that is about to move the sequence. */
  handle(sequence: Sequence, beforeWrite: (command: string) => void): SequenceHandle {
    const name = sequenceName(sequence);
    return {
      next: () => {
        beforeWrite('nextval()');
        return this.next(sequence);
      },
      current: () => {
        const value = this.#current.get(sequence.column);
        if (value !== undefined) return value;
        throw new DatabaseError('55000', `currval of sequence "${name}" is not yet defined in this session`);
      },
      set: (last, called) => {
        beforeWrite('setval()');
        const maximum = sequenceMaximum(sequence);
        if (last < 1 || last > maximum) {
          throw new DatabaseError(
            '22003',
            `setval: value ${last} is out of bounds for sequence "${name}" (1..${maximum})`,
          );
        }
        this.#store.moveSequence(sequence.column, { last, called });
        if (called) this.#current.set(sequence.column, last);
      },
    };
  }
}

export function requireSequence(names: Names, text: string): Sequence {
  const name = parseName(text);
  for (const place of candidates(names, name)) {
    const sequence = findSequence(names.catalog, place);
    if (sequence) return sequence;
  }
  if (findRelation(names, name)) throw new DatabaseError('42809', `"${name.at(-1)}" is not a sequence`);
  throw new DatabaseError('42P01', `relation "${name.join('.')}" does not exist`);
}

/** As `pg_get_serial_sequence` spells it. */
export function sequenceBehind(names: Names, tableName: string, columnName: string): string | null {
  const table = requireTable(names, parseName(tableName));
  const column = table.columns.find(({ name }) => name === columnName);
  if (!column) throw new DatabaseError('42703', `column "${columnName}" of relation "${table.name}" does not exist`);
  return column.identity ? `${quoteName(table.schema)}.${quoteName(sequenceName({ table, column }))}` : null;
}

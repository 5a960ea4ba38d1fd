import pg from 'pg';
import type { Statement } from '../../support/outcome.ts';
import type { SeededRandom } from '../../support/seeded-random.ts';
import { type TableModel, tables } from './tables.ts';

export interface Write extends Statement {
  /** It goes through several rows in an order that SQL leaves open, so any of their faults may be the one reported. */
  readonly sweeping: boolean;
}

/** Makes one statement. */
export class WriteDraft {
  readonly #random: SeededRandom;
  readonly #table: TableModel;
  readonly #values: unknown[] = [];
  readonly #shift: () => number;

  /** `shift` gives a number so large that adding it to some keys makes none equal to another. */
  constructor(random: SeededRandom, shift: () => number) {
    this.#random = random;
    this.#table = random.pick(tables);
    this.#shift = shift;
  }

  insert(): Write {
    const { name, required, columns } = this.#table;
    const optional = Object.keys(columns).filter((column) => !required.includes(column));
    const given = [...this.#random.some(0, 3, optional), ...required];
    const row = () => given.map((column) => (this.#random.chance(6) ? 'DEFAULT' : this.#value(column)));
    const source = this.#random.chance(80)
      ? `VALUES ${this.#random.several(1, this.#random.pick([1, 1, 4]), () => `(${row()})`)}`
      : this.#copy(given);
    const conflict = this.#random.chance(45) ? this.#onConflict() : '';
    return this.#finish(`INSERT INTO ${name} AS t (${given}) ${source}${conflict}`, false);
  }

  updateOne(): Write {
    const set = this.#random.some(1, 2, Object.keys(this.#table.columns)).map((column) => this.#assignment(column));
    return this.#finish(`UPDATE ${this.#table.name} t SET ${set} WHERE ${this.#oneRow()}`, false);
  }

  updateMany(): Write {
    const set = this.#random.pick(this.#table.sweeps).replace('SHIFT', () => String(this.#shift()));
    return this.#finish(`UPDATE ${this.#table.name} t SET ${set}${this.#manyRows('FROM')}`, true);
  }

  deleteOne(): Write {
    return this.#finish(`DELETE FROM ${this.#table.name} t WHERE ${this.#oneRow()}`, false);
  }

  deleteMany(): Write {
    return this.#finish(`DELETE FROM ${this.#table.name} t${this.#manyRows('USING')}`, true);
  }

  /** Takes a row out and puts it back, which satisfies NO ACTION and sets off every other action. */
  replace(): Write {
    const { name } = this.#table;
    const gone = `DELETE FROM ${name} t WHERE ${this.#oneRow()} RETURNING *`;
    return this.#finish(`WITH gone AS (${gone}) INSERT INTO ${name} AS t SELECT * FROM gone`, false);
  }

  #finish(text: string, sweeping: boolean): Write {
    const returning = this.#random.chance(60) ? ' RETURNING t.*' : '';
    return { text: text + returning, values: this.#values, ordered: text.includes('INSERT'), sweeping };
  }

  #value(column: string, awkwardness = 8): string {
    const { usual, awkward } = this.#table.columns[column]!;
    const value = this.#random.pick(this.#random.chance(awkwardness) ? awkward : usual);
    if (this.#random.chance(40)) return `$${this.#values.push(value)}`;
    return typeof value === 'string' ? pg.escapeLiteral(value) : String(value);
  }

  #assignment(column: string): string {
    // A default drawn for an identity is tested by hand: when it is drawn depends on the server's plan.
    return `${column} = ${column !== 'id' && this.#random.chance(8) ? 'DEFAULT' : this.#value(column)}`;
  }

  #copy(columns: readonly string[]): string {
    const { name, primaryKey } = this.#table;
    const items = columns.map((column) => (this.#random.chance(60) ? `t.${column}` : this.#value(column, 0)));
    const order = primaryKey.map((column) => `t.${column}`);
    return `SELECT ${items} FROM ${name} t WHERE ${this.#filter()} ORDER BY ${order} LIMIT 3`;
  }

  #onConflict(): string {
    const random = this.#random;
    const arbiter = random.pick(this.#table.arbiters);
    if (random.chance(35)) return ` ON CONFLICT ${random.chance(30) ? '' : arbiter} DO NOTHING`;
    const set = random
      .some(1, 2, Object.keys(this.#table.columns))
      .map((column) => (random.chance(70) ? `${column} = excluded.${column}` : this.#assignment(column)));
    return ` ON CONFLICT ${arbiter} DO UPDATE SET ${set}${random.chance(25) ? ` WHERE ${this.#filter()}` : ''}`;
  }

  #oneRow(): string {
    return this.#table.primaryKey.map((column) => `t.${column} = ${this.#value(column, 0)}`).join(' AND ');
  }

  #manyRows(joinWord: string): string {
    const [other, on] = this.#table.join;
    return this.#random.one(
      () => (this.#random.chance(30) ? '' : ` WHERE ${this.#filter()} AND ${this.#filter()}`),
      () => ` WHERE ${this.#filter()}`,
      () => ` WHERE ${this.#filter()} AND NOT EXISTS (SELECT FROM ${other} o WHERE ${on})`,
      () => ` ${joinWord} ${other} o WHERE ${on} AND ${this.#filter()}`,
    );
  }

  #filter(): string {
    const column = this.#random.pick(Object.keys(this.#table.columns));
    const value = () => this.#value(column, 0);
    const test = this.#random.one(
      () => `${this.#random.pick(['=', '<', '>=', '<>'])} ${value()}`,
      () => `IN (${this.#random.several(2, 4, value)})`,
      () => this.#random.pick(['IS NULL', 'IS NOT NULL']),
    );
    return `t.${column} ${test}`;
  }
}

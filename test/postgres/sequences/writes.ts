import pg from 'pg';
import type { Dice } from '../../support/seeded-random.ts';
import type { Statement } from '../support/outcome.ts';
import { type TableModel, tables } from './tables.ts';

export interface Write extends Statement {
  /** It goes through several rows in an order that SQL leaves open, so any of their faults may be the one reported. */
  readonly sweeping: boolean;
}

/** Makes one statement. */
export class WriteDraft {
  readonly #dice: Dice;
  readonly #table: TableModel;
  readonly #values: unknown[] = [];
  readonly #shift: () => number;

  /** `shift` gives a number so large that adding it to some keys makes none equal to another. */
  constructor(dice: Dice, shift: () => number) {
    this.#dice = dice;
    this.#table = dice.pick(tables);
    this.#shift = shift;
  }

  insert(): Write {
    const { name, required, columns } = this.#table;
    const optional = Object.keys(columns).filter((column) => !required.includes(column));
    const given = [...this.#dice.some(0, 3, optional), ...required];
    const row = () => given.map((column) => (this.#dice.chance(6) ? 'DEFAULT' : this.#value(column)));
    const source = this.#dice.chance(80)
      ? `VALUES ${this.#dice.several(1, this.#dice.pick([1, 1, 4]), () => `(${row()})`)}`
      : this.#copy(given);
    const conflict = this.#dice.chance(45) ? this.#onConflict() : '';
    return this.#finish(`INSERT INTO ${name} AS t (${given}) ${source}${conflict}`, false);
  }

  updateOne(): Write {
    const set = this.#dice.some(1, 2, Object.keys(this.#table.columns)).map((column) => this.#assignment(column));
    return this.#finish(`UPDATE ${this.#table.name} t SET ${set} WHERE ${this.#oneRow()}`, false);
  }

  updateMany(): Write {
    const set = this.#dice.pick(this.#table.sweeps).replace('SHIFT', () => String(this.#shift()));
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
    const returning = this.#dice.chance(60) ? ' RETURNING t.*' : '';
    return { text: text + returning, values: this.#values, ordered: text.includes('INSERT'), sweeping };
  }

  #value(column: string, awkwardness = 8): string {
    const { usual, awkward } = this.#table.columns[column]!;
    const value = this.#dice.pick(this.#dice.chance(awkwardness) ? awkward : usual);
    if (this.#dice.chance(40)) return `$${this.#values.push(value)}`;
    return typeof value === 'string' ? pg.escapeLiteral(value) : String(value);
  }

  #assignment(column: string): string {
    // A default drawn for an identity is tested by hand: when it is drawn depends on the server's plan.
    return `${column} = ${column !== 'id' && this.#dice.chance(8) ? 'DEFAULT' : this.#value(column)}`;
  }

  #copy(columns: readonly string[]): string {
    const { name, primaryKey } = this.#table;
    const items = columns.map((column) => (this.#dice.chance(60) ? `t.${column}` : this.#value(column, 0)));
    const order = primaryKey.map((column) => `t.${column}`);
    return `SELECT ${items} FROM ${name} t WHERE ${this.#filter()} ORDER BY ${order} LIMIT 3`;
  }

  #onConflict(): string {
    const dice = this.#dice;
    const arbiter = dice.pick(this.#table.arbiters);
    if (dice.chance(35)) return ` ON CONFLICT ${dice.chance(30) ? '' : arbiter} DO NOTHING`;
    const set = dice
      .some(1, 2, Object.keys(this.#table.columns))
      .map((column) => (dice.chance(70) ? `${column} = excluded.${column}` : this.#assignment(column)));
    return ` ON CONFLICT ${arbiter} DO UPDATE SET ${set}${dice.chance(25) ? ` WHERE ${this.#filter()}` : ''}`;
  }

  #oneRow(): string {
    return this.#table.primaryKey.map((column) => `t.${column} = ${this.#value(column, 0)}`).join(' AND ');
  }

  #manyRows(joinWord: string): string {
    const [other, on] = this.#table.join;
    return this.#dice.one(
      () => (this.#dice.chance(30) ? '' : ` WHERE ${this.#filter()} AND ${this.#filter()}`),
      () => ` WHERE ${this.#filter()}`,
      () => ` WHERE ${this.#filter()} AND NOT EXISTS (SELECT FROM ${other} o WHERE ${on})`,
      () => ` ${joinWord} ${other} o WHERE ${on} AND ${this.#filter()}`,
    );
  }

  #filter(): string {
    const column = this.#dice.pick(Object.keys(this.#table.columns));
    const value = () => this.#value(column, 0);
    const test = this.#dice.one(
      () => `${this.#dice.pick(['=', '<', '>=', '<>'])} ${value()}`,
      () => `IN (${this.#dice.several(2, 4, value)})`,
      () => this.#dice.pick(['IS NULL', 'IS NOT NULL']),
    );
    return `t.${column} ${test}`;
  }
}

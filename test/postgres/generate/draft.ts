import pg from 'pg';
import { SeededRandom } from '../../support/seeded-random.ts';
import type { TableModel, Term } from './model.ts';

/** One use of a table, or of a query that stands for one. */
export interface Use {
  readonly table: TableModel;
  readonly alias: string;
  readonly columns: readonly Term[];
  readonly key: readonly Term[];
}

/** A statement being generated: its choices, its aliases and its parameters. */
export class Draft extends SeededRandom {
  readonly tables: readonly TableModel[];
  readonly values: unknown[] = [];
  /** TypeORM sends parameters, and MikroORM writes its values into the text. */
  readonly #inlines = this.chance(50);
  #aliases = 0;

  constructor(seed: number, tables: readonly TableModel[]) {
    super(seed);
    this.tables = tables;
  }

  alias(): string {
    return `t${this.#aliases++}`;
  }

  table(name: string = this.pick(['users', 'users', 'posts', 'posts', ...this.tables.map((each) => each.name)])): Use {
    const table = this.tables.find((each) => each.name === name)!;
    const alias = this.alias();
    const columns = table.columns.map((column) => ({ ...column, sql: `${alias}.${column.sql}` }));
    return { table, alias, columns, key: columns.filter((_, at) => table.key.includes(table.columns[at]!.sql)) };
  }

  parameter(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  text(value: string): string {
    return this.#inlines ? pg.escapeLiteral(value) : this.parameter(value);
  }

  /** A constant to compare the term with. */
  valueFor({ family, samples }: Term): string {
    if (this.chance(2)) return 'NULL';
    const value = this.pick(samples);
    if (!this.#inlines || family !== 'number') return this.text(value);
    return this.chance(5) && !value.includes('.') ? `${value}.5` : value;
  }
}

import { type Field, packValues, unsupported } from '@holorm/core';
import type { Relation, TableCall } from '../bound/block.ts';
import { columnRef, computed, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { contains, freeColumns } from '../bound/traverse.ts';

/** The set-returning calls of one select list. They become one more relation, joined to each row of the FROM clause. */
export class SetReturningCalls {
  readonly #fields: Field[] = [];
  readonly #calls: (TableCall & { readonly result: Expr })[] = [];
  readonly relation: Relation = relation('', this.#fields, {
    kind: 'functions',
    calls: this.#calls,
    ordinality: false,
  });

  get isEmpty(): boolean {
    return this.#calls.length === 0;
  }

  /** What stands for the call in the select list. */
  add(call: TableCall): Expr {
    const { name, routine, args } = call;
    if (args.some((arg) => contains(arg, ({ kind }) => kind === 'aggregate'))) {
      throw unsupported(`an aggregate as the argument of ${name}`, 'Compute the aggregate in a subquery.');
    }
    if (freeColumns(...args).some(({ relation }) => relation === this.relation)) {
      throw unsupported('nested set-returning functions in a select list', 'Move the inner one to the FROM clause.');
    }
    const isSame = (other: TableCall): boolean =>
      other.name === name &&
      other.args.length === args.length &&
      other.args.every((arg, index) => sameExpr(arg, args[index]!));
    const known = this.#calls.find(isSame);
    if (known) return known.result;
    const cells = routine.columns.map((field) => columnRef(this.relation, this.#fields.push(field) - 1));
    const result = cells.length === 1 ? cells[0]! : computed('record', routine.returns, cells, packValues);
    this.#calls.push({ ...call, result });
    return result;
  }
}

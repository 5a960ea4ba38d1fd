import { countCharacters, type DataType, Decimal, formatType, types } from '@holorm/core';
import { type CallContext, convertedExpr, type Expr } from '@holorm/sql';
import { mysqlError, UnfitValue } from './server/errors.ts';
import type { Flavour } from './server/flavour.ts';
import type { Variables } from './server/variables.ts';
import { decimalsOf, digitsOf, familyOf, integerType, isComputedWhole, isUnsigned } from './types/types.ts';

/** The most characters that the server expects of an expression. Infinity where Holorm can't tell. */
function lengthOf(expr: Expr): number {
  const { type } = expr;
  if (familyOf(type) === 'integer') return digitsOf(type) + Number(!isUnsigned(type));
  if (expr.kind === 'constant') return typeof expr.value === 'string' ? countCharacters(expr.value) : 0;
  if (expr.kind === 'column') return type.length ?? Infinity;
  if (expr.kind !== 'call') return Infinity;
  const [first, second] = expr.args;
  if (expr.name === 'concat') return expr.args.reduce((sum, arg) => sum + lengthOf(arg), 0);
  if (expr.name === 'as char' && second?.kind === 'constant') return Number(second.value);
  return /^(to |as char$|lower$|upper$)/.test(expr.name) ? lengthOf(first!) : Infinity;
}

/** MariaDB keeps a computed integer of few digits in an INT. */
function boundsOf(type: DataType, { name }: Flavour): DataType['bounds'] {
  if (!isComputedWhole(type) || name === 'mysql' || digitsOf(type) > 9) return type.bounds;
  return isUnsigned(type) ? [0, 2 ** 32 - 1] : [-(2 ** 31), 2 ** 31 - 1];
}

/** A truth value starts a column of integers. */
export const recursiveType = (first: DataType): DataType => (first === types.boolean ? integerType(1) : first);

/** The first rows alone decide how wide a recursive query's column is, and a later value that doesn't fit is an error. */
export function recursiveCell(first: Expr, later: Expr, column: string, flavour: Flavour): Expr {
  const { type } = first;
  const checked = (fault: UnfitValue['fault'], fits: (value: string) => boolean): Expr =>
    convertedExpr(`within ${formatType(type)}`, type, later, (value) => {
      if (fits(String(value))) return value;
      throw new UnfitValue(fault, column);
    });
  const length = lengthOf(first);
  if (familyOf(type) === 'text' && length < Infinity)
    return checked('too long', (text) => countCharacters(text.replace(/(?<! ) +$/, '')) <= length);
  if (familyOf(type) === 'integer') {
    const [least, most] = boundsOf(type, flavour) ?? [];
    return least === undefined
      ? later
      : checked('out of range', (digits) => least <= BigInt(digits) && BigInt(digits) <= most!);
  }
  if (familyOf(type) !== 'decimal' || type.precision === undefined) return later;
  const limit = 10n ** BigInt(type.precision);
  return checked('out of range', (digits) => {
    const { units } = Decimal.of(digits).rounded(decimalsOf(type));
    return -limit < units && units < limit;
  });
}

/** Past its limit MariaDB keeps the rows so far, and MySQL fails. */
export function recursesAfter(rounds: number, context: CallContext, variables: Variables, { name }: Flavour): boolean {
  const limit = variables.get(name === 'mysql' ? 'cte_max_recursion_depth' : 'max_recursive_iterations', context);
  if (rounds < Number(limit)) return true;
  if (name === 'mariadb') return false;
  const remedy = 'Try increasing @@cte_max_recursion_depth to a larger value.';
  throw mysqlError(3636, `Recursive query aborted after ${rounds + 1} iterations. ${remedy}`);
}

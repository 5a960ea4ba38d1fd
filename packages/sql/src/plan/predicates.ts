import { type Comparison, type StoredTable, types } from '@holorm/core';
import type { Relation } from '../bound/block.ts';
import { columnRef, constant, not } from '../bound/build.ts';
import { type CompareExpr, type Expr, ROW_ID } from '../bound/expression.ts';
import type { ColumnPredicate, Equality, Predicate, RowPredicate } from '../bound/predicate.ts';
import { contains, freeColumns, isNative, isVolatile } from '../bound/traverse.ts';
import { subqueryPredicates } from './fold.ts';
import { relationsRead } from './joins.ts';
import { monotonicOperand } from './monotonic.ts';

const MIRRORED: Readonly<Record<Comparison | 'is', Comparison | 'is'>> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  is: 'is',
};
const NEGATED: Readonly<Record<Comparison, Comparison>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

export function storedTableOf({ rows }: Relation): StoredTable | undefined {
  return rows.kind === 'table' ? rows.table : undefined;
}

export function tableFilter(subject: Relation, predicates: readonly Predicate[]): Expr {
  return {
    kind: 'tableFilter',
    type: types.boolean,
    args: [columnRef(subject, ROW_ID)],
    table: storedTableOf(subject)!,
    predicates,
  };
}

/** Whether the conditions read no row but the subject's, as those in a `tableFilter` must. */
export function readsOnly(subject: Relation, conditions: readonly Expr[]): boolean {
  return freeColumns(...conditions).every(({ relation }) => relation === subject);
}

/** Tests that a table's row passes just where all the conditions are true. Undefined if only the engine can tell. */
export function predicatesOf(subject: Relation, conditions: readonly Expr[]): Predicate[] | undefined {
  const predicates: Predicate[] = [];
  for (const condition of conditions) {
    const own = isVolatile(condition) ? undefined : (searchOf(subject, condition) ?? rowTestOf(subject, condition));
    if (!own) return undefined;
    predicates.push(...own);
  }
  return predicates;
}

/** The index of the subject's column that the expression is. */
export function columnIn(subject: Relation, expr: Expr | undefined): number | undefined {
  return expr?.kind === 'column' && expr.relation === subject && expr.index !== ROW_ID ? expr.index : undefined;
}

function searchOf(subject: Relation, condition: Expr): readonly Predicate[] | undefined {
  const on = (
    operand: Expr | undefined,
    operator: ColumnPredicate['operator'],
    args: readonly Expr[],
  ): Predicate[] | undefined => columnTest(subject, operand, operator, args);
  switch (condition.kind) {
    case 'column':
      return on(condition, '=', [constant(types.boolean, 1)]);
    case 'compare': {
      const [left, right] = condition.args;
      const mirrored: CompareExpr = { ...condition, operator: MIRRORED[condition.operator], args: [right, left] };
      const plain = on(left, condition.operator, [right]) ?? on(right, mirrored.operator, [left]);
      return plain ?? monotonicPredicate(subject, condition) ?? monotonicPredicate(subject, mirrored);
    }
    case 'in':
    case 'inArray':
      return on(condition.args[0], condition.kind, condition.args.slice(1));
    case 'isNull':
      return on(condition.args[0], 'is null', []);
    case 'not':
      return negatedSearchOf(subject, condition.args[0]!);
    case 'and':
      return predicatesOf(subject, condition.args);
    case 'or': {
      const branches = condition.args.map((branch) => predicatesOf(subject, [branch]));
      return branches.every((branch) => branch !== undefined) ? [{ kind: 'any', branches }] : undefined;
    }
    case 'tableFilter':
      return condition.predicates;
    case 'subquery':
      return subqueryPredicates(subject, condition);
    case 'call':
      return condition.name === '~~' ? prefixTest(subject, condition, condition.args) : undefined;
    default:
      return undefined;
  }
}

function negatedSearchOf(subject: Relation, operand: Expr): readonly Predicate[] | undefined {
  switch (operand.kind) {
    case 'column':
      return columnTest(subject, operand, '=', [constant(types.boolean, 0)]);
    case 'isNull':
      return columnTest(subject, operand.args[0], 'is not null', []);
    case 'compare':
      return operand.operator === 'is'
        ? undefined
        : searchOf(subject, { ...operand, operator: NEGATED[operand.operator] });
    case 'in': {
      const predicates = operand.args
        .slice(1)
        .map((member) => columnTest(subject, operand.args[0], '<>', [member])?.[0]);
      return predicates.length <= 32 && predicates.every((test) => test !== undefined) ? predicates : undefined;
    }
    case 'and':
    case 'or':
      return searchOf(subject, {
        ...operand,
        kind: operand.kind === 'and' ? 'or' : 'and',
        args: operand.args.map(not),
      });
    case 'not':
      return searchOf(subject, operand.args[0]!);
    default:
      return undefined;
  }
}

function columnTest(
  subject: Relation,
  operand: Expr | undefined,
  operator: ColumnPredicate['operator'],
  args: readonly Expr[],
): Predicate[] | undefined {
  const index = columnIn(subject, operand);
  if (index === undefined || relationsRead(args, [subject]).length > 0) return undefined;
  return [{ kind: 'column', column: index, operator, args }];
}

function prefixTest(subject: Relation, like: Expr, [operand, pattern]: readonly Expr[]): Predicate[] | undefined {
  const index = columnIn(subject, operand);
  const type = index === undefined ? undefined : subject.fields[index]!.type;
  if (index === undefined || !(type?.weigh || type?.kind === 'text' || type?.kind === 'varchar')) return undefined;
  const [whole] = relationsRead([pattern!], [subject]).length === 0 ? (rowTestOf(subject, like) ?? []) : [];
  return whole && [{ kind: 'prefix', column: index, pattern: pattern!, whole }];
}

function monotonicPredicate(subject: Relation, comparison: CompareExpr): Predicate[] | undefined {
  const { operator } = comparison;
  const [monotonic, value] = comparison.args;
  const [table, index] = [storedTableOf(subject), columnIn(subject, monotonicOperand(monotonic))];
  if (!table || index === undefined || operator === 'is' || relationsRead([value], [subject]).length > 0)
    return undefined;
  const [whole] = rowTestOf(subject, comparison) ?? [];
  return whole && [{ kind: 'monotonic', table, column: index, monotonic, operator, value, whole }];
}

function rowTestOf(subject: Relation, expr: Expr): RowPredicate[] | undefined {
  const test = wholeRowTest(subject, expr);
  const needsEngine = (part: Expr): boolean => part.kind === 'subquery' || isNative(part);
  return test.columns.includes(ROW_ID) || (test.columns.length > 0 && contains(expr, needsEngine)) ? undefined : [test];
}

function wholeRowTest(subject: Relation, expr: Expr): RowPredicate {
  const columns = freeColumns(expr).flatMap(({ relation, index }) => (relation === subject ? [index] : []));
  return { kind: 'row', subject, columns, expr, equality: joinEquality(subject, expr) };
}

/** For a condition that equates something of the subject's row alone with something of other rows. */
export function joinEquality(subject: Relation, condition: Expr): Equality | undefined {
  const negated = condition.kind === 'not' ? condition.args[0] : undefined;
  if (negated?.kind === 'not') return joinEquality(subject, negated.args[0]!);
  if (condition.kind !== 'compare') return undefined;
  const {
    operator,
    args: [left, right],
  } = condition;
  if ((operator !== '=' && operator !== 'is') || !isSimple(condition)) return undefined;
  const fits = ({ key, value }: Equality): boolean => {
    const [own, others] = [freeColumns(key), freeColumns(value)];
    const isOwn = own.every(({ relation, index }) => relation === subject && index !== ROW_ID);
    return own.length > 0 && isOwn && others.length > 0 && others.every(({ relation }) => relation !== subject);
  };
  return [
    { key: left, operator, value: right },
    { key: right, operator, value: left },
  ].find(fits);
}

/** Whether computing it once more costs little and changes nothing. */
export function isSimple(expr: Expr): boolean {
  return !contains(expr, (part) => part.kind === 'subquery' || part.kind === 'tableFilter') && !isVolatile(expr);
}

/** The tests for a join's equality. In a large table, bisecting for each value costs less than an index of all the rows. */
export function equalityPredicates(subject: Relation, equality: Expr): Predicate[] {
  const searched = storedTableOf(subject)!.baseRows.size > 100_000 ? searchOf(subject, equality) : undefined;
  return [...(searched ?? [wholeRowTest(subject, equality)])];
}

import { DatabaseError } from '../../errors.ts';
import type { Datum } from '../../model/data-type.ts';
import { formatType, modifyType } from '../../types/basic/define.ts';
import { isDated, isInteger, isJson, isNumber, isText } from '../../types/classes.ts';
import { types } from '../../types/types.ts';
import type { MemberSettings } from '../config/column-keys.ts';
import { maxDecimalsOf } from '../pools/number-ranges.ts';
import { mayDependOn } from '../spec/dependencies.ts';
import type { ColumnRelation, Fact, Operand } from '../spec/host.ts';
import { type ColumnSpec, keysOf, type StatedBound, sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { isTimeKind } from '../vocabulary/kind-names.ts';
import { adoptGuess, isOpen, isUnconstrained } from './adopt.ts';
import { SOFT_DELETED } from './times.ts';

/** A check that holds one column below another, or apart from it. */
export interface Pair {
  readonly columns: readonly [lower: ColumnSpec, higher: ColumnSpec];
  readonly isOrdered: boolean;
  readonly reason: string;
}

const QUARTER_HOUR = 900_000_000;

const MIRRORED = { '<': '>', '<=': '>=', '=': '=', '<>': '<>', '>=': '<=', '>': '<' } as const;

function named({ columns, typeSystem }: TableSpec, name: string): ColumnSpec | undefined {
  return columns.find((column) =>
    typeSystem ? column.name.toLowerCase() === name.toLowerCase() : column.name === name,
  );
}

function valueIn({ type }: ColumnSpec, text: string): Datum | undefined {
  try {
    return type.parse(text);
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

function tighten(column: ColumnSpec, side: 'least' | 'greatest', bound: StatedBound): void {
  const known = column.limits[side];
  const order = known ? column.type.compare(bound.value, known.value) * (side === 'least' ? 1 : -1) : 1;
  if (order > 0 || (order === 0 && bound.isStrict)) column.limits[side] = bound;
}

function limitLength(column: ColumnSpec, operator: ColumnRelation, length: number): void {
  const { valueType: type, limits } = column;
  if (!isText(type) || !Number.isInteger(length) || operator === '<>') return;
  if (operator[0] !== '<') limits.shortest = Math.max(limits.shortest ?? 0, length + Number(operator === '>'));
  const most = length - Number(operator === '<');
  if (operator[0] !== '>' && most < (type.length ?? Infinity))
    column.valueType = modifyType(type, formatType(type), { length: most });
}

function limitValue(column: ColumnSpec, operator: ColumnRelation, right: Operand): void {
  const isFraction = 'text' in right && isInteger(column.type) && /^-?\d*\.\d+$/.test(right.text);
  const text =
    'text' in right
      ? right.text
      : 'now' in right && isDated(column.type)
        ? types.timestamptz.format(column.table.now)
        : undefined;
  const whole = isFraction ? (operator[0] === '<' ? Math.floor : Math.ceil)(Number(text)) : undefined;
  const value = text === undefined ? undefined : valueIn(column, String(whole ?? text));
  if (value === undefined) return;
  const isStrict = operator.length === 1 && operator !== '=' && (!isFraction || whole === Number(text));
  if (operator === '<>') column.limits.without = [...(column.limits.without ?? []), value];
  else {
    if (operator[0] !== '<') tighten(column, 'least', { value, isStrict });
    if (operator[0] !== '>') tighten(column, 'greatest', { value, isStrict });
  }
}

function applyComparison(table: TableSpec, fact: Fact & { kind: 'compare' }, reason: string): Pair[] {
  const isTurned = !('column' in fact.left || 'lengthOf' in fact.left);
  const [left, operator, right] = isTurned
    ? [fact.right, MIRRORED[fact.operator], fact.left]
    : [fact.left, fact.operator, fact.right];
  const column = named(table, 'column' in left ? left.column : 'lengthOf' in left ? left.lengthOf : '');
  const other = 'column' in right ? named(table, right.column) : undefined;
  if (!column) return [];
  if ('column' in left && other && operator !== '=') {
    return [{ columns: operator[0] === '>' ? [other, column] : [column, other], isOrdered: operator !== '<>', reason }];
  }
  if (!isOpen(column)) return [];
  if ('column' in left) limitValue(column, operator, right);
  else if ('text' in right) limitLength(column, operator, Number(right.text));
  return [];
}

function applyFact(column: ColumnSpec, fact: Exclude<Fact, { kind: 'compare' }>, reason: string): void {
  const { place, fields = new Map<string, MemberSettings>() } = column.settings;
  if (fact.kind === 'filled') column.prefersValues = true;
  if (!isOpen(column)) return;
  if (fact.kind === 'matches') column.limits.pattern = fact.pattern;
  if (fact.kind === 'in') {
    const values = fact.texts.filter(
      (text) =>
        valueIn(column, text) !== undefined &&
        text.length <= (isText(column.type) ? (column.type.length ?? Infinity) : Infinity),
    );
    if (values.length > 0) adoptGuess(column, { values }, reason);
  }
  if (!isJson(column.type)) return;
  if (fact.kind === 'hasKeys')
    adoptGuess(column, { fields: new Map([...fields, ...fact.keys.map((key) => [key, { place }] as const)]) }, reason);
  if (fact.kind === 'isList') adoptGuess(column, { items: { place } }, reason);
}

/** Gives each column what the facts ask of it alone. What they ask of two is returned. */
export function applyFacts(table: TableSpec, facts: readonly Fact[], reason: string): Pair[] {
  return facts.flatMap((fact) => {
    if (fact.kind === 'compare') return applyComparison(table, fact, reason);
    const column = named(table, fact.column);
    if (column) applyFact(column, fact, reason);
    return [];
  });
}

/** The same for the table's checks. */
export function readLimits(table: TableSpec): Pair[] {
  return (table.settings.checks ?? []).flatMap(({ sql, name = `(${sql})` }) =>
    applyFacts(table, table.host.factsOf?.(sql) ?? [], `shaped by the check ${name}`),
  );
}

/** Whether the column is free to skip whichever value `other` holds. */
export function mayStepOver(column: ColumnSpec, other: ColumnSpec): boolean {
  return (
    !column.limits.apartFrom &&
    !column.sharing &&
    !column.prefersValues &&
    column.settings.mode !== 'counter' &&
    !column.settings.identity &&
    keysOf(column).every((key) => key.columns.includes(other)) &&
    mayDependOn(column, other)
  );
}

function keepApart(columns: readonly ColumnSpec[]): void {
  const at = columns.findLastIndex((column, index) => mayStepOver(column, columns[1 - index]!));
  if (at >= 0) columns[at]!.limits.apartFrom = columns[1 - at];
}

function keepInOrder({ columns: [lower, higher], reason }: Pair): void {
  if (sourceColumnOf(lower) && sourceColumnOf(lower) === sourceColumnOf(higher))
    [lower.limits.half, higher.limits.half] = [0, 1];
  const areAlike = [isNumber, isDated, ({ kind }: { kind: string }) => kind === 'time'].some(
    (test) => test(lower.type) && test(higher.type),
  );
  if (!areAlike || !isOpen(higher) || !isUnconstrained(higher) || !mayDependOn(higher, lower)) return;
  const { after = [], within, nullRatio, filledLimit, valuesKind } = higher.settings;
  const nulls = valuesKind === 'deletedAt' ? SOFT_DELETED : { nullRatio, filledLimit };
  const span = isTimeKind(valuesKind) || after.length > 0 ? { within } : {};
  adoptGuess(higher, { after: [...after, lower.name], ...span, ...nulls }, reason);
}

/** Narrows the lower of two columns so that the higher still has room within its own bounds. */
function leaveRoom({ columns: [lower, higher] }: Pair): void {
  const { least, greatest } = higher.limits;
  const { type } = lower;
  if (!higher.settings.after || type.kind !== higher.type.kind) return;
  if (least) tighten(lower, 'least', least);
  if (!greatest || !Number.isFinite(Number(greatest.value))) return;
  const step = isNumber(type)
    ? Number(`1e${-Math.min(2, maxDecimalsOf(type))}`)
    : type.kind === 'date'
      ? 1
      : QUARTER_HOUR;
  const below = Number(greatest.value) - step;
  tighten(lower, 'greatest', { ...greatest, value: type.kind === 'numeric' ? below.toFixed(6) : below });
}

export function relateByChecks(pairs: readonly Pair[]): void {
  for (const pair of pairs) {
    if (pair.isOrdered) keepInOrder(pair);
    else keepApart(pair.columns);
  }
  // A chain is no longer than the count of its pairs.
  for (const _ of pairs) for (const pair of pairs.filter(({ isOrdered }) => isOrdered)) leaveRoom(pair);
}

import { DatabaseError, type DataType, formatType, recordOf, types, unsupported, withoutModifiers } from '@holorm/core';
import { formatOperation, noSuchOperator } from './call-errors.ts';
import { castsImplicitly } from './casts.ts';
import { builtIn, categoryOf, isPreferred } from './type-catalog.ts';

/** The winning type, or the first two that cannot meet. With no known type, it is text. */
function elect(all: readonly DataType[]): DataType | [DataType, DataType] {
  let best: DataType | undefined;
  for (const type of all) {
    if (type.kind === 'unknown' || type.name === best?.name) continue;
    if (best && categoryOf(type) !== categoryOf(best)) return [best, type];
    if (!best || (!isPreferred(best) && castsImplicitly(best, type) && !castsImplicitly(type, best))) best = type;
  }
  return withoutModifiers(best ?? types.text);
}

export function findCommonType(all: readonly DataType[]): DataType | undefined {
  const best = elect(all);
  return !Array.isArray(best) && all.every((type) => castsImplicitly(type, best)) ? best : undefined;
}

/** Modifiers survive only if every branch has the same ones. */
export function commonType(all: readonly DataType[], construct: string): DataType {
  const best = elect(all);
  if (Array.isArray(best)) {
    throw new DatabaseError('42804', `${construct} types ${best[0].name} and ${best[1].name} cannot be matched`);
  }
  const misfit = all.find((type) => !castsImplicitly(type, best));
  if (misfit?.fields) throw unsupported(`${construct} over records of different shapes`);
  if (misfit) throw new DatabaseError('42846', `${construct} could not convert type ${misfit.name} to ${best.name}`);
  const [first] = all;
  return first?.name === best.name && all.every((type) => formatType(type) === formatType(first)) ? first : best;
}

/** The type of the comparison operator that the server would choose. */
function meet(operator: string, left: DataType, right: DataType): DataType | undefined {
  if (left.kind === 'unknown' && right.kind === 'unknown') return types.text;
  if (left.kind === 'unknown') return meet(operator, right, right);
  if (right.kind === 'unknown') return meet(operator, left, left);
  if (left.fields && right.fields) {
    const others = right.fields;
    if (left.fields.length !== others.length) {
      throw new DatabaseError('42804', 'cannot compare record types with different numbers of columns');
    }
    return recordOf(
      left.fields.map(({ name, type }, i) => ({ name, type: comparisonType(operator, type, others[i]!.type) })),
    );
  }
  if (left.name === right.name)
    return left.kind === 'varchar' ? types.text : left.name === 'cidr' ? builtIn('inet') : left;
  if (left.element || right.element) return undefined;
  if (categoryOf(left) === 'S' && categoryOf(right) === 'S') {
    const kinds = [left.kind, right.kind];
    return kinds.includes('char') && kinds.includes('varchar') ? types.char : types.text;
  }
  const wider = castsImplicitly(left, right) ? right : castsImplicitly(right, left) ? left : undefined;
  return wider?.kind === 'real' ? types.double : wider;
}

export function comparisonType(operator: string, left: DataType, right: DataType): DataType {
  const type = meet(operator, left, right);
  // Shapes have no order to sort by, but the server compares most of them, by area or with a tolerance.
  const isShape = type !== undefined && categoryOf(type) === 'G' && (type.name !== 'point' || operator === '<>');
  if (isShape || (type?.ordering === 'equality' && operator !== '=' && operator !== '<>')) {
    throw unsupported(`the operator ${formatOperation(operator, left, right)}`);
  }
  if (!type || type.ordering === 'none') throw noSuchOperator(operator, left, right);
  return withoutModifiers(type);
}

import { DatabaseError } from '../../errors.ts';
import type { DataType, Datum, TypeKind } from '../../model/data-type.ts';
import { compareNative } from './order.ts';

type Behaviour<T extends Datum> = Pick<DataType<T>, 'parse'> & Partial<Omit<DataType<T>, 'kind' | 'name'>>;

const unchanged = <T>(value: T): T => value;

/** Every type gets the same properties in the same order, which keeps the code that reads them monomorphic. */
export function defineType<T extends Datum>(kind: TypeKind, name: string, behaviour: Behaviour<T>): DataType<T> {
  return {
    kind,
    name,
    length: behaviour.length,
    precision: behaviour.precision,
    scale: behaviour.scale,
    bounds: behaviour.bounds,
    weigh: behaviour.weigh,
    usualValues: behaviour.usualValues,
    labels: behaviour.labels,
    element: behaviour.element,
    fields: behaviour.fields,
    rowOf: behaviour.rowOf,
    ordering: behaviour.ordering ?? (behaviour.compare ? 'custom' : 'native'),
    parse: behaviour.parse,
    format: behaviour.format ?? String,
    fit: behaviour.fit ?? unchanged,
    compare: behaviour.compare ?? compareNative,
  };
}

const origins = new WeakMap<DataType, { readonly base: DataType; readonly typeName: string }>();

/** `base` with a length, precision or scale. */
export function modifyType<T extends Datum>(
  base: DataType<T>,
  typeName: string,
  changes: Partial<Behaviour<T>>,
): DataType<T> {
  const type = defineType(base.kind, base.name, { ...base, ...changes });
  origins.set(type, { base, typeName });
  return type;
}

/** The very same object if it has no modifiers. */
export function withoutModifiers(type: DataType): DataType {
  return origins.get(type)?.base ?? type;
}

/** With its modifiers: `character varying(20)[]`. */
export function formatType(type: DataType): string {
  return origins.get(type)?.typeName ?? type.name;
}

export function invalidInput(typeName: string, text: string, code = '22P02'): DatabaseError {
  return new DatabaseError(code, `invalid input syntax for type ${typeName}: "${text}"`);
}

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** The server skips only ASCII white space around a value, where `trim` would skip Unicode's too. */
export function trimInput(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

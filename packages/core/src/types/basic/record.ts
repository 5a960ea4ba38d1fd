import { DatabaseError } from '../../errors.ts';
import type { DataType, Field, Value } from '../../model/data-type.ts';
import { defineType } from './define.ts';
import { compareMembers, orderingOfMembers, unpackValues } from './members.ts';

/** Quotes a member of a record or a bound of a range, where the server would. */
export function quoteField(text: string, special: RegExp): string {
  return text === '' || special.test(text) ? `"${text.replace(/["\\]/g, '$&$&')}"` : text;
}

/** Every record type is named `record`, so only `fields` tells two of them apart. */
export function recordOf(fields: readonly Field[], rowOf?: string): DataType<string> {
  const typeAt = (index: number): DataType => fields[index]!.type;
  const write = (member: Value, index: number): string =>
    member === null ? '' : quoteField(typeAt(index).format(member), /["\\(), \t\n\r\v\f]/);
  return defineType<string>('record', 'record', {
    fields,
    rowOf,
    ordering: orderingOfMembers(fields.map((field) => field.type)),
    parse() {
      throw new DatabaseError('0A000', 'input of anonymous composite types is not implemented');
    },
    format: (value) => `(${unpackValues(value).map(write).join(',')})`,
    compare: (a, b) => compareMembers(a, b, typeAt),
  });
}

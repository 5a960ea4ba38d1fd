import { type DataType, readHstore, unpackValues, unsupported, type Value } from '@holorm/core';

export type Cell = Value | undefined;

const quote = (text: string): string => JSON.stringify(text);

export function membersToJson(members: readonly Value[], { element, fields }: DataType, separator: string): string {
  if (element) return `[${members.map((member) => toJsonText(member, element)).join(separator)}]`;
  return `{${fields!.map(({ name, type }, i) => `${quote(name)}:${toJsonText(members[i], type)}`).join(separator)}}`;
}

/** The text of the json that stands for a value of any type. */
export function toJsonText(value: Cell, type: DataType): string {
  if (value === null || value === undefined) return 'null';
  switch (type.kind) {
    case 'boolean':
      return value ? 'true' : 'false';
    case 'smallint':
    case 'integer':
    case 'bigint':
    case 'numeric':
    case 'real':
    case 'double': {
      const digits = type.format(value);
      return /\d$/.test(digits) ? digits : quote(digits);
    }
    case 'timestamp':
    case 'timestamptz':
      return quote(type.format(value).replace(' ', 'T').replace('+00', '+00:00'));
    case 'json':
    case 'jsonb':
      return value as string;
    case 'array':
    case 'record':
      return membersToJson(unpackValues(value as string), type, ',');
    default:
      if (type.name === 'geometry') throw unsupported('turning a geometry into JSON', 'Use ST_AsGeoJSON.');
      return type.name === 'hstore' ? hstoreToJson(value as string) : quote(type.format(value));
  }
}

export function hstoreToJson(value: string): string {
  return `{${Array.from(readHstore(value), ([key, text]) => `${quote(key)}: ${JSON.stringify(text)}`).join(', ')}}`;
}

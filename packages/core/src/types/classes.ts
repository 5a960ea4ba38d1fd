import type { DataType } from '../model/data-type.ts';

export const isText = ({ kind }: DataType): boolean =>
  kind === 'text' || kind === 'varchar' || kind === 'char' || kind === 'citext';
export const isInteger = ({ kind }: DataType): boolean =>
  kind === 'smallint' || kind === 'integer' || kind === 'bigint';
export const isFloat = ({ kind }: DataType): boolean => kind === 'real' || kind === 'double';
export const isNumber = (type: DataType): boolean => isInteger(type) || isFloat(type) || type.kind === 'numeric';
export const isTimestamp = ({ kind }: DataType): boolean => kind === 'timestamp' || kind === 'timestamptz';
export const isJson = ({ kind }: DataType): boolean => kind === 'json' || kind === 'jsonb';
/** A date or a timestamp. */
export const isDated = (type: DataType): boolean => type.kind === 'date' || isTimestamp(type);

import type { DataType, QualifiedName } from '@holorm/core';
import { isInteger, isText } from '@holorm/core';
import { doubleQuoted } from '../../plan/server.ts';
import { type CellFormatter, needsNoEscapes } from '../../source/formatters.ts';

export const postgresPath = ({ schema, name }: QualifiedName): string =>
  `${doubleQuoted(schema)}.${doubleQuoted(name)}`;

/** It reads the same under either `standard_conforming_strings`. */
export function postgresString(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
}

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const escaped = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (it) => ESCAPES[it]!) : text;

/** COPY's text format. */
export function copyFormatter(type: DataType): CellFormatter {
  if (isInteger(type)) return String;
  if (isText(type)) return escaped as CellFormatter;
  if (type.kind === 'boolean') return (value) => (value ? 'true' : 'false');
  return needsNoEscapes(type) ? (value) => type.format(value) : (value) => escaped(type.format(value));
}

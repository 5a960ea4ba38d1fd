import { isDate } from 'node:util/types';
import { unsupported } from '@holorm/core';
import { postgres } from '@holorm/postgres';
import type { Parameter } from '@holorm/sql';
import type { PgDefaults } from './environment.ts';

/** What `pg` would send for each value. */
export function encodeParameters(values: readonly unknown[], defaults: PgDefaults): Parameter[] {
  const inUtc = defaults.parseInputDatesAsUTC;
  return [...values].map((value) => postgres.encodeParameter(inUtc ? withDatesInUtc(value) : value));
}

export function assertTextFormat(wantsBinary: unknown): void {
  if (wantsBinary) throw unsupported("pg's option binary", 'Leave it out, so that results come as text.');
}

function withDatesInUtc(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withDatesInUtc);
  if (!isDate(value) || Number.isNaN(value.getTime())) return value;
  const year = value.getUTCFullYear();
  const afterYear = value.toISOString().slice(-'-01-01T00:00:00.000Z'.length, -1);
  return `${String(year < 1 ? 1 - year : year).padStart(4, '0')}${afterYear}+00:00${year < 1 ? ' BC' : ''}`;
}

import { type Int, joinTimestamp, resolveType, types } from '@holorm/core';
import { type Overload, scalar } from '../../overloads/declare.ts';
import { readNumber } from './read-number.ts';
import { readTimeByTemplate } from './read-time.ts';
import { writeFloat, writeNumeric } from './write-number.ts';
import { writeInterval, writeTimestamp } from './write-time.ts';

function toTimestamp(text: string, template: string): Int {
  const { days, micros, east, precision } = readTimeByTemplate(text, template);
  const type = precision ? resolveType('timestamptz', [String(precision)])! : types.timestamptz;
  return type.fit(joinTimestamp(days, micros - east * 1e6)) as Int;
}

export function formattingOverloads(): Overload[] {
  return [
    scalar('to_char(timestamp, text): text', (at, template) => writeTimestamp(at, template, '')),
    scalar('to_char(timestamptz, text): text', (at, template) => writeTimestamp(at, template, 'UTC')),
    scalar('to_char(interval, text): text', writeInterval),
    scalar('to_char(int4, text): text', (value, template) => writeNumeric(String(value), template)),
    scalar('to_char(int8, text): text', (value, template) => writeNumeric(String(value), template)),
    scalar('to_char(numeric, text): text', writeNumeric),
    scalar('to_char(float4, text): text', (value, template) => writeFloat(value, template, 6)),
    scalar('to_char(float8, text): text', (value, template) => writeFloat(value, template, 15)),
    scalar('to_date(text, text): date', (text, template) => readTimeByTemplate(text, template).days),
    scalar('to_timestamp(text, text): timestamptz', toTimestamp),
    scalar('to_number(text, text): numeric', readNumber),
  ];
}

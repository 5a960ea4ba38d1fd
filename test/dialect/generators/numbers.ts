import * as fc from 'fast-check';
import { maybe, mix, oneOf, quoted, several, whole } from './pieces.ts';

const digits = (max: number) => several(whole(0, 9), 1, max);
const sign = maybe(fc.constant('-'));
const decimal = mix`${sign}${fc.oneof(digits(3), digits(22))}${maybe(mix`.${digits(8)}`)}`;
const small = mix`${whole(0, 60)}.${digits(4)}`;
const edge = oneOf(
  '0 1 -1 32767 -32768 2147483647 -2147483648 9007199254740993 9223372036854775807 -9223372036854775808',
);
const double = fc.double().map(String);
const numeric = mix`'${fc.oneof({ arbitrary: decimal, weight: 9 }, oneOf('NaN inf -inf 0 0.00'))}'::numeric`;
const integer = mix`(${fc.oneof(whole(-99, 99), whole(-1e5, 1e5), edge)})::${oneOf('int2 int4 int8 int8')}`;
const float = mix`'${fc.oneof(decimal, double)}'::${oneOf('float4 float8 float8')}`;
const operand = fc.oneof(integer, numeric, float);
const target = oneOf('int2 int4 int8 numeric numeric(8,3) numeric(20) float4 float8 text money');

const places = several(oneOf('9 9 9 0 ,9 G9 ,0'), 0, 6);
const template = mix`${maybe(oneOf('FM'))}${maybe(oneOf('S MI SG PL L $'))}${oneOf('9 0')}${places}${maybe(mix`${oneOf('. . D V')}${several(oneOf('9 0'), 1, 4)}`)}${maybe(oneOf('S MI PR th % PL'))}`;
const amount = fc.oneof(mix`${sign}${digits(5)}${maybe(mix`.${digits(4)}`)}`, oneOf('0 0.5 -0.001 0.004 1 10'));

export const NUMBERS = {
  arithmetic: mix`${operand} ${oneOf('+ - * / % < =')} ${operand}`,
  'exact arithmetic': mix`${numeric} ${oneOf('+ - * / %')} ${fc.oneof(numeric, integer)}`,
  'casts of numbers': mix`${operand}::${target}`,
  rounding: fc.oneof(
    mix`${oneOf('round trunc')}(${numeric}, ${whole(-4, 6)})`,
    mix`${oneOf('round trunc ceil floor abs sign sqrt')}(${operand})`,
  ),
  'powers and logarithms': fc.oneof(
    mix`${oneOf('ln log sqrt')}(${fc.oneof(numeric, small)})`,
    mix`exp(${sign}${small})`,
    mix`log(${small}, ${small})`,
    mix`power(${small}, ${sign}${whole(0, 9)}.${digits(2)}1)`,
  ),
  'input of numbers': mix`${quoted(several(oneOf('1 0 25 9999999999 . - + inf NaN'), 1, 3).chain((start) => oneOf('e2 e-3 e400 e 0 1 5').map((end) => start + end)))}::${oneOf('int4 int8 numeric float4 float8')}`,
  'to_char of numbers': mix`to_char((${amount})${maybe(oneOf('::float8 ::int4'))}, ${quoted(template)})`,
  to_number: fc
    .tuple(amount, template)
    .map(([value, format]) => `to_number(to_char(${value}, '${format}'), '${format}')`),
  statistics: mix`${oneOf('avg sum variance var_pop stddev stddev_pop')}(x::${oneOf('numeric float8 float4')}) FROM unnest(ARRAY[${several(decimal, 1, 5, ', ')}]) x`,
};

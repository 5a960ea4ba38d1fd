import * as fc from 'fast-check';
import { maybe, mix, oneOf, quoted, several, whole } from './pieces.ts';

const key = oneOf('a b aa é');
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    oneOf(String.raw`null true 1 1.0 -2e1 "a" "b" "\u00e9\n"`),
    mix`[${several(tie('value'), 0, 3, ', ')}]`,
    mix`{${several(mix`"${key}": ${tie('value')}`, 0, 3, ',')}}`,
  ),
}));
const jsonb = mix`'${value}'::jsonb`;
const either = mix`'${value}'::${oneOf('json jsonb')}`;
const path = mix`'{${several(fc.oneof(key, whole(-3, 3)), 0, 3, ',')}}'::text[]`;

const range = mix`'${oneOf('[ (')}${maybe(whole(0, 3))},${maybe(whole(3, 6))}${oneOf('] )')}'`;
const narrow = whole(0, 5).chain(
  (low) => mix`'${oneOf('[ (')}${fc.constant(low)},${whole(Number(low), 6)}${oneOf('] )')}'`,
);

export const CONTAINERS = {
  'JSON paths': fc.oneof(
    mix`${either} ${oneOf('#> #>>')} ${path}`,
    mix`${either} ${oneOf('-> ->>')} ${fc.oneof(quoted(key), whole(-3, 3))}`,
  ),
  'jsonb operators': fc.oneof(
    mix`${jsonb} ${oneOf('@> <@ || = <')} ${jsonb}`,
    mix`${jsonb} ${oneOf('?| ?& - #-')} ${path}`,
    mix`${jsonb} ${oneOf('? -')} ${fc.oneof(quoted(key), whole(-3, 3))}`,
  ),
  'jsonb edits': fc.oneof(
    mix`${oneOf('jsonb_set jsonb_insert')}(${jsonb}, ${path}, '0', ${oneOf('true false')})`,
    mix`${oneOf('jsonb_pretty jsonb_strip_nulls json_strip_nulls')}('${value}')`,
  ),
  'input of JSON': mix`${quoted(several(oneOf(String.raw`{ } [ ] , : "a" 1 01 1. - null tru "\x" "\ud800"`), 1, 5))}::${oneOf('json jsonb')}`,
  'input of arrays': mix`'{${several(fc.constantFrom('a', '1', ',', ',', ' ', '"b c"', '""', 'NULL', '\\,'), 0, 4)}}'::${oneOf('text[] text[] int[]')}`,
  ranges: mix`${fc.oneof(range, narrow)}::${oneOf('int4range numrange')} ${oneOf('&& -|- << >> &< &> + * - < =')} ${fc.oneof(range, narrow)}`,
};

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonFault, parseJson } from './json-text.ts';

function faultIn(text: string, parse: (text: string) => unknown = parseJson) {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    return error as JsonFault;
  }
}

test.each([
  ['[1,\n2\n3]', "3: a comma or ] must come in the place of '3'"],
  ['{"a": 1,\n}', "2: a key in double quotes must come in the place of '}'"],
  ['{"a"\n1}', "2: a colon must come in the place of '1'"],
  ['[\n01]', "2: a value must come in the place of '01'"],
  ['[\n\u00a01]', '2: a value must come in the place of U+00A0'],
  ['[\n"open,\n"x"]', '2: a string is not closed on its line'],
  ['[\n"C:\\dir"]', '2: a backslash in a string must be doubled'],
  ['{}\n{}', "2: the end must come in the place of '{'"],
  ['[{},\n[]\n\n', '2: it is cut short where a comma or ] must come'],
])('the fault in %j is told with its line', (text, expected) => {
  const { line, message } = faultIn(text)!;
  expect(`${line}: ${message}`).toBe(expected);
});

test('whatever JSON.parse refuses has a fault, which lies no higher than the edit', () =>
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), fc.constantFrom('', ...'"\\,:[]{}\t-.e0x'), (value, place, mark) => {
      const whole = JSON.stringify(value, null, 1);
      const at = place % whole.length;
      const text = whole.slice(0, at) + mark + whole.slice(at + 1);
      const fault = faultIn(text);
      expect(fault instanceof JsonFault).toBe(faultIn(text, JSON.parse) !== undefined);
      expect(fault?.line ?? Infinity).toBeGreaterThanOrEqual(whole.slice(0, at).trimEnd().split('\n').length);
    }),
    { seed: 1, numRuns: 500 },
  ));

test('brackets in strings are no nesting', () => {
  const text = `\\"${'['.repeat(3000)}`;
  expect(parseJson(JSON.stringify([text]))).toEqual([text]);
});

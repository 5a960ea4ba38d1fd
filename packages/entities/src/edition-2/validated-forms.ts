import type { PropertyGuess } from '@holorm/core';
import type { Validator } from './validators.ts';

type Keys = PropertyGuess['keys'];

/** Values that a validator may accept, with one of them to ask it by, since its options can rule a form out. */
interface Form {
  readonly sample: string;
  readonly keys: Keys;
  readonly yieldsTo?: readonly string[];
}

const kind = (sample: string, valuesKind: Keys['valuesKind'], ...alike: string[]): Form => ({
  sample,
  keys: { valuesKind },
  yieldsTo: alike.length > 0 ? [valuesKind!, ...alike] : undefined,
});
const pattern = (sample: string, valuesPattern: string): Form => ({ sample, keys: { valuesPattern } });
const listed = (...values: string[]): Form => ({ sample: values[0]!, keys: { values } });

const UUID = (version: number): Form =>
  pattern(
    `0190a3c4-1b2c-${version}d3e-8f40-123456789abc`,
    `[0-9a-f]{8}-[0-9a-f]{4}-${version}[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}`,
  );
const DAY = '202[45]-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])';
const TIME = '([01][0-9]|2[0-3]):[0-5][0-9]';
const INSTANTS = [pattern('2025-01-23T04:56:00.000Z', `${DAY}T${TIME}:00\\.000Z`)];
const PHONES = [
  pattern('+12025550123', '\\+1(202|212|312|415|617)555[0-9]{4}'),
  pattern('+447400123456', '\\+447400[0-9]{6}'),
  pattern('+4915123456789', '\\+491512[0-9]{7}'),
  pattern('+33612345678', '\\+33612[0-9]{6}'),
  pattern('+34612345678', '\\+34612[0-9]{6}'),
  pattern('+919812345678', '\\+9198[0-9]{8}'),
  pattern('+5511961234567', '\\+551196[0-9]{7}'),
  pattern('+8613812345678', '\\+86138[0-9]{8}'),
  pattern('+79123456789', '\\+7912[0-9]{7}'),
];

/** By the validator's name in lower case. The first form that it accepts is taken. */
const FORMS: Readonly<Record<string, readonly Form[]>> = {
  isemail: [kind('ada@example.com', 'email')],
  isurl: [kind('https://example.com/a', 'url', 'imageUrl')],
  isfqdn: [kind('example.com', 'domain')],
  isuuid: [kind(UUID(4).sample, 'uuid'), ...[7, 1, 3, 5].map(UUID)],
  isip: [kind('192.0.2.1', 'ip'), pattern('2001:db8::1a2b', '2001:db8::[1-9a-f][0-9a-f]{3}')],
  ismacaddress: [kind('02:00:5e:10:00:01', 'macAddress')],
  ismimetype: [kind('image/png', 'mimeType')],
  issemver: [kind('1.2.3', 'version')],
  ishexcolor: [kind('#0ea5e9', 'color')],
  istimezone: [kind('Europe/Lisbon', 'timezone')],
  islocale: [kind('en-US', 'locale', 'language')],
  isiso6391: [kind('en', 'language')],
  isiso31661alpha2: [kind('US', 'countryCode')],
  isiso31661alpha3: [listed('USA', 'DEU', 'FRA', 'GBR', 'JPN')],
  isiso4217currencycode: [kind('USD', 'currency')],
  isphonenumber: PHONES,
  ismobilephone: PHONES,
  ispostalcode: [
    pattern('12345', '[1-4][1-9][0-9]{3}'),
    pattern('1234', '[1-9][0-9]{3}'),
    pattern('123456', '1[1-9][0-9]{4}'),
    pattern('N1 2AB', '[ENW][1-9] [1-9][ABDE]{2}'),
  ],
  isdatestring: INSTANTS,
  isiso8601: INSTANTS,
  isrfc3339: INSTANTS,
  ismilitarytime: [pattern('04:56', TIME)],
  isnumberstring: [pattern('1234', '[1-9][0-9]{3}')],
  isdecimal: [pattern('123.45', '[1-9][0-9]{2}\\.[0-9]{2}')],
  iscurrency: [pattern('123.45', '[1-9][0-9]{2}\\.[0-9]{2}')],
  isport: [pattern('8080', '[1-9][0-9]{3}')],
  islatitude: [pattern('12.3456', '[1-5][0-9]\\.[0-9]{4}')],
  islongitude: [pattern('12.3456', '[1-9][0-9]\\.[0-9]{4}')],
  isbooleanstring: [listed('true', 'false')],
  isjson: [listed('{"source":"web"}', '{"source":"api"}')],
  ismongoid: [pattern('0123456789abcdef01234567', '[0-9a-f]{24}')],
  ishexadecimal: [pattern('0123456789abcdef', '[0-9a-f]{16}')],
  ishash: [32, 40, 64, 128].map((length) => pattern('a'.repeat(length), `[0-9a-f]{${length}}`)),
  isbase64: [pattern('aG9sb3JtIHJvd3Mh', '[0-9A-Za-z]{16}')],
  isethereumaddress: [pattern(`0x${'a'.repeat(40)}`, '0x[0-9a-f]{40}')],
  // These have check digits, and are the numbers that payment providers and standards publish as examples.
  iscreditcard: [listed('4242424242424242', '4111111111111111', '5555555555554444')],
  isiban: [listed('DE89370400440532013000', 'GB29NWBK60161331926819', 'NL91ABNA0417164300')],
};

/** Text in the form that the first such validator asks for. */
export function validatedForm(validators: readonly Validator[]): PropertyGuess | undefined {
  for (const { name, accepts } of validators) {
    const key = name.toLowerCase();
    const form = Object.hasOwn(FORMS, key) ? FORMS[key]!.find(({ sample }) => accepts(sample)) : undefined;
    if (form) return { keys: form.keys, yieldsTo: form.yieldsTo, reason: `it has the validator ${name}` };
  }
  return undefined;
}

import { nearest } from './nearest.ts';
import type { Place } from './place.ts';
import { faultInData } from './plain-data.ts';
import { ANY_VALUE, type JsonSchema, reject, type Shape, type ShapeReading } from './shape.ts';

export function scalarShape<Out>(
  type: string,
  expected: string,
  schema: JsonSchema,
  convert: (value: unknown, place: Place) => Out | undefined,
): Shape<Out> {
  return {
    type,
    expected,
    read: (place: Place, context: ShapeReading) => convert(place.value, place) ?? reject(place, expected, context),
    schema: () => schema,
  };
}

/** YAML reads `name: 2024` as a number, so a number from a file counts as the text that was written. */
export const text: Shape<string> = scalarShape(
  'string',
  'some text',
  { type: 'string', minLength: 1 },
  (value, place) => (typeof value === 'string' && value !== '' && !value.includes('\0') ? value : place.sourceText),
);

export const flag: Shape<boolean> = scalarShape(
  'boolean',
  'true or false',
  { enum: [true, false, 'yes', 'no'] },
  (value) => {
    if (typeof value === 'boolean') return value;
    return typeof value === 'string' && /^(yes|no|true|false)$/i.test(value) ? /^[yt]/i.test(value) : undefined;
  },
);

/** A whole number. Text, as in `'1_000_000'`, and bigints stay exact at any size. */
export type Count = number | bigint | string;

/** A whole number in any of its forms. `1e30` from a file is exact, though no double holds it. */
export function wholeIn(value: unknown): bigint | undefined {
  if (value instanceof SourceLiteral) {
    const [, digits, exponent] = /^([-+]?\d+)e\+?(\d{1,2})$/i.exec(value.text) ?? [];
    return digits && exponent ? BigInt(digits) * 10n ** BigInt(exponent) : wholeIn(value.value);
  }
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isInteger(value) ? BigInt(value) : undefined;
  return typeof value === 'string' && /^[-+]?\d+(_\d+)*$/.test(value) ? BigInt(value.replaceAll('_', '')) : undefined;
}

export const whole: Shape<bigint> = scalarShape(
  'Count',
  'a whole number',
  { type: ['integer', 'string'], pattern: '^[-+]?\\d+(_\\d+)*$' },
  wholeIn,
);

export const count: Shape<number> = scalarShape(
  'Count',
  'a whole number from 0 to 9007199254740991',
  { type: ['integer', 'string'], minimum: 0, maximum: Number.MAX_SAFE_INTEGER, pattern: '^\\d+(_\\d+)*$' },
  (value) => {
    const exact = wholeIn(value);
    return exact !== undefined && exact >= 0n && exact <= Number.MAX_SAFE_INTEGER ? Number(exact) : undefined;
  },
);

export const real: Shape<number> = scalarShape('number', 'a number', { type: 'number' }, (value) =>
  Number.isFinite(value) ? (value as number) : undefined,
);

export const positive: Shape<number> = scalarShape(
  'number',
  'a number above 0',
  { type: 'number', exclusiveMinimum: 0 },
  (value) => (Number.isFinite(value) && (value as number) > 0 ? (value as number) : undefined),
);

export const weight: Shape<number> = scalarShape(
  'number',
  'a number from 0 up',
  { type: 'number', minimum: 0 },
  (value) => (Number.isFinite(value) && (value as number) >= 0 ? (value as number) : undefined),
);

export function callback<Callback>(type: string): Shape<Callback> {
  return scalarShape(type, 'a function, in a config written in JavaScript', { not: {} }, (value) =>
    typeof value === 'function' ? (value as Callback) : undefined,
  );
}

export const ratio: Shape<number> = scalarShape(
  'number',
  'a number from 0 to 1',
  { type: 'number', minimum: 0, maximum: 1 },
  (value) => (typeof value === 'number' && value >= 0 && value <= 1 ? value : undefined),
);

/** A value whose spelling in a file says more, such as `007`, `1.50` or `TRUE`. The column's type decides. */
export class SourceLiteral {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, sourceText: string) {
    this.value = value;
    this.text = sourceText;
  }
}

/** A cell's value. It is checked once the column's type is known. */
export const literal: Shape<unknown> = {
  type: 'unknown',
  expected: ANY_VALUE,
  read(place: Place, { problems, key, example }: ShapeReading): unknown {
    const { value, sourceText } = place;
    const fault = typeof value === 'object' && faultInData(value);
    if (fault) return problems.add(place, `A value in ${key} ${fault}. Give plain data. Example: ${example}`);
    return sourceText !== undefined && sourceText !== String(value)
      ? new SourceLiteral(value, sourceText)
      : (value ?? null);
  },
  schema: () => ({}),
};

export const anything: Shape<unknown> = {
  type: 'unknown',
  expected: ANY_VALUE,
  read: ({ value }: Place) => value,
  schema: () => ({}),
};

/** One of a few words, in any case and with any of space, `-` and `_` between its parts. */
export function choice<const Word extends string>(...words: readonly Word[]): Shape<Word> {
  const fold = (word: string): string => word.toLowerCase().replace(/[ _-]/g, '');
  const expected = `one of ${words.join(', ')}`;
  return {
    type: { words },
    expected,
    read(place: Place, context: ShapeReading): Word | undefined {
      const { value } = place;
      if (typeof value !== 'string') return reject(place, expected, context);
      const word = words.find((known) => fold(known) === fold(value));
      if (word !== undefined) return word;
      const match = nearest(value, words);
      return reject(place, expected, context, match === undefined ? '' : ` Did you mean '${match}'?`);
    },
    schema() {
      const anyCase = words.map((word) => [...fold(word)].map((c) => `[${c}${c.toUpperCase()}]`).join('[ _-]?'));
      return { anyOf: [{ enum: words }, { type: 'string', pattern: `^(${anyCase.join('|')})$` }] };
    },
  };
}

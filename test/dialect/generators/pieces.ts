import * as fc from 'fast-check';

export type Text = fc.Arbitrary<string>;

export const oneOf = (words: string): Text => fc.constantFrom(...words.trim().split(/\s+/));
export const whole = (min: number, max: number): Text => fc.integer({ min, max }).map(String);
export const quoted = (text: Text): Text => text.map((value) => `'${value.replaceAll("'", "''")}'`);
export const maybe = (text: Text): Text => fc.oneof(fc.constant(''), text);

export const several = (part: Text, minLength: number, maxLength: number, separator = ''): Text =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

/** A template whose holes are generated. */
export const mix = (fixed: TemplateStringsArray, ...holes: Text[]): Text =>
  fc.tuple(...holes).map((values) => String.raw(fixed, ...values));

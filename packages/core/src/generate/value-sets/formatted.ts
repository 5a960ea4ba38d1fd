import type { DataType, Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { SORTABLE_AT_START } from './converted.ts';
import { rankIn } from './slices.ts';

/** Text around a value. `width` and `radix` are for a whole number. */
export interface Format {
  readonly before: string;
  readonly after: string;
  readonly number?: { readonly width: number; readonly radix: number; readonly isUpper: boolean };
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, x: 16, X: 16, o: 8, b: 2 };

/** Undefined unless it has exactly one of `%s`, `%d`, `%x`, `%X`, `%o` and `%b`, the last five with any `0` and width. */
export function readFormat(format: string, prefix: string, suffix: string): Format | undefined {
  const [, before, width, letter, after] =
    /^((?:[^%]|%%)*)%(?:s|(0\d{1,3})?([dxXob]))((?:[^%]|%%)*)$/.exec(format) ?? [];
  if (before === undefined) return undefined;
  return {
    before: prefix + before.replaceAll('%%', '%'),
    after: after!.replaceAll('%%', '%') + suffix,
    number: letter ? { width: Number(width ?? 0), radix: RADIXES[letter]!, isUpper: letter === 'X' } : undefined,
  };
}

export function formatIn({ before, after, number }: Format, value: Datum, type: DataType): string {
  if (!number) return before + type.format(value) + after;
  const digits = value.toString(number.radix).replace(/\w+/, (bare) => bare.padStart(number.width, '0'));
  return before + (number.isUpper ? digits.toUpperCase() : digits) + after;
}

function readBack({ before, after, number }: Format, text: string, type: DataType): Datum | undefined {
  const middle = text.slice(before.length, text.length - after.length);
  try {
    if (!number || number.radix === 10) return type.parse(middle);
    const magnitude = BigInt(`0${{ 16: 'x', 8: 'o', 2: 'b' }[number.radix]}${middle.replace('-', '')}`);
    return type.parse(String(middle[0] === '-' ? -magnitude : magnitude));
  } catch {
    return undefined;
  }
}

/** The indexes keep their values. If the text sorts otherwise than they do, it can still be looked up. */
export function formattedSet(values: ValueSet, inner: DataType, format: Format, type: DataType): ValueSet {
  const { size, distinct } = values;
  const textAt = (index: number): string => formatIn(format, values.at(index), inner);
  const at = (index: number): Datum => type.fit(type.parse(textAt(index)));
  if (size === 0) return values;
  const rises = (index: number): boolean => type.compare(at(index), at(index + 1)) < 0;
  const isWhole = typeof values.at(0) !== 'string' && /int/.test(inner.kind);
  at(size - 1);
  const sorted =
    size <= SORTABLE_AT_START
      ? Array.from({ length: size - 1 }, (_, index) => index).every(rises)
      : values.sorted &&
        (isWhole
          ? (values.at(0) as number) >= 0 && textAt(0).length === textAt(size - 1).length
          : inner.compare === type.compare && format.after === '');
  function guessIndex(text: Datum): number {
    const value = readBack(format, type.kind === 'char' || type.weigh ? String(text).trimEnd() : String(text), inner);
    if (value === undefined) return -1;
    return values.sorted ? rankIn(values, value, inner) : values.guessIndex!(value);
  }
  return { size, sorted, distinct, at, ...((values.sorted || values.guessIndex) && distinct && { guessIndex }) };
}

import type { PropertyFacts } from '@holorm/core';
import type { ColumnModel } from '../entity-model.ts';
import { tryAppCode } from './app-code.ts';

const SAMPLE = 'Ada Byron';
/** Codes are looked for from 0 to this. */
const HIGHEST_CODE = 20;

/** A property's value as its column holds it. Undefined if the app's conversion rejects it. */
export const storedBy = ({ store }: ColumnModel, value: unknown): unknown =>
  store ? tryAppCode(() => store(value)) : value;

/** The app's conversion writes its value as JSON, into a column of text. */
export const writesJson = (column: ColumnModel): boolean =>
  column.declared?.isTransformed === true && storedBy(column, [{ a: 1 }]) === '[{"a":1}]';

/** For a conversion that turns any text into other text and back, as a cipher or an encoding does. */
export function textCodecOf(column: ColumnModel): PropertyFacts['codec'] {
  const { convert, store, declared } = column;
  if (!convert || !store || !declared?.isTransformed || writesJson(column)) return undefined;
  const stored = storedBy(column, SAMPLE);
  const load = (text: string): unknown => tryAppCode(() => convert(text));
  const isReversible = typeof stored === 'string' && stored !== SAMPLE && load(stored) === SAMPLE;
  return isReversible ? { store: (text) => String(store(text)), load } : undefined;
}

/** The few integers that a conversion knows, if it maps codes to an enum's members. */
export function codesKnownTo(column: ColumnModel): number[] | undefined {
  const { convert, declared } = column;
  if (!convert || !declared?.isTransformed) return undefined;
  const codes = Array.from({ length: HIGHEST_CODE + 1 }, (_, code) => code).filter((code) => {
    const value = tryAppCode(() => convert(code));
    return value !== undefined && value !== null && Number(storedBy(column, value)) === code;
  });
  return codes.length > 1 && !codes.includes(HIGHEST_CODE) ? codes : undefined;
}

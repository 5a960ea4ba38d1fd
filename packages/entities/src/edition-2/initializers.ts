import type { PropertyGuess } from '@holorm/core';
import type { Class } from '@holorm/decorators';
import { tryAppCode } from './app-code.ts';

/** What a new entity holds in a property. With neither key, it is a value that follows the clock or chance. */
export interface Initial {
  readonly constant?: unknown;
  readonly guess?: PropertyGuess;
}

/** Rows must not depend on chance. A coin shows one side this often in one start of eight million. */
const SAMPLES_OF_A_CONSTANT = 24;
/** Enough for the usual length of random text, and for each class of its characters, to be sure to show. */
const SAMPLES_OF_A_FORM = 64;
const DAY = 86_400_000;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const ULID = /^[0-7][\dA-HJKMNP-TV-Z]{25}$/;
const ALPHABETS = ['0-9', '0-9a-f', '0-9A-F', '0-9a-z', '0-9A-Z'];
const TIME_IN_TEXT = /(?<!\d)(1\d{9}|20\d\d)/;

/** New instances of the app's classes, made as the ORMs make them: with no arguments. */
export class Instances {
  readonly #made = new Map<Class, (object | undefined)[]>();

  at(target: Class, index: number): object | undefined {
    const made = this.#made.get(target) ?? [];
    this.#made.set(target, made);
    while (made.length <= index) made.push(tryAppCode(() => Reflect.construct(target, []) as object));
    return made[index];
  }
}

/** Two samples agree if they are taken in the same instant, yet the next start would get another. */
function followsClock(value: unknown): boolean {
  if (typeof value === 'string') return TIME_IN_TEXT.test(value);
  if (typeof value === 'number' || typeof value === 'bigint')
    return [1, 1000].some((unit) => Math.abs(Number(value) * unit - Date.now()) < 3650 * DAY);
  if (typeof value !== 'object' || value === null) return false;
  const isPlain = Array.isArray(value) || !('toJSON' in value || 'getTime' in value);
  return !isPlain || Object.values(value).some(followsClock);
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'bigint' ? String(value) : tryAppCode(() => JSON.stringify(value));

function formOf(texts: readonly string[]): PropertyGuess['keys'] | undefined {
  const start = /^[A-Za-z]{1,12}[-_]/.exec(texts[0]!)?.[0] ?? '';
  const prefix = texts.every((text) => text.startsWith(start)) ? start : '';
  const rests = texts.map((text) => text.slice(prefix.length));
  if (rests.every((rest) => UUID.test(rest))) {
    const version = rests[0]![14];
    const valuesPattern = `${prefix}[0-9a-f]{8}-[0-9a-f]{4}-${version}[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}`;
    return prefix === '' && version === '4' ? { valuesKind: 'uuid' } : { valuesPattern };
  }
  if (rests.every((rest) => ULID.test(rest)))
    return prefix === '' ? { valuesKind: 'ulid' } : { valuesPattern: `${prefix}01[0-9A-HJKMNP-TV-Z]{24}` };
  const length = rests.map((rest) => rest.length).sort((a, b) => a - b)[rests.length >> 1]!;
  // A counter shows as text that few characters tell apart.
  if (length < 4 || new Set(rests).size < rests.length / 2) return undefined;
  const alphabet = ALPHABETS.find((it) => new RegExp(`^[${it}]*$`).test(rests.join(''))) ?? '0-9A-Za-z';
  return { valuesPattern: `${prefix}[${alphabet}]{${length}}` };
}

/** Tells a constant from random text of some form, by as few samples as that takes. Undefined if there is no value. */
export function initialOf(sample: (index: number) => unknown): Initial | undefined {
  const first = tryAppCode(() => sample(0));
  // The code may have spelled out a property that only a real entity has.
  if (first === undefined || first === null || /undefined|^NaN$/.test(typeof first === 'object' ? '' : String(first)))
    return undefined;
  const text = textOf(first);
  if (first instanceof Date || text === undefined) return {};
  let same = 1;
  while (same < SAMPLES_OF_A_CONSTANT && textOf(tryAppCode(() => sample(same))) === text) same++;
  if (same === SAMPLES_OF_A_CONSTANT) return followsClock(first) ? {} : { constant: first };
  if (typeof first !== 'string' || !/^[\w-]+$/.test(first)) return {};
  const samples = Array.from({ length: SAMPLES_OF_A_FORM }, (_, index) => tryAppCode(() => sample(index)));
  const keys = samples.every((it) => typeof it === 'string') ? formOf(samples) : undefined;
  return { guess: keys && { keys, reason: 'it has the form of what its initializer gives' } };
}

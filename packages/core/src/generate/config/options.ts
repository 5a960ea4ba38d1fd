import { HoloError } from '../../errors.ts';
import { suggest } from './nearest.ts';

/** A test of one option's value, and what the message says that it takes. */
export type OptionRule = readonly [test: (value: unknown) => boolean, wanted: string];
export type Rules<Options> = Readonly<Record<keyof Options, OptionRule>>;

/** Wider than `isRecord`: options may be a module's namespace, and a signal has a tag of its own. */
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const FLAG: OptionRule = [(value) => typeof value === 'boolean', 'true or false'];
export const COUNT: OptionRule = [
  (value) => Number.isSafeInteger(value) && (value as number) > 0,
  'a whole number above 0',
];
export const WHOLE_NUMBER: OptionRule = [(value) => value === 0 || COUNT[0](value), 'a whole number'];
export const AMOUNT: OptionRule = [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'];
export const ANY_TEXT: OptionRule = [(value) => typeof value === 'string', 'some text'];
export const CALLBACK: OptionRule = [(value) => typeof value === 'function', 'a function'];
export const SIGNAL: OptionRule = [(value) => isObject(value) && 'aborted' in value, 'an AbortSignal'];

export function oneOf(choices: readonly string[]): OptionRule {
  return [(value) => choices.includes(value as string), `one of ${choices.join(', ')}`];
}

export function invalidOption(message: string): HoloError {
  return new HoloError('INVALID_OPTION', message);
}

/** A misspelt `dryRun` must not write, so an unknown key is an error. */
export function checkOptions<Options>(caller: string, options: Options, rules: Rules<Options>): void {
  if (!isObject(options)) throw invalidOption(`The options of ${caller} are an object.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key))
      throw invalidOption(`${caller} has no option '${key}'.${suggest(key, Object.keys(rules))}`);
    const [test, wanted] = rules[key as keyof Options];
    if (value !== undefined && !test(value)) throw invalidOption(`The option ${key} of ${caller} takes ${wanted}.`);
  }
}

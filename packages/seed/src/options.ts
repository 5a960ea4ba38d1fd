export {
  AMOUNT,
  CALLBACK,
  COUNT,
  checkOptions,
  FLAG,
  invalidOption,
  type OptionRule,
  oneOf,
  type Rules,
  SIGNAL,
} from '@holorm/core';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The callback of the options, or else a warning of the process. */
export function warner(onWarning: ((message: string) => void) | undefined): (message: string) => void {
  return (message) => (onWarning ? onWarning(message) : process.emitWarning(message, { code: 'HOLORM_LEFT_OUT' }));
}

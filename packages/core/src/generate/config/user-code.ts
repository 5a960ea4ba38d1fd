import { HoloError } from '../../errors.ts';
import { ConfigError, type Where } from './config-error.ts';
import { show } from './shape.ts';

/** Calls a function from a config or a plugin. What it throws becomes a problem at its place, and that one's `cause`. */
export function calling<T>(place: Where, name: string, call: () => T, row?: number): T {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof HoloError) throw cause;
    const { message: text } = Object(cause) as { message?: unknown };
    const thrown = typeof text === 'string' ? text : show(cause);
    const message = `${name} threw${row === undefined ? '' : ` for row ${row}`}: ${thrown.replace(/\.$/, '')}. Correct the function.`;
    throw new ConfigError([{ place: String(place), message }], { cause });
  }
}

import { postgresKeywordClass } from './parse/keywords.ts';

/** A name as the server prints it: quoted only where it must be. */
export function quoteName(name: string): string {
  return /^[a-z_][a-z0-9_]*$/.test(name) && !postgresKeywordClass(name) ? name : `"${name.replaceAll('"', '""')}"`;
}

import type { DialectName } from '@holorm/core';

const HONOURED: Partial<Record<DialectName, RegExp>> = {
  postgres: /^(C|POSIX|C\.utf-?8|ucs_basic|default)$/i,
  sqlite: /^(binary|nocase)$/i,
};

/** Whether Holorm compares text as a column with this collation does. */
export function isHonoured(collation: string | undefined, dialect: DialectName): boolean {
  return !collation || (HONOURED[dialect]?.test(collation) ?? true);
}

/** The warning for a property whose collation is not honoured. */
export function collationWarning(property: string, collation: string): string {
  return (
    `${property} has the collation "${collation}", but Holorm compares and orders text by code point. ` +
    'Test what depends on it on a real server.'
  );
}

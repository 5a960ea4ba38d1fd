import { DatabaseError } from '@holorm/core';
import { printable } from './printable.ts';

export const EXIT_CODES = `Exit codes:
  0    done
  1    a statement or a job failed
  2    the command line is wrong
  3    the source or the state file cannot be loaded
  4    the target is unreachable, or was refused and left as it was
  130  interrupted`;

const BY_CODE: readonly (readonly [codes: RegExp, exit: number])[] = [
  [/^commander\.(helpDisplayed|version)$/, 0],
  [/^(commander\.|INVALID_OPTION$|UNSUPPORTED_TARGET$)/, 2],
  [/^(INVALID_CONFIG|INVALID_SOURCE|MISSING_ANSWERS|UNSUPPORTED_(DIALECT|DRIVER|VERSION)|STATE_(?!NOT_SAVED))/, 3],
  [/^(TARGET_|FILE_EXISTS$|MISSING_DRIVER$|CANNOT_LISTEN$)/, 4],
  [/^INTERRUPTED$/, 130],
];

export function exitCodeOf(error: unknown): number {
  const { code = '', exitCode } = Object(error) as { code?: string; exitCode?: number };
  return exitCode === 0 ? 0 : (BY_CODE.find(([codes]) => codes.test(code))?.[1] ?? 1);
}

/** Empty for what the parser of the command line has printed itself. */
export function explainError(error: unknown): string {
  const {
    code,
    message = String(error),
    stack,
  } = Object(error) as { code?: unknown; message?: string; stack?: string };
  if (String(code).startsWith('commander.')) return '';
  if (process.env.HOLORM_DEBUG && stack) return stack;
  const more =
    error instanceof DatabaseError
      ? [error.detail && `detail: ${error.detail}`, error.hint && `hint: ${error.hint}`]
      : [];
  return printable(
    [`error: ${message}${error instanceof DatabaseError ? ` (${code})` : ''}`, ...more].filter(Boolean).join('\n'),
  );
}

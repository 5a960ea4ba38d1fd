import { DatabaseError, unsupported } from '@holorm/core';
import type { ErrorContext } from '@holorm/sql';
import { columnNames, subjectOf, tableIn } from '@holorm/sql/dialect-kit';
import { engineMessage, ownVerdict } from './own-verdict.ts';

type Report = [code: string, message: string];

const OTHERS: Readonly<Record<string, string>> = {
  '55P03': 'SQLITE_BUSY',
  '40001': 'SQLITE_BUSY',
  '40P01': 'SQLITE_BUSY',
  42501: 'SQLITE_READONLY',
  53200: 'SQLITE_NOMEM',
  54000: 'SQLITE_TOOBIG',
  57014: 'SQLITE_INTERRUPT',
  '25P02': 'SQLITE_ABORT',
};

/** SQLite's error for one that was raised in PostgreSQL's terms. Refusals and limits keep their words. */
export function report(error: DatabaseError, context: ErrorContext): DatabaseError {
  if (error.code.startsWith('SQLITE_')) return error;
  const own = [error.message, error.hint].filter(Boolean).join('. ');
  const [code, message] = violation(error, context) ?? [
    OTHERS[error.code] ?? 'SQLITE_ERROR',
    mistake(error, context) ?? own,
  ];
  return Object.assign(
    new DatabaseError(code, message, { position: error.position }),
    error.cause === undefined ? {} : { cause: error.cause },
  );
}

function violation(error: DatabaseError, { catalog }: ErrorContext): Report | undefined {
  const table = tableIn(catalog, error);
  const key = table?.uniqueKeys.find(({ name }) => name === error.constraint);
  switch (error.code) {
    case '23502':
      return ['SQLITE_CONSTRAINT_NOTNULL', `NOT NULL constraint failed: ${error.table}.${error.column}`];
    case '23503':
      return ['SQLITE_CONSTRAINT_FOREIGNKEY', 'FOREIGN KEY constraint failed'];
    case '23514':
      return ['SQLITE_CONSTRAINT_CHECK', `CHECK constraint failed: ${error.constraint}`];
    case '23505':
      return [
        `SQLITE_CONSTRAINT_${key!.primary ? 'PRIMARYKEY' : 'UNIQUE'}`,
        `UNIQUE constraint failed: ${columnNames(table!, key!.columns)
          .map((name) => `${table!.name}.${name}`)
          .join(', ')}`,
      ];
    default:
      return undefined;
  }
}

function mistake(error: DatabaseError, context: ErrorContext): string | undefined {
  const { code, message } = error;
  const subject = subjectOf(error);
  const fromEngine = engineMessage(error);
  if (fromEngine) return fromEngine;
  const isRejection = /^(42(?!501)|0A)/.test(code) && !message.startsWith('Holorm does not support');
  const verdict = isRejection ? ownVerdict(error, context) : undefined;
  if (verdict !== undefined) return verdict ?? unsupported(`this statement, which SQLite accepts: ${message}`).message;
  if (code === '42P01') return `no such table: ${subject}`;
  if (code === '42702') return `ambiguous column name: ${subject}`;
  if (code === '42703') return `no such column: ${subject}`;
  if (code === '42P10' && message.includes('ON CONFLICT'))
    return 'ON CONFLICT clause does not match any PRIMARY KEY or UNIQUE constraint';
  if (code === '55P03') return 'database is locked';
  if (message.startsWith('unrecognized token')) return `unrecognized token: "${subject}"`;
  if (message.startsWith('syntax error'))
    return message.endsWith('"') ? `near "${subject}": syntax error` : 'incomplete input';
  return undefined;
}

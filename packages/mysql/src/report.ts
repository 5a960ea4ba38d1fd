import { type DatabaseError, errorFactsOf, type ForeignKey, type StoredTable, unsupported } from '@holorm/core';
import type { ErrorContext } from '@holorm/sql';
import { columnNames, subjectOf, tableIn, textFrom } from '@holorm/sql/dialect-kit';
import { wrongColumnList } from './parse/check-syntax.ts';
import { type ErrorNumber, mysqlError, type Report, UnfitValue } from './server/errors.ts';
import type { Flavour } from './server/flavour.ts';

export const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** The server's error for one that was raised in PostgreSQL's terms. Refusals and limits keep their words. */
export function report(raised: DatabaseError, context: ErrorContext, flavour: Flavour): DatabaseError {
  if (raised.errno !== undefined) return raised;
  const error = refusalFor(raised, context) ?? raised;
  const own = [error.message, error.hint].filter(Boolean).join('. ');
  const [errno, message] = (error instanceof UnfitValue
    ? unfit(error, context, flavour)
    : (violation(error, context, flavour) ?? mistake(error, context, flavour))) ?? [OTHERS[error.code] ?? 1105, own];
  const state = errno === 1366 && flavour.name === 'mysql' ? { sqlState: 'HY000' } : {};
  return Object.assign(mysqlError(errno, message), state, error.cause === undefined ? {} : { cause: error.cause });
}

/** For what the server may accept, though PostgreSQL's rules, which the binder follows, don't. */
function refusalFor(error: DatabaseError, { text, catalog }: ErrorContext): DatabaseError | undefined {
  const { code, message } = error;
  if (code === '0A000' && message.endsWith('in a recursive query is not implemented'))
    return unsupported(message.replace(' is not implemented', ''));
  if (code !== '42703' || message.includes(' of relation ') || !/^\s*(insert|replace)\b/i.test(text)) return undefined;
  const name = subjectOf(error).split('.').at(-1)!.toLowerCase();
  const words = new Set(textFrom(text, error).before.split(/[^\p{L}\p{N}_$]+/u));
  const exists = catalog.tables.some(
    (table) => words.has(table.name) && table.columns.some((column) => column.name.toLowerCase() === name),
  );
  const feature = `reading the column ${subjectOf(error)} in that part of an INSERT`;
  return exists ? unsupported(feature, 'In ON DUPLICATE KEY UPDATE, use VALUES(column).') : undefined;
}

const OTHERS: Readonly<Record<string, ErrorNumber>> = {
  '0A000': 1235,
  53200: 1041,
  54000: 1104,
  42501: 1036,
  57014: 1317,
  '25P02': 1317,
  '08P01': 1210,
  '42P02': 1210,
  '42P18': 1210,
};

function unfit(error: UnfitValue, { database }: ErrorContext, { name }: Flavour): Report {
  const { fault, column = '', wanted, given } = error;
  const { row = 1, table } = errorFactsOf(error);
  const place = `column '${column}' at row ${row}`;
  if (fault === 'too long') return [1406, `Data too long for ${place}`];
  if (fault === 'out of range') return [1264, `Out of range value for ${place}`];
  if (fault === 'truncated') return [1265, `Data truncated for ${place}`];
  const path = [database(table?.schema), table?.name ?? ''].map(quoted).join('.');
  if (wanted === 'json' && name === 'mysql')
    return [3140, `Invalid JSON text in value for column '${table?.name}.${column}'.`];
  if (wanted === 'json') return [4025, `CONSTRAINT ${quoted(`${table?.name}.${column}`)} failed for ${path}`];
  const errno = /^(date|time|uuid|inet)/.test(wanted) ? 1292 : 1366;
  return [
    errno,
    `Incorrect ${wanted} value: '${given}' for ${name === 'mysql' ? place : `column ${path}.${quoted(column)} at row ${row}`}`,
  ];
}

function violation(error: DatabaseError, { catalog, database }: ErrorContext, { name }: Flavour): Report | undefined {
  const table = tableIn(catalog, error);
  if (!table || !error.code.startsWith('23')) return undefined;
  const { constraint = '' } = error;
  const path = `${quoted(database(table.schema))}.${quoted(table.name)}`;
  if (error.code === '23502') return [1048, `Column '${error.column}' cannot be null`];
  if (error.code === '23514') {
    return name === 'mysql'
      ? [3819, `Check constraint '${constraint}' is violated.`]
      : [4025, `CONSTRAINT ${quoted(constraint)} failed for ${path}`];
  }
  if (error.code === '23505') {
    const key = table.uniqueKeys.find((each) => each.name === constraint)?.primary ? 'PRIMARY' : constraint;
    const entry = errorFactsOf(error).key?.join('-') ?? '';
    const shown = entry.length > 64 ? `${entry.slice(0, 61)}...` : entry;
    return [1062, `Duplicate entry '${shown}' for key '${name === 'mysql' ? `${table.name}.` : ''}${key}'`];
  }
  const key = table.foreignKeys.find((each) => each.name === constraint)!;
  const failure = `a foreign key constraint fails (${`${path}, ${formatKey(table, key, catalog.parentOf(key), name === 'mysql' ? 'no action' : 'restrict')}`.slice(0, 192)})`;
  return error.message.startsWith('insert')
    ? [1452, `Cannot add or update a child row: ${failure}`]
    : [1451, `Cannot delete or update a parent row: ${failure}`];
}

function formatKey(child: StoredTable, key: ForeignKey, parent: StoredTable, unsaid: string): string {
  const list = (table: StoredTable, columns: readonly number[]): string =>
    columnNames(table, columns).map(quoted).join(', ');
  const action = (event: string, taken: string): string =>
    taken === unsaid ? '' : ` ON ${event} ${taken.toUpperCase()}`;
  const references = `REFERENCES ${quoted(parent.name)} (${list(parent, key.parentColumns)})`;
  return `CONSTRAINT ${quoted(key.name)} FOREIGN KEY (${list(child, key.columns)}) ${references}${action('DELETE', key.onDelete)}${action('UPDATE', key.onUpdate)}`;
}

const CLAUSES: Readonly<Record<string, string>> = {
  where: 'where clause',
  on: 'on clause',
  order: 'order clause',
  having: 'having clause',
  group: 'group statement',
};

/** The last clause that opens before the error. */
function clauseAt(before: string, { name }: Flavour): string {
  const word =
    before
      .match(/\b(select|where|on|order(?= by)|group(?= by)|having|set|insert)\b/gi)
      ?.at(-1)
      ?.toLowerCase() ?? 'select';
  if (name === 'mysql') return CLAUSES[word] ?? 'field list';
  return { order: 'ORDER BY', group: 'GROUP BY', insert: 'INSERT INTO' }[word] ?? word.toUpperCase();
}

function missingTable(name: string, { catalog, database }: ErrorContext, flavour: Flavour): Report {
  const [, qualifier] = /^(.*?)\./s.exec(name) ?? [];
  if (qualifier === undefined) return [1146, `Table '${database()}.${name}' doesn't exist`];
  return flavour.name === 'mysql' && !catalog.schemas.some((schema) => database(schema) === qualifier)
    ? [1049, `Unknown database '${qualifier}'`]
    : [1146, `Table '${name}' doesn't exist`];
}

function mistake(error: DatabaseError, context: ErrorContext, flavour: Flavour): Report | undefined {
  const { text, database } = context;
  const { code, message } = error;
  const subject = subjectOf(error);
  const { before, after } = textFrom(text, error);
  const isMysql = flavour.name === 'mysql';
  if (/^INSERT has more|^VALUES lists/.test(message)) return [1136, "Column count doesn't match value count at row 1"];
  if (/same number of columns$/.test(message))
    return [1222, 'The used SELECT statements have a different number of columns'];
  if (/^subquery (must|has too)|^unequal number|type record/.test(message))
    return [1241, 'Operand should contain 1 column(s)'];
  if (message.startsWith('SELECT * with no tables')) return [1096, 'No tables used'];
  if (/columns available but/.test(message)) return wrongColumnList(flavour);
  if (message.startsWith('window functions are not allowed')) {
    return isMysql
      ? [3593, 'You cannot use the window function in this context.']
      : [4015, 'Window function is allowed only in SELECT list and ORDER BY clause'];
  }
  switch (code) {
    case '42883':
      return message.startsWith('function') ? [1305, `FUNCTION ${database()}.${subject} does not exist`] : undefined;
    case '42704':
      if (message.startsWith('index')) return [1176, `Key '${subject}' doesn't exist in table '${error.table}'`];
      return isMysql
        ? [3579, `Window name '${subject}' is not defined.`]
        : [4009, `Window specification with name '${subject}' is not defined`];
    case '42P19':
      return isMysql ? undefined : [4008, 'Restrictions imposed on recursive definitions are violated'];
    case '42601': {
      const place = `near '${after.slice(0, 80)}' at line ${before.split('\n').length}`;
      return [
        1064,
        `You have an error in your SQL syntax; check the manual that corresponds to your ${flavour.server} server version for the right syntax to use ${place}`,
      ];
    }
    case '42P01':
      if (!message.startsWith('relation')) return [1051, `Unknown table '${database()}.${subject}'`];
      return missingTable(subject, context, flavour);
    case '42703':
      return [1054, `Unknown column '${subject}' in '${clauseAt(before, flavour)}'`];
    case '42P10':
      return /position/.test(message)
        ? [1054, `Unknown column '${/-?\d+/.exec(message)}' in '${clauseAt(before, flavour)}'`]
        : undefined;
    case '42702':
      return [1052, `Column '${subject}' in ${clauseAt(before, flavour)} is ambiguous`];
    case '42712':
      return [1066, `Not unique table/alias: '${subject}'`];
    case '42701':
      return [1110, `Column '${subject}' specified twice`];
    case '42803':
      return [1111, 'Invalid use of group function'];
    case '21000':
      return [1242, 'Subquery returns more than 1 row'];
    case '428C9':
      return [isMysql ? 3105 : 1906, `The value specified for generated column '${subject}' is not allowed.`];
    case '3B001':
      return [1305, `SAVEPOINT ${subject} does not exist`];
    case '3F000':
      return [1049, `Unknown database '${subject}'`];
    case '25006':
      return [1792, `Cannot execute statement in a READ ONLY transaction${isMysql ? '.' : ''}`];
    case '40P01':
      return [1213, 'Deadlock found when trying to get lock; try restarting transaction'];
    case '57014':
      if (message.endsWith('user request')) return [1317, 'Query execution was interrupted'];
      if (!message.endsWith('statement timeout')) return undefined;
      return isMysql
        ? [3024, 'Query execution was interrupted, maximum statement execution time exceeded']
        : [1969, 'Query execution was interrupted (max_statement_time exceeded)'];
    case '55P03':
      if (isMysql && !/timeout/.test(message))
        return [3572, 'Statement aborted because lock(s) could not be acquired immediately and NOWAIT is set.'];
      return [1205, 'Lock wait timeout exceeded; try restarting transaction'];
    default:
      return undefined;
  }
}

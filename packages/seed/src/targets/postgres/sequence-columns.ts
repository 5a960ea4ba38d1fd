import { isNumber, type Value } from '@holorm/core';
import type { Job, PlannedColumn, PlannedTable } from '../../plan/job.ts';
import { plainFormatter } from '../../source/formatters.ts';
import { postgresPath, postgresString } from './text.ts';

/** A column that gets its values from a sequence. */
export interface SequenceColumn {
  readonly name: string;
  /** As SQL names it. */
  readonly sequence: string;
  /** The default, if it does more than convert the sequence's number. */
  readonly expression?: string;
  /** Whether only a function that the default calls names it, so that nothing tells what becomes of its number. */
  readonly isIndirect?: boolean;
}

/** The least and the greatest. */
export type Bounds = readonly [bigint, bigint];

const NEXTVAL = /nextval\(\(?'((?:[^']|'')+)'::(?:regclass|text\)::regclass)\)/g;
const NEXTVAL_IN_BODY = /\bnextval\s*\(\s*'((?:[^']|'')+)'\s*(?:::\s*\w+\s*)?\)/gi;
const CAST = /::[\w ."]+(\(\d+(,\d+)?\))?/g;
const BATCH = 2000;

/** A column's default may be its domain's. A sequence that it only owns is as a rule drawn from by a trigger. */
const columnsOf = (table: string): string => `
  SELECT attname, coalesce(pg_get_expr(adbin, adrelid), pg_get_expr(typdefaultbin, 0)), pg_get_serial_sequence(${table}, attname),
    (SELECT string_agg(pg_get_functiondef(refobjid), ' ') FROM pg_depend
     WHERE classid = 'pg_attrdef'::regclass AND objid = pg_attrdef.oid AND refclassid = 'pg_proc'::regclass)
  FROM pg_attribute JOIN pg_type y ON y.oid = atttypid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = ${table}::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''`;

export async function sequenceColumns({ connection }: Job, { real }: PlannedTable): Promise<SequenceColumn[]> {
  const found: SequenceColumn[] = [];
  const namesIn = (sql: string | null | undefined, call: RegExp): string[] =>
    [...(sql ?? '').matchAll(call)].map(([, sequence]) => sequence!.replaceAll("''", "'"));
  for (const [name, stated, owned, bodies] of await connection.query(columnsOf(postgresString(postgresPath(real))))) {
    const called = namesIn(stated, NEXTVAL);
    const isPlain = called.length === 0 || /^[()]*$/.test(stated!.replace(NEXTVAL, '').replace(CAST, ''));
    const isIndirect = called.length === 0 && !owned;
    for (const written of called.length > 0 ? called : owned ? [owned] : namesIn(bodies, NEXTVAL_IN_BODY)) {
      // A sequence in a schema that is closed to this user is an error even for to_regclass.
      const [[sequence] = []] = await connection.query(
        `SELECT to_regclass(written)::text FROM (SELECT ${postgresString(written)}::text) it (written), parse_ident(written) parts
         WHERE cardinality(parts) = 1 OR has_schema_privilege(to_regnamespace(quote_ident(parts[1])), 'USAGE')`,
      );
      if (sequence) found.push({ name: name!, sequence, expression: isPlain ? undefined : stated!, isIndirect });
    }
  }
  return found;
}

/** The default as it would be if each sequence gave `number`, which is SQL. */
export function withNumber(expression: string, number: string): string {
  return expression.replace(NEXTVAL, () => `(${number})::bigint`);
}

/** Which of the numbers within `limits` the column's cells have used up. It reads the mock, as policies may hide the rows. */
export async function usedNumbers(
  job: Job,
  { source }: PlannedTable,
  column: PlannedColumn,
  { expression }: SequenceColumn,
  [min, max]: Bounds,
): Promise<Bounds | undefined> {
  const format = plainFormatter(column.type);
  const line = expression && isNumber(column.type) ? await lineOf(job, expression) : undefined;
  let [least, greatest]: (number | bigint | undefined)[] = [];
  const [low, high] = [min, max].map((it) => (Number.isSafeInteger(Number(it)) ? Number(it) : it));
  const note = (number: number | bigint): void => {
    if (number < low! || number > high!) return;
    if (least === undefined || number < least) least = number;
    if (greatest === undefined || number > greatest) greatest = number;
  };
  const wholeNumber = (value: NonNullable<Value>): number | bigint | undefined => {
    if (column.type.kind === 'integer') return value as number;
    const digits = /^(-?\d+)(\.0*)?$/.exec(format(value))?.[1];
    return digits === undefined ? undefined : BigInt(digits);
  };
  for await (const ids of job.batchReader.quiet().ids(source, BATCH)) {
    const cells = ids.map((id) => column.cell(id)).filter((cell) => cell !== null);
    if (expression && !line) {
      for (const number of await numbersIn(job, expression, cells.map(format), [min, max])) note(number);
      continue;
    }
    for (const number of cells.map(wholeNumber)) {
      if (number !== undefined) note(line ? (BigInt(number) - line.offset) / line.slope : number);
    }
  }
  return least === undefined ? undefined : [BigInt(least), BigInt(greatest!)];
}

/** For a default such as `nextval(…) * 10 + 1`. */
async function lineOf({ connection }: Job, expression: string): Promise<{ offset: bigint; slope: bigint } | undefined> {
  const [values = []] = await connection.query(
    `SELECT ${['1', '2', '10'].map((number) => `(${withNumber(expression, number)})::text`)}`,
  );
  if (!values.every((value) => /^-?\d+$/.test(value ?? ''))) return undefined;
  const [first, second, tenth] = values.map((value) => BigInt(value!)) as [bigint, bigint, bigint];
  const slope = second - first;
  return slope !== 0n && tenth === first + 9n * slope ? { offset: first - slope, slope } : undefined;
}

/**
 * For a default such as `'INV-' || lpad(nextval(…)::text, 6, '0')`. Each ending of each run of digits in a text is a
 * guess at its number, and the server tries the guesses in the default.
 */
async function numbersIn(
  { connection }: Job,
  expression: string,
  texts: readonly string[],
  [min, max]: Bounds,
): Promise<bigint[]> {
  // A guess must not overflow a cast in the default.
  const most = /::smallint/.test(expression) ? 2 ** 15 : /::integer/.test(expression) ? 2 ** 31 : Infinity;
  const guesses = texts.flatMap((text) => {
    const endings = (text.match(/-?\d+/g) ?? []).flatMap((run) => [...run].map((_, at) => BigInt(run.slice(at))));
    return [...new Set(endings)]
      .filter((number) => number >= min && number <= max && number < most && -number <= most)
      .map((number) => `(${postgresString(text)}, ${number})`);
  });
  if (guesses.length === 0) return [];
  const [bounds = []] = await connection.query(
    `SELECT min(number), max(number) FROM (VALUES ${guesses}) guess (cell, number)
     WHERE cell = (${withNumber(expression, 'number')})::text`,
  );
  return bounds.filter((bound) => bound !== null).map(BigInt);
}

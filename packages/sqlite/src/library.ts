import {
  DatabaseError,
  type DataType,
  type Row,
  recordOf,
  types,
  unsupported,
  type Value,
  withoutModifiers,
} from '@holorm/core';
import {
  type AggregateRoutine,
  type CallContext,
  type CallShape,
  EngineConnection,
  type EngineHost,
  type Routine,
  type ScalarRoutine,
  type TableRoutine,
  wordSet,
} from '@holorm/sql';
import {
  ANY,
  affinityOf,
  BLOB,
  blobOf,
  FLOAT,
  ignoresCase,
  isStated,
  REAL,
  STRING,
  TEXT,
  underCollation,
  unmarked,
  WHOLE,
} from './types.ts';

// The engine is SQLite, so its own operators and functions do the work. Only a name on these lists reaches it.

const SCALARS = wordSet(`abs acos acosh asin asinh atan atan2 atanh ceil ceiling char concat concat_ws cos cosh date
  datetime degrees exp floor format glob hex if iif instr json json_array json_array_length json_error_position
  json_extract json_insert json_object json_patch json_pretty json_quote json_remove json_replace json_set json_type
  json_valid jsonb jsonb_array jsonb_extract jsonb_insert jsonb_object jsonb_patch jsonb_remove jsonb_replace jsonb_set
  julianday length like likelihood likely ln log log10 log2 lower ltrim max min mod nullif octet_length pi pow power
  printf quote radians replace round rtrim sign sin sinh sqlite_version sqrt strftime substr substring tan tanh time
  timediff trim trunc typeof unhex unicode unixepoch unlikely upper zeroblob`);
const AGGREGATES = wordSet('avg count group_concat json_group_array json_group_object max min string_agg sum total');
const WINDOWS = wordSet(
  'cume_dist dense_rank first_value lag last_value lead nth_value ntile percent_rank rank row_number',
);
const ABSENT = wordSet('load_extension match regexp soundex sqlite_offset sqlite_source_id unistr');
/** These pass an operand's COLLATE on to the text that they give. */
const TEXTUAL = wordSet('|| concat concat_ws format lower ltrim printf replace rtrim substr substring trim upper');
const READS_ZONE = /^(date|time|datetime|julianday|strftime|unixepoch)$/;

function native(count: number, returns: DataType, format: (args: readonly string[]) => string): ScalarRoutine {
  return {
    kind: 'scalar',
    parameters: Array(count).fill(ANY),
    returns,
    strict: false,
    volatile: false,
    call: () => null,
    native: format,
  };
}

function own(
  parameters: DataType[],
  returns: DataType,
  call: (args: readonly Value[], context: CallContext) => Value,
  volatile = true,
): ScalarRoutine {
  return { kind: 'scalar', parameters, returns, strict: true, volatile, call };
}

const randomHex = (context: CallContext, bytes: number): string =>
  Array.from({ length: bytes }, () =>
    Math.floor(256 * context.random())
      .toString(16)
      .padStart(2, '0'),
  ).join('');

/** What depends on the session, or must follow the seed. */
const OWN = new Map<string, ScalarRoutine>(
  Object.entries({
    last_insert_rowid: own([], WHOLE, (_, { memory }) => memory.lastInsertId),
    changes: own([], WHOLE, (_, { memory }) => memory.changes),
    total_changes: own([], WHOLE, (_, { memory }) => memory.totalChanges),
    random: own([], WHOLE, (_, context) =>
      types.bigint.parse(String(BigInt.asIntN(64, BigInt(`0x${randomHex(context, 8)}`)))),
    ),
    randomblob: own([WHOLE], ANY, ([bytes], context) =>
      blobOf(randomHex(context, Math.max(1, Math.min(1e6, Number(bytes))))),
    ),
    ...Object.fromEntries(
      Object.entries({ current_timestamp: [0, 19], current_date: [0, 10], current_time: [11, 19] }).map(
        ([name, [start, end]]) => [
          name,
          own(
            [],
            STRING,
            (_, context) => new Date(context.now('statement') / 1000).toISOString().replace('T', ' ').slice(start, end),
            false,
          ),
        ],
      ),
    ),
  }),
);

const ROW_COUNT: ScalarRoutine = {
  kind: 'scalar',
  parameters: [ANY],
  returns: WHOLE,
  strict: false,
  volatile: false,
  call([given = null]) {
    const value = given === null ? null : unmarked(given);
    const count = typeof value === 'string' && /^\s*[-+]?[\d.]/.test(value) ? Number(value) : value;
    if (typeof count === 'bigint' || Number.isSafeInteger(count)) return count;
    throw new DatabaseError('SQLITE_MISMATCH', 'datatype mismatch');
  },
};

function resultOf(name: string, operands: readonly DataType[]): DataType {
  const stated = operands.find(isStated);
  if (stated && /^(min|max|nullif)$/.test(name)) throw unsupported(`COLLATE in an argument of ${name}()`);
  return stated && TEXTUAL.has(name) ? underCollation(ANY, ignoresCase(stated)) : ANY;
}

export function findOperator(operator: string, left: DataType | undefined, right: DataType): ScalarRoutine {
  return native(left ? 2 : 1, resultOf(operator, left ? [left, right] : [right]), ([a, b]) =>
    left ? `(${a} ${operator} ${b})` : `(${operator} ${a})`,
  );
}

/** `min` and `max` of several values are plain functions. */
export function isAggregateFunction(name: string, count: number): boolean {
  return AGGREGATES.has(name) && !(count > 1 && SCALARS.has(name));
}

export function findRoutine(name: string, { types: operands, constants = [] }: CallShape): Routine {
  const count = operands.length;
  if (name.startsWith('as ')) return cast(name.slice(3));
  if (name.startsWith('collate ')) return collate(name.slice(8), operands[0]!);
  if (name === 'row count') return ROW_COUNT;
  if (name.startsWith('table ')) return tableFunction(name.slice(6), count);
  if (isAggregateFunction(name, count)) return aggregate(name, operands);
  if (WINDOWS.has(name)) return { kind: 'window', native: name, parameters: operands.map(() => ANY), returns: ANY };
  if (READS_ZONE.test(name) && constants.some((each) => /^(localtime|utc)$/i.test(String(each)))) {
    throw unsupported(`the modifiers 'localtime' and 'utc' of ${name}()`);
  }
  if (SCALARS.has(name)) return native(count, resultOf(name, operands), (args) => `${name}(${args})`);
  const routine = OWN.get(name);
  if (routine?.parameters.length === count) return routine;
  if (ABSENT.has(name)) throw unsupported(`the function ${name}`);
  throw new DatabaseError(
    '42883',
    routine ? `wrong number of arguments to function ${name}()` : `no such function: ${name}`,
  );
}

function cast(declared: string): ScalarRoutine {
  const type = affinityOf(declared || 'numeric');
  const keyword = /int/.test(declared)
    ? 'INTEGER'
    : type === TEXT
      ? 'TEXT'
      : type === REAL
        ? 'REAL'
        : type === BLOB
          ? 'BLOB'
          : 'NUMERIC';
  return native(1, type, ([value]) => `CAST(${value} AS ${keyword})`);
}

function collate(name: string, operand: DataType): ScalarRoutine {
  if (name !== 'nocase' && name !== 'binary') throw unsupported(`the collation ${name}`);
  return native(1, underCollation(operand, name === 'nocase'), ([value]) => value!);
}

/** A count, a minimum and a maximum take a column as it is, so that its order can answer them. */
function aggregate(name: string, operands: readonly DataType[]): AggregateRoutine {
  const keepsType = /^(count|min|max)$/.test(name);
  const [operand] = operands;
  const parameters = operands.map((type) => (keepsType && type.kind !== 'unknown' ? withoutModifiers(type) : ANY));
  const returns = name === 'count' ? WHOLE : keepsType && (operand === REAL || operand === FLOAT) ? FLOAT : ANY;
  const start = (): never => {
    throw new TypeError(`The engine computes ${name}.`);
  };
  return { kind: 'aggregate', native: name, parameters, returns, start };
}

function tableFunction(name: string, count: number): TableRoutine {
  if (name === 'json_each' && count > 0) return jsonEach(count);
  if (/^(jsonb?_(each|tree)$|pragma_)/.test(name)) throw unsupported(`the function ${name}`);
  throw new DatabaseError('42P01', `relation "${name}" does not exist`);
}

let spare: EngineConnection | undefined;

function jsonEach(count: number): TableRoutine {
  const columns = ['key', 'value', 'type', 'atom', 'id', 'parent', 'fullkey', 'path'].map((name) => ({
    name,
    type: ANY,
  }));
  const sql = `SELECT ${columns.map(({ name }) => name)} FROM json_each(${Array(count).fill('?')})`;
  const host = { progress() {} } as Partial<EngineHost> as EngineHost;
  function rows(args: readonly Value[]): Row[] {
    spare ??= new EngineConnection();
    return [...spare.rows(sql, args, columns.length, host)];
  }
  return { kind: 'table', parameters: Array(count).fill(ANY), returns: recordOf(columns), columns, rows };
}

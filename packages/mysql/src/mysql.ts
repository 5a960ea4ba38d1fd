import { type DatabaseError, toInt, types, unsupported } from '@holorm/core';
import {
  type Dialect,
  type Literal,
  remembered,
  type ScalarRoutine,
  type ServerDialect,
  type ServerRules,
  type TypedValue,
} from '@holorm/sql';
import { autoIncrement } from './auto-increment.ts';
import { decoder, encodeParameter } from './client-values.ts';
import { withExactLiterals } from './connection-collation.ts';
import { control } from './control.ts';
import { findRoutine } from './library/library.ts';
import { grammarOf } from './parse/syntax.ts';
import { recursesAfter, recursiveCell, recursiveType } from './recursion.ts';
import { report } from './report.ts';
import { IGNORE, mysqlError, RAISE, UnfitValue, type WarningHandler } from './server/errors.ts';
import { type Flavour, MARIADB, MYSQL } from './server/flavour.ts';
import { DEFAULT_MODES } from './server/sql-mode.ts';
import { Variables } from './server/variables.ts';
import { timeLimit } from './timeouts.ts';
import { traits } from './traits.ts';
import { TEXT, textUnder } from './types/collation.ts';
import { typeSystemOf } from './types/column-types.ts';
import { commonType, comparisonType } from './types/common-type.ts';
import { findConversion } from './types/conversions.ts';
import { omitted, storing } from './types/storing.ts';
import { BOUND_WHOLE, BYTES, DOUBLE, decimal, integerType } from './types/types.ts';
import { verify } from './verify.ts';

/** For MySQL, where the parameter's place decides whether it goes as an integer or as a double. */
export const integerParameter = (value: number): TypedValue => ({ type: BOUND_WHOLE, value });

export const doubleParameter = (value: number): TypedValue => ({ type: DOUBLE, value });

function literal(node: Literal): TypedValue {
  if (node.kind === 'boolean') return { type: types.boolean, value: Number(node.value) };
  if (node.kind === 'bytes') return { type: BYTES, value: node.hex };
  if (node.kind === 'string') return { type: TEXT, value: node.value };
  const { text } = node;
  if (/e/i.test(text) && !Number.isFinite(Number(text)))
    throw mysqlError(1690, `DOUBLE value is out of range in '${text}'`);
  if (/e/i.test(text)) return { type: DOUBLE, value: Number(text) };
  const [digits = '', decimals] = text.replace('-', '').split('.');
  const isWhole = decimals === undefined && (digits.length < 19 || BigInt.asIntN(64, BigInt(text)) === BigInt(text));
  return isWhole
    ? { type: integerType(digits.length), value: toInt(BigInt(text)) }
    : {
        type: decimal(decimals?.length ?? 0, digits.length + (decimals?.length ?? 0)),
        value: types.numeric.parse(text),
      };
}

function ignores(error: DatabaseError, rows: number | undefined, { name }: Flavour): boolean {
  if (name === 'mariadb' && rows === 1 && error.code === '23514') return false;
  const adjusts =
    error instanceof UnfitValue || error.code === '23502' || [1292, 1364, 1365].includes(error.errno ?? 0);
  if (adjusts)
    throw unsupported('INSERT IGNORE of a value that the server would replace by one that fits', error.message);
  return error.code.startsWith('23');
}

/** In the zone UTC, under `utf8mb4_general_ci` and a strict `sql_mode`, as seen through `mysql2`. */
function dialectOf(flavour: Flavour): ServerDialect {
  const variables = new Variables(flavour);
  const grammar = grammarOf(flavour);
  const common: ServerRules = {
    typeSystem: typeSystemOf(flavour),
    settings: { default_transaction_isolation: 'repeatable read', lock_timeout: '50s' },
    storing: (from, column) => storing(from, column, flavour),
    recursiveType,
    recursiveCell: (first, later, column) => recursiveCell(first, later, column, flavour),
    recursesAfter: (rounds, context) => recursesAfter(rounds, context, variables, flavour),
    omitted,
    numbering: autoIncrement,
    ignores: (error, rows) => ignores(error, rows, flavour),
    report: (error, context) => report(error, context, flavour),
  };
  const withWarnings = (warn: WarningHandler, rules: ServerRules): ServerDialect => ({
    name: flavour.name,
    grammar,
    traits,
    rules,
    literal,
    timeLimit,
    control: (session, statement) => control(session, statement, variables),
    cast: (from, to, context) => findConversion(from, to, context, warn, flavour),
    commonType: (given) => commonType(given, flavour),
    comparisonType,
    operator: (name, left, right) =>
      findRoutine({ name, types: left ? [left, right] : [right], flavour, warn, variables }) as ScalarRoutine,
    routine: (name, shape) => findRoutine({ ...shape, name, flavour, warn, variables }),
    encodeParameter,
    decoder: (type) => decoder(type, flavour),
  });
  const under = (modes: string): ServerRules => ({
    ...common,
    inWrites: withWarnings(RAISE, common),
    verify: (body, namespace) => verify(body, namespace, flavour, modes.includes('ONLY_FULL_GROUP_BY')),
  });
  const variants = new Map<string, Dialect>();
  return withWarnings(IGNORE, {
    ...under(DEFAULT_MODES[flavour.name]),
    inSession(set) {
      const isExact = textUnder(set.get('collation_connection') ?? '') !== TEXT;
      if (!isExact && !set.has('sql_mode')) return undefined;
      const modes = set.get('sql_mode') ?? DEFAULT_MODES[flavour.name];
      return remembered(variants, `${modes} ${isExact}`, () => {
        const dialect = withWarnings(IGNORE, under(modes));
        return isExact ? withExactLiterals(dialect) : dialect;
      });
    },
  });
}

export const mysql: ServerDialect = dialectOf(MYSQL);
export const mariadb: ServerDialect = dialectOf(MARIADB);

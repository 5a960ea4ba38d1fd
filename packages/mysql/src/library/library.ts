import { DatabaseError, type DataType, type Int, unsupported, type Value, withoutModifiers } from '@holorm/core';
import type { CallContext, Routine } from '@holorm/sql';
import { mysqlError } from '../server/errors.ts';
import { TEXT } from '../types/collation.ts';
import { commonType, comparisonType } from '../types/common-type.ts';
import { GEOMETRY } from '../types/spatial.ts';
import { BIG_WHOLE, DOUBLE, integerType, isNumberFamily, isTemporal, SMALL_WHOLE } from '../types/types.ts';
import { aggregates } from './aggregates.ts';
import { arithmetic } from './arithmetic.ts';
import { dates } from './dates.ts';
import { type CallSite, type Library, parametersOf, type Resolver, routine, scalar } from './declare.ts';
import { encodings } from './encodings.ts';
import { json } from './json.ts';
import { namedLocks } from './named-locks.ts';
import { isLongerForm, serverHas } from './server-functions.ts';
import { collate, strings } from './strings.ts';

function ofSession(
  returns: DataType,
  read: (context: CallContext, site: CallSite) => Value,
  volatile = false,
): Resolver {
  return (site) => routine(parametersOf('', site), returns, (_, context) => read(context, site), { volatile });
}

function extreme(sign: number): Resolver {
  return (site) => {
    parametersOf('any, any...', site);
    // MySQL compares a number and a text as texts.
    const isMixed = (site.flavour.name === 'mysql' ? [isTemporal] : [isNumberFamily, isTemporal]).some(
      (is) => site.types.some(is) && !site.types.every(is),
    );
    const type = !isMixed
      ? commonType(site.types, site.flavour)
      : site.types.some(isTemporal)
        ? site.types.reduce((a, b) => comparisonType('<', a, b))
        : DOUBLE;
    return routine(
      site.types.map(() => withoutModifiers(type)),
      type,
      (args) => args.reduce((best, next) => (sign * type.compare(next!, best!) > 0 ? next : best)),
    );
  };
}

/** In the form of version 1, but from the database's random stream. */
function uuid(context: CallContext): string {
  const digits = (count: number): string =>
    Math.floor(context.random() * 16 ** count)
      .toString(16)
      .padStart(count, '0');
  return `${digits(8)}-${digits(4)}-1${digits(3)}-a${digits(3)}-${digits(6)}${digits(6)}`;
}

/** MySQL's gives 1 if it is cut short. */
function sleep(site: CallSite): Routine {
  const isMysql = site.flavour.name === 'mysql';
  const call = ([seconds = null]: readonly Value[], context: CallContext): number => {
    if (isMysql && (seconds === null || Number(seconds) < 0)) throw mysqlError(1210, 'Incorrect arguments to sleep.');
    return Number(!context.sleep(1000 * Number(seconds), isMysql));
  };
  return routine(parametersOf('double', site), SMALL_WHOLE, call, { volatile: true, seesNull: true });
}

const others: Library = {
  greatest: extreme(1),
  least: extreme(-1),
  any_value: (site) => routine(parametersOf('any', site), commonType(site.types, site.flavour), ([value]) => value),
  version: ofSession(TEXT, (_, { flavour }) => flavour.version),
  'database|schema': ofSession(TEXT, (context) => context.database()),
  'user|current_user|session_user': ofSession(TEXT, () => 'root@localhost'),
  connection_id: ofSession(integerType(9), (context) => context.processId),
  rand: ofSession(DOUBLE, (context) => context.random(), true),
  uuid: ofSession(TEXT, uuid, true),
  sleep,
  pi: ofSession(DOUBLE, () => Math.PI),
  last_insert_id: (site) =>
    routine(
      parametersOf('int?', site),
      integerType(20, true),
      ([id], { memory }) => {
        if (id !== undefined) memory.lastInsertId = memory.statedInsertId = id as Int;
        return memory.lastInsertId;
      },
      { volatile: true },
    ),
  'system variable': ({ constants = [], variables }) => {
    const name = String(constants[0]);
    const isCount = variables.isNumber(name);
    return routine([TEXT], isCount ? BIG_WHOLE : TEXT, (_, context) =>
      (isCount ? Number : String)(variables.get(name, context)),
    );
  },
  'st_geomfromtext|geomfromtext': scalar('text, int?', GEOMETRY, (text: string) => GEOMETRY.parse(text)),
  'st_astext|astext': (site) => {
    const parameters = parametersOf('any', site);
    if (site.types.some((type) => type.name !== GEOMETRY.name && type.kind !== 'unknown'))
      throw unsupported(`${site.name.toUpperCase()} of what is no geometry`);
    return routine(parameters, TEXT, ([shape]) => shape);
  },
};

const LIBRARIES = [arithmetic, strings, encodings, dates, json, aggregates, namedLocks, others];

interface Entry {
  readonly usual: string;
  readonly resolver: Resolver;
}

let byName: Map<string, Entry> | undefined;

function lookUp(name: string): Entry | undefined {
  byName ??= new Map(
    LIBRARIES.flatMap((library) => Object.entries(library)).flatMap(([key, resolver]) => {
      const names = key.split('|');
      return names.map((each) => [each, { usual: names[0]!, resolver }]);
    }),
  );
  return byName.get(name);
}

/** The same for each name of one function. */
export const usualName = (name: string): string => lookUp(name)?.usual ?? name;

/** Functions by their lower-case names, and operators by their marks. */
export function findRoutine(site: CallSite): Routine {
  const { name, flavour } = site;
  const resolver = name.startsWith('collate ') ? collate : lookUp(name === '|' ? 'bit or' : name)?.resolver;
  // The parser's names for operators and keyword forms have spaces or marks.
  if (/^[\p{L}\p{N}_$]+$/u.test(name) && !serverHas(name, resolver !== undefined, flavour))
    throw new DatabaseError('42883', `function "${name}" does not exist`);
  if (isLongerForm(name, site.types.length, flavour))
    throw unsupported(`${name.toUpperCase()} with ${site.types.length} arguments`);
  if (resolver) return resolver(site);
  if (name === 'interval value') throw unsupported('an INTERVAL that is not added to a date');
  throw unsupported(name.startsWith('as ') ? `CAST(… ${name.toUpperCase()})` : `the function ${name.toUpperCase()}`);
}

import { DatabaseError } from '../../errors.ts';
import type { Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { formatType } from '../../types/basic/define.ts';
import { isInteger, isJson, isText } from '../../types/classes.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import type { Skew } from '../distributions/distribution.ts';
import { evenly, favouring } from '../distributions/piecewise.ts';
import { arraysOf } from '../fallback-values/arrays.ts';
import { defaultValues } from '../fallback-values/default-values.ts';
import { largestInteger } from '../fallback-values/numbers.ts';
import { isFormatted } from '../spec/implied-type.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import { type ColumnSpec, keysOf } from '../spec/specs.ts';
import { isVoid } from '../spec/type-names.ts';
import { converted } from '../value-sets/converted.ts';
import { listSet } from '../value-sets/list.ts';
import { rankIn, sampleOf, sliceOf, withValueAt } from '../value-sets/slices.ts';
import { isTextKind } from '../vocabulary/kind-names.ts';
import { formattedPool } from './formats.ts';
import { limited, valuesWithin } from './limited-values.ts';
import { skewOf } from './skews.ts';
import { blaming, statedValues, wholeNumbers } from './stated-values.ts';
import { kindValues } from './text-kinds.ts';

/** How many values twins get by default, as with the tenants of an app that has no table of them. */
const TWIN_VALUES = 10;
/** The share of the rows that are sure to hold their column's default. */
const DEFAULT_SHARE = 0.3;
/** Up to this size, the names in a table's own `name` or `title` differ if they can. */
const FEW_NAMES = 200;

/** The values that a plain column draws from. */
export interface ValuePool {
  readonly values: ValueSet;
  /** What errors call it. */
  readonly name: string;
  /** The rows take the first values, in order. */
  readonly counts?: boolean;
  /** Every row has a value, or none has. */
  readonly isConstant?: boolean;
  readonly skew?: Skew;
  /** Only a guess asks for the spread. */
  readonly yields?: boolean;
  wider?(atLeast: number): ValueSet;
}

function counter(column: ColumnSpec, size: number): ValuePool {
  const { valueType: type, settings, table } = column;
  const spare = table.settings.writeable ? 1 : 0;
  if (isInteger(type) && size + spare > largestInteger(type) && largestInteger(type) < Number.MAX_SAFE_INTEGER) {
    const owner =
      type === column.type ? `its type, ${formatType(type)},` : `a column of type ${formatType(type)} refers to it and`;
    const remedy = `Use ${size < 2 ** 30 ? 'integer' : 'bigint'}, or lower the size.`;
    const need = `${size} rows${spare ? ' and later inserts' : ''}`;
    throw problemAt(
      settings.place,
      `The column counts ${need}, but ${owner} ends at ${largestInteger(type)}. ${remedy}`,
    );
  }
  const key = settings.place.at(settings.identity ? 'identity' : 'mode');
  return { values: blaming(key, type, () => wholeNumbers(1n, BigInt(size), type, 0)), name: 'it', counts: true };
}

function constant({ default: fallback, nullable, settings, type }: ColumnSpec): ValuePool {
  const value = fallback && 'value' in fallback ? fallback.value : null;
  if (value === null && !nullable) {
    throw problemAt(
      settings.place,
      'An ignored column holds its default or NULL, and this can hold neither. Give it one.',
    );
  }
  return { values: listSet(value === null ? [] : [value], type), name: 'being ignored, it', isConstant: true };
}

/** The column's default, if it is a constant. */
export function defaultOf({ default: given, initial, type, table }: ColumnSpec): Datum | undefined {
  if (!given || 'value' in given) return given?.value ?? initial;
  const text = table.host.constantOf?.(given.sql);
  try {
    return text === undefined ? undefined : type.fit(type.parse(text));
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

function ofKind(column: ColumnSpec, seed: number, atLeast: number): ValueSet | undefined {
  const { settings, valueType: own, table } = column;
  const { valuesKind: kind, place } = settings;
  if (!kind || !isTextKind(kind)) return undefined;
  const type = own.element ?? own;
  if (kind === 'uuid' && own.kind === 'uuid' && own.usualValues) return own.usualValues(seed);
  const wanted =
    /^(name|title)$/i.test(column.name) && table.size <= FEW_NAMES && !/^(city|country)$/.test(kind)
      ? table.size
      : atLeast;
  const texts = (column.wording?.values ?? kindValues)(kind, isText(type) ? type : types.text, seed, atLeast, wanted);
  const parse = (text: Datum): Datum =>
    blaming(place.at('valuesKind'), type, () =>
      type.fit(type.parse(isJson(type) ? JSON.stringify(text) : String(text))),
    );
  const set =
    !texts || isText(type) || (type.kind === 'uuid' && kind === 'uuid') ? texts : converted(texts, parse, type);
  set?.at(0);
  return set && own.element ? arraysOf(set, seed) : set;
}

/** The first of the guess, the type's usual values and those made for the checks that has enough. */
function unhinted(column: ColumnSpec, seed: number): ValuePool {
  const { valueType: type, table, settings, sharing, limits } = column;
  const keys = keysOf(column);
  const request = {
    type,
    isKey: keys.length > 0 || sharing === 'twin',
    encoding: settings.encoding,
    seed,
    now: table.now,
  };
  const isBounded = limits.least && limits.greatest;
  const guessed = (atLeast: number): ValueSet | undefined =>
    ofKind(column, seed, atLeast) ?? statedValues(column, seed)?.values;
  const makers = [
    guessed,
    ...(isBounded ? [valuesWithin.bind(null, column)] : []),
    (atLeast: number) => defaultValues({ ...request, atLeast }),
    valuesWithin.bind(null, column),
  ];
  let isGuess = false;
  function wider(atLeast: number): ValueSet {
    let best = listSet([], type);
    for (const make of makers) {
      const made = make(atLeast);
      const set = made && limited(made, column);
      if (!set || set.size <= best.size) continue;
      [best, isGuess] = [set, make === guessed];
      // A list that a check gives has no substitute.
      if (set.size >= atLeast || (isGuess && column.reason?.startsWith('shaped'))) break;
    }
    return best.size > 0 ? best : defaultValues({ ...request, atLeast });
  }
  const counts = isInteger(type) && keys.some(({ key }) => key.primary && key.columns.length === 1);
  const values = wider(settings.uniqueValues ?? 1);
  const pool = { values, name: formatType(type), counts, wider };
  if (sharing === 'twin' && values.size > TWIN_VALUES) {
    return {
      ...pool,
      values: isInteger(type) ? sliceOf(values, 0, TWIN_VALUES) : sampleOf(values, TWIN_VALUES, seed),
    };
  }
  const given = column.unguessed ?? settings;
  const yields = !given.distribution && !given.weights;
  const skew = isGuess || !yields ? skewOf(column, values) : undefined;
  const isFree = keys.length === 0 && !sharing && yields && !given.uniqueValues && !given.distributionQuality;
  const mayFavour = isFree && !column.skipsDefault;
  return mayFavour ? withDefault({ ...pool, skew, yields }, column, isGuess) : { ...pool, skew, yields };
}

/** Puts a column's default among its values. With nothing else to go by, text and JSON hold only that. */
function withDefault(pool: ValuePool, column: ColumnSpec, isGuess: boolean): ValuePool {
  const { values, skew = evenly(column.seed) } = pool;
  const { type, settings } = column;
  const usual = defaultOf(column);
  if (usual === undefined || type.kind === 'boolean' || type.labels || (values.size === 2 && isInteger(type)))
    return pool;
  const isAlone =
    isJson(type) ||
    type.ordering === 'none' ||
    !values.sorted ||
    (isText(type) && !isGuess && usual !== '' && settings.encoding !== 'comma-list');
  if (isAlone) {
    column.reason = 'its default is all that is known';
    return { values: listSet([usual], type), name: 'its default' };
  }
  const index = rankIn(values, usual, type);
  const isAdded = index === rankIn(values, usual, type, true);
  if (!isAdded && settings.weights) return pool;
  return {
    ...pool,
    values: isAdded ? withValueAt(values, index, usual) : values,
    skew: favouring(index, DEFAULT_SHARE, isAdded, skew),
  };
}

function stated(column: ColumnSpec, seed: number): ValuePool | undefined {
  const { valuesKind: kind, place, uniqueValues = 1 } = column.settings;
  if (!kind) return statedValues(column, seed);
  const values = ofKind(column, seed, uniqueValues) ?? ofKind(column, seed, 1);
  if (!values)
    throw problemAt(
      place,
      `No ${kind} fits in ${formatType(column.valueType)}. Make the type longer, or give other values.`,
    );
  return { values, name: `valuesKind: ${kind}`, wider: (atLeast) => ofKind(column, seed, atLeast) ?? values };
}

function withCount(pool: ValuePool, { settings, seed, table }: ColumnSpec, size: number): ValuePool {
  const { uniqueValues: count, place } = settings;
  if (count === undefined || pool.counts || pool.isConstant) return pool;
  const most = Math.min(pool.values.size, table.firm && size > 0 ? size : Infinity);
  if (count > 0 && count <= most) return { values: sampleOf(pool.values, count, seed), name: 'uniqueValues' };
  throw problemAt(
    place,
    `uniqueValues is ${count}, but there ${most === size ? `are ${size} rows` : `are ${most} values`}. Keep it from 1 to that.`,
  );
}

export function poolOf(column: ColumnSpec, size: number): ValuePool {
  const { settings, unguessed } = column;
  const seed = column.sharing === 'twin' ? 0 : column.seed;
  const counts = identityOf(column) !== undefined;
  if ((settings.ignore && !counts) || isVoid(settings.type)) return constant(column);
  if (isFormatted(settings)) return formattedPool(column, (inner) => poolOf(inner, size));
  const given = unguessed ? undefined : stated(column, seed);
  if (given) return withCount({ ...given, skew: skewOf(column, given.values) }, column, size);
  return counts ? counter(column, size) : withCount(unhinted(column, seed), column, size);
}

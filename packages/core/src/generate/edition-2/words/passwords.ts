import { identity } from '../../../math/permutation.ts';
import type { Datum } from '../../../model/data-type.ts';
import { formatType } from '../../../types/basic/define.ts';
import { isText } from '../../../types/classes.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import type { RootSettings } from '../../config/config.ts';
import { type ConfigProblem, problemAt } from '../../config/config-error.ts';
import type { Place } from '../../config/place.ts';
import { adoptGuess, isOpen } from '../../guess/adopt.ts';
import { derive } from '../../layout/derived-columns.ts';
import { blanked, statedNulls } from '../../layout/nulls.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { isAdjustable, reword, type WordContext } from './notes.ts';
import { type HashScheme, schemeOf } from './password-hashes.ts';
import { builtInMatches } from './rules/match.ts';
import { hex } from './rules/rule.ts';
import { ColumnWording } from './wording.ts';

type Password = NonNullable<RootSettings['password']>;

const REASON = 'password is set; give the column values of its own to turn that off';

/** The most hashes that a column keeps, for one that has a salt for each row. */
const KEPT_HASHES = 10_000;
const BCRYPT_SALT_LENGTH = 29;

/** By its name or by `valuesKind`, and with no other hint. Its type may be too short for the rule to have applied. */
function holdsPasswords(column: ColumnSpec, { notes }: WordContext): boolean {
  const { type, settings, unguessed } = column;
  if (!isText(type) && type.kind !== 'bytea') return false;
  if (settings.valuesKind === 'passwordHash' && !unguessed) return !column.derivation;
  if (!isOpen(column) || notes.get(column)?.isOurs === false) return false;
  if (!/pass|pw|hash/i.test(`${column.name} ${column.label}`)) return settings.valuesKind === 'passwordHash';
  const [first] = builtInMatches(column, ['text']);
  return settings.valuesKind === 'passwordHash' || first?.guess.keys.valuesKind === 'passwordHash';
}

/** Every row has a value, unless a hint asks for NULLs. The values must rise with the row, or all be equal. */
function deriveCells(column: ColumnSpec, source: string, isUnique: boolean, textAt: (row: number) => string): void {
  const { type, seed } = column;
  const kept = new Map<number, Datum>();
  function valueAt(position: number): Datum {
    const row = isUnique ? position : 0;
    const value = kept.get(row) ?? type.fit(type.parse(textAt(row)));
    if (kept.size < KEPT_HASHES) kept.set(row, value);
    return value;
  }
  derive(
    column,
    {
      source,
      inputs: [],
      addTo({ planners, proofs, size }, own) {
        if (isUnique) proofs.push((columns) => columns.includes(own));
        const rows = identity(size);
        const order = { filled: size, rowAt: (position: number) => position, positionOf: (row: number) => row };
        const plan = { filled: size, distinct: isUnique, rows, build: () => monotonicSource(order, valueAt, type) };
        planners.set(own, () => blanked(plan, size, size - (statedNulls(own, size) ?? 0), seed));
      },
    },
    REASON,
  );
}

function storePassword(column: ColumnSpec, password: Password, context: WordContext): void {
  const { table, valueType, settings } = column;
  const refuse = (cause: string, remedy: string): Error =>
    problemAt(settings.place, `${cause}. ${remedy}, or give the column values of its own.`);
  const stored = typeof password === 'string' ? undefined : password.hash;
  const scheme: HashScheme =
    stored === undefined ? schemeOf(column) : { name: 'given', length: stored.length, hash: () => stored };
  const length = scheme.length || String(password).length;
  if (isText(valueType) && length > (valueType.length ?? Infinity))
    throw refuse(
      `password needs ${length} characters, which ${formatType(valueType)} cannot hold`,
      'Make the type longer',
    );
  const isUnique = keysOf(column).length > 0 && scheme.start !== undefined;
  if (!isUnique && table.size > 1 && keysOf(column).some(({ columns }) => columns.length === 1))
    throw refuse(
      `The column is unique, but password gives every row the same ${scheme.name} hash`,
      'Give password as text in a column with room for bcrypt',
    );
  const { loadModule } = table.host;
  if (scheme.needs && !loadModule)
    throw refuse(`password needs Node for ${scheme.name}`, "Open the database with 'holorm', give password: { hash }");
  const source = stored === undefined ? `the password, as ${scheme.name}` : 'the hash that password gives';
  deriveCells(column, source, isUnique, (row) =>
    scheme.hash(String(password), row, scheme.needs && loadModule!(scheme.needs)),
  );

  // An app that keeps bcrypt's salt apart hashes the password with it again, and compares the two.
  const salt = table.columns.find(
    (other) => context.notes.get(other)?.topic === 'salt' && isAdjustable(other, context),
  );
  const startAt = (row: number): string => (stored ?? scheme.start!(row)).slice(0, BCRYPT_SALT_LENGTH);
  const isBcrypt = scheme.name === 'bcrypt' || /^\$2[aby]\$/.test(stored ?? '');
  if (
    salt &&
    isBcrypt &&
    (salt.valueType.length ?? Infinity) >= BCRYPT_SALT_LENGTH &&
    (isUnique || keysOf(salt).length === 0)
  )
    deriveCells(salt, `the salt of ${column.name}`, isUnique, startAt);
}

/** The rule for the name gives bcrypt's form, which is not every column's. */
function storeUnmatched(column: ColumnSpec, context: WordContext): void {
  const { name, length, unmatched } = schemeOf(column);
  if (!isText(column.type) || !column.unguessed || name === 'bcrypt' || length === 0) return;
  adoptGuess(column, { valuesKind: 'passwordHash' }, `its name or type suggests ${name}`);
  if (unmatched) reword(column, [unmatched], context);
  else
    column.wording = new ColumnWording(context.language, name, {
      ...hex(length),
      keys: { valuesKind: 'passwordHash' },
    });
}

/** Fills the columns that hold hashes of passwords. Nothing is hashed until a cell is read. */
export function fillPasswords({ columns }: TableSpec, password: Password | undefined, context: WordContext): void {
  for (const column of columns.filter((each) => holdsPasswords(each, context))) {
    if (password === undefined) storeUnmatched(column, context);
    else storePassword(column, password, context);
  }
}

/** Nobody could log in, and nothing else would say why. The fields of JSON get their values later, so their names must do. */
export function unusedPasswordWarnings(tables: readonly TableSpec[], place: Place): ConfigProblem[] {
  const usesIt = ({ reason, settings }: ColumnSpec): boolean =>
    reason === REASON || [...(settings.fields?.keys() ?? [])].some((name) => /pass/i.test(name));
  if (tables.length === 0 || tables.some(({ columns }) => columns.some(usesIt))) return [];
  const message =
    "password has no effect, since no column with a password's name is free of other hints. Give the column that holds the hash valuesKind: 'passwordHash'.";
  return [...problemAt(place, message).problems];
}

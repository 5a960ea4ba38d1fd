import { unsupported } from '@holorm/core';
import { mysqlError } from './errors.ts';
import type { Flavour } from './flavour.ts';

type ByFlavour = Readonly<Record<Flavour['name'], string>>;

/** MySQL's own starts with ONLY_FULL_GROUP_BY. Apps that name its driver may run on MariaDB, or turn that off on the server. */
export const DEFAULT_MODES: ByFlavour = {
  mysql: 'STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION',
  mariadb: 'STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO,NO_AUTO_CREATE_USER,NO_ENGINE_SUBSTITUTION',
};

/** The modes that we follow or that change no answer of ours, in the order in which the server lists them. */
const ACCEPTED =
  `IGNORE_SPACE IGNORE_BAD_TABLE_OPTIONS ONLY_FULL_GROUP_BY NO_DIR_IN_CREATE NO_KEY_OPTIONS NO_TABLE_OPTIONS
  NO_FIELD_OPTIONS STRICT_TRANS_TABLES STRICT_ALL_TABLES NO_ZERO_IN_DATE NO_ZERO_DATE ERROR_FOR_DIVISION_BY_ZERO TRADITIONAL
  NO_AUTO_CREATE_USER NO_ENGINE_SUBSTITUTION`.split(/\s+/);

const REFUSED =
  `REAL_AS_FLOAT PIPES_AS_CONCAT ANSI_QUOTES NO_UNSIGNED_SUBTRACTION POSTGRESQL ORACLE MSSQL DB2 MAXDB MYSQL323
  MYSQL40 ANSI NO_AUTO_VALUE_ON_ZERO NO_BACKSLASH_ESCAPES ALLOW_INVALID_DATES HIGH_NOT_PRECEDENCE PAD_CHAR_TO_FULL_LENGTH
  EMPTY_STRING_IS_NULL SIMULTANEOUS_ASSIGNMENT TIME_ROUND_FRACTIONAL TIME_TRUNCATE_FRACTIONAL`.split(/\s+/);

/** Those that only the other server has. */
const FOREIGN: Readonly<Record<Flavour['name'], RegExp>> = {
  mysql: /_OPTIONS$|^(NO_AUTO_CREATE_USER|POSTGRESQL|ORACLE|MSSQL|DB2|MAXDB|MYSQL|EMPTY|SIMULTANEOUS|TIME_ROUND)/,
  mariadb: /^TIME_TRUNCATE/,
};

const IN_TRADITIONAL = /^(STRICT|NO_ZERO|ERROR_FOR|NO_AUTO_CREATE|NO_ENGINE)/;

/** A value of `sql_mode` as the server shows it. Throws for one under which it would answer otherwise than Holorm. */
export function readModes(written: string, { name }: Flavour): string {
  const given = written.trimEnd().split(',').filter(Boolean);
  const exists = (mode: string): boolean => [...ACCEPTED, ...REFUSED].includes(mode) && !FOREIGN[name].test(mode);
  const unknown = given.find((mode) => !exists(mode.toUpperCase()) && !/^\d+$/.test(mode));
  if (unknown) throw mysqlError(1231, `Variable 'sql_mode' can't be set to the value of '${unknown}'`);
  const modes = given.map((mode) => mode.toUpperCase());
  const refused = modes.find((mode) => !ACCEPTED.includes(mode));
  if (refused) throw unsupported(`setting sql_mode to '${written}'`, `Leave out ${refused}`);
  const isImplied = (mode: string): boolean => modes.includes('TRADITIONAL') && IN_TRADITIONAL.test(mode);
  const all = ACCEPTED.filter((mode) => modes.includes(mode) || (isImplied(mode) && exists(mode))).join();
  if (all.includes('STRICT')) return all;
  throw unsupported(`setting sql_mode to '${written}'`, 'Keep STRICT_TRANS_TABLES among the modes');
}

import {
  bytesToHex,
  countCharacters,
  type DataType,
  Decimal,
  hexToBytes,
  type Int,
  lowerCase,
  sliceCharacters,
  types,
  unsupported,
  upperCase,
  type Value,
} from '@holorm/core';
import { cachePatterns, likeEscape, likeMatcher } from '@holorm/sql';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { mysqlError } from '../server/errors.ts';
import { EXACT_TEXT, folded, TEXT, textUnder } from '../types/collation.ts';
import { BYTES, familyOf, isNumberFamily, NUMBER, SMALL_WHOLE, textOf } from '../types/types.ts';
import { type CallSite, type Library, parametersOf, type Resolver, routine, scalar } from './declare.ts';
import { latin1 } from './encodings.ts';

/** The server's `max_allowed_packet`, past which a string is NULL. */
const LONGEST = 16_777_216;

const hasBytes = ({ types: operands }: CallSite): boolean => operands.some(({ kind }) => kind === 'bytea');

/** A function that matches texts by their collation. It is given them folded, or if one is binary, a character a byte. */
function matching(
  signature: string,
  returns: DataType,
  match: (...args: never[]) => Value | boolean,
  searches = false,
): Resolver {
  return (site) => {
    // Where MySQL searches a text, it ignores case alone.
    const fold = (type: DataType, text: string): string =>
      searches && site.flavour.name === 'mysql' && type === TEXT ? lowerCase(text) : folded(type, text, searches);
    const parameters = parametersOf(hasBytes(site) ? signature.replaceAll('text', 'bytes') : signature, site);
    const prepare = (value: Value, index: number): Value =>
      typeof value !== 'string' ? value : parameters[index] === BYTES ? latin1(value) : fold(parameters[index]!, value);
    return routine(parameters, returns, (args) => match(...(args.map(prepare) as never[])));
  };
}

/** A backslash at the end stands for itself. */
const patternMatcher = cachePatterns((pattern) =>
  likeMatcher(pattern.replace(/\\.?/gsu, (pair) => (pair === '\\' ? '\\\\' : pair))),
);

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alpha: '\\p{L}',
  digit: '0-9',
  alnum: '\\p{L}\\p{N}',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  space: '\\s',
  punct: '\\p{P}',
  xdigit: '0-9a-fA-F',
};

/** Takes the flags, a colon and the pattern. What JavaScript reads otherwise than PCRE fails to compile, and is refused. */
const regexOf = cachePatterns((key) => {
  const [flags, pattern] = [key.slice(0, key.indexOf(':')), key.slice(key.indexOf(':') + 1)];
  const source = pattern
    .replace(/\[\[:[<>]:\]\]/g, '\\b')
    .replace(/\[:(\w+):\]/g, (whole, name) => POSIX_CLASSES[name] ?? whole)
    .replace(/\\([^\w])/gu, (_pair, mark: string) => `\\u{${mark.codePointAt(0)!.toString(16)}}`);
  try {
    return new RegExp(source, flags);
  } catch {
    throw unsupported(`the regular expression '${pattern}'`);
  }
});

function regex(
  signature: string,
  returns: DataType | 'text',
  use: (text: string, pattern: RegExp, more: string) => Value | boolean,
): Resolver {
  return (site) => {
    const parameters = parametersOf(signature, site);
    const flags = parameters[0] === TEXT && !hasBytes(site) ? 'giu' : 'gu';
    return routine(parameters, returns === 'text' ? parameters[0]! : returns, ([text, pattern, more]) =>
      use(text as string, regexOf(`${flags}:${pattern}`), more as string),
    );
  };
}

/** A group is `$1` to MySQL and `\1` to MariaDB. */
function expand(replacement: string, match: readonly unknown[], isMysql: boolean): string {
  const groups = match.slice(
    0,
    match.findIndex((part) => typeof part === 'number'),
  );
  return replacement.replace(isMysql ? /\$(\d)|\\(.)/gs : /\\(\d)|\\(.)/gs, (_pair, group, escaped) => {
    if (isMysql && group >= groups.length) throw mysqlError(3686, 'Index out of bounds in regular expression search.');
    return escaped ?? groups[group] ?? '';
  });
}

function substring(text: string, start: number, count = Infinity): string {
  const from = start < 0 ? countCharacters(text) + Number(start) : Number(start) - 1;
  return from < 0 || count <= 0 ? '' : sliceCharacters(text, from, from + Number(count));
}

function locate(sought: string, text: string, start = 1): number {
  if (start < 1 || start > countCharacters(text) + 1) return 0;
  const found = text.indexOf(sought, sliceCharacters(text, 0, start - 1).length);
  return found < 0 ? 0 : countCharacters(text.slice(0, found)) + 1;
}

function trimmed(text: string, cut: string, sides: string): string {
  let [start, end] = [0, text.length];
  while (cut && sides !== 'trailing' && text.startsWith(cut, start)) start += cut.length;
  while (cut && sides !== 'leading' && end - cut.length >= start && text.endsWith(cut, end)) end -= cut.length;
  return text.slice(start, end);
}

const trim = (sides: string): Resolver =>
  scalar('text, text?', 'text', (text: string, cut = ' ') => trimmed(text, cut, sides));

const pad =
  (join: (text: string, filling: string) => string): Resolver =>
  (site) =>
    scalar(
      `text, int, text${site.flavour.name === 'mysql' ? '' : '?'}`,
      'text',
      (text: string, length: number, filler = ' ') => {
        const missing = Number(length) - countCharacters(text);
        if (length < 0 || length > LONGEST || (missing > 0 && filler === '')) return null;
        if (missing <= 0) return sliceCharacters(text, 0, length);
        return join(text, sliceCharacters(filler.repeat(Math.ceil(missing / countCharacters(filler))), 0, missing));
      },
    )(site);

function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  const parts = text.split(delimiter);
  return (count > 0 ? parts.slice(0, Number(count)) : parts.slice(Math.max(-parts.length, Number(count)))).join(
    delimiter,
  );
}

const repeated = (text: string, count: Int): Value =>
  text.length * Number(count) > LONGEST ? null : text.repeat(text ? Math.max(0, Number(count)) : 0);

const hashed = (hash: (bytes: Uint8Array) => Uint8Array) => (hex: string) => bytesToHex(hash(hexToBytes(hex)));

const SHA2 = new Map<number, (bytes: Uint8Array) => Uint8Array>([
  [0, sha256],
  [224, sha224],
  [256, sha256],
  [384, sha384],
  [512, sha512],
]);

const COLLATION = /^(binary|[a-z\d]+_(\w+_)?(bin|ci|cs|cs_ks|w2))$/;
const FOREIGN_COLLATION = { mysql: /uca1400|nopad/, mariadb: /_0900_/ };

export function collate({ name, types: [operand], flavour }: CallSite): ReturnType<Resolver> {
  const collation = name.slice('collate '.length);
  if (!COLLATION.test(collation) || FOREIGN_COLLATION[flavour.name].test(collation))
    throw mysqlError(1273, `Unknown collation: '${collation}'`);
  const isBytes = familyOf(operand!) === 'bytes';
  if (isBytes !== (collation === 'binary'))
    throw mysqlError(
      1253,
      `COLLATION '${collation}' is not valid for CHARACTER SET '${isBytes ? 'binary' : 'utf8mb4'}'`,
    );
  if (isBytes) return routine([BYTES], BYTES, ([bytes]) => bytes);
  if (!/^(utf8|uca1400)/.test(collation))
    throw unsupported(`the collation ${collation}`, 'Text is in UTF-8, so use utf8mb4_bin or utf8mb4_general_ci');
  const type = textUnder(collation);
  if (type === TEXT && textOf([operand!]) === EXACT_TEXT)
    throw unsupported('a COLLATE that makes exact text ignore case', 'Use LOWER()');
  return routine([type], type, ([text]) => text);
}

export const strings: Library = {
  '~~': matching('text, text', types.boolean, (text: string, pattern: string) => patternMatcher(pattern)(text)),
  'like escape': scalar('text, text', 'text', (pattern: string, character: string) => {
    if (countCharacters(character) > 1) throw mysqlError(1210, 'Incorrect arguments to ESCAPE');
    return likeEscape(pattern, character || '\\');
  }),
  'regexp|rlike|regexp_like': regex('text, text', types.boolean, (text, pattern) => text.search(pattern) >= 0),
  regexp_substr: (site) =>
    regex(
      'text, text',
      'text',
      (text, pattern) => text.match(pattern)?.[0] ?? (site.flavour.name === 'mysql' ? null : ''),
    )(site),
  regexp_replace: (site) =>
    regex('text, text, text', 'text', (text, pattern, replacement) =>
      text.replace(pattern, (...match) => expand(replacement, match, site.flavour.name === 'mysql')),
    )(site),
  concat: (site) =>
    scalar(hasBytes(site) ? 'bytes...' : 'text...', hasBytes(site) ? BYTES : 'text', (...parts: string[]) =>
      parts.join(''),
    )(site),
  concat_ws: scalar(
    'text, text...',
    'text',
    (separator: Value, ...parts: Value[]) =>
      separator === null ? null : parts.filter((part) => part !== null).join(separator as string),
    { seesNull: true },
  ),
  'length|octet_length': scalar('bytes', SMALL_WHOLE, (hex: string) => hex.length / 2),
  'char_length|character_length': matching('text', SMALL_WHOLE, countCharacters),
  'lower|lcase': scalar('text', 'text', lowerCase),
  'upper|ucase': scalar('text', 'text', upperCase),
  substring: scalar('text, int, int?', 'text', substring),
  insert: scalar('text, int, int, text', 'text', (text: string, start: Int, count: Int, inserted: string) => {
    if (start < 1 || start > countCharacters(text)) return text;
    const from = Number(start) - 1;
    return sliceCharacters(text, 0, from) + inserted + (count < 0 ? '' : sliceCharacters(text, from + Number(count)));
  }),
  left: scalar('text, int', 'text', (text: string, count: number) => substring(text, 1, count)),
  right: scalar('text, int', 'text', (text: string, count: number) =>
    count > 0 ? sliceCharacters(text, Math.max(0, countCharacters(text) - Number(count))) : '',
  ),
  substring_index: scalar('text, text, int', 'text', substringIndex),
  locate: matching('text, text, int?', SMALL_WHOLE, locate, true),
  instr: matching('text, text', SMALL_WHOLE, (text: string, sought: string) => locate(sought, text), true),
  find_in_set: matching('text, text', SMALL_WHOLE, (sought: string, list: string) =>
    list === '' ? 0 : list.split(',').indexOf(sought) + 1,
  ),
  strcmp: (site) =>
    routine(parametersOf('text, text', site), SMALL_WHOLE, ([a, b]) =>
      textOf(site.types).compare(a as string, b as string),
    ),
  field: (site) => {
    const type = site.types.some(isNumberFamily) ? NUMBER : textOf(site.types);
    const find = ([sought = null, ...list]: readonly Value[]): number =>
      list.findIndex((each) => sought !== null && each !== null && type.compare(sought, each) === 0) + 1;
    return routine(
      parametersOf('any, any...', site).map(() => type),
      SMALL_WHOLE,
      find,
      { seesNull: true },
    );
  },
  elt: scalar('int, text...', 'text', (index: number | null, ...list: Value[]) => list[Number(index) - 1], {
    seesNull: true,
  }),
  replace: scalar('text, text, text', 'text', (text: string, from: string, to: string) =>
    from === '' ? text : text.split(from).join(to),
  ),
  reverse: scalar('text', 'text', (text: string) => Array.from(text).reverse().join('')),
  repeat: scalar('text, int', 'text', repeated),
  space: scalar('int', 'text', (count: Int) => repeated(' ', count)),
  lpad: pad((text, filling) => filling + text),
  rpad: pad((text, filling) => text + filling),
  'trim both': trim('both'),
  'trim leading|ltrim': trim('leading'),
  'trim trailing|rtrim': trim('trailing'),
  ascii: scalar('bytes', SMALL_WHOLE, (hex: string) => Number.parseInt(hex.slice(0, 2) || '0', 16)),
  hex: (site) =>
    (isNumberFamily(site.types[0] ?? TEXT)
      ? scalar('int', TEXT, (n: Int) => BigInt.asUintN(64, BigInt(n)).toString(16).toUpperCase())
      : scalar('bytes', TEXT, (hex: string) => hex.toUpperCase()))(site),
  unhex: scalar('text', BYTES, (digits: string) =>
    /^[\da-f]*$/i.test(digits) ? digits.toLowerCase().padStart(digits.length + (digits.length % 2), '0') : null,
  ),
  md5: scalar('bytes', TEXT, hashed(md5)),
  'sha|sha1': scalar('bytes', TEXT, hashed(sha1)),
  sha2: scalar('bytes, int', TEXT, (hex: string, bits: number) => SHA2.get(bits) && hashed(SHA2.get(bits)!)(hex)),
  format: (site) =>
    routine(parametersOf('any, int', site).with(0, types.numeric), TEXT, ([n, places]) =>
      Decimal.of(n as string)
        .rounded(Math.max(0, Math.min(30, Number(places))))
        .toString()
        .replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ',')),
    ),
  'as char|as nchar': (site) =>
    routine([TEXT, ...site.types.slice(1)], TEXT, ([text, length]) =>
      sliceCharacters(text as string, 0, length as number | undefined),
    ),
  'as binary': scalar('bytes, int?', BYTES, (hex: string, length?: number) =>
    length === undefined ? hex : hex.slice(0, 2 * length).padEnd(2 * length, '0'),
  ),
};

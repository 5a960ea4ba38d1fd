import { unsupported } from '@holorm/core';
import type { ConnectionOptions } from './options.ts';

const CHARSET =
  /^(utf8(mb[34])?|utf16(le)?|utf32|ucs2|latin[1257]|ascii|binary|big5|cp(85[02]|866|932|125[0167])|euckr|gb(k|2312|18030)|greek|hebrew|hp8|koi8[ru]|mac(ce|roman)|sjis|tis620|ujis)(_\w+_(ci|cs|ks)|(_\w+)?_bin)?$/;

const BY_NUMBER: Readonly<Record<number, string>> = {
  8: 'latin1_swedish_ci',
  33: 'utf8_general_ci',
  45: 'utf8mb4_general_ci',
  46: 'utf8mb4_bin',
  83: 'utf8_bin',
  192: 'utf8_unicode_ci',
  224: 'utf8mb4_unicode_ci',
  255: 'utf8mb4_0900_ai_ci',
};

/** The character set or collation that the options ask for, in lower case. */
export function collationOf({ charset, charsetNumber }: ConnectionOptions): string | undefined {
  if (charset) {
    if (CHARSET.test(charset.toLowerCase())) return charset.toLowerCase();
    throw new TypeError(`Unknown charset '${charset}'`);
  }
  if (!charsetNumber || BY_NUMBER[charsetNumber]) return BY_NUMBER[charsetNumber!];
  throw unsupported(`the option charsetNumber ${charsetNumber}`, 'Name the collation in the option charset.');
}

/** The statement that gives a session the collation of its connection's options. */
export function collationSetting(options: ConnectionOptions): string | undefined {
  const name = collationOf(options);
  if (name && /^(binary|utf16|utf32|ucs2)/.test(name)) throw unsupported(`the charset ${name}`, 'Use utf8mb4.');
  if (!name?.includes('_')) return undefined;
  const unicode = name.startsWith('utf8') ? name : name.endsWith('_ci') ? 'utf8mb4_general_ci' : 'utf8mb4_bin';
  return `SET collation_connection = '${unicode}'`;
}

/**
 * Under a charset other than UTF-8, the client and the server would replace the characters that it lacks. This gives a
 * check that refuses such text, or undefined where all text passes.
 */
export function textCheck(options: ConnectionOptions): ((text: string) => void) | undefined {
  const name = options.charset?.toLowerCase() || collationOf(options);
  if (!name || name.startsWith('utf8')) return undefined;
  const foreign = name.startsWith('latin1') ? /[^\0-\x7f\xa0-\xff]/u : /\P{ASCII}/u;
  return (text) => {
    const [found] = foreign.exec(text) ?? [];
    if (found) throw unsupported(`the character ${found} under the charset ${name}`, 'Use utf8mb4.');
  };
}

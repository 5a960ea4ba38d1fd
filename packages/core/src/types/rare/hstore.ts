import { DatabaseError } from '../../errors.ts';
import { compareText } from '../basic/order.ts';
import { countBytes } from '../basic/text.ts';

export type Hstore = ReadonlyMap<string, string | null>;

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const PAIR = String.raw`\s*(${QUOTED}|(?!")(?:[^\s=\\]|\\.)+)\s*=>\s*(${QUOTED}|(?!")(?:[^\s,\\]|\\.)+)\s*(?:,\s*|$)`;

const unquote = (token: string): string => (token[0] === '"' ? token.slice(1, -1) : token).replace(/\\(.)/gs, '$1');

/** Of repeated keys, the first wins. */
export function readHstore(text: string): Hstore {
  const pairs = new Map<string, string | null>();
  let end = 0;
  for (const [whole, key = '', value = ''] of text.matchAll(new RegExp(PAIR, 'gys'))) {
    if (!pairs.has(unquote(key))) pairs.set(unquote(key), /^null$/i.test(value) ? null : unquote(value));
    end += whole.length;
  }
  if (text.slice(end).trim() !== '') throw new DatabaseError('42601', `syntax error in hstore, at position ${end}`);
  return pairs;
}

/** The value that stands for the pairs; it is also the server's output. Shorter keys come first. */
export function writeHstore(pairs: Hstore): string {
  const quote = (part: string | null): string => (part === null ? 'NULL' : `"${part.replace(/["\\]/g, '\\$&')}"`);
  const sorted = [...pairs].sort(([a], [b]) => countBytes(a) - countBytes(b) || compareText(a, b));
  return sorted.map((pair) => pair.map(quote).join('=>')).join(', ');
}

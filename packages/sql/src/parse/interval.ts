import type { Expression, TypeName } from '../syntax/expression.ts';
import type { TokenStream } from './token-stream.ts';
import { precision } from './type-name.ts';

/** Each field, and those that may follow it after TO. */
const FIELD_RANGES = new Map<string, string[]>([
  ['year', ['month']],
  ['month', []],
  ['day', ['hour', 'minute', 'second']],
  ['hour', ['minute', 'second']],
  ['minute', ['second']],
  ['second', []],
]);

export function seesIntervalField(input: TokenStream): boolean {
  return FIELD_RANGES.has(input.token.key);
}

/** What follows the keyword in `INTERVAL '90' MINUTE`. The fields are folded into the text: `'90 minute'`. */
export function intervalLiteral(input: TokenStream, type: TypeName): Expression {
  const { value: written, at } = input.expectKind('string');
  if (!seesIntervalField(input)) {
    return { kind: 'cast', operand: { kind: 'string', value: written, at }, type, at: type.at };
  }
  const first = input.take().key;
  const ends = FIELD_RANGES.get(first)!;
  const last = ends.length > 0 && input.accept('to') ? input.expectOneOf(...ends) : first;
  const modifiers = last === 'second' ? precision(input) : [];
  const value = spellOut(written.trim(), first, last);
  if (value === undefined) {
    const hint = "Write the units inside the string, as in INTERVAL '1 day 2 hours'.";
    throw input.refusal(`INTERVAL '${written}' limited to ${last.toUpperCase()}`, at, hint);
  }
  return { kind: 'cast', operand: { kind: 'string', value, at }, type: { ...type, modifiers }, at: type.at };
}

/** The fields give bare numbers their unit, and cut off smaller units. Undefined where something may need cutting. */
function spellOut(text: string, first: string, last: string): string | undefined {
  if (/^[-+]?\d+$/.test(text) || (last === 'second' && /^[-+]?\d*\.\d+$/.test(text))) return `${text} ${last}`;
  if (new RegExp(`^[-+]?\\d+ *${last}s?$`, 'i').test(text)) return text;
  switch (last) {
    case 'month':
      return /^[-+]?\d+-\d+$/.test(text) ? text : undefined;
    case 'hour':
      return /^[-+]?\d+ [-+]?\d+$/.test(text) ? `${text.replace(' ', ' day ')} hour` : undefined;
    case 'minute':
      return /^(?:[-+]?\d+ )?[-+]?\d+:\d+$/.test(text) ? text : undefined;
    case 'second':
      if (first === 'minute' && /^[-+]?[0-5]?\d:\d+$/.test(text)) return text.replace(/\d/, '0:$&');
      return /^(?:[-+]?\d+ )?[-+]?\d+:\d+:\d+(?:\.\d+)?$|^[-+]?\d+:\d+\.\d+$/.test(text) ? text : undefined;
    default:
      return undefined;
  }
}

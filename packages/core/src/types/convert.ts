import { unlessInvalid } from '../errors.ts';
import type { DataType, Datum } from '../model/data-type.ts';
import { isInteger } from './classes.ts';

/** By way of its text, with no modifiers applied. Undefined if `to` cannot read that. */
export function convertByText(value: Datum, from: DataType, to: DataType): Datum | undefined {
  let text = from.format(value);
  if (from.kind === 'char') text = text.trimEnd();
  if (from.kind === 'numeric' && isInteger(to)) text = text.replace(/\.0+$/, '');
  return unlessInvalid(() => to.parse(text));
}

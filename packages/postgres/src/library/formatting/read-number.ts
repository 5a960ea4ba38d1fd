import { DatabaseError, Decimal, types, unsupported } from '@holorm/core';
import { readNumberTemplate } from './number-template.ts';

/** Each pattern takes one character or so, whatever it is; the digits found on the way make the number. */
export function readNumber(text: string, written: string): string | undefined {
  if (written === '') return undefined;
  const { tokens, whole, decimals, has } = readNumberTemplate(written);
  if (has('V')) throw unsupported('reading a number by the pattern V');
  const input = Array.from(text);
  let at = 0;
  let sign = '';
  let digits = '';
  const takeSign = (signs: string): void => {
    if (at < input.length && signs.includes(input[at]!)) sign = input[at++] === '+' ? '+' : '-';
  };
  const skipText = (count: number): void => {
    for (let left = count; left > 0 && at < input.length && !/[\d.,+-]/.test(input[at]!); left--) at++;
  };
  const readPlace = (): void => {
    if (input[at] === ' ') at++;
    if (!sign && !/\d/.test(digits) && !digits.includes('.')) takeSign(has('PR') ? '-+<' : '-+');
    const next = input[at] ?? '';
    const isDigit = /\d/.test(next);
    if (isDigit && digits.split('.')[1]?.length === decimals) return;
    const isRead = isDigit || (next === '.' && has('.') && !digits.includes('.'));
    if (isRead) digits += next;
    if (sign || !/\d/.test(digits)) return;
    if (has('S') && isRead && /[-+]/.test(input[at + 1] ?? '')) sign = input[++at]!;
    else if (!isRead && !has('S') && (has('PL') || has('MI') || has('SG')) && /[-+]/.test(next)) sign = next;
  };

  for (const { pattern, text: literal } of tokens) {
    if (at >= input.length) break;
    if (/^[09.]$/.test(pattern)) {
      readPlace();
      at++;
    } else if (pattern === '') at += Array.from(literal).length;
    else if (pattern === ',') at += Number(input[at] === ',' && !has('FM'));
    else if (pattern === 'L') skipText(1);
    else if (pattern === 'TH') skipText(has('.') || sign === '-' ? 0 : 2);
    else if (/^(?:MI|PL|SG)$/.test(pattern)) {
      const before = at;
      takeSign(pattern === 'MI' ? '-' : pattern === 'PL' ? '+' : '-+');
      if (at === before) skipText(1);
    }
  }
  const value = types.numeric.parse((sign || ' ') + digits);
  if (
    Decimal.of(value).rounded(0, 'truncate').units.toString().replace(/^-|^0/, '').length <=
    whole + decimals - Decimal.of(value).scale
  )
    return value;
  throw new DatabaseError('22003', 'numeric field overflow');
}

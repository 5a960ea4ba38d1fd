export type DecimalMark = 'point' | 'comma';

/** Most cells are in SQL's form already. */
const PLAIN = { point: /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/, comma: /^-?(?:0|[1-9]\d*)$/ };
const GAPS = "[ '’\u00a0\u202f]";
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  point: new RegExp(
    `^(0|[1-9]\\d*|[1-9]\\d{0,2}(?:(?:,|${GAPS})\\d{3})+|(?=\\.\\d))(?:\\.(\\d+))?(e[-+]?\\d{1,3})?$`,
    'i',
  ),
  comma: new RegExp(
    `^(0|[1-9]\\d*|[1-9]\\d{0,2}(?:(?:\\.|${GAPS})\\d{3})+|(?=,\\d))(?:,(\\d+))?(e[-+]?\\d{1,3})?$`,
    'i',
  ),
};

/** The number as SQL writes it, if the text is one. A leading zero or plus makes it a code, and so none. */
export function numberIn(text: string, mark: DecimalMark): string | undefined {
  if (PLAIN[mark].test(text)) return text;
  const bare = text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/\s?\p{Sc}\s?/u, '');
  const negative = (/^[-−](.+)$/.exec(bare) ?? /^\((.+)\)$/.exec(bare) ?? /^(.+)-$/.exec(bare))?.[1];
  const [, whole, fraction, exponent = ''] = FORMS[mark].exec(negative ?? bare) ?? [];
  // With no sign in the exponent, `12E4` is more often a code.
  if (whole === undefined || (exponent && !fraction && !/[-+]/.test(exponent))) return undefined;
  return `${negative ? '-' : ''}${whole.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
}

/** Spreadsheets drop the zeros that end a fraction, so every number gets the column's longest. */
export function asNumbers(numbers: readonly (string | null)[]): { values: (string | null)[]; type: string } {
  let [scale, digits, isWhole] = [0, 0, true];
  for (const number of numbers) {
    const [, whole = '', fraction = '', exponent] = /^-?(\d+)\.?(\d*)(e.*)?/i.exec(number ?? '') ?? [];
    [scale, digits] = [Math.max(scale, exponent ? 0 : fraction.length), Math.max(digits, whole.length)];
    isWhole &&= !fraction && !exponent;
  }
  function padded(number: string): string {
    const [whole, fraction = ''] = number.split('.');
    return scale === 0 || /e/i.test(number) ? number : `${whole}.${fraction.padEnd(scale, '0')}`;
  }
  const type = !isWhole || digits > 18 ? 'numeric' : digits > 9 ? 'bigint' : 'integer';
  return { values: numbers.map((number) => number && padded(number)), type };
}

/** For an integer column. pandas writes 1.0 once a cell of the column is missing, and R writes 1e+05. */
export function asWhole(number: string): string {
  return /e/i.test(number) && Number.isSafeInteger(Number(number))
    ? String(Number(number))
    : number.replace(/\.0+$/, '');
}

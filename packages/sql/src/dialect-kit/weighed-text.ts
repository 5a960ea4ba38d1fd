import { DatabaseError, type DataType, defineType, modifyType, sliceCharacters } from '@holorm/core';

const SPACE = 32;

/** Text whose characters compare by their weights. With `pads`, the shorter of two is filled up with spaces. */
export function weighedText(name: string, weigh: (code: number) => number, pads: boolean): DataType<string> {
  function compare(a: string, b: string): number {
    if (a === b) return 0;
    for (let i = 0, j = 0; i < a.length || j < b.length; ) {
      const [x, y] = [a.codePointAt(i), b.codePointAt(j)];
      if (x !== y) {
        if (!pads && (x === undefined || y === undefined)) return x === undefined ? -1 : 1;
        const difference = weigh(x ?? SPACE) - weigh(y ?? SPACE);
        if (difference !== 0) return difference < 0 ? -1 : 1;
      }
      i += x! > 0xffff ? 2 : 1;
      j += y! > 0xffff ? 2 : 1;
    }
    return 0;
  }
  return defineType<string>('citext', name, { parse: (text) => text.toWellFormed(), weigh, compare });
}

/** The same, with room for that many characters. */
export function limitedText(base: DataType<string>, typeName: string, length: number): DataType<string> {
  return modifyType(base, typeName, {
    length,
    fit(value) {
      if (value.length <= length) return value;
      const kept = sliceCharacters(value, 0, length);
      if (/^ *$/.test(value.slice(kept.length))) return kept;
      throw new DatabaseError('22001', `value too long for type ${typeName}`);
    },
  });
}

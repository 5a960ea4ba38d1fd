import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput, modifyType, trimInput } from '../basic/define.ts';
import { realType, roundHalfEven } from '../basic/floats.ts';
import { compareLists, compareNative } from '../basic/order.ts';

export function readVector(value: string): number[] {
  return (JSON.parse(value) as number[]).map(Math.fround);
}

/** To the nearest 16-bit float, which has ten bits after its point. */
function toHalf(number: number): number {
  const step = 2 ** (Math.max(Math.floor(Math.log2(Math.abs(number))), -14) - 10);
  const half = roundHalfEven(number / step) * step;
  if (Math.abs(half) <= 65504) return half;
  throw new DatabaseError('22003', `"${realType.format(number)}" is out of range for type halfvec`);
}

function parseVector(name: string, text: string): string {
  const inner = /^\[(.*)\]$/s.exec(trimInput(text))?.[1];
  if (inner?.trim() === '') throw new DatabaseError('22000', `${name} must have at least 1 dimension`);
  const members = (inner ?? '').split(',').map((member) => {
    if (/nan|inf/i.test(member)) {
      throw new DatabaseError('22000', `${/nan/i.test(member) ? 'NaN' : 'infinite value'} not allowed in ${name}`);
    }
    if (member.trim() === '' || Number.isNaN(Number(member))) throw invalidInput(name, text);
    const number = realType.parse(member) as number;
    return realType.format(name === 'halfvec' ? toHalf(number) : number);
  });
  return `[${members}]`;
}

/** The types of the pgvector extension. */
export function vectorTypes(): DataType[] {
  return ['vector', 'halfvec'].map((name) =>
    defineType<string>('other', name, {
      parse: (text) => parseVector(name, text),
      compare: (a, b) => compareLists(readVector(a), readVector(b), compareNative),
    }),
  );
}

export function withDimensions(base: DataType<string>, length: number): DataType<string> {
  if (length < 1) throw new DatabaseError('22023', `dimensions for type ${base.name} must be at least 1`);
  return modifyType(base, `${base.name}(${length})`, {
    length,
    fit(value) {
      const count = value.split(',').length;
      if (count === length) return value;
      throw new DatabaseError('22000', `expected ${length} dimensions, not ${count}`);
    },
  });
}

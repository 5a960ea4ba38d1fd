import { DatabaseError, type DataType, defineType, mapSet, rangeSet } from '@holorm/core';
import { TEXT } from './collation.ts';

const formatLabelledType = (kind: string, labels: readonly string[]): string =>
  `${kind}(${labels.map((label) => `'${label.replaceAll("'", "''")}'`)})`;

export const isSet = ({ name }: DataType): boolean => name.startsWith('set(');

/** The label that a text stands for, in any case. */
export function labelFor({ labels = [] }: DataType, text: string): string | undefined {
  return labels.includes(text) ? text : labels.find((label) => TEXT.compare(label, text) === 0);
}

/** It sorts by position. Text that is no label can be compared with it, and sorts last. */
export function enumOf(labels: readonly string[]): DataType<string> {
  const ranks = new Map(labels.map((label, rank) => [label, rank]));
  const rankOf = (text: string): number => ranks.get(text) ?? labels.length;
  const type: DataType<string> = defineType<string>('enum', formatLabelledType('enum', labels), {
    labels,
    parse: (text) => labelFor(type, text) ?? notALabel(type, text),
    compare: (a, b) => Math.sign(rankOf(a) - rankOf(b)) || TEXT.compare(a, b),
  });
  return type;
}

/** Its members stand in the labels' order, and it sorts by the number whose bits they are. */
export function setOf(labels: readonly string[]): DataType<string> {
  const type: DataType<string> = defineType<string>('other', formatLabelledType('set', labels), {
    labels,
    parse: (text) => membersAt(type, bitsOf(type, text)),
    compare: (a, b) => Math.sign(Number(bitsOf(type, a) - bitsOf(type, b))),
    usualValues: () =>
      mapSet(rangeSet(1, 2 ** Math.min(labels.length, 52) - 1), (bits) => membersAt(type, BigInt(bits))),
  });
  return type;
}

export function bitsOf(type: DataType, text: string): bigint {
  const members = text === '' ? [] : text.split(',').map((member) => labelFor(type, member) ?? notALabel(type, member));
  return members.reduce((bits, member) => bits | (1n << BigInt(type.labels!.indexOf(member))), 0n);
}

export function membersAt({ labels = [] }: DataType, bits: bigint): string {
  return labels.filter((_, index) => (bits >> BigInt(index)) & 1n).join();
}

function notALabel({ name }: DataType, text: string): never {
  throw new DatabaseError('22P02', `invalid input value for ${name}: "${text}"`);
}

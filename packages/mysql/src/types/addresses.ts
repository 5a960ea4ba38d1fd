import {
  compareNative,
  DatabaseError,
  type DataType,
  defineType,
  mapSet,
  rangeSet,
  readAddress,
  writeHost,
} from '@holorm/core';

/** MariaDB shortens the longest run of zeros even if it is one group long, which PostgreSQL does not. */
function formatAddress(width: 32 | 128, bits: bigint): string {
  const text = writeHost({ width, bits, mask: width });
  return width === 32 || text.includes('::') ? text : text.replace(/(?:^|:)0(?::|$)/, '::');
}

/** Its usual values are the `count` addresses from `first` on. */
function addressType(name: string, width: 32 | 128, first: bigint, count: number): DataType<string> {
  return defineType<string>('other', name, {
    parse(text) {
      const address = text.includes('/') ? undefined : readAddress(text);
      if (address?.width !== width) throw new DatabaseError('22P02', `incorrect ${name} value: '${text}'`);
      return formatAddress(width, address.bits);
    },
    compare: (a, b) => compareNative(readAddress(a).bits, readAddress(b).bits),
    usualValues: () => mapSet(rangeSet(0, count), (index) => formatAddress(width, first + BigInt(index))),
  });
}

/** MariaDB's types for network addresses. Computed ones lie in 10.0.0.0/8 and in 2001:db8::/32. */
export const ADDRESS_TYPES: ReadonlyMap<string, DataType<string>> = new Map([
  ['inet4', addressType('inet4', 32, 10n << 24n, 2 ** 24)],
  ['inet6', addressType('inet6', 128, 0x2001_0db8n << 96n, 2 ** 52)],
]);

export const isAddress = ({ name }: DataType): boolean => ADDRESS_TYPES.has(name);

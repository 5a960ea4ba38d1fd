import { type Address, readAddress, writeHost } from '@holorm/core';

export const hostBits = ({ width, mask }: Address): bigint => (1n << BigInt(width - mask)) - 1n;

export const asCidr = (address: Address): string =>
  `${writeHost({ ...address, bits: address.bits & ~hostBits(address) })}/${address.mask}`;

export const networkOf = (inet: string): string => asCidr(readAddress(inet));

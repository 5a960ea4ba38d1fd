import { type Address, addressPrefix, DatabaseError, type Int, readAddress, writeHost } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { asCidr, hostBits, networkOf } from '../types/address-forms.ts';
import { invalidArgument } from '../types/call-errors.ts';

const asInet = (address: Address): string =>
  writeHost(address) + (address.mask === address.width ? '' : `/${address.mask}`);

/** Whether `inner` lies in `outer`'s network, with a mask at least `margin` bits longer. */
function isWithin(inner: string, outer: string, margin: number): boolean {
  const [a, b] = [readAddress(inner), readAddress(outer)];
  return a.width === b.width && a.mask >= b.mask + margin && addressPrefix(a, b.mask) === addressPrefix(b, b.mask);
}

function withMask(inet: string, length: number): Address {
  const address = readAddress(inet);
  if (length < -1 || length > address.width) throw invalidArgument(`invalid mask length: ${length}`);
  return { ...address, mask: length === -1 ? address.width : length };
}

function advance(inet: string, steps: Int): string {
  const address = readAddress(inet);
  const bits = address.bits + BigInt(steps);
  if (BigInt.asUintN(address.width, bits) === bits) return asInet({ ...address, bits });
  throw new DatabaseError('22003', 'result is out of range');
}

function distance(a: string, b: string): bigint {
  const [to, from] = [readAddress(a), readAddress(b)];
  if (to.width !== from.width) throw invalidArgument('cannot subtract inet values of different sizes');
  return to.bits - from.bits;
}

export function networkOverloads(): Overload[] {
  const of =
    <R>(act: (address: Address) => R) =>
    (inet: string): R =>
      act(readAddress(inet));
  return [
    scalar('<<(inet, inet): bool', (a, b) => isWithin(a, b, 1)),
    scalar('<<=(inet, inet): bool', (a, b) => isWithin(a, b, 0)),
    scalar('>>(inet, inet): bool', (a, b) => isWithin(b, a, 1)),
    scalar('>>=(inet, inet): bool', (a, b) => isWithin(b, a, 0)),
    scalar('&&(inet, inet): bool', (a, b) => isWithin(a, b, 0) || isWithin(b, a, 0)),
    scalar('+(inet, int8): inet', advance),
    scalar('+(int8, inet): inet', (steps, inet) => advance(inet, steps)),
    scalar('-(inet, int8): inet', (inet, steps) => advance(inet, -steps)),
    scalar('-(inet, inet): int8', distance),
    scalar('host(inet): text', of(writeHost)),
    scalar(
      'family(inet): int4',
      of(({ width }) => (width === 32 ? 4 : 6)),
    ),
    scalar(
      'masklen(inet): int4',
      of(({ mask }) => mask),
    ),
    scalar('network(inet): cidr', networkOf),
    scalar(
      'broadcast(inet): inet',
      of((address) => asInet({ ...address, bits: address.bits | hostBits(address) })),
    ),
    scalar(
      'hostmask(inet): inet',
      of((address) => writeHost({ ...address, bits: hostBits(address) })),
    ),
    scalar(
      'netmask(inet): inet',
      of((address) => writeHost({ ...address, bits: BigInt.asUintN(address.width, ~hostBits(address)) })),
    ),
    scalar('set_masklen(inet, int4): inet', (inet, length) => asInet(withMask(inet, length))),
    scalar('set_masklen(cidr, int4): cidr', (cidr, length) => asCidr(withMask(cidr, length))),
    scalar('inet_same_family(inet, inet): bool', (a, b) => a.includes(':') === b.includes(':')),
  ];
}

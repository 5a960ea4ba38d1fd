import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput, trimInput } from '../basic/define.ts';
import { compareNative } from '../basic/order.ts';

export interface Address {
  readonly width: 32 | 128;
  readonly bits: bigint;
  /** How many leading bits name the network. */
  readonly mask: number;
}

function readOctets(text: string): number[] | undefined {
  const octets = text.split('.').map(Number);
  return /^\d{1,3}(?:\.\d{1,3}){0,3}$/.test(text) && octets.every((octet) => octet < 256) ? octets : undefined;
}

const joinOctets = (octets: readonly number[]): number =>
  octets.reduce((sum, octet, i) => sum + octet * 256 ** (3 - i), 0);

function readVersion6(text: string): bigint | undefined {
  const plain = text.replace(/(?:\d+\.){3}\d+$/, (dotted) => {
    const octets = readOctets(dotted);
    return octets ? joinOctets(octets).toString(16).padStart(8, '0').replace(/.{4}/, '$&:') : dotted;
  });
  const [head = [], tail, extra] = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** A cidr with no mask takes that of its address class, widened to the octets given. */
function classMask(octets: readonly number[]): number {
  const first = octets[0]!;
  const ofClass = first >= 240 ? 32 : first >= 224 ? 8 : first >= 192 ? 24 : first >= 128 ? 16 : 8;
  const mask = Math.max(ofClass, 8 * octets.length);
  return mask === 8 && first === 224 ? 4 : mask;
}

export function readAddress(text: string, typeName = 'inet'): Address {
  const [, host = '', written] = /^([^/]*)(?:\/(\d+))?$/.exec(text) ?? [];
  const bits = host.includes(':') ? readVersion6(host) : undefined;
  if (bits !== undefined && Number(written ?? 128) <= 128) return { width: 128, bits, mask: Number(written ?? 128) };
  const octets = readOctets(host);
  const mask = Number(written ?? (typeName === 'cidr' && octets ? classMask(octets) : 32));
  if (!octets || mask > 32 || (typeName === 'inet' && mask >> 3 > octets.length)) throw invalidInput(typeName, text);
  return { width: 32, bits: BigInt(joinOctets(octets)), mask };
}

const dotted = (bits: bigint): string => [24n, 16n, 8n, 0n].map((shift) => (bits >> shift) & 255n).join('.');

export function writeHost({ width, bits }: Address): string {
  if (width === 32) return dotted(bits);
  if (bits >> 32n === 0xffffn) return `::ffff:${dotted(bits)}`;
  if (bits >> 32n === 0n && bits > 0xffffn) return `::${dotted(bits)}`;
  const groups = Array.from({ length: 8 }, (_, i) => ((bits >> BigInt(112 - 16 * i)) & 0xffffn).toString(16));
  const full = `:${groups.join(':')}:`;
  const zeros = (full.match(/(?::0){2,}:/g) ?? []).sort((a, b) => b.length - a.length)[0];
  return (zeros ? full.replace(zeros, '::') : full).replace(/^:(?!:)|(?<!:):$/g, '');
}

/** The first `length` bits. */
export function addressPrefix({ width, bits }: Address, length: number): bigint {
  return bits >> BigInt(width - length);
}

function compareAddresses(x: string, y: string): number {
  const a = readAddress(x);
  const b = readAddress(y);
  const shared = Math.min(a.mask, b.mask);
  return (
    Math.sign(a.width - b.width) ||
    compareNative(addressPrefix(a, shared), addressPrefix(b, shared)) ||
    Math.sign(a.mask - b.mask) ||
    compareNative(a.bits, b.bits)
  );
}

function parseInet(text: string): string {
  const address = readAddress(text);
  return writeHost(address) + (address.mask === address.width ? '' : `/${address.mask}`);
}

function parseCidr(text: string): string {
  const address = readAddress(text, 'cidr');
  if (BigInt.asUintN(address.width - address.mask, address.bits) === 0n) return `${writeHost(address)}/${address.mask}`;
  throw new DatabaseError('22P02', `invalid cidr value: "${text}"`, { detail: 'Value has bits set to right of mask.' });
}

function parseMac(typeName: string, text: string): string {
  const word = trimInput(text).toLowerCase();
  const padded = /^(?:\w\w?[:-]){5}\w\w?$/.test(word) ? word.replace(/\b\w\b/g, '0$&') : word;
  const octets = /^[\da-f]{2}(?:[:.-]?[\da-f]{2})*$/.test(padded) ? Array.from(padded.match(/\w\w/g)!) : [];
  if (typeName === 'macaddr8' && octets.length === 6) octets.splice(3, 0, 'ff', 'fe');
  if (octets.length !== (typeName === 'macaddr8' ? 8 : 6)) throw invalidInput(typeName, text);
  return octets.join(':');
}

export function networkTypes(): DataType[] {
  return [
    defineType<string>('other', 'inet', { parse: parseInet, compare: compareAddresses }),
    defineType<string>('other', 'cidr', { parse: parseCidr, compare: compareAddresses }),
    ...['macaddr', 'macaddr8'].map((name) => defineType('other', name, { parse: (text) => parseMac(name, text) })),
  ];
}

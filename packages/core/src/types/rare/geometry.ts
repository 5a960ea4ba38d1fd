import { DatabaseError, unsupported } from '../../errors.ts';
import { bytesToHex, hexToBytes } from '../basic/bytea.ts';

type Coordinates = readonly number[] | readonly Coordinates[];

/** A geometry as GeoJSON has it. */
interface Geometry {
  readonly type: string;
  readonly coordinates: Coordinates;
}

/** 0 is no reference system. */
export interface LocatedGeometry {
  readonly geometry: Geometry;
  readonly srid: number;
}

/** Numbered from 1 in the binary format, where each of the last three holds parts of the kind three before it. */
const KINDS = ['Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon'];
const DEPTHS = [0, 1, 2, 1, 2, 3];
const HAS_Z = 0x80000000;
const HAS_SRID = 0x20000000;

const invalid = (): DatabaseError => new DatabaseError('XX000', 'parse error - invalid geometry');
const beyondScope = (): DatabaseError => unsupported('geometry collections, empty geometries and measures');

/** The value that stands for a geometry, and PostGIS's output: extended well-known binary, in hexadecimal. */
export function writeGeometry({ geometry, srid }: LocatedGeometry): string {
  const view = new DataView(new ArrayBuffer(8));
  const hex = (size: number): string => bytesToHex(new Uint8Array(view.buffer, 0, size)).toUpperCase();
  const word = (n: number): string => {
    view.setUint32(0, n, true);
    return hex(4);
  };
  const float = (n: unknown): string => {
    if (typeof n !== 'number') throw invalid();
    view.setFloat64(0, n, true);
    return hex(8);
  };
  let dimensions: number | undefined;
  const list = (items: unknown, depth: number, write = (item: unknown): string => list(item, depth - 1)): string => {
    if (!Array.isArray(items)) throw invalid();
    if (items.length === 0) throw beyondScope();
    if (depth > 0) return word(items.length) + items.map((item) => write(item)).join('');
    dimensions ??= items.length;
    if (items.length !== dimensions || dimensions < 2 || dimensions > 3) throw invalid();
    return items.map(float).join('');
  };
  const part = (kind: number, coordinates: unknown, system: number): string => {
    const body = list(coordinates, DEPTHS[kind]!, kind < 3 ? undefined : (item) => part(kind - 3, item, 0));
    const header = word(kind + 1 + (dimensions === 3 ? HAS_Z : 0) + (system ? HAS_SRID : 0));
    return `01${header}${system ? word(system) : ''}${body}`;
  };
  const kind = KINDS.findIndex((name) => name.toUpperCase() === String(geometry.type).toUpperCase());
  if (kind < 0) throw /collection/i.test(geometry.type) ? beyondScope() : invalid();
  return part(kind, geometry.coordinates, srid);
}

function readBinary(hex: string): LocatedGeometry {
  const view = new DataView(hexToBytes(hex).buffer);
  let at = 0;
  const take = (size: number): number => {
    at += size;
    if (at > view.byteLength) throw invalid();
    return at - size;
  };
  const part = (): LocatedGeometry => {
    const isLittle = view.getUint8(take(1)) === 1;
    const word = (): number => view.getUint32(take(4), isLittle);
    const header = word();
    const srid = header & HAS_SRID ? word() : 0;
    const kind = (header & ~(HAS_Z | HAS_SRID)) - 1;
    if (!KINDS[kind]) throw beyondScope();
    const list = (depth: number): Coordinates => {
      const length = depth > 0 ? Math.min(word(), view.byteLength) : header & HAS_Z ? 3 : 2;
      if (depth === 0) return Array.from({ length }, () => view.getFloat64(take(8), isLittle));
      return Array.from({ length }, () => (kind < 3 ? list(depth - 1) : part().geometry.coordinates));
    };
    return { geometry: { type: KINDS[kind], coordinates: list(DEPTHS[kind]!) }, srid };
  };
  return part();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid();
  }
}

function readWellKnownText(text: string): LocatedGeometry {
  if (/empty|collection|m\s*\(/i.test(text)) throw beyondScope();
  const [, srid = 0, type = '', body = ''] = /^(?:srid=(\d+);)?\s*([a-z]+?)\s*z?\s*(\(.*\))$/is.exec(text) ?? [];
  const positions = body.replace(/[-+.\d][^,()]*/g, (position) => `[${position.trim().split(/\s+/).map(Number)}]`);
  const nested = parseJson(positions.replaceAll('(', '[').replaceAll(')', ']')) as Coordinates[];
  const coordinates = /^point$/i.test(type)
    ? nested[0]!
    : /^multipoint$/i.test(type)
      ? nested.map((p) => p.flat() as number[])
      : nested;
  return { geometry: { type, coordinates }, srid: Number(srid) };
}

/** From well-known text, well-known binary or GeoJSON. Only `writeGeometry` checks the coordinates. */
export function readGeometry(text: string): LocatedGeometry {
  const source = text.trim();
  if (/^(?:[\da-f]{2})+$/i.test(source)) return readBinary(source);
  if (source[0] !== '{') return readWellKnownText(source);
  const geometry = parseJson(source) as Geometry & { crs?: { properties?: { name?: string } } };
  return { geometry, srid: Number(/\d+$/.exec(geometry.crs?.properties?.name ?? '')?.[0] ?? 4326) };
}

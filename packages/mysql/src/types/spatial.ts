import { type DataType, defineType, mapSet, rangeSet, unsupported } from '@holorm/core';

const corners = (x: number, y: number): string => `${x} ${y},${x + 1} ${y},${x + 1} ${y + 1},${x} ${y}`;

const SHAPES = new Map<string, (x: number, y: number) => string>(
  Object.entries({
    geometry: (x, y) => `POINT(${x} ${y})`,
    point: (x, y) => `POINT(${x} ${y})`,
    linestring: (x, y) => `LINESTRING(${x} ${y},${x + 1} ${y + 1})`,
    polygon: (x, y) => `POLYGON((${corners(x, y)}))`,
    multipoint: (x, y) => `MULTIPOINT(${x} ${y},${x + 1} ${y + 1})`,
    multilinestring: (x, y) => `MULTILINESTRING((${x} ${y},${x + 1} ${y + 1}))`,
    multipolygon: (x, y) => `MULTIPOLYGON(((${corners(x, y)})))`,
    geometrycollection: (x, y) => `GEOMETRYCOLLECTION(POINT(${x} ${y}))`,
  }),
);

/** Well-known text, spaced as the server writes it. */
function readShape(text: string): string {
  const shape = text
    .trim()
    .toUpperCase()
    .replace(/\s*([(),])\s*/g, '$1')
    .replace(/\s+/g, ' ');
  if (!SHAPES.has(/^[A-Z]+(?=\(.*\)$)/.exec(shape)?.[0].toLowerCase() ?? ''))
    throw unsupported(`the geometry '${text}'`);
  return shape.replace(/-?\d[\d.]*(E[-+]?\d+)?/g, (number) => String(Number(number)));
}

/** A shape is kept as well-known text, which is how TypeORM reads and writes it. Nothing is computed from it. */
export function spatialType(name: string): DataType<string> | undefined {
  const shape = SHAPES.get(name);
  if (!shape) return undefined;
  return defineType<string>('other', 'geometry', {
    ordering: 'none',
    parse: readShape,
    usualValues: () => mapSet(rangeSet(0, 6400), (n) => shape(Math.floor(Number(n) / 80), Number(n) % 80)),
  });
}

export const GEOMETRY: DataType<string> = spatialType('geometry')!;

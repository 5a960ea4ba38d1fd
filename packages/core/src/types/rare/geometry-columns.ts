import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { formatType, modifyType } from '../basic/define.ts';
import { readGeometry, writeGeometry } from './geometry.ts';

/** What a PostGIS column admits. The kind is in lower case, and `geometry` admits any. */
export interface GeometryForm {
  readonly kind: string;
  readonly hasZ: boolean;
}

export function geometryFormOf(type: DataType): GeometryForm {
  const [, kind = 'geometry', z] = /\(([a-z]+?)(z)?[,)]/.exec(formatType(type)) ?? [];
  return { kind, hasZ: z !== undefined };
}

/** As in `geometry(Point,4326)`. A value with no reference system takes the column's. */
export function withGeometryForm(base: DataType<string>, modifiers: readonly string[]): DataType<string> {
  const srid = Number(modifiers[1] ?? (base.name === 'geography' ? 4326 : 0));
  const type: DataType<string> = modifyType(base, `${base.name}(${modifiers.join(',').toLowerCase()})`, {
    fit(value) {
      const { kind, hasZ } = geometryFormOf(type);
      const { geometry, srid: given } = readGeometry(value);
      if (srid && given && given !== srid)
        throw mismatch(`Geometry SRID (${given}) does not match column SRID (${srid})`);
      if (kind !== 'geometry' && kind !== geometry.type.toLowerCase()) {
        throw mismatch(`Geometry type (${geometry.type}) does not match column type (${nameOf(kind)})`);
      }
      if (hasZ !== (dimensionsOf(geometry.coordinates) === 3)) {
        throw mismatch(
          hasZ ? 'Column has Z dimension but geometry does not' : 'Geometry has Z dimension but column does not',
        );
      }
      return writeGeometry({ geometry, srid: given || srid });
    },
  });
  return type;
}

function dimensionsOf(coordinates: readonly unknown[]): number {
  return Array.isArray(coordinates[0]) ? dimensionsOf(coordinates[0]) : coordinates.length;
}

function nameOf(kind: string): string {
  return kind.replace(/^.|(?<=multi|line|geometry)./g, (letter) => letter.toUpperCase());
}

function mismatch(message: string): DatabaseError {
  return new DatabaseError('22023', message);
}

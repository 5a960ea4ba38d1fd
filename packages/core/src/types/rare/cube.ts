import { DatabaseError } from '../../errors.ts';
import { doubleType } from '../basic/floats.ts';

const CORNER = String.raw`\s*\(([^()]*)\)\s*`;
const CUBE = new RegExp(String.raw`^(?:${CORNER}(?:,${CORNER})?|\s*\[${CORNER},${CORNER}\]\s*|([^()[\]]+))$`);

const invalid = (): DatabaseError => new DatabaseError('22P02', 'invalid input syntax for cube');

function readCorner(text: string): string[] {
  try {
    return text.trim() === '' ? [] : text.split(',').map((member) => doubleType.format(doubleType.parse(member)));
  } catch {
    throw invalid();
  }
}

/** The type of the cube extension: a point, or two opposite corners. */
export function parseCube(text: string): string {
  const written = CUBE.exec(text)
    ?.slice(1)
    .filter((corner) => corner !== undefined);
  if (!written || text.trim() === '') throw invalid();
  const corners = written.map(readCorner);
  if (corners.some(({ length }) => length !== corners[0]!.length)) throw invalid();
  return [...new Set(corners.map((corner) => `(${corner.join(', ')})`))].join(',');
}

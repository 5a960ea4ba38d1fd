import { DatabaseError } from '../../errors.ts';
import { compareText } from '../basic/order.ts';

export interface Occurrence {
  /** From 1. */
  readonly position: number;
  /** A letter from A, the heaviest, to D. */
  readonly weight: string;
}

/** Each lexeme's occurrences, of which there may be none. */
export type TsVector = ReadonlyMap<string, readonly Occurrence[]>;

const MAX_POSITION = 16383;
const MAX_OCCURRENCES = 256;

export const QUOTED_LEXEME: string = String.raw`'(?:[^'\\]|''|\\.)+'`;

export function unquoteLexeme(token: string): string {
  return token[0] === "'" ? token.slice(1, -1).replace(/\\(.)|'(')/gs, '$1$2') : token.replace(/\\(.)/gs, '$1');
}

export function quoteLexeme(lexeme: string): string {
  return `'${lexeme.replace(/['\\]/g, '$&$&')}'`;
}

export function readTsVector(text: string): TsVector {
  const entry = String.raw`\s*(${QUOTED_LEXEME}|(?:[^\s'\\]|\\.)(?:[^\s:\\]|\\.)*)(?::(0*[1-9]\d*[a-d]?(?:,0*[1-9]\d*[a-d]?)*)(?!\S)|(?<=')(?!:)|(?!\S))`;
  const vector = new Map<string, Occurrence[]>();
  let end = 0;
  for (const [whole, token = '', places] of text.matchAll(new RegExp(entry, 'giys'))) {
    const lexeme = unquoteLexeme(token);
    const found = (places?.toUpperCase().split(',') ?? []).map((place) => ({
      position: Number.parseInt(place, 10),
      weight: place.replace(/\d+/, '') || 'D',
    }));
    vector.set(lexeme, [...(vector.get(lexeme) ?? []), ...found]);
    end += whole.length;
  }
  if (text.slice(end).trim() !== '') throw new DatabaseError('42601', `syntax error in tsvector: "${text}"`);
  return vector;
}

function writeOccurrences(occurrences: readonly Occurrence[]): string {
  const places = occurrences
    .map(({ position, weight }) => ({ position: Math.min(position, MAX_POSITION), weight }))
    .sort((a, b) => a.position - b.position || compareText(a.weight, b.weight))
    .filter(({ position }, i, all) => position !== all[i - 1]?.position)
    .slice(0, MAX_OCCURRENCES)
    .map(({ position, weight }) => `${position}${weight === 'D' ? '' : weight}`);
  return places.length > 0 ? `:${places}` : '';
}

/** The value that stands for a vector; it is also the server's output. */
export function writeTsVector(vector: TsVector): string {
  const entries = [...vector].sort(([a], [b]) => compareText(a, b));
  return entries.map(([lexeme, occurrences]) => quoteLexeme(lexeme) + writeOccurrences(occurrences)).join(' ');
}

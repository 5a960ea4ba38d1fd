import { DatabaseError, unsupported } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, invalidInput } from '../basic/define.ts';
import { doubleType } from '../basic/floats.ts';

const NUMBER = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|nan|inf(?:inity)?)/gi;

/** The numbers of a text, and its outline with `n` in their places. */
function readNumbers(text: string): { numbers: number[]; outline: string } {
  const numbers = (text.match(NUMBER) ?? []).map((number) => Number(doubleType.parse(number)));
  const outline = text.toUpperCase().replace(NUMBER, 'n').replace(/\s/g, '');
  return { numbers, outline };
}

const write = (numbers: readonly number[], separator = ','): string =>
  numbers.map((number) => doubleType.format(number)).join(separator);

function writePoints(numbers: readonly number[]): string {
  return Array.from({ length: numbers.length / 2 }, (_, i) => `(${write(numbers.slice(2 * i, 2 * i + 2))})`).join(',');
}

/** `p` in a grammar is a point, with or without its brackets. */
function shape(name: string, grammar: string, format: (numbers: number[], outline: string) => string): DataType {
  const pattern = new RegExp(`^(?:${grammar.replaceAll('p', String.raw`(?:\(n,n\)|n,n)`)})$`);
  return defineType<string>('other', name, {
    ordering: 'none',
    parse(text) {
      const { numbers, outline } = readNumbers(text);
      if (!pattern.test(outline) || (name === 'circle' && numbers[2]! < 0)) throw invalidInput(name, text);
      return format(numbers, outline);
    },
  });
}

function formatLine(numbers: readonly number[]): string {
  if (numbers.length === 4) throw unsupported('a line given by two points', 'Write it as {A,B,C}.');
  if (numbers[0] !== 0 || numbers[1] !== 0) return `{${write(numbers)}}`;
  throw new DatabaseError('22P02', 'invalid line specification: A and B cannot both be zero');
}

function formatBox([x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): string {
  return writePoints([Math.max(x1, x2), Math.max(y1, y2), Math.min(x1, x2), Math.min(y1, y2)]);
}

function parseCube(text: string): string {
  const { numbers, outline } = readNumbers(text);
  const corners = /^(?:\[(?=.*\]$))?\(((?:n(?:,n)*)?)\),\(\1\)\]?$/.test(outline) ? 2 : 1;
  if (corners === 1 && !/^(?:n(?:,n)*|\((?:n(?:,n)*)?\))$/.test(outline)) {
    throw new DatabaseError('22P02', 'invalid input syntax for cube');
  }
  const first = write(numbers.slice(0, numbers.length / corners), ', ');
  const second = write(numbers.slice(numbers.length - numbers.length / corners), ', ');
  return first === second ? `(${first})` : `(${first}),(${second})`;
}

export function shapeTypes(): DataType[] {
  const two = String.raw`p,p|\(p,p\)`;
  const many = String.raw`p(?:,p)*|\(p(?:,p)*\)`;
  return [
    shape('point', 'p', writePoints),
    shape('lseg', String.raw`${two}|\[p,p\]`, (numbers) => `[${writePoints(numbers)}]`),
    shape('line', String.raw`\{n,n,n\}|${two}|\[p,p\]`, formatLine),
    shape('box', two, formatBox),
    shape('polygon', many, (numbers) => `(${writePoints(numbers)})`),
    shape('path', String.raw`${many}|\[p(?:,p)*\]`, (numbers, outline) =>
      outline[0] === '[' ? `[${writePoints(numbers)}]` : `(${writePoints(numbers)})`,
    ),
    shape(
      'circle',
      String.raw`p,n|<p,n>|\(p,n\)`,
      (numbers) => `<${writePoints(numbers.slice(0, 2))},${write(numbers.slice(2))}>`,
    ),
    defineType('other', 'cube', { parse: parseCube, ordering: 'equality' }),
  ];
}

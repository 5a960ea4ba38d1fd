import type { SeededRandom } from '../../math/hash.ts';
import { bundle } from '../vocabulary/bundles.ts';

export type TextKind = 'phrase' | 'title' | 'sentence' | 'paragraph' | 'markdown' | 'html';

function several(random: SeededRandom, least: number, most: number, make: (random: SeededRandom) => string): string[] {
  return Array.from({ length: least + random(most - least + 1) }, () => make(random));
}

function word(random: SeededRandom): string {
  const words = bundle('lorem');
  return words[random(words.length)]!;
}

const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const phrase = (random: SeededRandom): string => several(random, 2, 5, word).join(' ');
const title = (random: SeededRandom): string => several(random, 2, 5, word).map(capitalise).join(' ');
const sentence = (random: SeededRandom): string => `${capitalise(several(random, 5, 12, word).join(' '))}.`;
const paragraph = (random: SeededRandom): string => several(random, 3, 6, sentence).join(' ');

function page(random: SeededRandom, mark: (level: 0 | 1 | 2, text: string) => string, separator: string): string {
  const section = (): string =>
    [mark(2, title(random)), ...several(random, 1, 3, paragraph).map((text) => mark(0, text))].join(separator);
  return [mark(1, title(random)), ...several(random, 1, 3, section)].join(separator);
}

const WRITERS: Readonly<Record<TextKind, (random: SeededRandom) => string>> = {
  phrase,
  title,
  sentence,
  paragraph,
  markdown: (random) => page(random, (level, text) => (level ? `${'#'.repeat(level)} ${text}` : text), '\n\n'),
  html: (random) => page(random, (level, text) => (level ? `<h${level}>${text}</h${level}>` : `<p>${text}</p>`), '\n'),
};

/** Text that is too long is cut after its last whole word that fits. */
export function fillerText(kind: TextKind, random: SeededRandom, length = Infinity): string {
  const text = WRITERS[kind](random);
  if (text.length <= length) return text;
  const lastSpace = text.lastIndexOf(' ', length);
  return text.slice(0, lastSpace > 0 ? lastSpace : length);
}

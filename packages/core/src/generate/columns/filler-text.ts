import type { SeededRandom } from '../../math/hash.ts';
import { bundle } from '../vocabulary/bundles.ts';

export type TextKind = 'phrase' | 'title' | 'sentence' | 'paragraph' | 'markdown' | 'html';

function several(dice: SeededRandom, least: number, most: number, make: (dice: SeededRandom) => string): string[] {
  return Array.from({ length: least + dice(most - least + 1) }, () => make(dice));
}

function word(dice: SeededRandom): string {
  const words = bundle('lorem');
  return words[dice(words.length)]!;
}

const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const phrase = (dice: SeededRandom): string => several(dice, 2, 5, word).join(' ');
const title = (dice: SeededRandom): string => several(dice, 2, 5, word).map(capitalise).join(' ');
const sentence = (dice: SeededRandom): string => `${capitalise(several(dice, 5, 12, word).join(' '))}.`;
const paragraph = (dice: SeededRandom): string => several(dice, 3, 6, sentence).join(' ');

function page(dice: SeededRandom, mark: (level: 0 | 1 | 2, text: string) => string, separator: string): string {
  const section = (): string =>
    [mark(2, title(dice)), ...several(dice, 1, 3, paragraph).map((text) => mark(0, text))].join(separator);
  return [mark(1, title(dice)), ...several(dice, 1, 3, section)].join(separator);
}

const WRITERS: Readonly<Record<TextKind, (dice: SeededRandom) => string>> = {
  phrase,
  title,
  sentence,
  paragraph,
  markdown: (dice) => page(dice, (level, text) => (level ? `${'#'.repeat(level)} ${text}` : text), '\n\n'),
  html: (dice) => page(dice, (level, text) => (level ? `<h${level}>${text}</h${level}>` : `<p>${text}</p>`), '\n'),
};

/** Text that is too long is cut after its last whole word that fits. */
export function fillerText(kind: TextKind, dice: SeededRandom, length = Infinity): string {
  const text = WRITERS[kind](dice);
  if (text.length <= length) return text;
  const lastSpace = text.lastIndexOf(' ', length);
  return text.slice(0, lastSpace > 0 ? lastSpace : length);
}

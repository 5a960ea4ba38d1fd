import { writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { definePlugin } from 'holorm';
import schema from '../schema.json' with { type: 'json' };

/** The digit that makes the sum, weighted 1, 3, 1, 3 and so on, a multiple of ten. */
function checkDigit(digits: string): number {
  const sum = [...digits].reduce((total, digit, at) => total + Number(digit) * (at % 2 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

export default definePlugin({
  name: 'books',
  schema,
  sources: {
    // These rise with their index, so a column of them can be searched at any size.
    isbn: {
      type: 'text',
      values: ({ group = 0 }: { group?: number }) => ({
        size: 100_000_000,
        at(index: number): string {
          const digits = `978${group}${String(index).padStart(8, '0')}`;
          return digits + checkDigit(digits);
        },
      }),
    },
    shelfMark: {
      type: 'text',
      cells: () => (_index, random) => `${'ABCDEF'[Math.floor(random() * 6)]}-${1 + Math.floor(random() * 40)}`,
    },
  },
  guesses: [{ names: ['isbn'], types: ['text'], use: { valuesFrom: 'isbn' } }],
  readers: {
    // A line for each book: "Title / Author".
    books: (bytes) =>
      [...new TextDecoder().decode(bytes).matchAll(/^(.+) \/ (.+)$/gm)].map(([, title, author]) => ({ title, author })),
  },
  functions: [
    {
      name: 'is_isbn',
      args: ['text'],
      returns: 'boolean',
      implementation: (text: string) => /^\d{13}$/.test(text) && checkDigit(text.slice(0, 12)) === Number(text[12]),
    },
  ],
  processors: {
    countWords: {
      adds: { words: 'integer' },
      batch: (rows, { column }: { column: string }) =>
        rows.map((row) => ({ ...row, words: String(row[column] ?? '').match(/\S+/g)?.length ?? 0 })),
    },
    manifest: {
      end: (files, _options, folder) =>
        writeFile(
          join(folder, 'manifest.json'),
          JSON.stringify(Object.fromEntries(files.map(({ path, rows }) => [relative(folder, path), rows]))),
        ),
    },
  },
});

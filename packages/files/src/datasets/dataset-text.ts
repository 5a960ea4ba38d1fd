import { type DatasetSettings, problemAt } from '@holorm/core';
import { fileProblem } from '../file-problem.ts';
import { decodeText } from '../text-file.ts';

/** Streaming keeps Node from reading Windows-1252 as Latin-1. */
const decodeAs = (encoding: string, bytes: Uint8Array): string => {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
};

/** A code page cannot be told from its bytes, so the message shows the likeliest reading and asks. */
export function datasetText(bytes: Uint8Array, file: string, { encoding, place }: DatasetSettings): string {
  let unicode = bytes;
  try {
    if (encoding) unicode = Buffer.from(decodeAs(encoding, bytes));
  } catch (error) {
    const cause = error instanceof RangeError ? `'${encoding}' is no known encoding` : `${file} is not in ${encoding}`;
    throw problemAt(place.at('encoding'), `${cause}. Examples: windows-1252, windows-1251, shift_jis, macintosh`);
  }
  return decodeText(unicode, (line) => {
    if (bytes.includes(0)) return fileProblem(file, 'This is no text. Save a workbook as CSV first.');
    const word = /[\p{L}]{0,20}[^\t-~][\p{L}]{0,20}/u.exec(decodeAs('windows-1252', bytes))?.[0];
    const remedy = `If '${word}' reads right, set dataset.encoding: windows-1252, or else to the file's own.`;
    return fileProblem(`${file}:${line}`, `This line is not UTF-8 or UTF-16 text. ${remedy}`);
  });
}

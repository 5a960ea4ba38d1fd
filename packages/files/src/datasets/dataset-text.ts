import { type DatasetSettings, problemAt } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';
import { decodeText, decodeUserText } from '../reading/text-file.ts';
import { emitWarning } from '../reading/warn.ts';
import { decodeAs } from '../reading/windows-1252.ts';

export function datasetText(bytes: Uint8Array, file: string, { encoding, place }: DatasetSettings): string {
  if (!encoding) return decodeUserText(bytes, file, emitWarning, 'Set dataset.encoding to the encoding of the file.');
  let unicode: Buffer;
  try {
    unicode = Buffer.from(decodeAs(encoding, bytes));
  } catch (error) {
    const cause = error instanceof RangeError ? `'${encoding}' is no known encoding` : `${file} is not in ${encoding}`;
    throw problemAt(place.at('encoding'), `${cause}. Examples: windows-1252, windows-1251, shift_jis, macintosh`);
  }
  return decodeText(unicode, (line) => fileProblem(`${file}:${line}`, `This is no text in ${encoding}. Check both.`));
}

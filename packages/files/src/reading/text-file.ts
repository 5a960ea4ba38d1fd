import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileProblem } from './file-problem.ts';
import type { Warn } from './warn.ts';
import { decodeAs, looksLikeWindows1252, sampleWord } from './windows-1252.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Check the path.',
  ENOTDIR: 'There is no such file. Check the path.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'The file may not be read. Check its permissions.',
};

export function whyUnreadable({ code = '', message }: NodeJS.ErrnoException): string {
  return CAUSES[code] ?? `The file cannot be read: ${message}`;
}

/** With no byte-order mark, UTF-16 shows in the zero bytes of ASCII characters. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zero = bytes.indexOf(0);
  if (zero < 0 || bytes.length % 2 === 1) return 'utf-8';
  const bigEndian = zero % 2 === 0;
  const startsAsAscii = zero < 2 && bytes[bigEndian ? 3 : 2] !== 0;
  const hasLineFeed = Buffer.from(bytes).includes(Buffer.from(bigEndian ? [0, 10] : [10, 0]));
  if (!startsAsAscii && !hasLineFeed) return 'utf-8';
  return bigEndian ? 'utf-16be' : 'utf-16le';
}

const withLineFeeds = (text: string): string => text.replace(/\r+\n|\r/g, '\n');

/** UTF-8 or UTF-16, with LF for every line end. */
export function decodeText(bytes: Uint8Array, badLine: (line: number) => Error): string {
  const encoding = encodingOf(bytes);
  let text: string;
  let fault: string;
  try {
    text = withLineFeeds(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    // Joining files leaves their marks at the starts of lines, and DOS tools end a file with Ctrl-Z.
    text = text.replace(/(?<=^|\n)\ufeff+/g, '');
    if (text.trimEnd().endsWith('\x1a')) text = text.slice(0, text.lastIndexOf('\x1a'));
    fault = '\0';
    if (!text.includes(fault)) return text;
  } catch {
    text = withLineFeeds(new TextDecoder(encoding).decode(bytes));
    fault = '\ufffd';
  }
  throw badLine(text.slice(0, text.indexOf(fault)).split('\n').length);
}

/** How a ZIP file starts, as .xlsx and .ods are, and how an .xls file does. */
const WORKBOOK = /^(504b0304|d0cf11e0)$/;

/** What a person saved, which Excel and older editors do in Windows-1252. Throws a ConfigError for other code pages. */
export function decodeUserText(
  bytes: Uint8Array,
  file: string,
  warn: Warn,
  remedy = 'Save the file as UTF-8.',
): string {
  let place = file;
  function refuse(line: number): Error {
    place = `${file}:${line}`;
    if (WORKBOOK.test(Buffer.from(bytes.subarray(0, 4)).toString('hex')))
      return fileProblem(file, 'This is no text. Save a workbook as CSV first.');
    if (bytes.includes(0)) return fileProblem(place, 'This line has a NUL, which no text may hold. Remove it.');
    return fileProblem(place, `This line is not UTF-8 or UTF-16, and the file is not Windows-1252 either. ${remedy}`);
  }
  try {
    return decodeText(bytes, refuse);
  } catch (error) {
    if (!looksLikeWindows1252(bytes)) throw error;
  }
  const cause = `This is not UTF-8, so the file was read as windows-1252, which gives '${sampleWord(bytes)}'`;
  warn({ place, message: `${cause}. ${remedy}` });
  return decodeText(Buffer.from(decodeAs('windows-1252', bytes)), refuse);
}

/** The most that a kind of file may hold, and what to do about a larger one. */
export interface SizeLimit {
  readonly megabytes: number;
  readonly remedy: string;
}

/** A pipe has no size, so the bytes are counted too. Throws a ConfigError. */
async function readBytes(file: string, { megabytes, remedy }: SizeLimit): Promise<Buffer> {
  const most = megabytes * 1_000_000;
  const chunks: Buffer[] = [];
  try {
    if ((await stat(file)).size <= most) {
      for await (const chunk of createReadStream(file, { end: most, highWaterMark: 1 << 20 })) chunks.push(chunk);
      const bytes = Buffer.concat(chunks);
      if (bytes.length <= most) return bytes;
    }
  } catch (error) {
    throw fileProblem(file, whyUnreadable(error as NodeJS.ErrnoException));
  }
  throw fileProblem(file, `The file is larger than ${megabytes} MB. ${remedy}`);
}

/** A user's file as text, with LF for every line end. Throws a ConfigError. */
export async function readTextFile(file: string, limit: SizeLimit, warn: Warn): Promise<string> {
  return decodeUserText(await readBytes(file, limit), file, warn);
}

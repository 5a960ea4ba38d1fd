import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileProblem } from './file-problem.ts';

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

/** A legacy code page cannot be told from its bytes, so it is refused and never guessed. */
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
export async function readTextFile(file: string, limit: SizeLimit): Promise<string> {
  return decodeText(await readBytes(file, limit), (line) =>
    fileProblem(
      `${file}:${line}`,
      'This line is not UTF-8 or UTF-16 text. It may be in a code page such as Windows-1252. Save the file as UTF-8.',
    ),
  );
}

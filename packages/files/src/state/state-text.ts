import { freeHeap } from '@holorm/sql';
import { JsonFault, parseJson } from '../reading/json-text.ts';
import { decodeText } from '../reading/text-file.ts';
import { digestOf, ROWS_MARK } from './digest.ts';
import { damaged, notAStateFile, stateTooLarge, tooNew } from './errors.ts';
import { FORMAT, type SavedRow, type SavedState, VERSION } from './format.ts';
import { LazyRows } from './lazy-rows.ts';

interface Document {
  readonly format?: unknown;
  readonly version?: unknown;
  readonly checksum?: unknown;
  readonly state?: SavedState;
}

/** About how many times its size a file takes in the heap, as text and as parsed. */
const PARSED_SIZE = 6;
const ROWS_START = ' "rows": [\n';

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** JSON in which whatever holds nothing nested takes one line, so that a changed row is one line of a diff. */
function* layOut(value: unknown, indent: string): Generator<string> {
  const inner = `${indent}  `;
  if (value instanceof LazyRows) {
    if (value.isEmpty) return yield '[]';
    yield `[\n${inner}`;
    yield* value.spelled(`,\n${inner}`);
    return yield `\n${indent}]`;
  }
  if (!isNested(value) || !Object.values(value).some(isNested)) return yield JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  for (const [at, [key, member]] of members.entries()) {
    yield `${at > 0 ? ',' : isList ? '[' : '{'}\n${inner}${isList ? '' : `${JSON.stringify(key)}: `}`;
    yield* layOut(member, inner);
  }
  yield `\n${indent}${isList ? ']' : '}'}`;
}

/** The file's text, in pieces. */
export function* writeState(state: SavedState, checksum: string): Generator<string> {
  yield* layOut({ format: FORMAT, version: VERSION, checksum, state }, '');
  yield '\n';
}

function* rowsIn(lines: Buffer): Generator<SavedRow> {
  for (let start = 0; start < lines.length; ) {
    const end = lines.indexOf('\n', start);
    yield JSON.parse(lines.toString('utf8', start, lines[end - 1] === 0x2c ? end - 1 : end));
    start = end + 1;
  }
}

/** Leaves the rows in `bytes`, outside the heap. It takes the layout of `writeState`, and throws or errs on another. */
function parseOutline(bytes: Buffer): Document {
  const lists: LazyRows[] = [];
  let [outline, done] = ['', 0];
  for (let key = bytes.indexOf(ROWS_START); key >= 0; key = bytes.indexOf(ROWS_START, done)) {
    const closing = `\n${' '.repeat(key - bytes.lastIndexOf('\n', key))}]`;
    const end = bytes.indexOf(closing, key);
    if (end < 0) throw new SyntaxError('The rows have no end');
    const lines = bytes.subarray(key + ROWS_START.length, end + 1);
    lists.push(new LazyRows(() => rowsIn(lines)));
    outline += `${bytes.toString('utf8', done, key)}"rows":"${ROWS_MARK}"`;
    done = end + closing.length;
  }
  if (PARSED_SIZE * (bytes.length - done) > freeHeap()) throw new RangeError('The rest is too long');
  const withRows = (_key: string, value: unknown): unknown => (value === ROWS_MARK ? lists.shift() : value);
  return parseJson(outline + bytes.toString('utf8', done), withRows) as Document;
}

function parseWhole(bytes: Buffer, file: string): Document | null {
  if (PARSED_SIZE * bytes.length > freeHeap()) throw stateTooLarge(file);
  const text = decodeText(bytes, (line) => damaged(file, `line ${line} is not UTF-8 text`));
  try {
    return parseJson(text) as Document | null;
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    if (text.trim() === '') throw damaged(file, 'it is empty');
    throw text.includes(FORMAT) ? damaged(file, `on line ${error.line}, ${error.message}`) : notAStateFile(file);
  }
}

function stateIn(document: Document | null, file: string): SavedState {
  if (document?.format !== FORMAT) throw notAStateFile(file);
  const { version, checksum, state } = document;
  if (typeof version === 'number' && version > VERSION) throw tooNew(file, version);
  if (version !== VERSION) throw damaged(file, 'it gives no known version');
  if (!state || checksum !== digestOf(state)) throw damaged(file, 'its contents do not match its checksum');
  return state;
}

/** The checksum proves the lean reading right. A file that was reformatted or is damaged is read whole. */
export function readState(bytes: Buffer, file: string): SavedState {
  try {
    return stateIn(parseOutline(bytes), file);
  } catch {
    return stateIn(parseWhole(bytes, file), file);
  }
}

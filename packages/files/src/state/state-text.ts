import { digestOf } from './digest.ts';
import { damaged, notAStateFile, tooNew } from './errors.ts';
import { FORMAT, type SavedState, VERSION } from './format.ts';

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** JSON in which whatever holds nothing nested takes one line, so that a changed row is one line of a diff. */
function layOut(value: unknown, indent: string): string {
  if (!isNested(value) || !Object.values(value).some(isNested)) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) return `[\n${value.map((item) => inner + layOut(item, inner)).join(',\n')}\n${indent}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  const lines = members.map(([key, member]) => `${inner}${JSON.stringify(key)}: ${layOut(member, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

export function writeState(state: SavedState): string {
  return `${layOut({ format: FORMAT, version: VERSION, checksum: digestOf(state), state }, '')}\n`;
}

export function readState(text: string, file: string): SavedState {
  let document: { format?: unknown; version?: unknown; checksum?: unknown; state?: SavedState } | null;
  try {
    document = JSON.parse(text);
  } catch {
    if (text.trim() === '') throw damaged(file, 'it is empty');
    throw text.includes(FORMAT) ? damaged(file, 'it is cut short, or is no longer JSON') : notAStateFile(file);
  }
  if (document?.format !== FORMAT) throw notAStateFile(file);
  const { version, checksum, state } = document;
  if (typeof version === 'number' && version > VERSION) throw tooNew(file, version);
  if (version !== VERSION) throw damaged(file, 'it gives no known version');
  if (!state || checksum !== digestOf(state)) throw damaged(file, 'its contents do not match its checksum');
  return state;
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export function readEngineBinary(): Uint8Array<ArrayBuffer> {
  return readFileSync(createRequire(import.meta.url).resolve('#sqlite3.wasm'));
}

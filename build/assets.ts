import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Rolldown } from 'tsdown';
import { configJsonSchema } from '../packages/core/src/generate/config/config.ts';
import { thirdPartyLicenses } from './licenses.ts';

export const ENGINE_FILE: string = createRequire(import.meta.url).resolve('@sqlite.org/sqlite-wasm/sqlite3.wasm');

/** Emits the files that ship beside the code. */
export function assets(): Rolldown.Plugin {
  return {
    name: 'holorm-assets',
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string | Uint8Array): string =>
        this.emitFile({ type: 'asset', fileName, source });
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      emit('sqlite3.wasm', readFileSync(ENGINE_FILE));
      emit('config.schema.json', `${JSON.stringify(configJsonSchema(), undefined, 2)}\n`);
      emit('THIRD-PARTY-LICENSES.txt', thirdPartyLicenses([ENGINE_FILE, ...modules]));
    },
  };
}

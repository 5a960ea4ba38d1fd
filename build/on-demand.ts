import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Rolldown } from 'tsdown';
import { ENGINE_FILE } from './assets.ts';

const FILE = 'holorm-on-demand.cjs';

const REPLACED = /\/(engine-file|installation)\.ts$/;

/** Lets the package work from within an app's bundle. The file that this emits says how. */
export function onDemand(extension: 'mjs' | 'cjs'): Rolldown.Plugin {
  return {
    name: 'holorm-on-demand',
    buildStart() {
      const id = fileURLToPath(new URL('mikro-orm-edition-2.js', import.meta.url));
      this.emitFile({ type: 'chunk', id, fileName: `mikro-orm-edition-2.${extension}` });
    },
    resolveId: { filter: { id: REPLACED }, handler: () => ({ id: `./${FILE}`, external: true }) },
    // Bundled CommonJS libraries require only Node's own modules, and a CommonJS bundle has no `import.meta`.
    renderChunk: (code) => code.replace(/\b__createRequire\(import\.meta\.url\)/g, 'process.getBuiltinModule'),
    generateBundle({ format }) {
      if (format !== 'es') return;
      const engine = gzipSync(readFileSync(ENGINE_FILE)).toString('base64');
      this.emitFile({ type: 'asset', fileName: FILE, source: readFileSync(new URL(FILE, import.meta.url)) });
      this.emitFile({ type: 'asset', fileName: 'engine-for-bundlers.cjs', source: `module.exports = '${engine}';\n` });
    },
  };
}

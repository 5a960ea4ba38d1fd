// The build for Node puts build/holorm-on-demand.cjs in the place of this module.

/** Node's modules are not imported, so that a bundler for the browser has nothing to resolve. */
export function readEngineFile(): BufferSource {
  const path = process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve('@sqlite.org/sqlite-wasm/sqlite3.wasm');
  return process.getBuiltinModule('node:fs').readFileSync(path);
}

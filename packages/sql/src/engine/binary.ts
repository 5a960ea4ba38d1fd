let supplied: BufferSource | undefined;

/** For a browser, which has to fetch it first. */
export function supplyEngineBinary(binary: BufferSource): void {
  supplied = binary;
}

/** Node's modules are not imported, so that a bundler for the browser has nothing to resolve. */
export function readEngineBinary(): BufferSource {
  if (supplied) return supplied;
  const path = process
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)
    .resolve('#sqlite3.wasm');
  return process.getBuiltinModule('node:fs').readFileSync(path);
}

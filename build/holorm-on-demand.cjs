// Ships as it is, in the place of the two modules that look beside the package's own files. An app's bundler leaves
// those files behind, but it follows a `require` of a fixed name, which Node runs only when it is reached.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { basename, dirname, isAbsolute, join } = process.getBuiltinModule('node:path');

const file = typeof __filename === 'string' ? __filename : '';
const installedAt = isAbsolute(file) && basename(file) === 'holorm-on-demand.cjs' ? file : undefined;

exports.installedAt = installedAt;

exports.readEngineFile = () =>
  installedAt
    ? readFileSync(join(dirname(installedAt), 'sqlite3.wasm'))
    : process.getBuiltinModule('node:zlib').gunzipSync(Buffer.from(require('./engine-for-bundlers.cjs'), 'base64'));

exports.bundledDependencies = new Map([
  ['@cfworker/json-schema', () => require('@cfworker/json-schema')],
  ['bcryptjs', () => require('bcryptjs')],
  ['csv-parse/sync', () => require('csv-parse/sync')],
  ['liquidjs', () => require('liquidjs')],
  ['tinyglobby', () => require('tinyglobby')],
]);

import { defineConfig, type UserConfig } from 'tsdown';
import { assets } from './build/assets.ts';
import { onDemand } from './build/on-demand.ts';

const isEngine = (id: string): boolean =>
  /packages[\\/](core|sql|postgres|database)[\\/]src[\\/]/.test(id) && !/dialect-kit|edition-2|\.d\.[cm]?ts$/.test(id);

const nodeGlobals = Object.fromEntries(
  ['TextDecoder', 'TextEncoder', 'structuredClone'].map((name): [string, [string, string]] => [
    name,
    [`${import.meta.dirname}/build/node-globals.js`, name],
  ]),
);

const shared: UserConfig = {
  target: 'node20.19',
  dts: true,
  // No module of ours does anything by being imported, so an entry loads only what it uses.
  treeshake: { moduleSideEffects: (id) => !/[\\/]packages[\\/][^\\/]+[\\/]src[\\/]/.test(id) },
  checks: { legacyCjs: false, bundlerTimings: false },
  report: false,
};

export default defineConfig([
  // What the manifest lists under `dependencies` and `peerDependencies` stays external, so that it is shared with the
  // app. The rest is bundled, and one build of all entries gives each class a single copy.
  {
    ...shared,
    format: {
      esm: {
        entry: [
          {
            '*': ['src/*.ts', '!src/browser.ts'],
            'parquet-process': 'packages/files/src/datasets/parquet-process.ts',
            'socket-thread': 'packages/server/src/sockets/socket-thread.ts',
          },
        ],
        plugins: [assets(), onDemand('mjs')],
      },
      cjs: { entry: ['src/*.ts', '!src/{browser,cli}.ts'], plugins: [onDemand('cjs')] },
    },
    inputOptions: { transform: { inject: nodeGlobals } },
    // Node takes a third of a millisecond to find and link each file, so what every database needs is one chunk.
    outputOptions: { codeSplitting: { groups: [{ name: 'engine', test: isEngine }] } },
    deps: {
      onlyBundle: false,
      onlyImport: ['jiti', 'pg-copy-streams', 'pg-types', 'reflect-metadata', 'tinyglobby', 'typeorm'],
    },
  },
  // This one imports nothing.
  {
    ...shared,
    entry: 'src/browser.ts',
    outDir: 'dist/browser',
    platform: 'browser',
    fixedExtension: true,
    alias: { 'postgres-bytea': `${import.meta.dirname}/build/browser-bytea.cjs` },
    deps: { onlyBundle: false, alwaysBundle: 'pg-types', onlyImport: [] },
    plugins: [assets()],
  },
]);

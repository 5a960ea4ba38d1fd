import { defineConfig } from 'tsdown';
import { assets } from './build/assets.ts';

// What the manifest lists under `dependencies` and `peerDependencies` stays external, so that it is shared with the
// app. The rest is bundled, and one build of all entries gives each class a single copy.
export default defineConfig({
  entry: ['src/*.ts'],
  format: { esm: { plugins: [assets()] }, cjs: {} },
  target: 'node20.19',
  dts: true,
  deps: { onlyBundle: false, onlyImport: ['pg-copy-streams', 'pg-types', 'reflect-metadata', 'typeorm'] },
  // No module of ours does anything by being imported, so an entry loads only what it uses.
  treeshake: { moduleSideEffects: (id) => !/[\\/]packages[\\/][^\\/]+[\\/]src[\\/]/.test(id) },
  checks: { legacyCjs: false, bundlerTimings: false },
  report: false,
});

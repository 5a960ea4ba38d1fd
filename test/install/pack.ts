import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root, run } from './shell.ts';

/** Packs the built package once for all files. The install from git is what tests the build that npm itself starts. */
export default async function pack(project: TestProject): Promise<() => Promise<void>> {
  const folder = await mkdtemp(join(tmpdir(), 'holorm-pack-'));
  await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  project.provide('tarball', join(folder, (await readdir(folder))[0]!));
  return () => rm(folder, { recursive: true });
}

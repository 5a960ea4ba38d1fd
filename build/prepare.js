// npm runs this before it packs the checkout, on whichever Node the user has, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

// A fresh clone has no tools yet. Installing them runs this script again, which then builds.
const command = existsSync('node_modules/tsdown') ? 'tsdown' : `npx -y ${packageManager} install --frozen-lockfile`;

// Standard output belongs to npm, which prints the tarball's name there.
process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] }).status ?? 1;

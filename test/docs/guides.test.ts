import { exec } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { EXAMPLE_GUIDES } from './example-guides.ts';

const root = join(import.meta.dirname, '../..');

/** Runs an `npx` line with the program from `packages`, and resolves to all that it printed. */
async function run(project: string, packages: string, line: string): Promise<string> {
  const PATH = [dirname(process.execPath), join(packages, '.bin'), process.env.PATH].join(delimiter);
  const command = line.replace(/^npx holorm/, `node "${join(root, 'dist/cli.mjs')}"`).replace(/^npx /, '');
  const { stdout, stderr } = await promisify(exec)(command, {
    cwd: project,
    env: { ...process.env, PATH, NO_COLOR: '1' },
  });
  return stdout + stderr;
}

/** A block that starts with a file's name is that file. Each `npx` line is run, and prints what follows `# →`. */
test.for(Object.entries(EXAMPLE_GUIDES))(
  '$0 can be followed',
  { timeout: 180_000 },
  async ([page, { example, files }]) => {
    const project = await mkdtemp(join(tmpdir(), 'holorm-guide-'));
    onTestFinished(() => rm(project, { recursive: true }));
    for (const file of files) await cp(join(root, 'examples', example, file), join(project, file));
    const packages = join(root, 'examples', example, 'node_modules');
    await symlink(packages, join(project, 'node_modules'), 'junction');

    const text = await readFile(join(root, page), 'utf8');
    expect(text).toContain(' # → ');
    for (const [, language, code] of text.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)) {
      if (language === 'sh') {
        for (const line of code.match(/^npx .*/gm) ?? []) {
          const [command, promised] = line.split(' # → ');
          expect(await run(project, packages, command), line).toContain(promised);
        }
        continue;
      }
      const file = join(project, /^\/\/ (\S+)\n/.exec(code)![1]);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, code);
    }
  },
);

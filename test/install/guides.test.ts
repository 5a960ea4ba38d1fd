import { spawn } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { EXAMPLE_GUIDES } from '../docs/example-guides.ts';
import { openOracle, serverUrl } from '../support/oracle.ts';
import { env, root, run } from './shell.ts';

/** The first makes the project in which the others go on. */
const GUIDES = ['tests', 'demos', 'seeding', 'moving'].map((name) => `docs/guides/${name}.md`);

let project: string;

beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), 'holorm-guides-'));
  await cp(inject('tarball'), join(project, basename(inject('tarball'))));
});

afterAll(() => rm(project, { recursive: true, force: true }));

/** Resolves to its first line. It runs until the test ends. */
function startServer(line: string): Promise<string> {
  const server = spawn('bash', ['-c', line], {
    cwd: project,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = new Promise((resolve) => server.on('close', resolve));
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid!);
    await closed;
  });
  return Promise.race([new Promise<string>((resolve) => server.stdout.once('data', resolve)), closed]).then(String);
}

/** A block that starts with a file's name is that file. Each line of a shell block is run, and prints what follows `# →`. */
async function follow(page: string, takes = (_code: string) => true): Promise<void> {
  const oracle = await openOracle();
  onTestFinished(oracle.close);
  const text = await readFile(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].filter(([, , code]) => takes(code));
  expect(blocks).not.toEqual([]);
  for (const [, language, code] of blocks) {
    if (language !== 'sh') {
      const file = join(project, /^(?:\/\/|#) (\S+)\n/.exec(code)![1]);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, code);
      continue;
    }
    for (const line of code.trim().split('\n')) {
      const output = line.includes('holorm serve')
        ? await startServer(line)
        : await run(project, 'bash', '-c', `export DATABASE_URL='${oracle.url}'; ${line}`);
      const [, promised] = line.split(' # → ');
      if (promised) expect(output, line).toContain(promised);
    }
  }
}

test('no guide is left out', async () => {
  expect((await readdir(join(root, 'docs/guides'))).map((file) => `docs/guides/${file}`)).toEqual(
    [...GUIDES, ...Object.keys(EXAMPLE_GUIDES)].sort(),
  );
});

for (const page of GUIDES)
  test.skipIf(page.includes('seeding') && !serverUrl)(`${page} can be followed`, () => follow(page));

test.skipIf(!serverUrl)("the README's first example and its commands run there", async () => {
  await rm(join(project, 'holorm.yaml'));
  await follow('README.md', (code) => /^(\/\/ users.ts|npx holorm)/.test(code));
  expect(await run(project, 'npx', 'tsx', 'users.ts')).toMatch(/^1000000001\n1000000000$/m);
});

import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { configJsonSchema } from '@holorm/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');
const read = (page: string) => readFileSync(join(root, page), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A block whose first line is a comment with a file's name is that file. `// →` gives a line of what it prints. The guides are followed in `test/install`. */
const snippets = pages
  .filter((page) => !page.includes('guides'))
  .flatMap((page) =>
    [...read(page).matchAll(/^```\w+\n(?:\/\/|#) ([\w.-]+\.(?:ts|yaml))\n([\s\S]*?)^```$/gm)].map(([, file, code]) => ({
      page,
      file: file!,
      code: code!,
    })),
  );

describe('snippets, in a copy of the example app on the built package,', () => {
  let app: string;
  const run = async (...args: string[]) => (await promisify(execFile)(process.execPath, args, { cwd: app })).stdout;

  beforeAll(() => {
    app = mkdtempSync(join(tmpdir(), 'holorm-docs-'));
    const shop = join(root, 'examples/shop');
    for (const name of ['package.json', 'tsconfig.json', 'src/entities.ts', 'src/options.ts']) {
      cpSync(join(shop, name), join(app, name));
    }
    symlinkSync(join(shop, 'node_modules'), join(app, 'node_modules'), 'junction');
    for (const { file, code } of snippets) writeFileSync(join(app, file), code, { flag: 'wx' });
  });
  afterAll(() => rmSync(app, { recursive: true }));

  it("include all of the README's TypeScript", () => {
    expect(read('README.md').match(/^```ts$/gm)).toHaveLength(
      snippets.filter(({ page }) => page === 'README.md').length,
    );
  });

  it('have the right types', async () => {
    expect(await run(join(root, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  it.each(snippets.filter(({ file }) => /(?<!\.test)\.ts$/.test(file)))(
    '$file prints what $page says',
    async ({ file, code }) => {
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
      expect((await run('--import', 'tsx', file)).trimEnd().split('\n')).toEqual(promised);
    },
  );

  it.each(snippets.filter(({ file }) => file.endsWith('.test.ts')))('$file of $page passes', async ({ file }) => {
    await run('node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=report.json', file);
    const report = JSON.parse(readFileSync(join(app, 'report.json'), 'utf8'));
    expect(report).toMatchObject({ success: true, numPassedTests: 1 });
  });
});

it.each(pages)('%s links to files that exist, and names scripts that do', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https:|#)([\w./-]+)[\w#-]*\)/g)].map(([, target]) => target!);
  expect(links.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);

  const { packageManager, scripts } = JSON.parse(read('package.json'));
  for (const [, manager, script] of read(page).matchAll(/npx -y (pnpm\S*) ([\w:]+)/g)) {
    expect(manager).toBe(packageManager);
    expect(['exec', ...Object.keys(scripts)]).toContain(script);
  }
});

it('links every page, and names the tarball, in the README', () => {
  const { name, version } = JSON.parse(read('package.json'));
  const expected = [
    ...pages
      .slice(1)
      .filter((page) => !page.startsWith('docs/api'))
      .map((page) => `](${page})`),
    `./${name}-${version}.tgz`,
  ];
  expect(expected.filter((text) => !read('README.md').includes(text))).toEqual([]);
});

it('documents every key of a config', () => {
  const keys = new Set<string>();
  JSON.stringify(configJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(name);
    return value;
  });
  const spelled = new Set(
    ['config', 'columns', 'guessing', 'datasets', 'templates', 'models', 'processors', 'plugins']
      .map((page) => read(`docs/${page}.md`))
      .join('')
      .match(/`[^`\n]+`/g)!
      .flatMap((span) => span.split(/[^\w$]+/)),
  );
  expect(keys).toContain('valuesPattern');
  expect([...keys].filter((key) => !spelled.has(key))).toEqual([]);
});

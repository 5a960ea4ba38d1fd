import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI, launch, project, start } from './support.ts';

test('the REPL runs a piped script, goes on after an error, and exits with it', async () => {
  const { child, ended } = launch(project(), 'repl', 'app.yaml');
  child.stdin.end("SELECT 'a;\nb' AS text\nFROM items LIMIT 1; -- done\nSELEC;\n\\d\nDELETE FROM items");
  expect(await ended).toEqual({
    code: 1,
    stdout: expect.stringMatching(/a;.*b .*1 row\nTime: [\d.]+ ms.*items.*DELETE 3/s),
    stderr: expect.stringMatching(/^error: syntax error/),
  });
});

/** util-linux's `script` lends a terminal. */
describe.skipIf(!/util-linux/.test(String(spawnSync('script', ['--version']).stdout)))('on a terminal', () => {
  const inTerminal = (folder: string, args: string) =>
    start(folder, 'script', ['-qec', `stty cols 120; exec '${process.execPath}' '${CLI}' ${args}`, '/dev/null']);

  test('the REPL completes, continues, cancels and remembers', async () => {
    const folder = project(1e12, 'scanLimit: 9000000000000');
    const { child, ended, until } = inTerminal(folder, 'repl app.yaml');
    const type = (keys: string, then: RegExp) => child.stdin.write(keys) && until(then);
    await until(/holorm> /);
    await type('SELECT max(id) FROM ite', /ite/);
    await type('\t', /ms/);
    await type('\r', /\.\.\.> /);
    await type(';\r', /1000000000000.*Time.*holorm> /s);
    await type('SELECT unfinished\r', /\.\.\.> /);
    await type('\x03', /holorm> /);
    await type('SELECT sum(id) FROM items;\r', /items;\r*\n/);
    await type('\x03', /canceling statement due to user request.*holorm> /s);
    await type('BEGIN; SELECT 6 * 7;\r', /42.*holorm\*> /s);
    child.stdin.write('\x04');
    expect((await ended).code).toBe(0);

    const again = inTerminal(folder, 'repl app.yaml');
    await again.until(/holorm> /);
    again.child.stdin.write('\x1b[A');
    expect(await again.until(/BEGIN.*;/)).toBe('BEGIN; SELECT 6 * 7;');
  });

  test('a job shows a bar with its rate and the time left', async () => {
    const { until } = inTerminal(project(1e9), 'export app.yaml out');
    expect(await until(/░+ \d+% items: \P{Cc}* left/u)).toMatch(/of 1,000,000,000 rows, [\d,]+ rows\/s, \d+[smh] left/);
  });
});

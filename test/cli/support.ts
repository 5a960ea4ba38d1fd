import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';

export const root = join(import.meta.dirname, '../..');
export const CLI = join(root, 'dist/cli.mjs');

export const configOf = (size: number, more = '') => `${more}
schemas:
  - name: public
    tables:
      - name: items
        size: ${size}
        writeable: true
        columns:
          - { name: id, mode: counter }
          - { name: label, values: [one], nullCount: 0 }
`;

/** A folder with `app.yaml` in it. */
export function project(size = 3, more = ''): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'app.yaml'), configOf(size, more));
  return folder;
}

/** A running program, and a way to wait for what it prints next. */
export function start(cwd: string, program: string, args: string[]) {
  const { CI: _ci, HOLORM_PASSWORD: _password, ...env } = process.env;
  const child = spawn(program, args, { cwd, env: { ...env, HOLORM_HISTORY: join(cwd, 'history'), TERM: 'xterm' } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { stdout: '', stderr: '', unread: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
      printed.unread += text;
      child.emit('printed');
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, stdout: printed.stdout, stderr: printed.stderr }));
  async function until(pattern: RegExp): Promise<string> {
    while (!pattern.test(printed.unread)) {
      if (!Array.isArray(await Promise.race([once(child, 'printed'), ended])))
        throw new Error(`It ended without ${pattern}:\n${printed.unread}`);
    }
    const match = pattern.exec(printed.unread)!;
    printed.unread = printed.unread.slice(match.index + match[0].length);
    return match[0];
  }
  return { child, ended, until };
}

export const launch = (cwd: string, ...args: string[]) => start(cwd, process.execPath, [CLI, ...args]);
export const holorm = (cwd: string, ...args: string[]) => launch(cwd, ...args).ended;

import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { TARGETS } from './support/targets.ts';

test.for(Object.entries(Object.groupBy(TARGETS, ({ host }) => host)))(
  '%s loads no native module, opens no socket, makes no file, and lets the process end',
  async ([host, targets]) => {
    const folder = mkdtempSync(join(tmpdir(), 'holorm-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const adapter = new URL(
      host.startsWith('typeorm') ? 'typeorm/adapter.ts' : 'mikro-orm/adapter.js',
      import.meta.url,
    );
    const script = `
      const used = [];
      process.dlopen = (_, file) => used.push(file);
      (await import('node:net')).Socket.prototype.connect = () => used.push('a socket');
      const [adapter] = Object.values(await import(${JSON.stringify(adapter)}));
      for (const target of ${JSON.stringify(targets)}) {
        const app = await adapter.openMock(target);
        used.push(Number((await app.query('SELECT count(*) AS n FROM book'))[0].n));
        await app.close();
      }
      console.log(JSON.stringify(used));`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], {
      cwd: folder,
    });
    expect(JSON.parse(stdout)).toEqual(targets.map(() => 50));
    expect(readdirSync(folder)).toEqual([]);
  },
);

const SYNCHRONOUS_START = { 'mikro-orm-7': 'new core.MikroORM', 'mikro-orm-6': 'core.MikroORM.initSync' };

test.for(Object.entries(SYNCHRONOUS_START))(
  '%s loads edition 2 only when it is named, in a synchronous start too',
  async ([host, start]) => {
    const script = `
      const files = [];
      (await import('node:module')).registerHooks({ load: (url, context, next) => files.push(url) && next(url, context) });
      const { core, drivers, holorm } = await import(${JSON.stringify(new URL(`hosts/${host}/host.js`, import.meta.url))});
      for (const edition of [1, 2]) {
        const properties = { id: { type: 'number', primary: true }, email: { type: 'string' } };
        const entities = [new core.EntitySchema({ name: 'Guest', properties })];
        const orm = ${start}(holorm.withHolo({ driver: drivers.postgres, dbName: 'app', entities }, { edition }));
        console.log(await orm.em.fork().count(entities[0]), files.some((url) => url.includes('edition-2')));
        await orm.close();
      }`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script]);
    expect(stdout).toBe('50 false\n50 true\n');
  },
);

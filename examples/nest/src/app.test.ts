import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { INestApplication } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { HoloDataSource } from 'holorm/typeorm';
import { DataSource } from 'typeorm';
import { AppModule } from './app.module';

const get = async (url: string) => (await fetch(url)).json();
const post = (url: string, body: object) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

describe('in a testing module', () => {
  let app: INestApplication;
  let url: string;

  beforeEach(async () => {
    const module = await Test.createTestingModule({ imports: [AppModule] })
      .overrideProvider(DataSource)
      .useFactory({
        inject: ['TypeOrmModuleOptions'],
        factory: (options) => new HoloDataSource(options, { edition: 2 }).initialize(),
      })
      .compile();
    app = module.createNestApplication();
    await app.listen(0, '127.0.0.1');
    url = `${await app.getUrl()}/articles`;
  });
  afterEach(() => app.close());

  test('a new article leads the list', async () => {
    expect((await post(url, { title: 'Hello', writerId: 7 })).status).toBe(201);
    expect(await get(url)).toMatchObject({ total: 1_000_000_001, items: { 0: { title: 'Hello', writer: { id: 7 } } } });
  });

  test('the next module starts afresh', async () => {
    expect((await fetch(`${url}/1000000001`)).status).toBe(404);
    expect((await post(url, { title: 'Hello', writerId: 0 })).status).toBe(400);
  });
});

test('with the demo flag, the running app serves the mock', async () => {
  const env = { ...process.env, DEMO: '1', PORT: '0' };
  const server = spawn(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')))!;
    expect(await get(`${url}?page=50000001`)).toMatchObject({
      total: 1_000_000_000,
      items: { 0: { id: 500_000_000 }, length: 10 },
    });
  } finally {
    server.kill();
  }
}, 60_000);

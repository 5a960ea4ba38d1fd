import { createPg } from '@holorm/clients';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { blog } from '../entities/blog.ts';
import { animals, trees } from '../entities/hierarchies.ts';
import { Specimen } from '../entities/specimen.ts';
import { builders, failingBuilders } from './builders.ts';
import { clientScenarios } from './client.ts';
import { type DataSources, openDataSources } from './data-sources.ts';
import { failingFinds, finds } from './finds.ts';
import { failingWrites, writes } from './writes.ts';

let pair: DataSources;
beforeAll(async () => {
  pair = await openDataSources([...blog, ...animals, ...trees, Specimen]);
});
afterAll(() => pair?.close());

describe.each(['UTC', 'America/St_Johns'])('in the zone %s, as on PostgreSQL:', (zone) => {
  beforeAll(() => {
    vi.stubEnv('TZ', zone);
    expect(new Date(0).getTimezoneOffset()).toBe(zone === 'UTC' ? 0 : 210);
    return () => void vi.unstubAllEnvs();
  });

  test.each(Object.entries({ ...finds, ...writes, ...builders }))('%s', async (_name, scenario) => {
    const { mock, real } = await pair.run(scenario);
    expect(real).toEqual({ value: expect.toBeOneOf([expect.anything(), null]) });
    expect(mock).toStrictEqual(real);
  });

  test.each(Object.entries({ ...failingFinds, ...failingWrites, ...failingBuilders }))(
    '%s fails',
    async (_name, scenario) => {
      const { mock, real } = await pair.run(scenario);
      expect(real).toHaveProperty('error');
      expect(mock).toStrictEqual(real);
    },
  );

  test.each(Object.entries(clientScenarios))('the client: %s', async (_name, scenario) => {
    const outcomeWith = async (module: typeof pg): Promise<unknown> => {
      const client = new module.Client(pair.url);
      await client.connect();
      return scenario(client, module, pair.url).finally(() => client.end());
    };
    pair.mock.holo.reset();
    expect(await outcomeWith(createPg(pair.mock.holo) as unknown as typeof pg)).toStrictEqual(await outcomeWith(pg));
  });
});

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type Host, loadHost } from './support/targets.ts';

const HINTS = {
  Team: { size: 3, columns: { 'home.city': { valuesBundle: 'cities' } } },
  Player: { size: 7, columns: { shirtNumber: { valuesRange: [1, 11] }, note: { nullRatio: 1 } } },
};

async function teamsOf(host: Host, entities, hints = {}) {
  const { core, drivers, holorm } = await loadHost(host);
  const orm = await core.MikroORM.init(
    holorm.withHolo({ driver: drivers.postgres, dbName: 'app', entities }, { entities: hints }),
  );
  const teams = await orm.em
    .fork()
    .findAll(entities[0], { populate: ['players'], orderBy: { id: 'asc', players: { id: 'asc' } } });
  await orm.close();
  return JSON.parse(JSON.stringify(teams));
}

async function defined(host: Host) {
  const { defineEntity } = (await loadHost(host)).core;
  const p = defineEntity.properties;
  const Place = defineEntity({ name: 'Place', embeddable: true, properties: { city: p.string() } });
  const Team = defineEntity({
    name: 'Team',
    properties: {
      id: p.integer().primary(),
      home: p.embedded(Place),
      players: () => p.oneToMany(Player).mappedBy('team'),
    },
  });
  const Player = defineEntity({
    name: 'Player',
    properties: {
      id: p.integer().primary(),
      shirtNumber: p.integer(),
      note: p.string().nullable(),
      team: () => p.manyToOne(Team),
    },
  });
  return [Team, Player, Place];
}

/** Compiles the classes inside the host, where they find its packages. */
async function compiled(host: Host, kind: 'legacy' | 'standard') {
  const folder = mkdtempSync(join(import.meta.dirname, 'hosts', host, 'compiled-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const flags = kind === 'legacy' ? ['--experimentalDecorators', '--useDefineForClassFields', 'false'] : [];
  execFileSync(process.execPath, [
    join(import.meta.dirname, '../../node_modules/typescript/bin/tsc'),
    ...['--ignoreConfig', '--noCheck', '--noResolve', '--target', 'es2022', '--outDir', folder, ...flags],
    join(import.meta.dirname, 'mikro-orm/decorated.ts'),
  ]);
  const { core, decorators } = await loadHost(host);
  return (await import(join(folder, 'decorated.js'))).decorated(decorators[kind], core);
}

test.for([
  ['mikro-orm-7', 'legacy'],
  ['mikro-orm-7', 'standard'],
  ['mikro-orm-6', 'legacy'],
] as const)('on %s, %s decorators give the rows that defineEntity does with the same hints', async ([host, kind]) => {
  const teams = await teamsOf(host, await compiled(host, kind));
  expect(teams).toHaveLength(3);
  expect(teams.flatMap(({ players }) => players)).toHaveLength(7);
  expect(teams).toEqual(await teamsOf(host, await defined(host), HINTS));
});

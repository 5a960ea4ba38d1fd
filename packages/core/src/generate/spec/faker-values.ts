import { hash, randomStream } from '../../math/hash.ts';
import { problemAt } from '../config/config-error.ts';
import { suggest } from '../config/nearest.ts';
import type { ColumnSpec } from './specs.ts';

type Modules = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

interface Faker {
  readonly rawDefinitions: object;
  readonly constructor: new (options: object) => Modules & { setDefaultRefDate(date: Date): void };
}

const PACKAGE = '@faker-js/faker';

/** The method, as a function of the row. Each cell has a stream of its own, and dates lead up to `now`. */
export function fakerMethod({ settings, table, seed }: ColumnSpec): (row: number) => unknown {
  const { faker: path = '', locale = 'en', args = [], place } = settings;
  const load = (name: string) =>
    /^\w+$/.test(name)
      ? (table.host.loadModule?.(`${PACKAGE}/locale/${name}`) as { faker: Faker } | undefined)
      : undefined;
  const shared = load(locale)?.faker;
  if (!shared) {
    throw problemAt(
      place,
      load('en')
        ? `Faker has no locale '${locale}'. Example: locale: de`
        : `faker needs the package ${PACKAGE}. Run: npm install ${PACKAGE}`,
    );
  }
  let [stream, draws] = [0, 0];
  const faker = new shared.constructor({
    locale: shared.rawDefinitions,
    randomizer: { next: () => randomStream(stream, draws++), seed() {} },
  });
  faker.setDefaultRefDate(new Date(Number(table.now) / 1000));
  const [area = '', name = '', ...more] = path.split('.');
  const areas = Object.keys(faker).filter((key) => /^[a-z]+$/.test(key) && !/^(definitions|helpers)$/.test(key));
  const module = [...areas, 'helpers'].includes(area) ? faker[area] : undefined;
  const method = module && Object.hasOwn(module, name) && more.length === 0 ? module[name] : undefined;
  if (typeof method !== 'function') {
    throw problemAt(
      place,
      `Faker has no method '${path}'.${suggest(
        path,
        areas.flatMap((each) => Object.keys(faker[each]!).map((key) => `${each}.${key}`)),
      )}`,
    );
  }
  return (row) => {
    [stream, draws] = [hash(seed, row), 0];
    try {
      return method(...args);
    } catch (error) {
      throw problemAt(place, `faker ${path} failed: ${(error as Error).message} Check its args.`);
    }
  };
}

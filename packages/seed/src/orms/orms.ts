import type { Orm } from '../plan/orm.ts';
import { type MikroOrmDriver, mikroOrm } from './mikro-orm.ts';
import { type DataSource, typeOrm } from './typeorm.ts';

/** For a TypeORM data source, or a MikroORM instance or driver. */
export function ormOf(given: unknown): Orm | undefined {
  if (typeof given !== 'object' || given === null) return undefined;
  if ('entityMetadatas' in given) return typeOrm(given as DataSource);
  if ('em' in given) return ormOf((given.em as { getDriver?(): unknown } | undefined)?.getDriver?.());
  return 'createEntityManager' in given ? mikroOrm(given as MikroOrmDriver) : undefined;
}

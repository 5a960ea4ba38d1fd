import type { PgEnvironment } from '@holorm/clients';
import { installedAt, requireFrom } from '@holorm/files';
import * as typeorm from 'typeorm';

/**
 * The process-wide settings of the `pg` that TypeORM would have used, if one is installed, so that the app's type
 * parsers and `instanceof` checks hold.
 */
export function findAppPg(): PgEnvironment | undefined {
  try {
    return installedAt ? pgBeside(installedAt) : bundledPg();
  } catch {
    return undefined;
  }
}

/** Loads only the small modules that own the settings, and not the network client. */
function pgBeside(file: string): PgEnvironment {
  const besideTypeOrm = requireFrom(requireFrom(file).resolve('typeorm'));
  const besidePg = requireFrom(besideTypeOrm.resolve('pg'));
  return {
    types: besidePg('pg-types'),
    defaults: besidePg('./defaults.js'),
    get DatabaseError() {
      try {
        return besidePg('pg-protocol').DatabaseError;
      } catch {
        return undefined;
      }
    },
  };
}

/** A bundle has its own copy, which only TypeORM can find. This data source has no address, and never connects. */
function bundledPg(): PgEnvironment {
  return Reflect.get(new typeorm.DataSource({ type: 'postgres' }).driver, 'postgres');
}

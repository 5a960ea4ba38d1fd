import { createRequire } from 'node:module';
import type { PgEnvironment } from '@holorm/clients';

/**
 * The process-wide settings of the `pg` that TypeORM would have used, if one is installed, so that the app's type
 * parsers and `instanceof` checks hold. Only the small modules that own them are loaded, not the network client.
 */
export function findAppPg(): PgEnvironment | undefined {
  try {
    const besideTypeOrm = createRequire(createRequire(import.meta.url).resolve('typeorm'));
    const besidePg = createRequire(besideTypeOrm.resolve('pg'));
    return {
      types: besidePg('pg-types'),
      defaults: besidePg('./defaults.js'),
      get DatabaseError() {
        return besidePg('pg-protocol').DatabaseError;
      },
    };
  } catch {
    return undefined;
  }
}

import { HoloError } from '@holorm/core';
import * as typeorm from 'typeorm';

/** Before 0.3, TypeORM has no `DataSource`. */
export function supportedBase(): typeof typeorm.DataSource {
  if (Reflect.has(typeorm, 'DataSource')) return typeorm.DataSource;
  throw new HoloError(
    'UNSUPPORTED_VERSION',
    'Holorm supports TypeORM 0.3 and 1.x, but the installed one is older. Upgrade it.',
  );
}

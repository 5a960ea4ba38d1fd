import { HoloError } from '@holorm/core';

export function notSwapped(cause: string): HoloError {
  return new HoloError(
    'UNSUPPORTED_VERSION',
    `Holorm cannot put its client in the place of the real one, so it opens no connection: ${cause}. ` +
      'Give withHolo a driver of MikroORM 6 or 7 that makes its connections in the usual way.',
  );
}

export function readyMadeClient(what: string): HoloError {
  return new HoloError(
    'UNSUPPORTED_DRIVER',
    `These driverOptions are ${what}, which would reach a real database. Leave them out of the config for withHolo.`,
  );
}

/** A replacement for a method that the ORM does not have would never be called. */
export function assertHasMethods(connection: object, ...names: string[]): void {
  const missing = names.find((name) => typeof Reflect.get(connection, name) !== 'function');
  if (missing) throw notSwapped(`this driver's connection has no method ${missing}`);
}

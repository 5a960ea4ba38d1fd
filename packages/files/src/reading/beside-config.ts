import { dirname, isAbsolute, join } from 'node:path';

/** A path that a config gives starts from the config's folder, or with no file, from the working folder. */
export function besideConfig(given: string, configFile: string | undefined): string {
  const path = given.replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(dirname(configFile ?? '.'), path);
}

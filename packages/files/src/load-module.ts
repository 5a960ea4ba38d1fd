import { createRequire } from 'node:module';
import { join } from 'node:path';

/** An optional peer: beside this package, or else in the project from which the process was started. */
export function loadModule<Module>(name: string): Module | undefined {
  for (const base of [import.meta.url, join(process.cwd(), 'package.json')]) {
    const load = createRequire(base);
    try {
      load.resolve(name);
    } catch {
      continue;
    }
    return load(name);
  }
  return undefined;
}

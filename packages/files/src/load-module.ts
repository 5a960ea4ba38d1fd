import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/**
 * An optional peer: beside this package, or else in the project from which the process was started.
 * With `from`, what a config in that file names. An empty one stands for the working folder.
 */
export function loadModule<Module>(name: string, from?: string): Module | undefined {
  const project = resolve(from || 'package.json');
  for (const base of from === undefined ? [import.meta.url, project] : [project]) {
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

/** A dependency that few databases need, and that is therefore loaded at its first use. */
export function loadDependency<Module>(name: string): Module {
  return createRequire(import.meta.url)(name);
}

import { resolve } from 'node:path';
import { bundledDependencies, installedAt } from './installation.ts';

/** A `require` that starts from `file`. It is not imported, since webpack would try to follow its calls. */
export function requireFrom(file: string): NodeJS.Require {
  return process.getBuiltinModule('node:module').createRequire(file);
}

/**
 * A dependency or an optional peer: beside this package, or else in the project from which the process was started.
 * With `from`, what a config in that file names. An empty one stands for the working folder.
 */
export function loadModule<Module>(name: string, from?: string): Module | undefined {
  if (from === undefined && bundledDependencies.has(name)) return loadDependency(name);
  const project = resolve(from || 'package.json');
  // The script that was started is the nearest thing that a bundle has to a place of its own.
  const own = installedAt ?? resolve(process.argv[1] ?? project);
  for (const base of from === undefined ? [own, project] : [project]) {
    const load = requireFrom(base);
    try {
      load.resolve(name);
    } catch {
      continue;
    }
    return load(name);
  }
  return undefined;
}

/** A file of the built package, which an app's bundle does not have. */
export function loadOwnFile<Module>(name: string): Module | undefined {
  return installedAt ? (requireFrom(installedAt)(name) as Module) : undefined;
}

/** A dependency that few databases need, and that is therefore loaded at its first use. */
export function loadDependency<Module>(name: string): Module {
  return (bundledDependencies.get(name)?.() ?? requireFrom(installedAt!)(name)) as Module;
}

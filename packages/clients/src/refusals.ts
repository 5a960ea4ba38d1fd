import { unsupported } from '@holorm/core';

/** Stands for a function or a class of a real client, and throws when it is called or constructed. */
export function refused(feature: string, hint?: string): () => never {
  return function refuse(): never {
    throw unsupported(feature, hint);
  };
}

export function refuseMethods(target: object, owner: string, names: readonly string[]): void {
  for (const name of names)
    Object.defineProperty(target, name, { value: refused(`${owner}.${name}`), writable: true, configurable: true });
}

/** They throw when they are read. They don't enumerate, so copying and logging still work. */
export function refuseProperties(target: object, owner: string, names: readonly string[]): void {
  for (const name of names) Object.defineProperty(target, name, { get: refused(`${owner}.${name}`) });
}

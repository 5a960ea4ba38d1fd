import type { Namespace } from './namespace.ts';

type Named = { readonly name: string };

/** Those that a written name means: the ones spelled so, or where case is ignored, spelled so in any case. */
export function namedBy<T extends Named>(items: readonly T[], name: string | undefined, ignoresCase: boolean): T[] {
  if (name === undefined) return [];
  const lower = ignoresCase ? name.toLowerCase() : undefined;
  return items.filter((item) => item.name === name || (ignoresCase && item.name.toLowerCase() === lower));
}

export function columnsNamed<T extends Named>(
  { dialect }: Namespace,
  items: readonly T[],
  name: string | undefined,
): T[] {
  return namedBy(items, name, dialect.traits.caselessColumns);
}

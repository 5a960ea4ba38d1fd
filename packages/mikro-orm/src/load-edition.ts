import { HoloError } from '@holorm/core';
import { loadOwnFile } from '@holorm/files';

type Edition2 = typeof import('./edition-2.ts');

let loaded: Edition2 | undefined;

/** `MikroORM.init` awaits this before it tells the driver of the entities. */
export async function importEdition2(): Promise<void> {
  loaded ??= await import('./edition-2.ts');
}

/** A synchronous start awaits nothing, so it needs Node's `require`, and the copy that shares this one's classes. */
export function requireEdition2(): Edition2 {
  for (const extension of typeof __filename === 'string' ? ['cjs', 'mjs'] : ['mjs', 'cjs']) {
    const found: Edition2 | undefined = loaded ?? loadOwnFile(`./mikro-orm-edition-2.${extension}`);
    if (found?.HoloError === HoloError) return found;
  }
  throw new HoloError(
    'UNSUPPORTED_DRIVER',
    "In a bundle or under Jest, edition 2 cannot be loaded by a synchronous start. Await MikroORM.init(withHolo(config)), and set no 'discovery' after withHolo.",
  );
}

import { type Edition, editionOf } from '@holorm/core';

/** A later edition is loaded when a config first names it. The first is part of the engine. */
export async function loadEdition(config: unknown): Promise<Edition | undefined> {
  return editionOf(config) === 2 ? (await import('@holorm/core/edition-2')).edition2 : undefined;
}

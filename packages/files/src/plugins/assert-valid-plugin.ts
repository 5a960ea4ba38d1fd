import type * as laws from './plugin-laws.ts';

/** Runs the laws of the contract on each part of a plugin. Rejects with all that it breaks. */
export const assertValidPlugin: typeof laws.checkLaws = async (...args) =>
  (await import('./plugin-laws.ts')).checkLaws(...args);

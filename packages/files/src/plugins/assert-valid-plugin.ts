import type { Plugin } from '@holorm/core';
import type { PluginExamples } from './plugin-laws.ts';

/**
 * Tests that each part of a plugin keeps its contract, and rejects with a list of all that do not.
 *
 * @example
 * ```ts
 * import { assertValidPlugin, definePlugin } from 'holorm';
 *
 * const double = { name: 'double', args: ['integer'], returns: 'integer', implementation: (n: number) => 2 * n };
 * await assertValidPlugin(definePlugin({ name: 'maths', functions: [double] }), { functions: { double: [[21]] } });
 * ```
 */
export async function assertValidPlugin(plugin: Plugin, examples?: PluginExamples): Promise<void> {
  return (await import('./plugin-laws.ts')).checkLaws(plugin, examples);
}

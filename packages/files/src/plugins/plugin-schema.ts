import { configJsonSchema, type JsonSchema, type PluginSchema } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';
import { loadModule } from '../reading/load-module.ts';

function schemaOf(name: string): PluginSchema {
  const schema = loadModule<PluginSchema>(`${name}/schema.json`, '');
  if (schema) return schema;
  throw fileProblem(name, 'No installed package of this name exports ./schema.json. Install the plugin.');
}

/**
 * The JSON Schema of a config that uses these packages, for an editor. None of their code is run.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { configSchemaWith } from 'holorm';
 *
 * writeFileSync('holorm.schema.json', JSON.stringify(configSchemaWith(['holorm-plugin-books'])));
 * ```
 */
export function configSchemaWith(plugins: readonly string[]): JsonSchema {
  const schemas = plugins.map(schemaOf);
  const rulesFor = (key: string, kind: keyof PluginSchema): JsonSchema[] =>
    schemas
      .flatMap((schema) => Object.entries(schema[kind] ?? {}))
      .map(([name, options]) => ({
        anyOf: [{ not: { properties: { [key]: { const: name } }, required: [key] } }, { properties: { options } }],
      }));
  return JSON.parse(JSON.stringify(configJsonSchema()), (_key, node) => {
    const { options, valuesFrom } = node?.properties ?? {};
    const allOf = options ? (valuesFrom ? rulesFor('valuesFrom', 'sources') : rulesFor('use', 'processors')) : [];
    return allOf.length > 0 ? { ...node, allOf } : node;
  });
}

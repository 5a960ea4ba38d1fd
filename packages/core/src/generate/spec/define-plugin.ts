import { Problems } from '../config/config-error.ts';
import { guessRule } from '../config/guess-keys.ts';
import { Place } from '../config/place.ts';
import type { Plugin } from '../config/plugin.ts';
import { anything, callback, text } from '../config/scalars.ts';
import { dictionary, list, type Output, optional, record, required } from '../config/shape.ts';

const anyFunction = callback('(...args: never[]) => unknown');
const schemas = optional(dictionary(anything), '{ isbn: { type: object } }', '');
const work = (example: string) => optional(anyFunction, example, '');

const source = record({
  type: required(text, 'text', ''),
  values: work('() => ({ size: 9, at: (index) => index })'),
  cells: work('() => (index, random) => random()'),
});

const processor = record({
  adds: optional(dictionary(text), '{ words: integer }', ''),
  batch: work('(rows) => rows'),
  end: work('(files) => {}'),
});

const plugin = record({
  name: required(text, 'books', ''),
  schema: optional(record({ sources: schemas, processors: schemas }), '{ sources: {} }', ''),
  sources: optional(dictionary(source), '{ isbn: { type: text, values } }', ''),
  guesses: optional(list(guessRule), '[{ names: [isbn], use: { valuesFrom: isbn } }]', ''),
  readers: optional(dictionary(anyFunction), '{ txt: (bytes) => [] }', ''),
  functions: optional(list(anything), '[{ name, returns, implementation }]', ''),
  processors: optional(dictionary(processor), '{ redact: { batch } }', ''),
});

/** Throws a ConfigError with all that is wrong in a plugin's form. */
export function readPlugin(given: unknown): Output<typeof plugin> {
  const problems = new Problems();
  const { name } = Object(given) as { name?: unknown };
  const label = `plugin ${typeof name === 'string' ? name : 'with no name'}`;
  const place = new Place({ label, given }).at('given');
  const read = plugin.read(place, { problems, key: 'A plugin', example: "definePlugin({ name: 'books' })" });
  problems.throwIfAny();
  for (const [name, { values, cells }] of read!.sources ?? []) {
    if (!values === !cells) problems.add(place, `The source ${name} takes either values or cells. Give it one.`);
  }
  for (const [name, { batch, end }] of read!.processors ?? []) {
    if (!batch && !end) problems.add(place, `The processor ${name} does nothing. Give it batch, end or both.`);
  }
  problems.throwIfAny();
  return read!;
}

/**
 * Checks a plugin's form, and gives it its type. A package exports the result as its default.
 *
 * @example
 * ```ts
 * import { definePlugin } from 'holorm';
 *
 * export default definePlugin({
 *   name: 'seats',
 *   sources: { even: { type: 'integer', values: () => ({ size: 50, at: (index) => 2 * index }) } },
 *   guesses: [{ names: ['seat'], use: { valuesFrom: 'even' } }],
 * });
 * ```
 */
export function definePlugin<Given extends Plugin>(plugin: Given): Given {
  readPlugin(plugin);
  return plugin;
}

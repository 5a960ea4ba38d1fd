import { problemAt } from '../config/config-error.ts';
import type { GuessSettings } from '../config/guess-keys.ts';
import { suggest } from '../config/nearest.ts';
import { Place } from '../config/place.ts';
import type { FunctionDefinition, Plugin } from '../config/plugin.ts';
import type { JsonSchema } from '../config/shape.ts';
import { readPlugin } from './define-plugin.ts';
import type { GeneratorHost } from './host.ts';

type Kind = 'sources' | 'processors' | 'readers';
type Part<K extends Kind> = NonNullable<Plugin[K]>[string];

interface Validators {
  readonly Validator: new (
    schema: JsonSchema,
    draft: string,
  ) => { validate(value: unknown): { errors: { instanceLocation: string; error: string }[] } };
}

/** What a JSON Schema finds wrong with a value. A host with no packages, such as a browser, finds nothing. */
export function schemaFault(schema: JsonSchema, value: unknown, load: GeneratorHost['loadModule']): string | undefined {
  const library = load?.('@cfworker/json-schema') as Validators | undefined;
  const draft = /draft-0([47])/.exec(String(schema.$schema))?.[1] ?? '2020-12';
  // The validator writes into the schema.
  const { errors = [] } = library
    ? new library.Validator(JSON.parse(JSON.stringify(schema)), draft).validate(value)
    : {};
  const fault = errors.findLast(({ error }) => !error.startsWith('False boolean'));
  return fault && `${fault.error.replace(/\.$/, '')}, at ${fault.instanceLocation}`;
}

function loaded(place: Place, load: GeneratorHost['loadModule']): Plugin {
  if (typeof place.value !== 'string') return place.value as Plugin;
  const module = load?.(place.value, place.file ?? '') as { default?: Plugin } | undefined;
  if (module) return module.default ?? (module as Plugin);
  throw problemAt(place, `The plugin '${place.value}' is not found. Install it, or import it and list the object.`);
}

/** The plugins that a config names. */
export class Plugins {
  readonly guesses: GuessSettings[] = [];
  readonly functions: FunctionDefinition[] = [];
  readonly #parts = new Map<string, { readonly plugin: Plugin; readonly part: unknown }>();
  readonly #load: GeneratorHost['loadModule'];

  constructor(config: unknown, load: GeneratorHost['loadModule']) {
    this.#load = load;
    const listed = new Place(config).at('plugins');
    for (const index of Array.isArray(listed.value) ? listed.value.keys() : []) {
      const plugin = loaded(listed.at(index), load);
      this.guesses.push(...(readPlugin(plugin).guesses ?? []));
      this.functions.push(...(plugin.functions ?? []));
      for (const kind of ['sources', 'processors', 'readers'] as const) this.#add(plugin, kind, listed);
    }
  }

  #add(plugin: Plugin, kind: Kind, place: Place): void {
    for (const [name, part] of Object.entries(plugin[kind] ?? {})) {
      const rival = this.#parts.get(`${kind} ${name}`)?.plugin;
      if (rival && rival !== plugin)
        throw problemAt(place, `${rival.name} and ${plugin.name} both have '${name}' among their ${kind}. List one.`);
      this.#parts.set(`${kind} ${name}`, { plugin, part });
    }
  }

  reader(extension: string): Part<'readers'> | undefined {
    return this.#parts.get(`readers ${extension}`)?.part as Part<'readers'> | undefined;
  }

  /** The part, and its options once they are checked. No options count as an empty object. */
  find<K extends 'sources' | 'processors'>(kind: K, name: string, given: unknown, place: Place): [Part<K>, never] {
    const found = this.#parts.get(`${kind} ${name}`);
    if (!found) {
      const known = [...this.#parts.keys()].flatMap((key) => (key.startsWith(kind) ? key.slice(kind.length + 1) : []));
      const remedy = known.length > 0 ? suggest(name, known) : ' Name its plugin under plugins.';
      throw problemAt(place, `No plugin has '${name}' among its ${kind}.${remedy}`);
    }
    const [schema, options] = [found.plugin.schema?.[kind]?.[name], given ?? {}];
    const fault = schema && schemaFault(schema, options, this.#load);
    if (fault)
      throw problemAt(place, `The options of ${name} are wrong: ${fault}. See the plugin ${found.plugin.name}.`);
    return [found.part as Part<K>, options as never];
  }
}

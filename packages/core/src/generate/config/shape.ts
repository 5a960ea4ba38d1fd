import type { Problems } from './config-error.ts';
import { nearest, suggest } from './nearest.ts';
import type { Place } from './place.ts';

/** A JSON Schema, as plain data. */
export type JsonSchema = Readonly<Record<string, unknown>>;

export type Definitions = Map<string, JsonSchema>;

/** The TypeScript type that users write, as source text or as its parts. `config-types.ts` is generated from these. */
export type InputType =
  | string
  | { readonly words: readonly string[] }
  | { readonly listOf: InputType }
  | { readonly dictionaryOf: InputType }
  | { readonly anyOf: readonly InputType[] }
  | RecordType;

export interface RecordType {
  readonly keys: Keys;
  /** With these it is declared as an interface, and otherwise spelled out where it is used. */
  readonly name?: string;
  readonly meaning?: string;
}

/** One definition of a config value, which yields its TypeScript type, its validation and its JSON Schema. */
export interface Shape<Out> {
  readonly type: InputType;
  /** Completes "must be …". */
  readonly expected: string;
  /** The value in its normal form, or undefined once its problems are reported. */
  read(place: Place, context: ShapeReading): Out | undefined;
  /** Named parts go into `definitions`, and are referred to. */
  schema(definitions: Definitions): JsonSchema;
}

export interface ShapeReading {
  readonly problems: Problems;
  /** The key being read, and a correct use of it. */
  readonly key: string;
  readonly example: string;
}

export type Output<S> = S extends Shape<infer Out> ? Out : never;

export interface Key<S = Shape<unknown>, Required extends boolean = boolean> {
  readonly shape: S;
  readonly required: Required;
  /** A correct value, in YAML's flow style. */
  readonly example: string;
  /** What an editor shows for the key, in a config file and in TypeScript. */
  readonly meaning: string;
}

export function optional<S>(shape: S, example: string, meaning: string): Key<S, false> {
  return { shape, required: false, example, meaning };
}

export function required<S>(shape: S, example: string, meaning: string): Key<S, true> {
  return { shape, required: true, example, meaning };
}

type Keys = Readonly<Record<string, Key>>;
type Flat<T> = { [K in keyof T]: T[K] };
type Needed<K extends Keys> = { [N in keyof K]: K[N]['required'] extends true ? N : never }[keyof K];
export type RecordOut<K extends Keys> = Flat<
  { readonly [N in Needed<K>]: Output<K[N]['shape']> } & {
    readonly [N in Exclude<keyof K, Needed<K>>]?: Output<K[N]['shape']>;
  } & { readonly place: Place }
>;

export function reject(
  place: Place,
  expected: string,
  { problems, key, example }: ShapeReading,
  advice = '',
): undefined {
  const subject = typeof place.key === 'number' ? `Item ${place.key + 1} of ${key}` : key;
  return problems.add(place, `${subject} must be ${expected}, not ${show(place.value)}.${advice} Example: ${example}`);
}

export function show(value: unknown): string {
  if (typeof value === 'string') {
    const start = value.length > 60 ? `${value.slice(0, 60)}…` : value;
    return `'${start.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))}'`;
  }
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  if (value === null || value === undefined) return 'empty';
  return typeof value === 'object' ? 'an object' : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** An object with known keys. A key set to null counts as absent, unless its shape takes any value. */
export function record<K extends Keys>(keys: K, declaration?: Omit<RecordType, 'keys'>): Shape<RecordOut<K>> {
  const names = Object.keys(keys);
  const needed = names.filter((name) => keys[name]!.required);
  const exampleOf = (name: string): string => `${name}: ${keys[name]!.example}`;
  return {
    type: { keys, ...declaration },
    expected: 'an object',
    read(place: Place, context: ShapeReading): RecordOut<K> | undefined {
      const { value } = place;
      const { problems } = context;
      if (!isRecord(value)) return reject(place, 'an object', context);
      const result: Record<string, unknown> = { place };
      for (const name of Object.keys(value)) {
        if (!Object.hasOwn(keys, name)) {
          const match = nearest(name, names);
          const example = match === undefined ? '' : ` Example: ${exampleOf(match)}`;
          problems.add(place.at(name), `Unknown key '${name}'.${suggest(name, names)}${example}`);
        } else if (value[name] !== undefined && (value[name] !== null || keys[name]!.shape.expected === ANY_VALUE)) {
          const member = keys[name]!.shape.read(place.at(name), { problems, key: name, example: exampleOf(name) });
          if (member !== undefined) result[name] = member;
        }
      }
      for (const name of needed) {
        if (value[name] === undefined || value[name] === null) {
          problems.add(place, `The key '${name}' is missing. Example: ${exampleOf(name)}`);
        }
      }
      return result as RecordOut<K>;
    },
    schema: (definitions: Definitions) => ({
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, keySchema(name, keys[name]!, definitions)])),
      ...(needed.length > 0 && { required: needed }),
      additionalProperties: false,
    }),
  };
}

/** Most keys are taken at several levels, so each is defined once, under its name unless another has that. */
function keySchema(name: string, { shape, meaning }: Key, definitions: Definitions): JsonSchema {
  const schema = { description: meaning, ...shape.schema(definitions) };
  const isTaken = (id: string): boolean => JSON.stringify(definitions.get(id) ?? schema) !== JSON.stringify(schema);
  let id = name.replace('$', '');
  for (let n = 2; isTaken(id); n++) id = `${name}${n}`;
  definitions.set(id, schema);
  return { $ref: `#/definitions/${id}` };
}

export const ANY_VALUE = 'any value';

export function list<Out>(item: Shape<Out>, least = 0, most = Infinity): Shape<readonly Out[]> {
  const bounds = most === Infinity ? `at least ${least}` : least === most ? `${least}` : `${least} to ${most}`;
  const expected = least === 0 ? 'a list' : `a list of ${bounds}`;
  return {
    type: { listOf: item.type },
    expected,
    read(place: Place, context: ShapeReading): Out[] | undefined {
      const { value } = place;
      if (!Array.isArray(value) || value.length < least || value.length > most) return reject(place, expected, context);
      return Array.from(value, (_, index) => item.read(place.at(index), context)!);
    },
    schema: (definitions: Definitions) => ({
      type: 'array',
      items: item.schema(definitions),
      ...(least > 0 && { minItems: least }),
      ...(most < Infinity && { maxItems: most }),
    }),
  };
}

/** A list, which is the short form, or an object. */
export function listOrRecord<Short, Long>(short: Shape<Short>, long: Shape<Long>): Shape<Short | Long> {
  const expected = 'a list or an object';
  return {
    type: { anyOf: [short.type, long.type] },
    expected,
    read(place: Place, context: ShapeReading): Short | Long | undefined {
      if (Array.isArray(place.value)) return short.read(place, context);
      return isRecord(place.value) ? long.read(place, context) : reject(place, expected, context);
    },
    schema: (definitions: Definitions) => ({ anyOf: [short.schema(definitions), long.schema(definitions)] }),
  };
}

/** An object whose keys are the user's own names. */
export function dictionary<Out>(member: Shape<Out>): Shape<ReadonlyMap<string, Out>> {
  return {
    type: { dictionaryOf: member.type },
    expected: 'an object',
    read(place: Place, context: ShapeReading): Map<string, Out> | undefined {
      if (!isRecord(place.value)) return reject(place, 'an object', context);
      return new Map(Object.keys(place.value).map((name) => [name, member.read(place.at(name), context)!]));
    },
    schema: (definitions: Definitions) => ({ type: 'object', additionalProperties: member.schema(definitions) }),
  };
}

export const MAX_CONFIG_DEPTH = 50;
/** In one column. An object that stands in several places counts once for each. */
export const MOST_MEMBERS = 10_000;

/** An object that may hold itself. `id` names it in the JSON Schema, and `name` in TypeScript. */
export function recursive<Out>(id: string, name: string, meaning: string, keys: () => Keys): Shape<Out> {
  const shape = (): Shape<unknown> => record(keys());
  const around = new Set<unknown>();
  let members = 0;
  return {
    type: {
      name,
      meaning,
      get keys() {
        return keys();
      },
    },
    expected: 'an object',
    read(place: Place, context: ShapeReading): Out | undefined {
      if (around.size === 0) members = 0;
      if (++members === MOST_MEMBERS + 1)
        context.problems.add(place, `This has more than ${MOST_MEMBERS} fields and items. Remove some.`);
      if (members > MOST_MEMBERS) return undefined;
      if (around.has(place.value)) return context.problems.add(place, 'This holds itself. Give it an end.');
      if (around.size >= MAX_CONFIG_DEPTH)
        return context.problems.add(place, `This nests more than ${MAX_CONFIG_DEPTH} levels deep. Flatten it.`);
      around.add(place.value);
      try {
        return shape().read(place, context) as Out | undefined;
      } finally {
        around.delete(place.value);
      }
    },
    schema(definitions: Definitions): JsonSchema {
      if (!definitions.has(id))
        definitions.set(id, {}).set(id, { description: meaning, ...shape().schema(definitions) });
      return { $ref: `#/definitions/${id}` };
    },
  };
}

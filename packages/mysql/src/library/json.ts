import {
  compareJson,
  DatabaseError,
  type DataType,
  type Json,
  readJson,
  types,
  type Value,
  writeJsonb,
} from '@holorm/core';
import { mysqlError } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { EXACT_TEXT, TEXT } from '../types/collation.ts';
import {
  isMysqlJson,
  isNumberFamily,
  isTemporal,
  JSON_TEXT,
  JSON_TREE,
  jsonPart,
  SMALL_WHOLE,
  textOf,
  valueText,
} from '../types/types.ts';
import { type CallSite, type Library, parametersOf, type Resolver, routine, scalar, wrongCount } from './declare.ts';
import { edit, follow, isWild, readPath } from './json-paths.ts';

/** With its keys in their own order, as MariaDB writes a document that it has built or cut out. */
function writeInOrder(json: Json): string {
  if (Array.isArray(json)) return `[${json.map(writeInOrder).join(', ')}]`;
  if (!(json instanceof Map)) return writeJsonb(json);
  return `{${[...json].map(([key, value]) => `${JSON.stringify(key)}: ${writeInOrder(value)}`).join(', ')}}`;
}

export const jsonTypeOf = ({ name }: Flavour): DataType => (name === 'mysql' ? JSON_TREE : JSON_TEXT);
export const writerOf = ({ name }: Flavour): ((json: Json) => string) => (name === 'mysql' ? writeJsonb : writeInOrder);

export function toJson(type: DataType, value: Value): Json {
  if (value === null) return null;
  if (type.kind === 'boolean') return value === 1;
  return isMysqlJson(type)
    ? readJson(value as string)
    : isNumberFamily(type)
      ? { digits: valueText(type, value) }
      : valueText(type, value);
}

function tryReading(text: Value): Json | undefined {
  try {
    return text === null ? undefined : readJson(text as string);
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

type Result = Value | boolean | undefined;

/** MySQL reads a document only from text. */
function checkedDocument({ name, types: [document], flavour }: CallSite, parameters: DataType[]): DataType[] {
  if (flavour.name === 'mariadb' || name === 'as json' || !(isNumberFamily(document!) || isTemporal(document!)))
    return parameters;
  const problem = `Invalid data type for JSON data in argument 1 to function ${name}`;
  throw mysqlError(3146, `${problem}; a JSON string or JSON type is required.`);
}

/** For a function whose arguments come in pairs, after so many others. */
function inPairs(others: number, resolver: Resolver): Resolver {
  return (site) => {
    if ((site.types.length - others) % 2 !== 0) throw wrongCount(site.name);
    return resolver(site);
  };
}

/** A function of a document. To MariaDB, text that is no JSON gives NULL. */
function onDocument(
  signature: string,
  returns: DataType | 'json',
  use: (json: Json, args: readonly Value[], site: CallSite) => Result,
  seesNull = false,
): Resolver {
  return (site) =>
    routine(
      checkedDocument(site, parametersOf(signature, site)),
      returns === 'json' ? jsonTypeOf(site.flavour) : returns,
      ([text = null, ...rest]) => {
        const json = tryReading(text);
        if (json === undefined && text !== null && site.flavour.name === 'mysql')
          throw mysqlError(3141, `Invalid JSON text in argument 1 to function ${site.name}.`);
        return json === undefined ? null : use(json, rest, site);
      },
      { seesNull },
    );
}

const at = (json: Json, path: Value | undefined): Json | undefined =>
  path === undefined ? json : follow(json, readPath(path as string))[0];

const extract = onDocument('text, text...', 'json', (json, paths, { flavour }) => {
  const steps = paths.map((path) => readPath(path as string));
  const found = steps.flatMap((each) => follow(json, each));
  return found.length === 0 ? null : writerOf(flavour)(steps.length > 1 || steps[0]!.some(isWild) ? found : found[0]!);
});

function contains(whole: Json, part: Json): boolean {
  if (Array.isArray(whole))
    return Array.isArray(part)
      ? part.every((member) => contains(whole, member))
      : whole.some((member) => contains(member, part));
  if (!(whole instanceof Map)) return compareJson(whole, part) === 0;
  return part instanceof Map && [...part].every(([key, value]) => whole.has(key) && contains(whole.get(key)!, value));
}

function overlaps(a: Json, b: Json): boolean {
  if (a instanceof Map && b instanceof Map)
    return [...a].some(([key, value]) => b.has(key) && compareJson(value, b.get(key)!) === 0);
  const members = (json: Json): Json[] => (Array.isArray(json) ? json : [json]);
  return members(a).some((x) => members(b).some((y) => compareJson(x, y) === 0));
}

/** Takes pairs of a path and a value. */
function changing(choose: (old: Json | undefined, given: Json) => Json | undefined): Resolver {
  return inPairs(
    1,
    onDocument(
      'text, any, any...',
      'json',
      (json, pairs, { types: operands, flavour }) => {
        let result = json;
        for (let index = 0; index < pairs.length; index += 2) {
          if (pairs[index] === null) return null;
          const given = toJson(operands[index + 2] ?? TEXT, pairs[index + 1] ?? null);
          result = edit(result, readPath(String(pairs[index])), (old) => choose(old, given)) as Json;
        }
        return writerOf(flavour)(result);
      },
      true,
    ),
  );
}

function patched(target: Json | undefined, patch: Json): Json {
  if (!(patch instanceof Map)) return patch;
  const result = new Map(target instanceof Map ? target : []);
  for (const [key, value] of patch) {
    if (value === null) result.delete(key);
    else result.set(key, patched(result.get(key), value));
  }
  return result;
}

function typeName(json: Json): string {
  if (json === null || typeof json !== 'object') return json === null ? 'NULL' : (typeof json).toUpperCase();
  return Array.isArray(json)
    ? 'ARRAY'
    : json instanceof Map
      ? 'OBJECT'
      : json.digits.includes('.')
        ? 'DOUBLE'
        : 'INTEGER';
}

function building(signature: string, build: (members: Json[], flavour: Flavour) => Json): Resolver {
  return (site) =>
    routine(
      parametersOf(signature, site),
      jsonTypeOf(site.flavour),
      (args) =>
        writerOf(site.flavour)(
          build(
            args.map((value, index) => toJson(site.types[index]!, value)),
            site.flavour,
          ),
        ),
      { seesNull: true },
    );
}

export const json: Library = {
  json_extract: (site) => ({
    ...extract(site),
    returns: site.flavour.name === 'mysql' ? JSON_TREE : jsonPart(textOf(site.types.slice(0, 1))),
  }),
  json_unquote: scalar('text', EXACT_TEXT, (text: string) =>
    text.startsWith('"') && typeof tryReading(text) === 'string' ? (tryReading(text) as string) : text,
  ),
  json_quote: scalar('text', EXACT_TEXT, (text: string) => JSON.stringify(text)),
  json_value: (site) =>
    onDocument('text, text', parametersOf('text, text', site)[0]!, (document, [path], { flavour }) => {
      const found = at(document, path);
      if (found === undefined || found === null) return null;
      if (Array.isArray(found) || found instanceof Map) return flavour.name === 'mysql' ? writeJsonb(found) : null;
      return typeof found === 'object'
        ? found.digits
        : String(typeof found === 'boolean' && flavour.name === 'mariadb' ? Number(found) : found);
    })(site),
  json_valid: scalar('text', types.boolean, (text: string) => tryReading(text) !== undefined),
  json_type: onDocument('text', TEXT, typeName),
  json_length: onDocument('text, text?', SMALL_WHOLE, (document, [path]) => {
    const found = at(document, path);
    return found === undefined ? null : Array.isArray(found) ? found.length : found instanceof Map ? found.size : 1;
  }),
  // MariaDB doesn't mark this one's result as JSON, so a client leaves it unparsed.
  json_keys: (site) =>
    onDocument('text, text?', site.flavour.name === 'mysql' ? 'json' : TEXT, (document, [path], { flavour }) => {
      const found = at(document, path);
      if (!(found instanceof Map)) return null;
      const ordered = readJson(writerOf(flavour)(found)) as typeof found;
      return writerOf(flavour)([...ordered.keys()]);
    })(site),
  json_contains: onDocument('text, text, text?', types.boolean, (document, [text, path]) => {
    const [whole, part] = [at(document, path), tryReading(text!)];
    return whole === undefined || part === undefined ? null : contains(whole, part);
  }),
  json_contains_path: onDocument('text, text, text...', types.boolean, (document, [how, ...paths], site) => {
    if (/^(one|all)$/i.test(how as string))
      return paths[/^all$/i.test(how as string) ? 'every' : 'some']((path) => at(document, path) !== undefined);
    if (site.flavour.name === 'mariadb') return null;
    throw mysqlError(3154, `The oneOrAll argument to ${site.name} may take these values: 'one' or 'all'.`);
  }),
  json_overlaps: onDocument('text, text', types.boolean, (document, [text]) =>
    tryReading(text!) === undefined ? null : overlaps(document, tryReading(text!) as Json),
  ),
  json_set: changing((_, given) => given),
  json_insert: changing((old, given) => (old === undefined ? given : old)),
  json_replace: changing((old, given) => (old === undefined ? old : given)),
  json_array_append: changing((old, given) =>
    old === undefined ? old : [...(Array.isArray(old) ? old : [old]), given],
  ),
  json_remove: onDocument('text, text...', 'json', (document, paths, { flavour }) => {
    const left = paths.reduce<Json | undefined>(
      (rest, path) => (rest === undefined ? rest : edit(rest, readPath(path as string), () => undefined)),
      document,
    );
    return left === undefined ? null : writerOf(flavour)(left);
  }),
  json_merge_patch: onDocument('text, text...', 'json', (document, texts, { flavour }) => {
    const patches = texts.map(tryReading);
    return patches.includes(undefined) ? null : writerOf(flavour)((patches as Json[]).reduce(patched, document));
  }),
  json_array: building('any...?', (members) => members),
  json_object: inPairs(
    0,
    building('any...?', (members, { name }) => {
      const keyAt = (index: number): string => {
        if (members[index] === null && name === 'mysql')
          throw mysqlError(3158, 'JSON documents may not contain NULL member names.');
        const key = members[index] ?? '';
        return typeof key === 'string' ? key : writeJsonb(key);
      };
      return new Map(members.flatMap((value, index) => (index % 2 ? [[keyAt(index - 1), value] as const] : [])));
    }),
  ),
  'as json': onDocument('text', 'json', writeJsonb),
};

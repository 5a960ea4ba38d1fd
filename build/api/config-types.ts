import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_TYPE } from '../../packages/core/src/generate/config/config.ts';
import type { InputType, Key, RecordType } from '../../packages/core/src/generate/config/shape.ts';
import { formatted } from './format.ts';

const root = join(import.meta.dirname, '../..');

export const CONFIG_TYPES_FILE = 'packages/core/src/generate/config/config-types.ts';

const NOTICE = '// `pnpm api` generates the rest of this file from the definitions of the keys. Edit those, not this.';

/** The source of the config's interfaces, each key with its meaning and its example as a comment. The imports are kept. */
export function configTypes(): string {
  const [imports] = readFileSync(join(root, CONFIG_TYPES_FILE), 'utf8').split(NOTICE);
  const interfaces = [...interfacesIn(CONFIG_TYPE, new Set())];
  const source = [imports + NOTICE, ...interfaces.map((type) => declare(type, interfaces))].join('\n\n');
  return formatted(CONFIG_TYPES_FILE, source);
}

function interfacesIn(type: InputType, found: Set<RecordType>): Set<RecordType> {
  if (typeof type === 'string' || 'words' in type) return found;
  if ('listOf' in type) return interfacesIn(type.listOf, found);
  if ('dictionaryOf' in type) return interfacesIn(type.dictionaryOf, found);
  if ('keys' in type && type.name !== undefined) {
    if (found.has(type)) return found;
    found.add(type);
  }
  const parts = 'anyOf' in type ? type.anyOf : Object.values(type.keys).map(({ shape }) => shape.type);
  for (const part of parts) interfacesIn(part, found);
  return found;
}

/** An interface extends the largest other one whose keys it has, so that each key is declared once. */
function declare(type: RecordType, all: readonly RecordType[]): string {
  const { name, meaning, keys } = type;
  const [base] = all
    .filter((other) => other !== type && Object.entries(other.keys).every(([name, key]) => keys[name] === key))
    .sort((a, b) => Object.keys(b.keys).length - Object.keys(a.keys).length);
  const own = Object.entries(keys).filter(([name]) => !base?.keys[name]);
  const heading = `export interface ${name} ${base ? `extends ${base.name}` : ''}`;
  return `${comment(meaning!)}\n${heading} {\n${own.map(([name, key]) => property(name, key)).join('\n')}\n}`;
}

function property(name: string, { shape, required, meaning, example }: Key, takesUndefined = false): string {
  const type = `${formatInputType(shape.type)}${takesUndefined && !required ? ' | undefined' : ''}`;
  return `${comment(meaning, `Example: \`${name}: ${example}\``)}\n${name}${required ? '' : '?'}: ${type};`;
}

function formatInputType(type: InputType): string {
  if (typeof type === 'string') return type.startsWith('(') ? `(${type})` : type;
  if ('listOf' in type) return `readonly (${formatInputType(type.listOf)})[]`;
  if ('dictionaryOf' in type) return `Readonly<Record<string, ${formatInputType(type.dictionaryOf)}>>`;
  if ('anyOf' in type) return type.anyOf.map(formatInputType).join(' | ');
  if ('words' in type) {
    const words = type.words.map((word) => `'${word}'`).join(' | ');
    return `${words} | ${words.toUpperCase()}`;
  }
  // Under `exactOptionalPropertyTypes`, programs may set these keys to undefined, though not those of an interface.
  const properties = (): string[] => Object.entries(type.keys).map(([name, key]) => property(name, key, true));
  return type.name ?? `{\n${properties().join('\n')}\n}`;
}

function comment(...paragraphs: string[]): string {
  // A glob such as `**` before `/` would end the comment.
  const texts = paragraphs.map((text) => text.replaceAll('*/', '*\\/'));
  return texts.length === 1 ? `/** ${texts[0]} */` : `/**\n * ${texts.join('\n *\n * ')}\n */`;
}

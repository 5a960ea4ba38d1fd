import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { programOf } from '../../packages/cli/src/program.ts';
import { RULE_NAMES } from '../../packages/sql/src/index.ts';
import { type Documented, readEntryPoints } from './declarations.ts';

export const REPORT_FILE = 'test/structure/api-report.txt';

/** All that programs can depend on in the built package, one fact a line. */
export async function apiReport(root: string): Promise<string> {
  const lines = [
    ...pathLines(root),
    ...(await declarationLines(root)),
    ...commandLines(programOf(pathToFileURL(join(root, 'dist/cli.mjs')))),
    ...configLines(root),
    ...RULE_NAMES.map((name) => `rule ${name}`),
    ...warningLines(root),
  ];
  return `${[...new Set(lines)].sort().join('\n')}\n`;
}

const readJson = <T>(root: string, file: string): T => JSON.parse(readFileSync(join(root, file), 'utf8'));

function pathLines(root: string): string[] {
  const { name, exports } = readJson<{ name: string; exports: Record<string, object> }>(root, 'package.json');
  return Object.entries(exports).flatMap(([path, target]) =>
    ['import', ...(Object.hasOwn(target, 'require') ? ['require'] : [])].map(
      (how) => `path ${how} ${name}${path.slice(1)}`,
    ),
  );
}

function warningLines(root: string): string[] {
  return readdirSync(join(root, 'dist'))
    .filter((file) => file.endsWith('.mjs'))
    .flatMap((file) => readFileSync(join(root, 'dist', file), 'utf8').match(/(?<=code: ")HOLORM_\w+/g) ?? [])
    .map((code) => `warning ${code}`);
}

async function declarationLines(root: string): Promise<string[]> {
  return (await readEntryPoints(root, true)).flatMap(({ name: entry, exports, values, mentioned }) => [
    ...exports.map(({ name }) => `export ${entry} ${values.includes(name) ? 'value' : 'type'} ${name}`),
    ...[...exports, ...mentioned].flatMap((declaration) => {
      const { kind, name, signatures } = declaration;
      if (name === 'ErrorCode') return signatures[0]!.match(/\w+/g)!.map((code) => `error ${code}`);
      const prefix = kind === 'function' ? `function ${entry} ${name}` : `type ${name}`;
      return [...signatures.map((signature) => prefix + signature), ...memberLines(prefix, declaration)];
    }),
  ]);
}

function memberLines(owner: string, { members }: Documented): string[] {
  return members.flatMap((member) => {
    const path = `${owner}.${member.name}`;
    const modifiers = `${member.isProtected ? ' protected' : ''}${member.isReadonly ? ' readonly' : ''}`;
    const lines = member.signatures.map((signature) => `${path}${modifiers}${signature}`);
    return [...lines, ...memberLines(path, member)];
  });
}

function commandLines(command: Command, parent = 'command'): string[] {
  const path = `${parent} ${command.name()}`;
  const details = (
    input: { argChoices?: string[]; defaultValue?: unknown; envVar?: string },
    subject: string,
  ): string[] => [
    subject,
    ...(input.argChoices ?? []).map((choice) => `${subject} takes ${choice}`),
    ...(input.defaultValue === undefined ? [] : [`${subject} defaults to ${input.defaultValue}`]),
    ...(input.envVar ? [`${subject} reads ${input.envVar}`] : []),
  ];
  return [
    path,
    ...command.registeredArguments.flatMap((argument, at) =>
      details(
        argument,
        `${path} argument ${at + 1} ${argument.required ? `<${argument.name()}>` : `[${argument.name()}]`}`,
      ),
    ),
    ...command.options.flatMap((option) => details(option, `${path} ${option.flags}`)),
    ...command.commands.flatMap((child) => commandLines(child, path)),
  ];
}

interface Schema {
  readonly $ref?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly additionalProperties?: Schema | false;
  readonly anyOf?: readonly Schema[];
}

/** The keys that a config file takes, each after the key that holds it. */
function configLines(root: string): string[] {
  const top = readJson<Schema & { definitions: Record<string, Schema> }>(root, 'dist/config.schema.json');
  const lines: string[] = [];
  const visited = new Set<string>();
  function visit(
    holder: string,
    { $ref, properties = {}, required, items, additionalProperties, anyOf = [] }: Schema,
  ): void {
    if ($ref && !visited.has(holder + $ref)) {
      visited.add(holder + $ref);
      visit(holder, top.definitions[$ref.split('/').at(-1)!]!);
    }
    for (const part of [items, additionalProperties, ...anyOf]) if (part) visit(holder, part);
    for (const [key, schema] of Object.entries(properties)) {
      lines.push(`config ${holder}.${key}${required?.includes(key) ? ' required' : ''}`);
      visit(key, schema);
    }
  }
  visit('(root)', top);
  return lines;
}

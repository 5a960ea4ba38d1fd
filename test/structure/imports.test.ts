import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';

/** Top to bottom. A package may import only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['server', 'prepare'],
  ['typeorm', 'mikro-orm'],
  ['seed'],
  ['files'],
  ['clients'],
  ['database', 'entities'],
  ['postgres', 'mysql', 'sqlite', 'decorators'],
  ['sql'],
  ['core'],
];

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

const root = join(import.meta.dirname, '../..');
const packages = readdirSync(join(root, 'packages'));
const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8');
const manifestOf = (...folder: string[]): Manifest => JSON.parse(read(...folder, 'package.json'));
const layerOf = (name: string): number => LAYERS.findIndex((names) => names.includes(name));
const packageOf = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** The formatter gives every import single quotes, and starts every static one on a line of its own. */
const IMPORT = /^(?:import|export)\b[\w\s{},*$]*\bfrom '([^']+)'|^import '([^']+)'|\bimport\('([^']+)'\)/gm;

function importsOf(name: string): { file: string; specifier: string; bare: boolean }[] {
  const source = join('packages', name, 'src');
  return readdirSync(join(root, source), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/\.(?:test|fixture)\.ts$/.test(file))
    .map((file) => join(source, file))
    .flatMap((file) =>
      [...read(file).matchAll(IMPORT)].map(([, named, bare, dynamic]) => ({
        file,
        specifier: (named ?? bare ?? dynamic)!,
        bare: bare !== undefined,
      })),
    );
}

describe.each(packages)('packages/%s', (name) => {
  const imports = importsOf(name);
  const relative = imports.filter(({ specifier }) => specifier.startsWith('.'));
  const siblings = imports.filter(({ specifier }) => specifier.startsWith('@holorm/'));
  const outside = imports.filter(({ specifier }) => !/^(?:\.|@holorm\/)/.test(specifier) && !isBuiltin(specifier));

  it('imports only from the packages below it', () => {
    expect(LAYERS.flat()).toContain(name);
    expect(relative).not.toHaveLength(0);
    expect(siblings.filter(({ specifier }) => layerOf(specifier.split('/')[1]!) <= layerOf(name))).toEqual([]);
    const home = join('packages', name) + sep;
    expect(relative.filter(({ file, specifier }) => !join(dirname(file), specifier).startsWith(home))).toEqual([]);
  });

  it('imports none of its own modules for an effect, which the bundler would drop', () => {
    expect([...relative, ...siblings].filter(({ bare }) => bare)).toEqual([]);
  });

  it('declares what it imports', () => {
    const declared = { ...manifestOf().peerDependencies, ...manifestOf('packages', name).dependencies };
    expect([...siblings, ...outside].filter(({ specifier }) => !(packageOf(specifier) in declared))).toEqual([]);
  });

  it('has its dependencies repeated in the root manifest, from which alone npm builds', () => {
    const { dependencies: shared = {}, devDependencies } = manifestOf();
    const bundled = Object.entries(manifestOf('packages', name).dependencies ?? {}).filter(
      ([dependency]) => !dependency.startsWith('@holorm/') && !(dependency in shared),
    );
    expect(devDependencies).toMatchObject(Object.fromEntries(bundled));
  });
});

it('keeps Node out of core', () => {
  expect(importsOf('core').filter(({ specifier }) => isBuiltin(specifier))).toEqual([]);
});

it('keeps the root manifest readable by npm', () => {
  expect(read('package.json')).not.toMatch(/"(?:workspace|catalog|link):/);
});

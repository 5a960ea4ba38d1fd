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

/** The same for the folders of the largest packages. Elsewhere it is enough that folders form no circle. */
const FOLDER_LAYERS = {
  'core/src': [['generate', 'storage'], ['definition'], ['types'], ['model', 'math']],
  'core/src/storage': [['writes'], ['access'], ['changes']],
  'core/src/generate': [
    ['compile', 'edition-2'],
    ['layout', 'guess'],
    ['pools', 'keys'],
    ['spec'],
    ['fallback-values', 'trees'],
    ['config', 'columns'],
    ['value-sets', 'vocabulary'],
    ['distributions', 'patterns'],
  ],
  'sql/src': [
    ['session'],
    ['ddl', 'explain'],
    ['execute'],
    ['emit', 'bind'],
    ['plan', 'dialect'],
    ['virtual'],
    ['engine'],
    ['bound'],
    ['contract', 'dialect-kit', 'patterns'],
    ['parse'],
    ['syntax'],
  ],
};

interface Manifest {
  readonly exports: Record<string, string>;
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

/** A package's entry imports from all its folders, and none of them imports it. */
function folderImportsOf(name: string): [from: string, to: string][] {
  return importsOf(name)
    .filter(({ file, specifier }) => specifier.startsWith('.') && file !== join('packages', name, 'src', 'index.ts'))
    .map(({ file, specifier }): [string, string] => [dirname(file), dirname(join(dirname(file), specifier))])
    .filter(([from, to]) => from !== to);
}

/** Takes away the folders that import nothing until none is left, or only those on or above a circle are. */
function circleAmong(edges: [string, string][]): string[] | undefined {
  const left = edges.filter(([, to]) => edges.some(([from]) => from === to));
  if (left.length < edges.length) return circleAmong(left);
  return left.length > 0 ? [...new Set(left.map((edge) => edge.join(' → ')))] : undefined;
}

it('finds a circle of any length', () => {
  const line: [string, string][] = [
    ['a', 'b'],
    ['b', 'c'],
  ];
  expect(circleAmong(line)).toBeUndefined();
  expect(circleAmong([...line, ['c', 'a']])).toHaveLength(3);
});

it.each(Object.entries(FOLDER_LAYERS))('has the folders of %s import only from those below them', (parent, layers) => {
  const home = join('packages', parent) + sep;
  const topOf = (folder: string): string => folder.slice(home.length).split(sep)[0];
  const rowOf = (folder: string): number => layers.findIndex((names) => names.includes(topOf(folder)));
  const folders = readdirSync(join(root, home), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(layers.flat().sort());
  const upward = folderImportsOf(parent.split('/')[0]).filter(
    ([from, to]) =>
      from.startsWith(home) && to.startsWith(home) && topOf(from) !== topOf(to) && rowOf(to) <= rowOf(from),
  );
  expect([...new Set(upward.map((edge) => edge.join(' → ')))]).toEqual([]);
});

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

  it('has no folders that import one another in a circle, types included', () => {
    expect(circleAmong(folderImportsOf(name))).toBeUndefined();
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

  it("has its subpaths in tsconfig.json's paths, since npm links no packages before it builds", () => {
    const { paths } = JSON.parse(read('tsconfig.json')).compilerOptions;
    for (const [subpath, file] of Object.entries(manifestOf('packages', name).exports))
      if (subpath !== '.')
        expect(paths[`@holorm/${name}${subpath.slice(1)}`], subpath).toEqual([`./packages/${name}${file.slice(1)}`]);
  });
});

it('keeps Node out of core', () => {
  expect(importsOf('core').filter(({ specifier }) => isBuiltin(specifier))).toEqual([]);
});

it('keeps the root manifest readable by npm', () => {
  expect(read('package.json')).not.toMatch(/"(?:workspace|catalog|link):/);
});

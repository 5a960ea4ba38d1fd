import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { API, type Checker, ModuleKind, SymbolFlags, type Type, type Symbol as TypeSymbol } from 'typescript/sync';
import { isFunction, TypeText } from './type-text.ts';

export interface Documented {
  readonly name: string;
  /** The hover text, and its tags such as `@example`. */
  readonly text: string;
  readonly tags: readonly { readonly name: string; readonly text?: string }[];
  /** Inherited ones too, unless they come from another package. */
  readonly members: readonly Member[];
}

export interface Member extends Documented {
  readonly isReadonly: boolean;
  readonly isProtected: boolean;
  /** What follows the name, for each overload: `?: string`, or `(text: string): void`. */
  readonly signatures: readonly string[];
  /** The type in whose body it is written. */
  readonly declaredIn: string | undefined;
}

export interface Declaration extends Documented {
  readonly kind: 'function' | 'class' | 'interface' | 'type';
  /** What follows the name, for each overload: `<Row> extends Base`, ` = string`, or `(text: string): void`. */
  readonly signatures: readonly string[];
}

export interface EntryPoint {
  /** As it is imported: `holorm/seed`. */
  readonly name: string;
  readonly exports: readonly Declaration[];
  /** The exports that exist at run time. */
  readonly values: readonly string[];
  /** The package's types that the exports mention, at any depth, and that this entry point does not export. */
  readonly mentioned: readonly Declaration[];
}

interface Target {
  readonly import?: Target;
  readonly types?: string;
  readonly default: string;
}

/** What the built package in `root` offers, as the compiler sees its declaration files. */
export async function readEntryPoints(root: string, expandAliases = false): Promise<EntryPoint[]> {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = [];
  for (const [path, conditions] of Object.entries<Target>(manifest.exports)) {
    const { types, default: code } = conditions.import ?? conditions;
    if (!types) continue;
    const values = Object.keys(await import(pathToFileURL(join(root, code)).href));
    entries.push({ name: `${manifest.name}${path.slice(1)}`, file: join(root, types), values });
  }
  const api = new API({ cwd: root });
  try {
    const program = api.createProgram(
      entries.map(({ file }) => file),
      { module: ModuleKind.NodeNext, types: ['node'], strict: true, exactOptionalPropertyTypes: true },
    );
    const reader = new Reader(
      program.getProject().checker,
      entries.flatMap(({ values }) => values),
      expandAliases,
    );
    return entries.map(({ name, file, values }) => ({ name, values, ...reader.read(file) }));
  } finally {
    api.close();
  }
}

/** A property that a mapped type makes up has no declaration. */
const isOwn = (symbol: TypeSymbol): boolean => symbol.declarations.every(({ path }) => isOwnFile(path));
const isOwnFile = (path: string): boolean =>
  /\/dist\/(browser\/)?[^/]+$/.test(path) && !path.includes('/node_modules/');
const byName = (a: Documented, b: Documented): number => a.name.localeCompare(b.name, 'en');

class Reader {
  readonly #checker: Checker;
  readonly #values: readonly string[];
  readonly #types: TypeText;
  /** Entry points share most of their types, and each question is a call to the compiler's process. */
  readonly #known = new Map<TypeSymbol, { declaration: Declaration; references: readonly TypeSymbol[] }>();
  #references: TypeSymbol[] = [];

  constructor(checker: Checker, values: readonly string[], expandAliases: boolean) {
    this.#checker = checker;
    this.#values = values;
    this.#types = new TypeText(checker, { expandAliases, onReference: (symbol) => this.#references.push(symbol) });
  }

  read(file: string): Pick<EntryPoint, 'exports' | 'mentioned'> {
    const checker = this.#checker;
    const exported = checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)!);
    const found = new Set(
      exported.map((symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)),
    );
    const all: Declaration[] = [];
    // The set grows as it is walked.
    for (const symbol of found) {
      if (!this.#known.has(symbol)) {
        this.#references = [];
        this.#known.set(symbol, { declaration: this.#declaration(symbol), references: this.#references.filter(isOwn) });
      }
      const { declaration, references } = this.#known.get(symbol)!;
      all.push(declaration);
      for (const reference of references) found.add(reference);
    }
    return { exports: all.slice(0, exported.length).sort(byName), mentioned: all.slice(exported.length).sort(byName) };
  }

  #declaration(symbol: TypeSymbol): Declaration {
    const types = this.#types;
    const about = this.#about(symbol);
    if (!(symbol.flags & SymbolFlags.Type)) {
      const signatures = types.signatures(this.#checker.getTypeOfSymbol(symbol), ': ');
      return { ...about, kind: 'function', signatures, members: [] };
    }
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    if (type.isClassOrInterface()) {
      const bases = (type.getBaseTypes() ?? []).flatMap((base) => base.getSymbol() ?? []);
      const shown = bases.filter(
        (base) => base.flags & SymbolFlags.Class || (base.flags & SymbolFlags.Interface && !isOwn(base)),
      );
      const heading =
        types.typeParameters(type.getTypeParameters()) + shown.map(({ name }) => ` extends ${name}`).join('');
      const isClass = this.#values.includes(symbol.name);
      const members = [
        ...(isClass ? this.#constructors(symbol) : []),
        ...this.#unnamedMembers(type),
        ...this.#members(type),
      ];
      return { ...about, kind: isClass ? 'class' : 'interface', signatures: [heading], members };
    }
    const parameters = types.typeParameters(type.getAliasSymbol() === symbol ? type.getAliasTypeArguments() : []);
    if (type.isIntersectionType())
      return { ...about, kind: 'type', signatures: [parameters], members: this.#members(type) };
    const objects: Type[] = [];
    const signatures = [`${parameters} = ${types.definition(type, objects)}`];
    return { ...about, kind: 'type', signatures, members: objects.flatMap((object) => this.#members(object)) };
  }

  #members(type: Type): Member[] {
    return type
      .getProperties()
      .filter((symbol) => isOwn(symbol) && !symbol.name.includes('#'))
      .map((symbol) => {
        const mark = symbol.flags & SymbolFlags.Optional ? '?' : '';
        const own = this.#checker.getNonMissingTypeOfSymbol(symbol);
        const objects: Type[] = [];
        const signatures =
          symbol.flags & SymbolFlags.Method && isFunction(own)
            ? this.#types.signatures(own, ': ').map((signature) => mark + signature)
            : [`${mark}: ${this.#types.of(own, objects)}`];
        const node = symbol.declarations[0]?.resolve();
        const declaredIn = node && this.#checker.getSymbolOfNode(node.parent)?.name;
        const isProtected = node?.getText().startsWith('protected ') ?? false;
        const members = objects.flatMap((object) => this.#members(object));
        return {
          ...this.#about(symbol),
          isReadonly: this.#checker.isReadonlySymbol(symbol),
          isProtected,
          signatures,
          declaredIn,
          members,
        };
      });
  }

  #constructors(symbol: TypeSymbol): Member[] {
    const signatures = this.#checker.getTypeOfSymbol(symbol).getConstructSignatures();
    return [
      unnamed(
        'constructor',
        signatures.map((signature) => this.#types.parameters(signature)),
      ),
    ];
  }

  /** Call signatures and index signatures. */
  #unnamedMembers(type: Type): Member[] {
    const indexes = type
      .getIndexInfos()
      .map(({ keyType, valueType }) => `[key: ${this.#types.of(keyType)}]: ${this.#types.of(valueType)}`);
    const signatures = [...this.#types.signatures(type, ': '), ...indexes];
    return signatures.length > 0 ? [unnamed('', signatures)] : [];
  }

  #about(symbol: TypeSymbol): Omit<Documented, 'members'> {
    const checker = this.#checker;
    const name = symbol.name.startsWith('__@') ? checker.symbolToString(symbol) : symbol.name;
    return { name, text: symbol.getDocumentationComment(checker).trim(), tags: symbol.getJsDocTags(checker) };
  }
}

function unnamed(name: string, signatures: readonly string[]): Member {
  return {
    name,
    signatures,
    text: '',
    tags: [],
    isReadonly: false,
    isProtected: false,
    declaredIn: undefined,
    members: [],
  };
}

import {
  type Checker,
  type Signature,
  SignatureKind,
  type Type,
  TypeFormatFlags,
  type Symbol as TypeSymbol,
  type UnionType,
} from 'typescript/sync';

const { NoTruncation, UseSingleQuotesForStringLiteralType } = TypeFormatFlags;

export interface TypeTextOptions {
  /** Spells out the aliases of unions and functions, so that the text stays the same when one is added or renamed. */
  readonly expandAliases: boolean;
  /** Is told of each named type that a text mentions. */
  onReference(symbol: TypeSymbol): void;
}

/** Writes types as one line of TypeScript. The compiler's own printer would not tell which names it used. */
export class TypeText {
  readonly #checker: Checker;
  readonly #options: TypeTextOptions;

  constructor(checker: Checker, options: TypeTextOptions) {
    this.#checker = checker;
    this.#options = options;
  }

  /** With `objects`, an object type that has no name is written `{…}`, and added to that list. */
  of(type: Type, objects?: Type[]): string {
    if (type.isStringLiteralType()) return `'${type.value}'`;
    const alias = type.getAliasSymbol();
    const isExpanded = this.#options.expandAliases && (type.isUnionType() || isFunction(type));
    return alias && !isExpanded
      ? this.#reference(alias, type.getAliasTypeArguments(), objects)
      : this.definition(type, objects);
  }

  /** As `of`, but with no regard to the type's own alias. */
  definition(type: Type, objects?: Type[]): string {
    const checker = this.#checker;
    if (type.isUnionType()) return this.#union(type, objects);
    if (type.isIntersectionType())
      return type
        .getTypes()
        .map((part) => this.#operand(part, objects))
        .join(' & ');
    if (!type.isObjectType() || checker.isTupleType(type)) return this.#plain(type);
    if (type.isTypeReference()) {
      const symbol = type.getSymbol()!;
      const parameters = type.getTarget().getTypeParameters();
      const args = checker.getTypeArguments(type).slice(0, parameters.length);
      while (args.length > 0 && args.at(-1) === parameters[args.length - 1]!.getDefault()) args.pop();
      if (!checker.isArrayType(type)) return this.#reference(symbol, args, objects);
      return `${symbol.name === 'ReadonlyArray' ? 'readonly ' : ''}${this.#operand(args[0]!, objects)}[]`;
    }
    if (type.isClassOrInterface()) return this.#reference(type.getSymbol()!, []);
    if (isFunction(type)) return this.signatures(type, ' => ').join(' & ');
    if (type.getProperties().length === 0 || !objects) return this.#plain(type);
    objects.push(type);
    return '{…}';
  }

  /** Each overload, with `separator` before its result. */
  signatures(type: Type, separator: string): string[] {
    const ofKind = (kind: SignatureKind, prefix: string): string[] =>
      this.#checker
        .getSignaturesOfType(type, kind)
        .map((signature) => `${prefix}${this.parameters(signature)}${separator}${this.of(signature.getReturnType())}`);
    return [...ofKind(SignatureKind.Call, ''), ...ofKind(SignatureKind.Construct, 'new ')];
  }

  parameters(signature: Signature): string {
    const parameters = signature.getParameters().map((parameter) => {
      const declared = parameter.valueDeclaration!.resolve()!.getText();
      const name = /^(?:\.\.\.)?\w+\??/.exec(declared)![0];
      const type = this.of(this.#checker.getTypeOfSymbol(parameter));
      return `${name}: ${name.endsWith('?') ? type.replace(/ \| undefined$/, '') : type}`;
    });
    return `${this.typeParameters(signature.getTypeParameters())}(${parameters.join(', ')})`;
  }

  typeParameters(parameters: readonly Type[]): string {
    const texts = parameters.map((parameter) => parameter.getSymbol()!.declarations[0]!.resolve()!.getText());
    return texts.length > 0 ? `<${texts.join(', ').replace(/\s+/g, ' ')}>` : '';
  }

  #union(type: UnionType, objects?: Type[]): string {
    const origin = this.#options.expandAliases ? undefined : type.getOrigin();
    const parts = (origin?.isUnionType() ? origin : type).getTypes().map((part) => this.#operand(part, objects));
    const isBoolean = parts.includes('true') && parts.includes('false');
    const merged = new Set(parts.map((part) => (isBoolean && /^(true|false)$/.test(part) ? 'boolean' : part)));
    const rank = (part: string): number => ['null', 'undefined'].indexOf(part);
    return [...merged].sort((a, b) => rank(a) - rank(b)).join(' | ');
  }

  #operand(type: Type, objects?: Type[]): string {
    const text = this.of(type, objects);
    const isCompound = type.isUnionType() || type.isIntersectionType() || isFunction(type);
    return isCompound && !/^\w+(<.*>)?$/.test(text) ? `(${text})` : text;
  }

  #reference(symbol: TypeSymbol, args: readonly Type[], objects?: Type[]): string {
    this.#options.onReference(symbol);
    return args.length > 0 ? `${symbol.name}<${args.map((arg) => this.of(arg, objects)).join(', ')}>` : symbol.name;
  }

  #plain(type: Type): string {
    return this.#checker.typeToString(
      type,
      undefined,
      NoTruncation | UseSingleQuotesForStringLiteralType | TypeFormatFlags.InTypeAlias,
    );
  }
}

/** A function or a constructor, and nothing besides. */
export function isFunction(type: Type): boolean {
  if (!type.isObjectType() || type.isClassOrInterface() || type.getProperties().length > 0) return false;
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

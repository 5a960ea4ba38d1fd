import {
  DatabaseError,
  type DataType,
  type FunctionDefinition,
  fromPlain,
  HoloError,
  parseTypeName,
  toPlain,
  type Value,
} from '@holorm/core';
import type { CallShape, Dialect, ScalarRoutine } from '@holorm/sql';

export type { FunctionDefinition };

/** Users' functions, by name and argument types. */
export class OwnFunctions {
  readonly #dialect: Dialect;
  readonly #overloads = new Map<string, ScalarRoutine[]>();
  readonly #untyped = new Map<string, ScalarRoutine['call']>();

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** Replaces one of the same name and argument types. */
  add(definition: FunctionDefinition): void {
    const routine = routineOf(definition);
    const others =
      this.#overloads.get(definition.name)?.filter((other) => !takesExactly(other, routine.parameters)) ?? [];
    this.#overloads.set(definition.name, [...others, routine]);
  }

  addUntyped(name: string, call: ScalarRoutine['call']): void {
    this.#untyped.set(name.toLowerCase(), call);
  }

  /** An exact match, or else the first to which the arguments can be cast. */
  find(name: string, { types, names }: CallShape): ScalarRoutine | undefined {
    const call = this.#untyped.get(name);
    if (call) {
      const anything = this.#dialect.commonType([], name);
      return {
        kind: 'scalar',
        parameters: types.map(() => anything),
        returns: anything,
        strict: false,
        volatile: true,
        call,
      };
    }
    const overloads = names ? undefined : this.#overloads.get(name);
    const accepts = ({ parameters }: ScalarRoutine): boolean =>
      parameters.length === types.length &&
      types.every(
        (type, index) =>
          type.name === parameters[index]!.name || this.#dialect.cast(type, parameters[index]!, 'implicit'),
      );
    return overloads?.find((routine) => takesExactly(routine, types)) ?? overloads?.find(accepts);
  }
}

function takesExactly({ parameters }: ScalarRoutine, types: readonly DataType[]): boolean {
  return parameters.length === types.length && parameters.every(({ name }, index) => name === types[index]!.name);
}

function routineOf(definition: FunctionDefinition): ScalarRoutine {
  const { name, args = [], returns, implementation, strict = true, volatile = false } = { ...definition };
  const problem = (text: string): HoloError => new HoloError('INVALID_FUNCTION', `registerFunction: ${text}`);
  if (typeof name !== 'string' || name === '' || typeof implementation !== 'function' || !Array.isArray(args)) {
    throw problem(
      "give a name, its args and an implementation, as in { name: 'twice', args: ['integer'], returns: 'integer', implementation: (n) => 2 * n }.",
    );
  }
  const typeOf = (typeName: string): DataType => {
    const type = typeof typeName === 'string' ? parseTypeName(typeName) : undefined;
    if (!type)
      throw problem(
        `${name} names the type '${typeName}', which is unknown. Use an SQL name, such as 'text' or 'integer[]'.`,
      );
    return type;
  };
  const [parameters, result] = [args.map(typeOf), typeOf(returns)];
  const call = (values: readonly Value[]): Value => {
    const given = invoke(name, () =>
      implementation(...(values.map((value, index) => toPlain(parameters[index]!, value)) as never[])),
    );
    const value = fromPlain(result, given);
    return value === null ? null : result.fit(value);
  };
  return { kind: 'scalar', parameters, returns: result, strict, volatile, call };
}

/** A throw becomes the error of the server's RAISE EXCEPTION. */
function invoke(name: string, call: () => unknown): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (cause) {
    if (cause instanceof DatabaseError) throw cause;
    throw Object.assign(new DatabaseError('P0001', (cause as Partial<Error> | null)?.message ?? String(cause)), {
      cause,
    });
  }
  if (typeof (result as Partial<Promise<unknown>> | null | undefined)?.then !== 'function') return result;
  throw new DatabaseError(
    '0A000',
    `the function ${name} returned a promise, but a registered function must not be async`,
  );
}

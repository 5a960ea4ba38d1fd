import type { DataType, Field, Value } from '@holorm/core';
import type { AggregateRoutine, CallContext, Routine, TableRoutine } from '@holorm/sql';
import { argumentReader, resultWriter } from './marshal.ts';
import type { Arguments, ResultOf, Signature } from './signature.ts';

/** One overload, fitted to the types of one call. */
export interface FittedOverload {
  readonly signature: Signature;
  /** The arguments' own types, and those to which they are cast. */
  readonly given: readonly DataType[];
  readonly parameters: readonly DataType[];
  /** For each declared parameter, the index of its argument. */
  readonly places: readonly number[];
  readonly returns: DataType;
  readonly columns: readonly (Field & { readonly declared: string })[];
}

/** A body's last argument. */
export interface ResolvedCall extends FittedOverload {
  readonly session: CallContext;
}

export interface Overload {
  readonly signature: string;
  /** The parameters' names, for `name => value`. */
  readonly names?: readonly string[];
  /** Absent if the server has the overload and Holorm does not. */
  readonly build?: (binding: FittedOverload) => Routine;
}

interface Options {
  readonly names?: readonly string[];
  readonly volatile?: boolean;
}

type Body<S extends string, Absent, R> = S extends unknown
  ? (...args: [...Arguments<S, Absent>, ResolvedCall]) => R
  : never;
type AnyBody = (...args: never) => unknown;
type Reader = (args: readonly Value[]) => unknown;
type Invoke = (args: readonly Value[], site?: ResolvedCall) => unknown;

/** Calls `body` with its arguments decoded. One or two arguments, the usual case, need no list. */
function invoker(binding: FittedOverload, declared: AnyBody, readers: readonly Reader[] = readersOf(binding)): Invoke {
  const body = declared as (...args: unknown[]) => unknown;
  const [first, second] = readers;
  if (readers.length === 1) return (args, site) => body(first!(args), site);
  if (readers.length === 2) return (args, site) => body(first!(args), second!(args), site);
  return (args, site) => body(...readers.map((read) => read(args)), site);
}

function readersOf({ signature, places }: FittedOverload): Reader[] {
  return signature.parameters.map((type, i): Reader => {
    const read = argumentReader(type);
    const place = places[i]!;
    const isRest = signature.variadic && i === signature.parameters.length - 1;
    return isRest ? (args) => args.slice(i).map(read) : (args) => read(args[place]);
  });
}

function declareScalar(signature: string, body: AnyBody, strict: boolean, options?: Options): Overload {
  const build = (binding: FittedOverload): Routine => {
    const { parameters, returns } = binding;
    const invoke = invoker(binding, body);
    const write = resultWriter(binding.signature.result, returns);
    let site: ResolvedCall | undefined;
    const call = (args: readonly Value[], session: CallContext): Value => {
      if (site === undefined || site.session !== session) site = { ...binding, session };
      return write(invoke(args, site));
    };
    return { kind: 'scalar', parameters, returns, strict, volatile: options?.volatile ?? false, call };
  };
  return { signature, names: options?.names, build };
}

/** A function or operator that gives NULL for any NULL argument. */
export function scalar<const S extends string>(
  signature: S,
  body: Body<S, never, ResultOf<S>>,
  options?: Options,
): Overload {
  return declareScalar(signature, body, true, options);
}

/** A function or operator whose body sees NULLs, as `undefined`. */
export function nullAware<const S extends string>(
  signature: S,
  body: Body<S, undefined, ResultOf<S>>,
  options?: Options,
): Overload {
  return declareScalar(signature, body, false, options);
}

/**
 * A function that returns rows: values for a plain result, and lists for named columns. A NULL among the first
 * `strictIn` arguments, by default all of them, gives no rows.
 */
export function tableFunction<const S extends string>(
  signature: S,
  body: Body<S, never, Iterable<ResultOf<S>>>,
  options?: { readonly strictIn?: number } & Pick<TableRoutine, 'size'>,
): Overload {
  const build = (binding: FittedOverload): Routine => {
    const { parameters, returns, columns } = binding;
    const invoke = invoker(binding, body);
    const writers = columns.map((column) => resultWriter(column.declared, column.type));
    const isPlain = columns[0]!.name === '';
    function* rows(args: readonly Value[], session: CallContext): Iterable<Value[]> {
      if (args.slice(0, options?.strictIn).includes(null)) return;
      for (const row of invoke(args, { ...binding, session }) as Iterable<unknown[]>) {
        yield writers.map((write, i) => write(isPlain ? row : row[i]));
      }
    }
    return {
      kind: 'table',
      parameters,
      returns,
      columns: columns.map(({ name, type }) => ({ name, type })),
      rows,
      size: options?.size,
    };
  };
  return { signature, build };
}

interface Fold<S extends string, Absent> {
  add(...args: Arguments<S, Absent>): unknown;
  remove?(...args: Arguments<S, Absent>): unknown;
  result(): ResultOf<S>;
}

type AggregateOptions = Pick<AggregateRoutine, 'native' | 'orderedSet'>;
type Start = (binding: FittedOverload) => { add: AnyBody; remove?: AnyBody; result(): unknown };

function declareAggregate(signature: string, begin: Start, strict: boolean, options?: AggregateOptions): Overload {
  const build = (binding: FittedOverload): Routine => {
    const { parameters, returns } = binding;
    const write = resultWriter(binding.signature.result, returns);
    const readers = readersOf(binding);
    const start: AggregateRoutine['start'] = () => {
      const fold = begin(binding);
      const stepOf = (body: AnyBody): ((args: readonly Value[]) => void) => {
        const invoke = invoker(binding, body, readers);
        return (args) => void ((!strict || !args.includes(null)) && invoke(args));
      };
      return { add: stepOf(fold.add), remove: fold.remove && stepOf(fold.remove), result: () => write(fold.result()) };
    };
    return { kind: 'aggregate', parameters, returns, ...options, start };
  };
  return { signature, build };
}

/** An aggregate that skips each row with a NULL argument. */
export function aggregate<const S extends string>(
  signature: S,
  start: (binding: FittedOverload) => Fold<S, never>,
  options?: AggregateOptions,
): Overload {
  return declareAggregate(signature, start, true, options);
}

export function nullAwareAggregate<const S extends string>(
  signature: S,
  start: (binding: FittedOverload) => Fold<S, undefined>,
): Overload {
  return declareAggregate(signature, start, false);
}

/** The engine computes it, under the same name. */
export function windowFunction(signature: string): Overload {
  const native = signature.slice(0, signature.indexOf('('));
  return { signature, build: ({ parameters, returns }) => ({ kind: 'window', parameters, returns, native }) };
}

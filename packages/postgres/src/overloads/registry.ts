import { DatabaseError, type DataType, recordOf } from '@holorm/core';
import type { CallShape, Routine } from '@holorm/sql';
import type { Candidate } from './choose.ts';
import type { FittedOverload, Overload } from './declare.ts';
import { instantiate, solve, type TypeVariables } from './polymorphism.ts';
import { namesInSignature, readSignature, type Signature } from './signature.ts';

/** An overload whose parameters can be matched with a call's arguments, types aside. */
export interface Fit extends Candidate {
  readonly overload: Overload;
  readonly signature: Signature;
  readonly places: readonly number[];
}

function fit(overload: Overload, signature: Signature, { types, names }: CallShape): Fit | undefined {
  const { parameters, required, variadic } = signature;
  if (types.length < required || (types.length > parameters.length && !variadic)) return undefined;
  const slots = types.map((_, i) => {
    const name = names?.[i];
    return name === undefined ? Math.min(i, parameters.length - 1) : (overload.names?.indexOf(name) ?? -1);
  });
  const places = parameters.map((_, slot) => slots.indexOf(slot));
  if (slots.includes(-1) || places.slice(0, required).includes(-1)) return undefined;
  if (!variadic && new Set(slots).size < slots.length) return undefined;
  return { overload, signature, places, declared: slots.map((slot) => parameters[slot]!) };
}

/** Overloads by name. A signature is only read when its name is first called. */
export class Registry {
  private readonly entries = new Map<string, { readonly overload: Overload; signature?: Signature }[]>();

  constructor(overloads: readonly Overload[]) {
    for (const overload of overloads) {
      for (const name of namesInSignature(overload.signature)) {
        const list = this.entries.get(name);
        if (list) list.push({ overload });
        else this.entries.set(name, [{ overload }]);
      }
    }
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  fits(name: string, shape: CallShape): Fit[] {
    return (this.entries.get(name) ?? []).flatMap((entry) => {
      entry.signature ??= readSignature(entry.overload.signature);
      return fit(entry.overload, entry.signature, shape) ?? [];
    });
  }
}

function columnsOf(result: string, variables: TypeVariables, shape: CallShape): FittedOverload['columns'] {
  if (result === '(given)') {
    if (shape.columns) return shape.columns.map((column) => ({ ...column, declared: 'any' }));
    throw new DatabaseError('42601', 'a column definition list is required for functions returning "record"');
  }
  const written = result.startsWith('(') ? result.slice(1, -1).split(', ') : [` ${result}`];
  return written.map((column) => {
    const [name = '', declared = ''] = column.split(' ');
    return { name, declared, type: instantiate(declared, variables) };
  });
}

/** Undefined if only the server has the overload. */
export function bind({ overload, signature, places, declared }: Fit, shape: CallShape): Routine | undefined {
  if (!overload.build) return undefined;
  const given = shape.types;
  const variables = solve(declared, given)!;
  const parameters = declared.map((name, i) => instantiate(name, variables, given[i]));
  const columns = columnsOf(signature.result, variables, shape);
  const returns: DataType = columns.length === 1 ? columns[0]!.type : recordOf(columns);
  return overload.build({ signature, given, parameters, places, returns, columns });
}

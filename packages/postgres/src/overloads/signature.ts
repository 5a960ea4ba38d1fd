import type { Datum, Int, Interval, Json, Value } from '@holorm/core';

/**
 * A signature is written `'names(parameter, optional?, ...variadic): result'`, with the server's short type names.
 * Several names are parted by spaces, and an operator is a name like any other. A function that returns named columns
 * has the result `(name type, name type)`. A type marked `!` reaches the body as the string that holds it, undecoded.
 */
export interface Signature {
  readonly parameters: readonly string[];
  readonly required: number;
  readonly variadic: boolean;
  readonly result: string;
}

export function namesInSignature(signature: string): string[] {
  return signature.slice(0, signature.indexOf('(')).split(' ');
}

export function readSignature(signature: string): Signature {
  const close = signature.indexOf(')');
  const list = signature.slice(signature.indexOf('(') + 1, close);
  const written = list === '' ? [] : list.split(', ');
  return {
    parameters: written.map((parameter) => parameter.replace(/^\.\.\.|\?$/g, '')),
    required: written.filter((parameter) => !parameter.endsWith('?')).length,
    variadic: list.includes('...'),
    result: signature.slice(close + 3),
  };
}

/** How a body sees each type. Types not listed are strings. */
interface Forms {
  bool: boolean;
  int2: number;
  int4: number;
  int8: Int;
  money: Int;
  float4: number;
  float8: number;
  date: number;
  time: number;
  timestamp: Int;
  timestamptz: Int;
  interval: Interval;
  jsonb: Json;
  any: Datum;
  anyelement: Datum;
  anynonarray: Datum;
  anyenum: Datum;
  anycompatible: Datum;
  anyarray: readonly Value[];
  anycompatiblearray: readonly Value[];
  record: readonly Value[];
  'text[]': readonly (string | null)[];
}

type Form<T extends string> = T extends keyof Forms ? Forms[T] : T extends `${string}[]` ? readonly Value[] : string;

type Argument<P extends string, Absent> = P extends `...${infer T}`
  ? (Form<T extends `${infer U}?` ? U : T> | Absent)[]
  : P extends `${infer T}?`
    ? Form<T> | undefined
    : Form<P> | Absent;

type List<L extends string, Absent> = L extends ''
  ? []
  : L extends `${infer Head}, ${infer Tail}`
    ? [Argument<Head, Absent>, ...List<Tail, Absent>]
    : [Argument<L, Absent>];

/** `Absent` is `undefined` for a body that sees NULLs. */
export type Arguments<S extends string, Absent = never> = S extends `${string}(${infer L}): ${string}`
  ? List<L, Absent>
  : never;

/** NULL is `undefined`, since `null` is a value of jsonb. For other types `null` will do too. */
export type ResultOf<S extends string> = S extends `${string}): ${infer R}`
  ? R extends `(${string})`
    ? readonly unknown[]
    : Form<R> | (R extends 'int2' | 'int4' ? Int : never) | undefined | null
  : never;

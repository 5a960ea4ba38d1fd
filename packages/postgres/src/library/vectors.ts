import { DatabaseError, readVector, types } from '@holorm/core';
import { type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';

const { fround } = Math;

function pairs(a: string, b: string, { parameters }: ResolvedCall): (readonly [number, number])[] {
  const [x, y] = [readVector(a), readVector(b)];
  if (x.length === y.length) return x.map((member, i) => [member, y[i]!]);
  throw new DatabaseError('22000', `different ${parameters[0]!.name} dimensions ${x.length} and ${y.length}`);
}

/** In single precision, as pgvector adds. */
function total(a: string, b: string, site: ResolvedCall, term: (x: number, y: number) => number): number {
  return pairs(a, b, site).reduce((sum, [x, y]) => fround(sum + fround(term(x, y))), 0);
}

const dot = (a: string, b: string, site: ResolvedCall): number => total(a, b, site, (x, y) => x * y);

function cosineDistance(a: string, b: string, site: ResolvedCall): number {
  const similarity = dot(a, b, site) / Math.sqrt(dot(a, a, site) * dot(b, b, site));
  return 1 - Math.min(Math.max(similarity, -1), 1);
}

function memberwise(combine: (x: number, y: number) => number): (a: string, b: string, site: ResolvedCall) => string {
  return (a, b, site) =>
    site.returns.parse(
      `[${pairs(a, b, site).map(([x, y]) => types.real.format(types.real.fit(combine(x, y))))}]`,
    ) as string;
}

/** The pgvector extension. */
export function vectorOverloads(): Overload[] {
  const ofType = (t: 'vector'): Overload[] => [
    scalar(`<-> l2_distance(${t}, ${t}): float8`, (a, b, site) =>
      Math.sqrt(total(a, b, site, (x, y) => fround(x - y) ** 2)),
    ),
    scalar(`<+> l1_distance(${t}, ${t}): float8`, (a, b, site) => total(a, b, site, (x, y) => Math.abs(x - y))),
    scalar(`<=> cosine_distance(${t}, ${t}): float8`, cosineDistance),
    scalar(`<#>(${t}, ${t}): float8`, (a, b, site) => -dot(a, b, site)),
    scalar(`inner_product(${t}, ${t}): float8`, dot),
    scalar(
      `+(${t}, ${t}): ${t}`,
      memberwise((x, y) => x + y),
    ),
    scalar(
      `-(${t}, ${t}): ${t}`,
      memberwise((x, y) => x - y),
    ),
    scalar(
      `*(${t}, ${t}): ${t}`,
      memberwise((x, y) => x * y),
    ),
    scalar(`vector_dims(${t}): int4`, (a) => readVector(a).length),
  ];
  return [
    ...ofType('vector'),
    ...ofType('halfvec' as 'vector'),
    scalar('vector_norm(vector): float8', (a) => Math.sqrt(readVector(a).reduce((sum, x) => sum + x * x, 0))),
  ];
}

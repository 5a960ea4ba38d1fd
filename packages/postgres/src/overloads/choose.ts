import type { DataType } from '@holorm/core';
import { castsImplicitly } from '../types/casts.ts';
import { builtIn, type Category, categoryOf, isPreferred } from '../types/type-catalog.ts';
import { isPolymorphic, solve } from './polymorphism.ts';

export interface Candidate {
  /** The parameter's declared type for each argument. */
  readonly declared: readonly string[];
}

const concrete = (declared: string): DataType | undefined => (isPolymorphic(declared) ? undefined : builtIn(declared));

function accepts({ declared }: Candidate, given: readonly DataType[]): boolean {
  const fits = declared.every((name, i) => isPolymorphic(name) || castsImplicitly(given[i]!, builtIn(name)));
  return fits && solve(declared, given) !== undefined;
}

function keepBest<C extends Candidate>(
  candidates: readonly C[],
  scores: (parameter: DataType, index: number) => boolean,
): readonly C[] {
  const counts = candidates.map(
    ({ declared }) => declared.filter((name, i) => !isPolymorphic(name) && scores(builtIn(name), i)).length,
  );
  const best = Math.max(...counts);
  return candidates.filter((_, i) => counts[i] === best);
}

/** An untyped argument leans to a string, or else to the one category on offer, and within it to the preferred type. */
function settleUnknowns<C extends Candidate>(candidates: readonly C[], given: readonly DataType[]): readonly C[] {
  let kept = candidates;
  for (const [i, type] of given.entries()) {
    if (type.kind !== 'unknown') continue;
    const categoryAt = ({ declared }: C): Category => {
      const parameter = concrete(declared[i]!);
      return parameter ? categoryOf(parameter) : 'P';
    };
    const prefers = ({ declared }: C): boolean => !isPolymorphic(declared[i]!) && isPreferred(builtIn(declared[i]!));
    const offered = new Set(candidates.map(categoryAt));
    if (offered.size > 1 && !offered.has('S')) return candidates;
    const inCategory = candidates.filter((candidate) => offered.size === 1 || categoryAt(candidate) === 'S');
    const winners = inCategory.some(prefers) ? inCategory.filter(prefers) : inCategory;
    kept = kept.filter((candidate) => winners.includes(candidate));
  }
  return kept.length > 0 ? kept : candidates;
}

export function findExact<C extends Candidate>(candidates: readonly C[], given: readonly DataType[]): C | undefined {
  return candidates.find(({ declared }) => declared.every((name, i) => concrete(name)?.name === given[i]!.name));
}

/** The server's steps for an inexact call. One survivor is the answer; several mean that the call is ambiguous. */
export function narrowCandidates<C extends Candidate>(
  candidates: readonly C[],
  given: readonly DataType[],
): readonly C[] {
  let kept: readonly C[] = candidates.filter((candidate) => accepts(candidate, given));
  if (kept.length <= 1) return kept;
  const isExact = (parameter: DataType, i: number): boolean => parameter.name === given[i]!.name;
  kept = keepBest(kept, isExact);
  kept = keepBest(
    kept,
    (type, i) => isExact(type, i) || (isPreferred(type) && categoryOf(type) === categoryOf(given[i]!)),
  );
  kept = settleUnknowns(kept, given);

  const [known, ...others] = given.filter((type) => type.kind !== 'unknown');
  if (kept.length === 1 || !known || others.some((type) => type.name !== known.name)) return kept;
  const allAlike = given.map(() => known);
  const last = kept.filter((candidate) => accepts(candidate, allAlike));
  return last.length === 1 ? last : kept;
}

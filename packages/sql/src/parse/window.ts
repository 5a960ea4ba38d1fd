import type { Frame, FrameBound, WindowSpec } from '../syntax/expression.ts';
import { expression } from './expression.ts';
import { identifier, isIdentifier } from './names.ts';
import { optionalOrderBy } from './sort-keys.ts';
import type { TokenStream } from './token-stream.ts';

const CLAUSE_WORDS = ['partition', 'rows', 'range', 'groups'];

export function windowSpec(input: TokenStream): WindowSpec {
  const { at } = input.token;
  input.expect('(');
  const base = isIdentifier(input) && !CLAUSE_WORDS.includes(input.token.key) ? identifier(input) : undefined;
  const partitionBy = input.acceptPhrase('partition', 'by') ? input.list(expression) : [];
  const spec = { base, partitionBy, orderBy: optionalOrderBy(input), frame: optionalFrame(input), at };
  input.expect(')');
  return spec;
}

function optionalFrame(input: TokenStream): Frame | undefined {
  const unit = input.acceptOneOf('rows', 'range', 'groups');
  if (!unit) return undefined;
  const ranged = input.accept('between');
  const startAt = input.token.at;
  const start = bound(input);
  if (ranged) input.expect('and');
  const endAt = ranged ? input.token.at : startAt;
  const end: FrameBound = ranged ? bound(input) : { kind: 'current row' };
  if (start.kind === 'unbounded following') {
    throw input.error('frame start cannot be UNBOUNDED FOLLOWING', startAt, '42P20');
  }
  const problem = problemWithEnd(start, end, ranged);
  if (problem) throw input.error(problem, endAt, '42P20');
  return { unit, start, end, exclude: exclusion(input) };
}

function problemWithEnd(start: FrameBound, end: FrameBound, ranged: boolean): string | undefined {
  if (end.kind === 'unbounded preceding') return 'frame end cannot be UNBOUNDED PRECEDING';
  if (start.kind === 'current row' && end.kind === 'preceding') {
    return 'frame starting from current row cannot have preceding rows';
  }
  if (start.kind !== 'following' || end.kind.endsWith('following')) return undefined;
  return `frame starting from following row cannot ${ranged ? 'have preceding rows' : 'end with current row'}`;
}

function bound(input: TokenStream): FrameBound {
  if (input.accept('unbounded', 'preceding')) return { kind: 'unbounded preceding' };
  if (input.accept('unbounded', 'following')) return { kind: 'unbounded following' };
  if (input.accept('current', 'row')) return { kind: 'current row' };
  const offset = expression(input);
  return { kind: input.expectOneOf('preceding', 'following'), offset };
}

function exclusion(input: TokenStream): Frame['exclude'] {
  if (!input.accept('exclude') || input.acceptPhrase('no', 'others')) return undefined;
  return input.acceptPhrase('current', 'row') ? 'current row' : input.expectOneOf('group', 'ties');
}

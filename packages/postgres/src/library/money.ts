import { DatabaseError, type Int, roundHalfEven } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';

function nonZero<T extends Int>(divisor: T): T {
  if (divisor === 0) throw divisionByZero();
  return divisor;
}

function toCents(amount: number): number {
  if (Number.isFinite(amount)) return roundHalfEven(amount);
  throw new DatabaseError('22003', 'money out of range');
}

export function moneyOverloads(): Overload[] {
  const times = (a: Int, b: Int): Int => BigInt(a) * BigInt(b);
  const scaled = (a: Int, b: Int): Int => toCents(Number(a) * Number(b));
  return [
    scalar('+(money, money): money', (a, b) => BigInt(a) + BigInt(b)),
    scalar('-(money, money): money', (a, b) => BigInt(a) - BigInt(b)),
    scalar('/(money, money): float8', (a, b) => Number(a) / Number(nonZero(b))),
    ...(['int2', 'int4', 'int8'] as const).flatMap((t) => [
      scalar(`*(money, ${t}): money`, times),
      scalar(`*(${t}, money): money`, times),
      scalar(`/(money, ${t}): money`, (cents: Int, by: Int) => BigInt(cents) / BigInt(nonZero(by))),
    ]),
    ...(['float4', 'float8'] as const).flatMap((t) => [
      scalar(`*(money, ${t}): money`, scaled),
      scalar(`*(${t}, money): money`, scaled),
      scalar(`/(money, ${t}): money`, (cents: Int, by: number) => toCents(Number(cents) / nonZero(by))),
    ]),
  ];
}

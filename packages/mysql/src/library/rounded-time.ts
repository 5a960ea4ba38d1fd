import { Decimal, type Rounding, toInt, types } from '@holorm/core';
import type { ScalarRoutine } from '@holorm/sql';
import { datetime, familyOf, time } from '../types/types.ts';
import { type CallSite, routine } from './declare.ts';

/** Whole seconds, more than lie between the year 0 and the epoch. */
const BEFORE_ALL_DATES = 10n ** 17n;

/** MariaDB rounds the seconds of a time or a datetime, where MySQL rounds its digits. */
export function roundsAsTime({ types: [operand], flavour }: CallSite): boolean {
  return flavour.name === 'mariadb' && /time$/.test(familyOf(operand!));
}

export function roundedTime({ types: [operand, ...rest] }: CallSite, way: Rounding, places: number): ScalarRoutine {
  const decimals = Math.max(0, Math.min(6, places));
  const [typeOf, shift] = familyOf(operand!) === 'time' ? [time, 0n] : [datetime, BEFORE_ALL_DATES];
  return routine([typeOf(), ...rest.map(() => types.bigint)], typeOf(decimals), ([micros]) => {
    const seconds = new Decimal(BigInt(micros!) + shift, 6).rounded(decimals, way);
    return toInt(seconds.rounded(6).units - shift);
  });
}

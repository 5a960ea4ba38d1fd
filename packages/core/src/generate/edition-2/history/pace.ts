import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { tableOf } from '../ownership/primary-parents.ts';
import { isOneToOne, isPartOf, membershipIn, nounsOf, roleOf } from '../tables/roles.ts';
import { birthOf } from './births.ts';
import { SECONDS_PER_DAY } from './seconds.ts';

/** These go on for months, and gather rows all the while. */
const LASTING =
  /^(subscription|contract|loan|policy|lease|wallet|card|list|folder|campaign|pipeline|schedule|key|webhook|monitor|workflow|feed)$/;

const FEW_ORGANISATIONS = 30;

/** The most seconds by which a row follows its primary parent, where it is a consequence of that, as a payment is. */
export function delayAfter(primary: ReferenceSpec | undefined): number | undefined {
  if (!primary || !birthOf(primary.parent)) return undefined;
  const table = tableOf(primary);
  if (isPartOf(primary) && roleOf(primary.parent) === 'other') return 0;
  if (roleOf(table) === 'lookup' || (isOneToOne(primary) && roleOf(primary.parent) !== 'other')) return 60;
  const isLasting = roleOf(primary.parent) !== 'other' || nounsOf(primary.parent).some((noun) => LASTING.test(noun));
  return isLasting ? undefined : 14 * SECONDS_PER_DAY;
}

export interface Pace {
  /** From a row's rank among the table's, 0 to 1, to how much of the time that is open to it has passed. */
  shareAt(quantile: number): number;
  /** Its newest rows are of this week, however few it has. */
  readonly isBusy: boolean;
}

/** What lasts long came mostly early, which leaves time for the rows that follow it. */
export function paceOf(table: TableSpec, size: number, hasElders: boolean): Pace {
  const role = membershipIn(table) ? 'person' : roleOf(table);
  if (role === 'lookup') return { shareAt: (q) => 0.01 * q, isBusy: false };
  if (role === 'other') return { shareAt: (q) => q, isBusy: true };
  if (role === 'organisation' && size < FEW_ORGANISATIONS) return { shareAt: (q) => 0.4 * q * q, isBusy: false };
  return { shareAt: hasElders ? (q) => q * q * q : (q) => q * q, isBusy: size >= FEW_ORGANISATIONS };
}

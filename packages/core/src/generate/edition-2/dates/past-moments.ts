import { hash, randomStream } from '../../../math/hash.ts';
import type { Presence } from '../../layout/presence.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { DAY, HOUR, SECOND } from '../derived/time-encodings.ts';
import { floorTo, latestOf, type Moment, mapMoment, momentFrom, pastMoment } from './moments.ts';

/** The age at which a row of a large table was last visited half its life ago. */
const HALF_LIFE = 30 * 365 * DAY;

/** The last of many visits, which for most rows was within days. */
export function visitMoment({ table, seed }: ColumnSpec, birth: Moment): Moment {
  const now = Number(table.now);
  return mapMoment(birth, (born, row) => {
    const [age, share] = [Math.max(0, now - born), randomStream(seed, row)];
    const reach = randomStream(hash(seed, 1), row) < 0.7 ? Math.min(age, 10 * DAY) : age;
    const ago = table.size <= SMALL ? reach * share * share : age * (age / (age + HALF_LIFE));
    return Math.max(born, floorTo(now - Math.floor(ago), SECOND));
  });
}

/** Something that has happened, and the rows to which it has. */
export interface PastEvent {
  readonly moment: Moment;
  readonly presence?: Presence;
}

/** Its moment where it happened, and else `otherwise`. A large table counts it in every row, to keep the order. */
export function whereItHappened({ table }: ColumnSpec, { moment, presence }: PastEvent, otherwise: Moment): Moment {
  if (!presence || table.size > SMALL) return moment;
  return momentFrom([moment, otherwise, { inputs: presence.inputs, risesWith: undefined }], (assembly) => {
    const [{ has }, read, other] = [presence.select(assembly), moment.reader(assembly), otherwise.reader(assembly)];
    return (row) => (has(row) ? read(row) : other(row));
  });
}

/** At or after all that has happened to the row. In a small table, half of the rows have not been touched since. */
export function updateMoment(column: ColumnSpec, birth: Moment, events: readonly PastEvent[]): Moment {
  const { table, seed } = column;
  const last = latestOf([birth, ...events.map((it) => whereItHappened(column, it, birth))]);
  const later = pastMoment(column, last, [HOUR, events.length > 1 ? 3 * DAY : 90 * DAY]);
  if (table.size > SMALL) return later;
  return momentFrom([later], (assembly) => {
    const [untouched, touched] = [last.reader(assembly), later.reader(assembly)];
    return (row) => (randomStream(hash(seed, 3), row) < 0.5 ? untouched(row) : touched(row));
  });
}

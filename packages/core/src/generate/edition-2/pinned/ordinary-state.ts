import type { Value } from '../../../model/data-type.ts';
import { isDated, isInteger, isText } from '../../../types/classes.ts';
import { Problems } from '../../config/config-error.ts';
import { wordsIn } from '../../guess/words.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { cellOf } from '../../spec/literals.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';

/** What a column holds in a row that is in good standing. */
export interface OrdinaryCell {
  readonly column: ColumnSpec;
  holds(cell: Value): boolean;
  /** One such cell. Absent where any value will do, but not NULL. */
  readonly example?: Value;
}

/** Words for a row that is put away, or for an account that a password alone does not open. */
const BARRED =
  /\b(deleted?|removed|trashed|discarded|archived|banned|ban|blocked|suspended|disabled|deactivated|inactive|locked|lockout|frozen|revoked|expired|cancell?ed|rejected|failed|hidden|spam|anonymi[sz]ed|unverified|unconfirmed|totp|mfa|otp|tfa|2 fa|two factor|(must|force|should|needs?|requires?) (change|reset|password))\b/;
const ADMITTED = /\b(active|activated|enabled|verified|confirmed|approved|accepted)\b/;
const ADMITTED_STATES = ['active', 'enabled', 'activated', 'verified', 'confirmed', 'approved', 'normal'];

const phraseOf = (name: string): string => wordsIn(name).join(' ');
const exactly = (column: ColumnSpec, example: Value): OrdinaryCell => ({
  column,
  example,
  holds: (cell) => cell === example,
});
const filled = (column: ColumnSpec): OrdinaryCell => ({ column, holds: (cell) => cell !== null });

function ordinaryStatus(column: ColumnSpec): OrdinaryCell | undefined {
  const { type, settings } = column;
  const cells = (settings.values ?? type.labels ?? []).map((literal) =>
    new Problems().attempt(() => cellOf(literal, type, settings.place)),
  );
  const wordOf = (cell: Value): string => (cell === null ? '' : phraseOf(type.format(cell)));
  const known = [defaultOf(column), ...cells].filter((cell) => cell !== undefined && cell !== null);
  const [best] = ADMITTED_STATES.flatMap((word) => known.filter((cell) => wordOf(cell) === word));
  if (best !== undefined) return exactly(column, best);
  const holds = (cell: Value): boolean => cell !== null && !BARRED.test(wordOf(cell));
  return { column, holds, example: known.find(holds) };
}

function ordinaryCell(column: ColumnSpec): OrdinaryCell | undefined {
  const { type, settings, nullable } = column;
  const phrase = phraseOf(column.name);
  if (/\b(status|state)$/.test(phrase) && (isText(type) || type.labels)) return ordinaryStatus(column);
  const isFlag = type.kind === 'boolean' || settings.encoding === 'boolean' || (isInteger(type) && /^is /.test(phrase));
  if (BARRED.test(phrase) || column.meaning?.kind === 'deletedAt') {
    if (isFlag || (isInteger(type) && /\b(attempts|count|logins)$/.test(phrase))) return exactly(column, 0);
    return nullable ? exactly(column, null) : undefined;
  }
  if (ADMITTED.test(phrase)) return isFlag ? exactly(column, 1) : isDated(type) ? filled(column) : undefined;
  return nullable && /^((hashed|encrypted) )?(password|passwd)( (hash|digest|salt))?$/.test(phrase)
    ? filled(column)
    : undefined;
}

/** By their names, the columns that say whether a row is deleted, banned, disabled or unable to log in. */
export function ordinaryCellsOf({ columns }: TableSpec): OrdinaryCell[] {
  return columns.flatMap((column) => ordinaryCell(column) ?? []);
}

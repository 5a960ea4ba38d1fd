import type { ValueSettings } from '../config/column-keys.ts';
import { type ColumnSettings, mergeColumnKeys } from '../config/config.ts';
import { sourcesIn } from '../spec/check-keys.ts';
import { isFormatted } from '../spec/implied-type.ts';
import { identityOf } from '../spec/resolve-columns.ts';
import { type ColumnSpec, keysOf, sourceColumnOf } from '../spec/specs.ts';
import { isVoid } from '../spec/type-names.ts';

export type Keys = Omit<ValueSettings, 'place'>;

/** No hint, reference or counter says where its values come from. */
export function isOpen(column: ColumnSpec): boolean {
  const settings = column.unguessed ?? column.settings;
  const isSettled =
    column.derivation || settings.ignore || settings.mode === 'fixed' || isVoid(settings.type) || isFormatted(settings);
  return (
    !isSettled && sourcesIn(settings).length === 0 && !identityOf(column) && !sourceColumnOf(column) && !column.sharing
  );
}

/** No key or reference needs it to have a placement of its own. */
export function isUnconstrained(column: ColumnSpec): boolean {
  return (
    !column.prefersValues && keysOf(column).every(({ columns }) => columns.length > 1) && !column.settings.uniqueValues
  );
}

/** Lays keys under those that the column was given, in place of any earlier guess. */
export function adoptGuess(column: ColumnSpec, keys: Keys, reason: string): void {
  column.unguessed ??= column.settings;
  const given = column.unguessed;
  const isSpread =
    (given.distributionQuality ?? given.distribution ?? given.uniqueValues ?? given.weights) !== undefined;
  const overruled = [
    ...(column.nullable ? [] : ['nullRatio', 'nullCount', 'filledLimit']),
    ...(isSpread ? ['distribution', 'weights'] : []),
  ];
  const kept = Object.entries(keys).filter(([key, value]) => value !== undefined && !overruled.includes(key));
  column.settings = mergeColumnKeys(Object.fromEntries(kept), given) as ColumnSettings;
  column.reason = reason;
}

/** Replaces a column's `valuesKind`, guessed or given, by the keys that it stands for. */
export function expandKind(column: ColumnSpec, keys: Keys): void {
  const { valuesKind: _kind, ...others } = column.settings;
  const kept = Object.entries(keys).filter(
    ([key, value]) => value !== undefined && (column.nullable || !/^null|^filled/.test(key)),
  );
  column.settings = mergeColumnKeys(Object.fromEntries(kept), others) as ColumnSettings;
}

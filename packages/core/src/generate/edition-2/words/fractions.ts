import { isFloat } from '../../../types/classes.ts';
import type { ValueSettings } from '../../config/column-keys.ts';
import { SourceLiteral } from '../../config/scalars.ts';
import type { ColumnSpec } from '../../spec/specs.ts';

/** A range gets at least this many steps, and none above a hundredth. */
const FEWEST_STEPS = 10_000;

function stepped<Settings extends ValueSettings>(settings: Settings, mostUnits: number): Settings {
  if (!settings.valuesRange || settings.step !== undefined) return settings;
  const texts = settings.valuesRange.map((bound) => (bound instanceof SourceLiteral ? bound.text : String(bound)));
  if (!texts.every((text) => /^[-+]?\d+(\.\d+)?$/.test(text))) return settings;
  const [low, high] = texts.map(Number) as [number, number];
  const written = Math.max(...texts.map((text) => text.split('.')[1]?.length ?? 0));
  const unitsAt = (decimals: number, span: number): number => span * Number(`1e${decimals}`);
  let decimals = written;
  const isCoarse = (): boolean => decimals < 2 || unitsAt(decimals, high - low) < FEWEST_STEPS;
  while (low < high && isCoarse() && unitsAt(decimals + 1, Math.max(-low, high)) < mostUnits) decimals++;
  return decimals > written ? { ...settings, step: `0.${'1'.padStart(decimals, '0')}` } : settings;
}

/** Gives a floating-point range with no step a fine one, as far as the type tells such values apart. */
export function allowFractions(column: ColumnSpec): void {
  const type = column.valueType.element ?? column.valueType;
  if (!isFloat(type) || type.scale !== undefined) return;
  const mostUnits = type.kind === 'real' ? 2 ** 23 : 2 ** 50;
  const { when } = column.settings;
  column.settings = stepped(column.settings, mostUnits);
  if (when?.some((keys) => keys.valuesRange))
    column.settings = { ...column.settings, when: when.map((keys) => stepped(keys, mostUnits)) };
}

import type { TableSpec } from '../../spec/specs.ts';
import { roleOf } from '../tables/roles.ts';
import type { EventColumns } from './event-columns.ts';

/** Flags that keep a person from logging in. */
const BLOCKS_LOGIN =
  /^(must|needs?|requires?|force|should) .*(password|reset|verification|change)|password (reset|change|expired)/;
const RARE_EVENT = /\b(edited|pinned|featured|flagged|reported|escalated|hidden|muted|starred|snoozed|anonymi[sz]ed)$/;

/** The share of a table's rows that had an event, where no status says. Undefined if nothing is known of it. */
export function usualShareOf({ name, stage, flags, dates }: EventColumns, table: TableSpec): number | undefined {
  const isPerson = roleOf(table) === 'person';
  if (name === 'second factor' || BLOCKS_LOGIN.test(name)) return 0.02;
  if (stage?.kind === 'exit' || dates.some((date) => date.own.valuesKind === 'deletedAt'))
    return isPerson ? 0.02 : 0.04;
  if (stage?.name === 'draft') return 0.15;
  if (stage && /^(active|confirmed|approved)$/.test(stage.name)) return isPerson ? 0.96 : 0.9;
  if (dates.length === 0 && !(stage?.kind === 'settled' && flags.length > 0)) return undefined;
  if (RARE_EVENT.test(name)) return 0.1;
  if (stage) return /^(read|completed|closed|accepted)$/.test(stage.name) ? 0.65 : 0.85;
  return flags[0]?.settings.probability ?? 0.8;
}

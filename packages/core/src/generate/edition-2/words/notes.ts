import { isText } from '../../../types/classes.ts';
import { isOpen } from '../../guess/adopt.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { sourcesIn } from '../../spec/check-keys.ts';
import { isFormatted } from '../../spec/implied-type.ts';
import { type ColumnSpec, sourceColumnOf } from '../../spec/specs.ts';
import { isTextKind, type KindName } from '../../vocabulary/kind-names.ts';
import type { WordRole } from './rules/rule.ts';
import type { Language } from './vocabulary/language.ts';
import { ColumnWording } from './wording.ts';

/** What a column's name says that it holds, wherever its values come from. */
export interface Note {
  readonly topic: KindName | WordRole | undefined;
  /** Columns that share it describe the same thing, as `billing_city` and `billing_country` do. */
  readonly qualifier: string;
  readonly thing: string;
  /** Its values are from a built-in rule, or from a hint that names only a kind. */
  readonly isOurs: boolean;
}

/** What the steps that choose words share. */
export interface WordContext {
  readonly language: Language;
  readonly notes: Map<ColumnSpec, Note>;
}

/** A default of text that is not empty. */
export function textDefaultOf(column: ColumnSpec): string | undefined {
  const usual = isText(column.type) ? defaultOf(column) : undefined;
  return (typeof usual === 'string' && usual.trimEnd()) || undefined;
}

/** No hint, check or default asks anything of its values, beyond their kind. */
export function isAdjustable(column: ColumnSpec, { notes }: WordContext): boolean {
  const given = column.unguessed ?? column.settings;
  const asksMore = given.uniqueValues ?? given.distribution ?? given.weights ?? given.baseColumn ?? given.when;
  return (
    notes.get(column)?.isOurs === true &&
    (isOpen(column) || (sourcesIn(given)[0] === 'valuesKind' && !isFormatted(given) && !given.ignore)) &&
    !column.derivation &&
    !column.sharing &&
    !column.type.element &&
    !sourceColumnOf(column) &&
    asksMore === undefined &&
    Object.keys(column.limits).length === 0 &&
    textDefaultOf(column) === undefined
  );
}

/** Gives a column of a text kind other forms, unless none of them fits its type. */
export function reword(column: ColumnSpec, forms: readonly string[], { language, notes }: WordContext): boolean {
  const { valuesKind: kind } = column.settings;
  if (!kind || !isTextKind(kind) || !isText(column.type)) return false;
  const wording = new ColumnWording(language, notes.get(column)!.thing, { keys: { valuesKind: kind }, forms }, true);
  if (!wording.values(kind, column.valueType, column.seed)) return false;
  column.wording = wording;
  return true;
}

/** The table's columns with one of these topics, in groups that describe the same thing. */
export function relatedColumns(
  columns: readonly ColumnSpec[],
  topics: readonly string[],
  { notes }: WordContext,
): ColumnSpec[][] {
  const groups = new Map<string, ColumnSpec[]>();
  for (const column of columns) {
    const { topic = '', qualifier = '' } = notes.get(column) ?? {};
    if (topics.includes(topic) && !column.type.element)
      groups.set(qualifier, [...(groups.get(qualifier) ?? []), column]);
  }
  return [...groups.values()];
}

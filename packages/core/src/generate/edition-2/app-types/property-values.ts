import { isJson, isText } from '../../../types/classes.ts';
import { valueKeys } from '../../config/column-keys.ts';
import { Problems } from '../../config/config-error.ts';
import { Place } from '../../config/place.ts';
import { adoptGuess, isOpen } from '../../guess/adopt.ts';
import { applyFacts } from '../../guess/checks.ts';
import { awaitsGuess, fitted } from '../../guess/guess-values.ts';
import { matchesOf } from '../../guess/match.ts';
import { wordsIn } from '../../guess/words.ts';
import { statedValues } from '../../pools/stated-values.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import type { PropertyGuess } from '../../spec/app-facts.ts';
import { cellOf } from '../../spec/literals.ts';
import { type ColumnSpec, keysOf, sourceColumnOf } from '../../spec/specs.ts';
import { wordsOf } from '../../vocabulary/bundles.ts';
import { isNamedAfterParent, roleOf } from '../tables/roles.ts';
import { builtInMatches } from '../words/rules/match.ts';
import { factsOfColumn } from './facts.ts';
import { textsMatching } from './matching-text.ts';
import { storeThroughCodec } from './stored-text.ts';

function isBestNamed(column: ColumnSpec, kinds: readonly string[] = []): boolean {
  if (kinds.length === 0 || column.type.element || column.settings.encoding === 'comma-list') return false;
  const [first] = builtInMatches(column, [kinds.includes('list') ? 'json' : 'text']);
  const { valuesKind, values } = first?.guess.keys ?? {};
  if (!kinds.includes('list')) return kinds.includes(valuesKind ?? '');
  return !column.settings.encoding && !column.default && column.initial === undefined && Array.isArray(values?.[0]);
}

/** A guess whose values the type cannot hold is dropped, since the user has written nothing that could be corrected. */
function adoptFromApp(column: ColumnSpec, { keys, reason, yieldsTo }: PropertyGuess): void {
  const [named] = column.table.guesses.length > 0 ? matchesOf(column) : [];
  if (named?.isOwn || isBestNamed(column, yieldsTo)) return;
  const problems = new Problems();
  const use = valueKeys.read(new Place(keys), { problems, key: 'use', example: '' });
  const suited = use && fitted({ use, isOwn: true }, column);
  const isInKey = keysOf(column).length > 0;
  if (!suited || (isInKey && (suited.items ?? suited.fields))) return;
  const trial = { ...column, settings: { ...column.settings, ...suited } };
  if (problems.attempt(() => statedValues(trial, column.seed) ?? true)) adoptGuess(column, suited, reason);
}

/** A list in text with commas holds one member, of the kind that an array of its name would. */
function guessCommaList(column: ColumnSpec): void {
  const [match] = builtInMatches(column, ['array']);
  if (!match || defaultOf(column)) return;
  const { keys, words } = match.guess;
  adoptFromApp(column, { keys: words ? { values: wordsOf(words) } : keys, reason: match.reason });
}

/** An app seldom writes NULL where an insert would store a default, or where a hook makes the name that routes go by. */
function fillAsAppWould(column: ColumnSpec): void {
  const { default: given, settings, nullable } = column;
  const { nullCount, nullRatio, values, ignore, mode } = settings;
  const hasDefault = given !== undefined && !('sql' in given && /^\(*null\b/i.test(given.sql));
  const isFilled = hasDefault || /^(slug|permalink|uuid|public_?id)$/i.test(column.name);
  const isStated = (nullCount ?? nullRatio) !== undefined || values?.includes(null) || ignore || mode === 'fixed';
  if (nullable && isFilled && !isStated && !sourceColumnOf(column)) column.settings = { ...settings, nullCount: 0 };
}

const CHOSEN_LATER = /^(by|default|last|latest|current|active|featured|primary|previous|next|original)$/;

/** An app reads `address.country` with no test for NULL. An `assignee` or a `lastMessage` may be open still. */
function fillExpectedParent(column: ColumnSpec): void {
  const reference = column.table.references.find(({ columns }) => columns.includes(column));
  if (!reference) return;
  const isOpenStill = roleOf(reference.parent) === 'person' || wordsIn(column.name).some((it) => CHOSEN_LATER.test(it));
  if (!isOpenStill || isNamedAfterParent(reference)) column.prefersValues = true;
}

/** An app would trip over an object with the wrong fields, whereas it must be ready for NULL. */
function blankUnknownJson(column: ColumnSpec): void {
  const { nullable, type, settings } = column;
  const isStated = (settings.nullCount ?? settings.nullRatio ?? column.default ?? column.initial) !== undefined;
  if (!nullable || isStated || !(isJson(type) || settings.encoding === 'json')) return;
  const [own] = column.table.guesses.length > 0 ? matchesOf(column) : [];
  const [named] = builtInMatches(column, ['json']);
  const isKnown = own?.isOwn || (named && (!named.qualifier || !named.guess.keys.values));
  if (!isKnown)
    adoptGuess(column, { values: [{}], nullRatio: 1 }, 'nothing shows the shape of its JSON; give it fields or items');
}

/** Shapes a column's values by its default, and by what its property's type, initializer and validators say. */
export function respectProperty(column: ColumnSpec): void {
  fillAsAppWould(column);
  const facts = factsOfColumn(column);
  const { limits = [], guess, initial, codec, isNullableByDefault } = facts ?? {};
  if (isNullableByDefault) fillExpectedParent(column);
  if (codec) storeThroughCodec(column, codec);
  if (!isOpen(column)) return;
  if (initial !== undefined)
    column.initial = new Problems().attempt(() => cellOf(initial, column.type, column.settings.place)) ?? undefined;
  applyFacts(column.table, limits, 'shaped by its validators');
  if (column.limits.pattern && isText(column.type)) column.limits.matches = () => textsMatching(column);
  if (guess && awaitsGuess(column)) adoptFromApp(column, guess);
  if (column.settings.encoding === 'comma-list' && awaitsGuess(column)) guessCommaList(column);
  if (facts && !column.table.nesting && awaitsGuess(column)) blankUnknownJson(column);
}

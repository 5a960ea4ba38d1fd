import type { PropertyFacts, PropertyGuess } from '@holorm/core';
import type { ColumnModel } from '../entity-model.ts';
import type { PropertyReading } from './property-reader.ts';
import { codesKnownTo, storedBy } from './transformers.ts';
import { validatedForm } from './validated-forms.ts';
import { allowedBy, limitsBy } from './validated-limits.ts';

const isOfType = ({ structure }: ColumnModel, pattern: RegExp): boolean => pattern.test(structure.type ?? '');

export const holdsText = (column: ColumnModel): boolean => isOfType(column, /^(?!.*\[\]$).*(char|text|clob)/);

const listing = (values: readonly unknown[] | undefined, cause: string): PropertyGuess | undefined =>
  values?.length && !values.includes(undefined)
    ? { keys: { values: values as PropertyGuess['keys']['values'] }, reason: `shaped by ${cause}` }
    : undefined;

function listedValues(column: ColumnModel, { validators, designType }: PropertyReading): PropertyGuess | undefined {
  const { declared, structure } = column;
  const stored = (values: readonly unknown[] | undefined): unknown[] | undefined =>
    values?.filter((value) => value !== null).map((value) => storedBy(column, value));
  const isInteger = isOfType(column, /^(tiny|small|medium|big)?int(eger|\d)?\b(?!.*\[\]$)/);
  const isFlag = designType === Boolean && !structure.encoding && !isOfType(column, /^(bool|tinyint\(1\))/);
  const truths = isFlag && (declared?.isTransformed || isInteger) ? stored([false, true]) : undefined;
  return (
    listing(stored(allowedBy(validators)), 'its validators') ??
    listing(isOfType(column, /^(enum|set)/) ? undefined : declared?.members, 'its enum') ??
    listing(isInteger ? truths?.map((it) => (typeof it === 'boolean' ? Number(it) : it)) : truths, 'its type') ??
    listing(isInteger ? codesKnownTo(column) : undefined, 'its transformer')
  );
}

/** What a property that holds one value says of its column. */
export function scalarFacts(column: ColumnModel, reading: PropertyReading): PropertyFacts {
  const { validators, initial } = reading;
  const isText = holdsText(column);
  const limits = limitsBy(validators, column.name, (value) =>
    isText && typeof value !== 'string' ? undefined : storedBy(column, value),
  );
  const guess = listedValues(column, reading) ?? (isText ? (validatedForm(validators) ?? initial?.guess) : undefined);
  const constant = initial?.constant;
  // An empty text or a 0 only stands in until the app has a value that passes.
  const isStandIn =
    !constant && (guess !== undefined || limits.length > 0 || validators.some(({ name }) => name === 'isNotEmpty'));
  return { limits, guess, initial: constant === undefined || isStandIn ? undefined : storedBy(column, constant) };
}

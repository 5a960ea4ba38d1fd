import { names, valueKeys } from './column-keys.ts';
import { choice } from './scalars.ts';
import { list, optional, type RecordOut, record, required, type Shape } from './shape.ts';

const TYPE_CLASSES = [
  'text',
  'integer',
  'bigint',
  'decimal',
  'boolean',
  'timestamp',
  'date',
  'time',
  'json',
  'array',
] as const;

export type TypeClass = (typeof TYPE_CLASSES)[number];

const keys = {
  names: required(
    names,
    '[sku, part number]',
    "The last words of a column's name, in any casing, or its first and a *.",
  ),
  of: optional(names, '[product]', "The word before those, or if there is none, the last of the table's name."),
  types: optional(list(choice(...TYPE_CLASSES), 1), '[text]', 'The types that the rule is for. All by default.'),
  use: required(valueKeys, "{ valuesPattern: '[A-Z]{3}-[0-9]{4}' }", 'The column keys that such a column gets.'),
};

export interface GuessSettings extends RecordOut<typeof keys> {}

export const guessRule: Shape<GuessSettings> = record(keys, {
  name: 'GuessRule',
  meaning: 'Gives values to the columns that have no hint and whose names it matches.',
});

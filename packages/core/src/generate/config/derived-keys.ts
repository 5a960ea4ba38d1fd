import { inEdition2 } from './edition-keys.ts';
import { text } from './scalars.ts';
import { type Key, type RecordOut, record, required, type Shape } from './shape.ts';

type Optional<Out> = Key<Shape<Out>, false>;

/** The sources of values that read a row's ancestors or its children. */
export const relativeKeys: Readonly<Record<'copyOf' | 'sumOf' | 'countOf', Optional<string>>> = {
  copyOf: inEdition2(
    text,
    'order.customer.currency',
    "A copy of an ancestor's column, by the references that lead to it.",
  ),
  sumOf: inEdition2(
    text,
    'lines.total',
    "The sum of a column over the row's children. `transfers(sender).amount` names the reference, if there are several.",
  ),
  countOf: inEdition2(
    text,
    'comments',
    "The count of the row's children in a table. `messages(sender)` names the reference, if there are several.",
  ),
};

const periods = {
  start: required(text, 'check_in', 'The column in which a period starts.'),
  end: required(text, 'check_out', 'The column in which it ends.'),
  per: required(text, 'room', 'The reference to the parent whose periods do not overlap.'),
};

export const periodKeys: { readonly periods: Optional<RecordOut<typeof periods>> } = {
  periods: inEdition2(
    record(periods),
    '{ start: check_in, end: check_out, per: room }',
    'Each row is a period of time, and those of one parent do not overlap.',
  ),
};

import { choice, count, flag, literal, text } from './scalars.ts';
import { dictionary, list, optional, type RecordOut, record, type Shape } from './shape.ts';

const keys = {
  path: optional(text, 'products.csv', 'A CSV, TSV, JSON, JSON Lines or Parquet file, or a glob.'),
  directory: optional(text, 'articles', 'A folder, with a row for each file.'),
  pattern: optional(text, "'*.md'", 'With directory: the files to take. All by default.'),
  contents: optional(flag, 'true', "With directory: adds each file's text, as content."),
  rows: optional(list(dictionary(literal)), '[{ code: DE, name: Germany }]', 'The rows themselves.'),
  sampling: optional(choice('ordered', 'shuffle'), 'shuffle', 'The order in which the table cycles through the rows.'),
  select: optional(
    record({
      range: optional(list(count, 2, 2), '[0, 99]', 'The first and the last row to take, counted from 0.'),
      partition: optional(count, '0', 'The part to take, counted from 0.'),
      of: optional(count, '4', 'The count of parts.'),
    }),
    '{ range: [0, 99] }',
    'Takes only some of the rows.',
  ),
  columns: optional(
    dictionary(text),
    '{ name: Product name }',
    'Takes only these columns, each under a name of yours.',
  ),
  format: optional(text, 'csv', 'The extension to read the files as, if theirs says nothing.'),
  encoding: optional(text, 'windows-1252', 'The encoding of files that are not UTF-8 or UTF-16.'),
  separator: optional(text, "';'", 'The character between the cells of a CSV file.'),
  decimal: optional(choice('point', 'comma'), 'comma', 'The decimal mark of a CSV file.'),
  dateOrder: optional(choice('dmy', 'mdy', 'ymd'), 'dmy', 'The order of day, month and year in a CSV file.'),
  headerLine: optional(count, '3', 'The line of a CSV file that names its columns.'),
  footerRows: optional(count, '1', 'The rows at the end of a CSV file that are no data.'),
  nulls: optional(list(text), '[n/a]', 'Texts that stand for NULL in a CSV file, as an empty cell does.'),
};

export interface DatasetSettings extends RecordOut<typeof keys> {}

export const dataset: Shape<DatasetSettings> = record(keys, {
  name: 'DatasetConfig',
  meaning: 'Real rows for a table, from `path`, `directory` or `rows`.',
});

import type { BatchReader } from '../source/batch-reader.ts';
import { rowFormatter } from '../source/formatters.ts';
import type { SourceColumn, SourceTable } from '../source/selection.ts';
import type { Server } from './server.ts';

/** Well under the 4 MB packets of the oldest defaults, at up to three bytes a character. */
export const STATEMENT_LENGTH = 250_000;

/** Lists of `(…), (…)`, each short enough for one statement. Values are literals, so no limit on parameters applies. */
export function tuples(
  server: Server,
  batchReader: BatchReader,
  table: SourceTable,
  columns: readonly SourceColumn[],
): AsyncGenerator<string> {
  return batchReader.texts(
    table,
    STATEMENT_LENGTH,
    rowFormatter(columns, server.literal, { absent: 'NULL', separator: ',', start: '(', end: ')' }),
    ',\n',
  );
}

export function columnList({ quote }: Server, columns: readonly { readonly name: string }[]): string {
  return `(${columns.map(({ name }) => quote(name)).join(', ')})`;
}

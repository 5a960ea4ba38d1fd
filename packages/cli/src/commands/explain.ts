import { counted, printable } from '../output/printable.ts';
import { drawTable } from '../output/table.ts';
import { type Overrides, openSource } from '../source/source.ts';

export async function explainCommand(
  source: string,
  { format, ...overrides }: Overrides & { format: 'table' | 'json' },
): Promise<void> {
  const tables = (await openSource(source, overrides)).explain();
  if (format === 'json') return console.log(JSON.stringify(tables, undefined, 2));
  for (const { schema, name, size, writeable, columns } of tables) {
    const rows = columns.map((it) => [
      it.name,
      it.type + (it.nullable ? '?' : ''),
      it.source,
      it.reason,
      it.sortable ? 'yes' : it.searchable ? 'by value' : 'no',
    ]);
    console.log(`${printable(`${schema}.${name}`)}: ${counted(size, 'row')}${writeable ? '' : ', read-only'}`);
    console.log(`${drawTable(['column', 'type', 'values', 'why', 'searchable'], rows)}\n`);
  }
}

import type { Place } from '../config/place.ts';
import type { TableSpec } from '../spec/specs.ts';
import { compileTemplate, templateValue } from '../spec/template.ts';
import { inputsOf } from '../spec/template-inputs.ts';
import type { Assembly } from './layout.ts';
import { cellReaderOf } from './related-cells.ts';

export function rowTemplate(table: TableSpec, text: string, place: Place, assembly: Assembly): (row: number) => string {
  const template = compileTemplate(text, place, table.host.loadModule);
  const inputs = inputsOf(table, template, place).map((input) => ({ ...input, read: cellReaderOf(input, assembly) }));
  const parents = new Set(inputs.flatMap(({ path }) => (path.length > 1 ? path[0]! : [])));
  return (row) => {
    const scope: Record<string, unknown> = Object.create(null);
    for (const name of parents) scope[name] = {};
    for (const { path, column, read } of inputs) {
      const holder = (path.length > 1 ? scope[path[0]!] : scope) as Record<string, unknown>;
      holder[path.at(-1)!] ??= templateValue(column.type, read(row));
    }
    return template.render(scope);
  };
}

import type { Place } from '../config/place.ts';
import { type Earlier, findEarlier } from '../spec/find-earlier.ts';
import { columnNamed } from '../spec/names.ts';
import { sourceColumnOf, type TableSpec } from '../spec/specs.ts';
import { compileTemplate, type Template, templateValue } from '../spec/template.ts';
import type { Assembly } from './layout.ts';
import { readerOf } from './related-cells.ts';

interface Input extends Earlier {
  readonly path: readonly string[];
}

/** `a.b` is a member of the column `a`, unless that is a reference or there is none. */
function inputsOf(table: TableSpec, { paths }: Template, place: Place): Input[] {
  return paths.map((whole) => {
    const own = columnNamed(table, whole[0]!);
    const path = whole.slice(0, own && !sourceColumnOf(own) ? 1 : 2);
    return { ...findEarlier(table, path.join('.'), place), path };
  });
}

/** The columns that a template reads, in its row and in the row's parents. */
export function templateInputs(table: TableSpec, text: string, place: Place): Earlier[] {
  return inputsOf(table, compileTemplate(text, place, table.host.loadModule), place);
}

export function rowTemplate(table: TableSpec, text: string, place: Place, assembly: Assembly): (row: number) => string {
  const template = compileTemplate(text, place, table.host.loadModule);
  const inputs = inputsOf(table, template, place).map((input) => ({ ...input, read: readerOf(input, assembly) }));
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

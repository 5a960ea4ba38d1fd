import type { Place } from '../config/place.ts';
import { type Earlier, findEarlier } from './find-earlier.ts';
import { columnNamed } from './names.ts';
import { sourceColumnOf, type TableSpec } from './specs.ts';
import { compileTemplate, type Template } from './template.ts';

interface Input extends Earlier {
  readonly path: readonly string[];
}

/** `a.b` is a member of the column `a`, unless that is a reference or there is none. */
export function inputsOf(table: TableSpec, { paths }: Template, place: Place): Input[] {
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
